// The tooth-count tab: a form for each kind of train, searched as it is typed.

import * as address from './shared/address.js';
import { Answer } from './shared/answer.js';
import { post } from './shared/api.js';
import { button, el, fill } from './shared/dom.js';
import { Form } from './shared/form.js';
import { Latest, TYPING_PAUSE_MS } from './shared/latest.js';
import { report } from './shared/report.js';

export class TeethTab {
  #root;
  #kinds;
  #kind;
  #form;
  #answer;
  #solving;
  #lastAsked = new Map();

  constructor(root, { kinds }) {
    this.#root = root;
    this.#answer = new Answer(root);
    this.#solving = new Latest(this.#answer.root, (error) => this.#answer.markStale(error, this.#form.showError(error)));
    this.#kinds = kinds.map((kind) => {
      const choose = () => this.load({ kind: kind.key, ...this.#lastAsked.get(kind.key) }, { step: true });
      return { ...kind, button: button(kind.label, choose) };
    });
    fill(root.querySelector('.kinds'), this.#kinds.map((kind) => kind.button));
  }

  load({ kind: key, ...asked }, how = {}) {
    this.#kind = this.#kinds.find((kind) => kind.key === key) ?? this.#kinds[0];
    for (const kind of this.#kinds) kind.button.ariaPressed = kind === this.#kind;
    const onEdit = () => this.#solve(this.#form.values, { pauseMs: TYPING_PAUSE_MS });
    this.#form = new Form(this.#root.querySelector('form'), 'teeth', this.#kind.groups, onEdit);
    const values = Object.keys(asked).length ? asked : this.#kind.start;
    this.#form.values = values;
    this.#solve(values, how);
  }

  #solve(values, { pauseMs, step }) {
    const kind = this.#kind.key;
    this.#lastAsked.set(kind, values);
    this.#solving.run(async (signal) => {
      address.write('teeth', { kind, ...values }, { step });
      const view = await post(`page/teeth/${kind}`, values, signal);
      this.#form.clearError();
      fill(this.#answer.result, report(view), trainLinks(view.files));
      this.#answer.markCurrent();
    }, pauseMs);
  }
}

/** Each solution comes with a train file, which the train tab can draw and load. */
function trainLinks(files) {
  const links = Object.keys(files)
    .filter((name) => name.endsWith('.yaml'))
    .map((name) => el('a', { href: address.hashOf('train', { file: files[name] }) }, name.replace('.yaml', '').replaceAll('-', ' ')));
  return links.length > 0 && el('p.links', el('span.note', 'Open as a gear train:'), links);
}
