// The gearbox tab: keeps the state, and has each part of the page follow it.

import * as address from '../common/address.js';
import { Answer } from '../common/answer.js';
import { fileBar } from '../common/files.js';
import { Form } from '../common/form.js';
import { Latest, TYPING_PAUSE_MS } from '../common/latest.js';
import { Bench } from './bench.js';
import { Choices } from './choices.js';
import { openProblem, saveProblem } from './problem-files.js';
import { search } from './search.js';
import { fromKeys, samePick, toKeys } from './state.js';
import { showStatus, showVerdict } from './verdict.js';

const OPENING_EXAMPLE = 'headstock-12.yaml';

export class GearboxTab {
  #state = { problem: {}, pick: null, byHand: false };
  #found = null;
  #verdict;
  #form;
  #answer;
  #choices;
  #bench;
  #searching;
  #opening;

  constructor(root, { groups, examples }) {
    this.#verdict = root.querySelector('#verdict');
    this.#opening = examples.find(({ path }) => path === OPENING_EXAMPLE).text;
    this.#answer = new Answer(root);
    this.#searching = new Latest(this.#answer.root, (error) => this.#refused(error));
    this.#form = new Form(root.querySelector('form'), 'gearbox', groups, () => this.#edited());
    this.#choices = new Choices(root.querySelector('.choices'), (pick) => this.#pick(pick, false));
    this.#bench = new Bench(root, (pick) => this.#pick(pick, pick !== null));
    fileBar(root.querySelector('.file-bar'), {
      examples,
      onOpen: (file) => openProblem(file, (state) => this.#replace(state, { step: true })),
      onSave: () => saveProblem(this.#state),
    });
  }

  load(keys) {
    if (Object.keys(keys).length) this.#replace(fromKeys(keys), {});
    else openProblem(this.#opening, (state) => this.#replace(state, {}));
  }

  #replace(state, how) {
    this.#state = state;
    this.#form.values = state.problem;
    this.#search(how);
  }

  #edited() {
    const { pick, byHand } = this.#state;
    this.#state = { problem: this.#form.values, pick: byHand ? pick : null, byHand };
    this.#search({ pauseMs: TYPING_PAUSE_MS });
  }

  /** The first edit by hand is a step of its own, and so is giving it up, so that Back undoes either. */
  #pick(pick, byHand) {
    const step = byHand !== this.#state.byHand;
    const isBest = !byHand && samePick(pick, this.#found?.pick);
    this.#state = { ...this.#state, pick: isBest ? null : pick, byHand };
    address.write('gearbox', toKeys(this.#state), { step });
    this.#showDesign();
  }

  #search({ pauseMs, step, relax = false }) {
    const { problem } = this.#state;
    this.#found = null;
    this.#answer.markPending();
    this.#choices.suspend();
    this.#searching.run(async (signal) => {
      address.write('gearbox', toKeys(this.#state), { step });
      if (this.#state.pick) this.#showDesign();
      await search('best', { ...problem, relax }, signal, (found) => this.#show(found, relax));
      if (this.#found.pick && !this.#found.conflict) this.#choices.load(problem);
    }, pauseMs);
  }

  #show(found, relaxed) {
    this.#found = found;
    document.title = `${found.title} · gearbox`;
    this.#form.clearError();
    this.#form.suggest(found.implied);
    this.#answer.markCurrent();
    showVerdict(this.#verdict, found, {
      onRemedy: (problem) => this.#remedy(problem),
      onRelax: relaxed ? null : () => this.#relax(),
    });
    if (found.conflict || found.status === 'searching' || !found.pick) this.#choices.hide();
    this.#showDesign();
  }

  #remedy(problem) {
    const { pick, byHand } = this.#state;
    this.#replace({ problem, pick: byHand ? pick : null, byHand }, { step: true });
    this.#verdict.focus();
  }

  #relax() {
    this.#state = { problem: this.#state.problem, pick: null, byHand: false };
    this.#search({ relax: true, step: true });
    this.#verdict.focus();
  }

  #showDesign() {
    const { problem, pick, byHand } = this.#state;
    const shown = pick ?? this.#found?.pick;
    const origin = byHand ? 'hand' : pick ? 'picked' : this.#found?.status;
    if (this.#found) showStatus(this.#verdict, this.#found, !samePick(shown, this.#found.pick));
    this.#choices.mark(shown);
    this.#bench.show(shown ? { problem, pick: shown, origin } : null, this.#found?.verdict);
  }

  #refused(error) {
    this.#answer.markStale(error, this.#form.showError(error));
    this.#bench.showRefusal(error);
  }
}
