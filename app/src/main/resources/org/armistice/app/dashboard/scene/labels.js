// Names over the 3D view. One that would cover another is left out.

import { byId, element, setText, withTone } from '../dom.js';

const HEIGHT = 17;
const MOST_LABELS = 200;
const widthOf = (text) => Math.min(140, 15 + 6.5 * text.length);

/** Each label has a `text`, a place `at`, a `kind`, a `tone` and an `offset` down the screen. */
export function showLabels(labels, camera) {
  const host = byId('labels');
  const { clientWidth: width, clientHeight: height } = host;
  const placed = [];
  for (const label of labels) {
    const { x, y, z } = label.at.clone().project(camera);
    const half = widthOf(label.text) / 2;
    const [left, top] = [((1 + x) / 2) * width, ((1 - y) / 2) * height + label.offset];
    const covers = (other) => Math.abs(other.left - left) < other.half + half && Math.abs(other.top - top) < HEIGHT;
    const inView = Math.max(Math.abs(x), Math.abs(y), Math.abs(z)) < 1;
    if (inView && placed.length < MOST_LABELS && !placed.some(covers)) placed.push({ ...label, left, top, half });
  }
  while (host.children.length > placed.length) host.lastChild.remove();
  placed.forEach(({ text, kind, tone, left, top }, i) => {
    const node = host.children[i] ?? host.appendChild(element('span'));
    setText(withTone(node, tone), text);
    node.className = kind;
    node.style.transform = `translate(${Math.round(left)}px, ${Math.round(top)}px) translate(-50%, -50%)`;
  });
}
