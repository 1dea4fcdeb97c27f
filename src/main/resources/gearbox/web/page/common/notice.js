// A short message at the foot of the window.

import { ApiError } from './api.js';
import { sentence } from './dom.js';

const SHOWN_MS = 7000;
let timer;

export function notify(message) {
  const notice = document.getElementById('notice');
  notice.textContent = message;
  clearTimeout(timer);
  timer = setTimeout(() => (notice.textContent = ''), SHOWN_MS);
}

/** Does something that has no place of its own for a refusal. */
export async function attempt(failure, action) {
  try {
    await action();
  } catch (error) {
    if (!(error instanceof ApiError)) throw error;
    notify(sentence(`${failure}: ${error.message}`));
  }
}
