// Pointing at a speed, in the table or the ray diagram, lights every part of the card that its route runs through.

import { table } from '../common/blocks.js';
import { rove } from '../common/dom.js';

const SPEED = 'tr[data-routes], .speed[data-routes]';

/** The rows are in the order of the design's speeds, which is how the drawings number their routes. */
export function speedTable(speeds) {
  const scroller = table(speeds, 'Speeds');
  const rows = [...scroller.querySelectorAll('tbody tr')];
  rows.forEach((row, route) => (row.dataset.routes = route));
  rove(rows);
  return scroller;
}

export function lightRoutes(card) {
  const light = (speed) => {
    for (const part of card.querySelectorAll('[data-routes]')) {
      const onRoute = speed && part.matches(`[data-routes~="${speed.dataset.routes}"]`);
      part.classList.toggle('lit', Boolean(onRoute));
      part.classList.toggle('unlit', Boolean(speed) && !onRoute);
    }
  };
  // A row that was clicked or reached by keyboard stays lit, so that it holds while the page is scrolled.
  const held = () => card.querySelector('tr[data-routes]:focus');
  card.addEventListener('pointerover', (event) => light(event.target.closest(SPEED) ?? held()));
  card.addEventListener('pointerleave', (event) => event.pointerType === 'touch' || light(held()));
  card.addEventListener('focusin', () => light(held()));
  card.addEventListener('focusout', () => light(null));
}
