// The one way by which names and log lines reach the page: as text, never as markup.

export const byId = (id) => document.getElementById(id);

/** A new element. Strings among the children become text nodes. */
export function element(tag, className = '', ...children) {
  const made = document.createElement(tag);
  made.className = className;
  made.append(...children);
  return made;
}

/** Leaves a text that is already right alone, which spares layout and keeps a selection. */
export function setText(node, text) {
  if (node.textContent !== text) node.textContent = text;
}

export function withTone(node, colour) {
  node.style.setProperty('--tone', colour);
  return node;
}

/** Shows a few lines beside the pointer, or with no text hides them. */
export function showTip(event, text) {
  const tip = byId('tip');
  tip.hidden = !text;
  setText(tip, text ?? '');
  tip.style.left = `${Math.min(event.clientX, innerWidth - tip.offsetWidth - 20)}px`;
  tip.style.top = `${event.clientY}px`;
}
