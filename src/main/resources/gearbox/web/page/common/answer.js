// The result's side of a tab. The last result stays there, greyed, while the question is at fault or being answered.

import { say, sentence } from './dom.js';

export class Answer {
  #alert;

  constructor(tab) {
    this.root = tab.querySelector('.answer');
    this.result = this.root.querySelector('.result');
    this.#alert = this.root.querySelector('.alert');
  }

  markPending() {
    this.result.classList.add('pending');
  }

  markCurrent() {
    this.result.classList.remove('pending');
    say(this.#alert);
    this.result.inert = false;
  }

  /** `placed` says that the error already stands beside its field. */
  markStale(error, placed) {
    say(this.#alert, placed && this.result.textContent.trim() ? '' : sentence(error.message));
    this.result.inert = true;
  }
}
