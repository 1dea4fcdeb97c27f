// The address holds the state of a tab, as #tab?key=value&key=value. A browser never sends that part to a server.

const RETRY_MS = 1000;
let retry;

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
  linkTo(tab).href = hashOf(tab, keys);
  record(tab, step);
}

/** A browser refuses a flood of changes, as from a dragged slider, so the last is made again until it holds. */
function record(tab, step) {
  const link = linkTo(tab);
  if (!link.ariaCurrent || isUnchanged(tab)) return;
  clearTimeout(retry);
  try {
    history[step ? 'pushState' : 'replaceState'](null, '', link.href);
  } catch {
    // Safari throws where the others ignore the call.
  }
  if (!isUnchanged(tab)) retry = setTimeout(record, RETRY_MS, tab, step);
}
