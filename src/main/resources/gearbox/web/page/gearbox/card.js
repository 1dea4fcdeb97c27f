// One design in full: its figures, teeth, findings, drawings and tables.

import { facts, figure, table } from '../common/blocks.js';
import { button, el, fill, sentence } from '../common/dom.js';
import { findings } from './findings.js';
import { lightRoutes, speedTable } from './routes.js';
import { TeethEditor } from './teeth-editor.js';

const ORIGINS = {
  optimal: 'Best design',
  'best-found': 'Best found',
  searching: 'Best so far',
  infeasible: 'Exceeds the limits least',
  picked: 'Picked',
  hand: 'By hand',
  pinned: 'Pinned',
};

export class Card {
  actions = el('div.actions');
  waysBack = el('div.ways-back');
  #title = el('div.title');
  #facts = el('div');
  #findings = el('div.findings', { role: 'status' });
  #drawings = el('div.drawings');
  #tables = el('div.tables');
  #editor;
  #enlarge = button('Enlarge', () => {
    this.#enlarge.textContent = this.#drawings.classList.toggle('enlarged') ? 'Shrink' : 'Enlarge';
  }, 'link');

  /** Without `onTeeth` the teeth cannot be edited. */
  constructor(label, onTeeth) {
    this.#editor = new TeethEditor(onTeeth);
    this.root = el(
      'article.card.design',
      { ariaLabel: label, tabIndex: -1, hidden: true },
      el('header', this.#title, this.actions),
      el('div.summary', this.#facts, this.#editor.root),
      el('div.checks', this.#findings, this.waysBack),
      this.#drawings,
      this.#tables,
    );
    lightRoutes(this.root);
  }

  showTeeth(stages) {
    this.#editor.show(stages);
  }

  /** With another view to compare with, each figure says how it differs. */
  show(view, origin, other) {
    const note = el('p.note', `${sentence(view.drive)} ${view.sizing}`);
    fill(this.#title, el('h2', view.formula), el(`span.tag.${origin}`, ORIGINS[origin]), note);
    const compared = (fact, index) => ({ ...fact, remark: other && difference(fact, other.facts[index]) });
    fill(this.#facts, facts(view.facts.map(compared)));
    fill(this.#findings, findings(view));
    fill(this.#drawings, figure(view.rayDiagram), figure(view.layout), this.#enlarge);
    fill(
      this.#tables,
      el('section', el('h3', 'Speeds', el('span.note', 'Point at one to see its route')), speedTable(view.speeds)),
      el(
        'section',
        el('h3', 'Stages'),
        table(view.stages, 'Stages'),
        el('h3', 'Shafts'),
        table(view.shafts, 'Shafts'),
        el('p.note', `${view.series}. ${view.disclaimer}`),
      ),
    );
    this.#setStale(false);
  }

  showRefusal(error) {
    fill(this.#findings, el('p.error', sentence(error.message)));
    this.#setStale(true);
  }

  #setStale(stale) {
    this.root.hidden = false;
    for (const part of [this.#facts, this.#drawings, this.#tables, this.actions.lastChild]) part.inert = stale;
  }
}

/** Percentages differ by points, and everything else by a share. */
function difference({ number, unit }, other) {
  const [change, suffix] = unit === '%' ? [number - other.number, ''] : [(number / other.number - 1) * 100, '\u00a0%'];
  const size = Math.abs(change).toFixed(unit === '%' ? 2 : 1);
  return Number(size) > 0 ? `${change > 0 ? '+' : '−'}${size}${suffix}` : '';
}
