// What the checker found. A rule that is broken in many places takes one line, with the other places folded away.

import { list } from '../common/blocks.js';
import { el } from '../common/dom.js';

export function findings({ violations, warnings }) {
  const rules = [...new Set(violations.map(({ rule }) => rule))];
  const lines = rules.map((rule) => {
    const [first, ...rest] = violations.filter((found) => found.rule === rule).map(({ message }) => message);
    const more = rest.length > 0 && el('details', el('summary', `${rest.length} more like it`), list(rest));
    return el('li', el('strong', rule), ` ${first}`, more);
  });
  return [
    lines.length ? el('ul.breaches', lines) : el('p.valid', 'Meets every rule.'),
    ...warnings.map((warning) => el('p.warning', warning)),
  ];
}
