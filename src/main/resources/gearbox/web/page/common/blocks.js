// Sets the tables, figures and paragraphs that the server describes.

import { drawing, el } from './dom.js';

export function table({ columns, rows }, label) {
  const cell = (tag, text, column) => el(columns[column].numeric ? `${tag}.number` : tag, text);
  const head = el('tr', columns.map(({ heading }, column) => cell(heading ? 'th' : 'td', heading, column)));
  const body = rows.map((row) => el('tr', row.map((text, column) => cell('td', text, column))));
  return el('div.scroller', el('table', { ariaLabel: label ?? null }, el('thead', head), el('tbody', body)));
}

export function facts(list) {
  const fact = ({ label, value, remark }) => el('div', el('dt', label), el('dd', value, remark && el('small', remark)));
  return el('dl.facts', list.map(fact));
}

export function figure(svg, caption) {
  return el('figure', el('div.scroller', drawing(svg)), caption && el('figcaption', caption));
}

export function list(items) {
  return el('ul', items.map((item) => el('li', item)));
}

const SETTERS = {
  prose: ({ style, text }) => el(`p.${style}`, text),
  subheading: ({ text }) => el('h3', text),
  list: (block) => list(block.items),
  facts: (block) => facts(block.facts),
  table: (block) => table(block),
  figure: ({ svg, caption }) => figure(svg, caption),
};

export function block(description) {
  return SETTERS[description.kind](description);
}
