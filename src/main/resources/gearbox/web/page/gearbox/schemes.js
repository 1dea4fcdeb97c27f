// The best design of each formula, ranked.

import { list, table } from '../common/blocks.js';
import { el, fill, rove } from '../common/dom.js';
import { caveat } from './search.js';
import { samePick } from './state.js';

/** Fills the card, and returns a function that marks a pick in it. */
export function showSchemes(card, { table: ranking, picks, verdict, reasons, status }, onPick) {
  const scroller = table(ranking, 'Schemes, best first');
  const rows = [...scroller.querySelectorAll('tbody tr')];
  const buttons = rows.map((row, index) => {
    const button = el('button.row', { type: 'button' }, row.cells[0].textContent);
    fill(row.cells[0], button);
    row.addEventListener('click', () => {
      button.focus();
      onPick(picks[index]);
    });
    return button;
  });
  rove(buttons, (index) => onPick(picks[index]));
  if (status !== 'searching') scroller.append(el('p.note', verdict));
  if (reasons.length) {
    scroller.append(el('details.note', el('summary', `Why ${reasons.length} more cannot work`), list(reasons)));
  }
  const hint = `${picks.length} with a design, best first`;
  fill(card, el('header', el('h2', `Schemes${caveat(status)}`), el('span.note', hint)), scroller);

  return (pick) => buttons.forEach((button, index) => (button.ariaPressed = samePick(picks[index], pick)));
}
