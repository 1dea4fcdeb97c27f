// The address holds the state of a tab, as #tab?key=value&key=value. A browser never sends that part to a server.

export function read() {
  const [, tab, query] = location.hash.match(/^#?([^?]*)\??(.*)$/s);
  return { tab, keys: Object.fromEntries(new URLSearchParams(query)) };
}

export function hashOf(tab, keys) {
  const query = new URLSearchParams(keys).toString();
  return `#${tab}?${query.replace(/%(28|29|2C|2F|3A|3B)/g, decodeURIComponent)}`;
}

/** Each tab's link keeps its state while another tab is shown. */
export function linkTo(tab) {
  return document.querySelector(`a[data-tab=${tab}]`);
}

export function isUnchanged(tab) {
  return linkTo(tab).hash === location.hash;
}

/** Records a tab's state. A step, unlike a keystroke, is something that the browser's Back button undoes. */
export function write(tab, keys, { step = false } = {}) {
  const link = linkTo(tab);
  link.href = hashOf(tab, keys);
  if (!link.ariaCurrent || isUnchanged(tab)) return;
  history[step ? 'pushState' : 'replaceState'](null, '', link.href);
}
