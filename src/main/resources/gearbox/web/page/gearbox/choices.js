// The designs to pick from. The ranking and the trade-off are searches of their own, which follow the main one.

import { post } from '../shared/api.js';
import { el, fill, sentence } from '../shared/dom.js';
import { Latest } from '../shared/latest.js';
import { showFront } from './front.js';
import { showSchemes } from './schemes.js';

export class Choices {
  #root;
  #parts;
  #onPick;
  #pick = null;

  constructor(root, onPick) {
    this.#root = root;
    this.#onPick = onPick;
    this.#parts = Object.entries({ schemes: showSchemes, front: showFront }).map(([name, show]) => {
      const card = root.querySelector(`#${name}`);
      const latest = new Latest(card, (error) => {
        fill(card, el('p.error', sentence(error.message)));
        card.inert = false;
      });
      return { name, show, card, latest, mark: () => {} };
    });
  }

  /** What is on show belongs to a problem that has changed. */
  suspend() {
    for (const { card, latest } of this.#parts) {
      latest.stop();
      card.inert = true;
    }
  }

  hide() {
    this.#root.hidden = true;
    for (const { card } of this.#parts) fill(card);
  }

  load(problem) {
    this.#root.hidden = false;
    for (const part of this.#parts) {
      part.latest.run(async (signal) => {
        part.mark = part.show(part.card, await post(`page/${part.name}`, problem, signal), this.#onPick);
        part.mark(this.#pick);
        part.card.inert = false;
      });
    }
  }

  mark(pick) {
    this.#pick = pick;
    for (const part of this.#parts) part.mark(pick);
  }
}
