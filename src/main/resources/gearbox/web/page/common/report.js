// A command's report as cards, with its files to download.

import { block } from './blocks.js';
import { el } from './dom.js';
import { download, downloadMenu } from './files.js';

export function report({ title, subtitle, sections, files }) {
  const menu = downloadMenu(Object.keys(files), (name) => download(name, files[name]));
  return [
    el('header.heading', el('div', el('h1', title), el('p.note', subtitle)), menu),
    ...sections.map(({ heading, blocks }) => el('section.card.report', el('h2', heading), blocks.map(block))),
  ];
}
