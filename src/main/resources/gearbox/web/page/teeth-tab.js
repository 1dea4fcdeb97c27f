// The tooth-count tab: a form for each kind of train, searched as it is typed.

import * as address from './common/address.js';
import { Answer } from './common/answer.js';
import { post } from './common/api.js';
import { button, el, fill } from './common/dom.js';
import { download, fileBar, yamlName } from './common/files.js';
import { Form } from './common/form.js';
import { Latest, TYPING_PAUSE_MS } from './common/latest.js';
import { attempt } from './common/notice.js';
import { report } from './common/report.js';

export class TeethTab {
  #root;
  #kinds;
  #kind;
  #form;
  #answer;
  #solving;
  #lastAsked = new Map();

  constructor(root, { kinds, examples }) {
    this.#root = root;
    this.#answer = new Answer(root);
    this.#solving = new Latest(this.#answer.root, (error) => this.#answer.markStale(error, this.#form.showError(error)));
    this.#kinds = kinds.map((kind) => {
      const choose = () => this.load({ kind: kind.key, ...this.#lastAsked.get(kind.key) }, { step: true });
      return { ...kind, button: button(kind.label, choose) };
    });
    fill(root.querySelector('.kinds'), this.#kinds.map((kind) => kind.button));
    fileBar(root.querySelector('.file-bar'), { examples, onOpen: (file) => this.#open(file), onSave: () => this.#save() });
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

  /** A file does not say what kind of train it is for. Its name may; otherwise it is taken for the kind on show. */
  #open(file) {
    const kind = (this.#kinds.find(({ key }) => file.name.replace('teeth/', '').startsWith(key)) ?? this.#kind).key;
    return attempt(`Cannot open ${file.name} as ${kind}`, async () => {
      const { problem } = await post(`page/teeth/${kind}/open`, file);
      this.load({ ...problem, kind }, { step: true });
    });
  }

  #save() {
    const { key } = this.#kind;
    const { values } = this.#form;
    return attempt('Cannot save', async () => {
      const { text } = await post(`page/teeth/${key}/save`, values);
      download(yamlName(`${key} ${values.name ?? ''}`), text);
    });
  }

  #solve(values, { pauseMs, step }) {
    const kind = this.#kind.key;
    this.#lastAsked.set(kind, values);
    this.#answer.markPending();
    this.#solving.run(async (signal) => {
      address.write('teeth', { kind, ...values }, { step });
      const view = await post(`page/teeth/${kind}`, values, signal);
      this.#form.clearError();
      fill(this.#answer.result, report(view), trainLinks(view.files));
      this.#answer.markCurrent();
    }, pauseMs);
  }
}

/** Each solution comes with a train file, which the train tab can solve and draw. A chart links each thread's best. */
function trainLinks(files) {
  const links = Object.keys(files)
    .filter((name) => /^(train-\d+|thread-\d+-train-1)\.yaml$/.test(name))
    .map((name) => el('a', { href: address.hashOf('train', { file: files[name] }) }, name.split(/[-.]/, 2).join(' ')));
  return links.length > 0 && el('p.links', el('span.note', 'Open as a gear train:'), links);
}
