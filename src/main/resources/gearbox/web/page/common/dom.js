// Builds elements. Every string becomes a text node, so what users type is never read as markup.

/** `el('p.note', {hidden: true}, 'text', child)`; the properties are optional, and empty children are left out. */
export function el(name, ...rest) {
  const [tag, ...classes] = name.split('.');
  const element = document.createElement(tag);
  element.classList.add(...classes);
  if (rest[0]?.constructor === Object) Object.assign(element, rest.shift());
  fill(element, ...rest);
  return element;
}

export function fill(element, ...children) {
  element.replaceChildren(...children.flat().filter(Boolean));
}

export function button(label, onclick, style = 'plain') {
  return el(`button.${style}`, { type: 'button', onclick }, label);
}

/** A drawing that the server made. Its writer has escaped every text in it. */
export function drawing(svg) {
  return document.importNode(new DOMParser().parseFromString(svg, 'image/svg+xml').documentElement, true);
}

/** Shows a message in an element, or hides the element if there is none. */
export function say(element, message = '') {
  element.textContent = message;
  element.hidden = !message;
}

export function sentence(words) {
  return words.charAt(0).toUpperCase() + words.slice(1) + (words.endsWith('.') ? '' : '.');
}

/** Makes a list one stop for Tab, within which the up and down arrows move. */
export function rove(items, onMove = () => {}) {
  items.forEach((item, index) => {
    item.tabIndex = index === 0 ? 0 : -1;
    item.addEventListener('focus', () => items.forEach((other) => (other.tabIndex = other === item ? 0 : -1)));
    item.addEventListener('keydown', (event) => {
      const next = { ArrowUp: index - 1, ArrowDown: index + 1, Home: 0, End: items.length - 1 }[event.key];
      if (!items[next]) return;
      event.preventDefault();
      items[next].focus();
      onMove(next);
    });
  });
}
