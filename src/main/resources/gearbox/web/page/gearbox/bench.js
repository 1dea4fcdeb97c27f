// The design on show, and the one that is pinned beside it.
// A subject is {problem, pick, origin}; its origin is 'hand', 'picked' or the status of the search that found it.

import { post } from '../common/api.js';
import { button, fill, say, sentence } from '../common/dom.js';
import { downloadMenu } from '../common/files.js';
import { Latest } from '../common/latest.js';
import { Card } from './card.js';
import { downloadFile } from './problem-files.js';

const FILES = [
  'report.html',
  'ray-diagram.svg',
  'structure-diagram.svg',
  'layout.svg',
  'layout.dxf',
  'parts.csv',
  'design.json',
];

export class Bench {
  #card;
  #pinnedCard = new Card('Pinned design');
  #glance;
  #checking;
  #onPick;
  #subject = null;
  #shown = null;
  #pinned = null;
  #back = button('Back to the best', () => this.#release(this.#back, null), 'link');
  #refit = button('Refit input speed', () => this.#release(this.#refit, withoutDrive(this.#subject.pick)), 'link');
  #pin = button('Pin to compare', () => this.#setPinned(this.#shown));

  /** `onPick` gets the pick as edited by hand, or null for the best. */
  constructor(tab, onPick) {
    this.#onPick = onPick;
    this.#card = new Card('Design', (stages) => onPick({ ...this.#subject.pick, stages }));
    this.#checking = new Latest(this.#card.root, (error) => this.#card.showRefusal(error));
    this.#refit.title = 'Choose the speed of the first shaft that suits these teeth best.';
    const files = (subject) => downloadMenu(FILES, (name) => downloadFile(name, subject()));
    fill(this.#card.waysBack, this.#refit, this.#back);
    fill(this.#card.actions, this.#pin, files(() => this.#shown.subject));
    fill(this.#pinnedCard.actions, button('Unpin', () => this.#setPinned(null)), files(() => this.#pinned.subject));
    fill(tab.querySelector('.designs'), this.#card.root, this.#pinnedCard.root);
    this.#glance = tab.querySelector('.glance');
    this.#glance.addEventListener('click', () => tab.querySelector('.answer').scrollIntoView());
  }

  /** Without a subject, the verdict says why there is none. */
  show(subject, verdict) {
    this.#subject = subject;
    if (!subject) {
      this.#checking.stop();
      this.#card.root.hidden = true;
      this.#shown = null;
      say(this.#glance, verdict);
      return;
    }
    const { problem, pick, origin } = subject;
    this.#card.showTeeth(pick.stages);
    this.#back.hidden = origin !== 'hand' && origin !== 'picked';
    this.#refit.hidden = origin !== 'hand' || !(pick.input || pick.pulleys);
    this.#checking.run(async (signal) => {
      const view = await post('page/design', { problem, pick }, signal);
      this.#shown = { subject, view };
      this.#card.show(view, origin, this.#pinned?.view);
      say(this.#glance, [view.formula, ...view.facts.slice(0, 2).map((fact) => fact.value)].join(' · '));
    });
  }

  /** The problem itself is at fault. */
  showRefusal(error) {
    this.#checking.stop();
    say(this.#glance, sentence(error.message));
  }

  #setPinned(shown) {
    this.#pinned = shown;
    this.#pin.hidden = Boolean(shown);
    this.#pinnedCard.root.hidden = !shown;
    if (shown) {
      this.#pinnedCard.showTeeth(shown.subject.pick.stages);
      this.#pinnedCard.show(shown.view, 'pinned');
    }
    if (this.#shown) this.#card.show(this.#shown.view, this.#shown.subject.origin, shown?.view);
    (shown ? this.#pinnedCard.actions.firstChild : this.#pin).focus({ preventScroll: true });
  }

  /** The button is about to go, so the focus moves to its card. */
  #release(pressed, pick) {
    pressed.closest('article').focus({ preventScroll: true });
    this.#onPick(pick);
  }
}

function withoutDrive({ input, pulleys, ...rest }) {
  return rest;
}
