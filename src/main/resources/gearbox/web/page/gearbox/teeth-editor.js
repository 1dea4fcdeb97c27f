// The teeth of every pair as fields, driver above driven. They are read and written as "21/34 25/30; 19/44 32/31".

import { el, fill } from '../common/dom.js';

export class TeethEditor {
  root = el('div.teeth-editor');
  #editable;

  constructor(onEdit) {
    this.#editable = Boolean(onEdit);
    this.root.addEventListener('input', () => onEdit(this.#text()));
  }

  /** The fields are rebuilt only for other teeth, so that typing is never disturbed. */
  show(stages = '') {
    if (stages === this.#text()) return;
    const names = el('div.row-names', { ariaHidden: 'true' }, ['Driver', 'Driven', 'Sum'].map((name) => el('span', name)));
    fill(this.root, names, stages.split(';').map((pairs, index) => this.#stage(`Stage ${index + 1}`, pairs)));
  }

  #text() {
    const pair = (element) => [...element.querySelectorAll('input')].map((input) => input.value).join('/');
    const stage = (element) => [...element.querySelectorAll('.pair')].map(pair).join(' ');
    return [...this.root.querySelectorAll('fieldset')].map(stage).join('; ');
  }

  #stage(name, text) {
    const pairs = text.trim().split(/\s+/).map((pair, index) => this.#pair(`${name}, pair ${index + 1}`, pair));
    return el('fieldset', el('legend', name), pairs);
  }

  #pair(name, text) {
    const teeth = text.split('/');
    const field = { type: 'number', min: 1, readOnly: !this.#editable };
    const inputs = ['driver', 'driven'].map((gear, index) =>
      el('input', { ...field, value: teeth[index] ?? '', ariaLabel: `${name}, ${gear}` }),
    );
    const sum = el('span');
    const add = () => (sum.textContent = Number(inputs[0].value) + Number(inputs[1].value));
    add();
    return el('div.pair', { oninput: add }, inputs, sum);
  }
}
