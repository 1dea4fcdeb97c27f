// What the search established, and for an impossible problem the reason and the remedies.

import { button, el, fill } from '../shared/dom.js';

export function showVerdict(root, found, actions) {
  const words = found.status === 'searching' ? 'Still searching. Anything shown is the best so far.' : found.verdict;
  fill(
    root,
    el(
      'header.heading',
      el('div', el('h1', found.title), el('p.note', found.series)),
      el(`p.status.${found.status}`, words),
    ),
    found.note && el('p.note', found.note),
    found.conflict && conflict(found, actions),
  );
}

function conflict({ conflict: { rules, message, remedies }, pick }, { onRemedy, onRelax }) {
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
