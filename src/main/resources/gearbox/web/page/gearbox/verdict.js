// What the search established, and for an impossible problem the reason and the remedies.

import { button, el, fill } from '../common/dom.js';

export function showVerdict(root, found, actions) {
  fill(
    root,
    el('header.heading', el('div', el('h1', found.title), el('p.note', found.series)), el('p.status')),
    found.note && el('p.note', found.note),
    found.conflict && conflictCard(found, actions),
  );
}

/** The claim of a proof must not stand above a design that it is not about. */
export function showStatus(root, { status, verdict, pick, conflict }, otherOnShow) {
  const chip = root.querySelector('.status');
  const set = (style, textContent) => Object.assign(chip, { className: `status ${style}`, textContent });
  if (status === 'searching') set(status, 'Still searching. Anything shown is the best so far.');
  else if (otherOnShow && pick && !conflict) set('other', 'The design on show is your choice, not the best of the search.');
  else set(status, verdict);
}

function conflictCard({ conflict: { rules, message, remedies }, pick }, { onRemedy, onRelax }) {
  const remedy = ({ message: change, gives, problem }) =>
    button([el('strong', change), el('span', `Gives ${gives}`)], () => onRemedy(problem), 'remedy');
  return el(
    'section.card.conflict',
    el('h2', `In conflict: ${rules}`),
    el('p', message),
    remedies.length > 0 && [el('h3', 'Remedies, each already solved'), el('div.remedies', remedies.map(remedy))],
    onRelax && button('Show the design that exceeds the limits least', onRelax, 'link'),
    !onRelax && !pick && el('p.note', 'No design was found even with the limits eased.'),
  );
}
