// All text reaches the page through textContent, so that an id or a message can never be markup.

export const byId = (id) => document.getElementById(id);

/** An element whose children are elements or text. */
export function element(tag, className, ...children) {
  const made = document.createElement(tag);
  if (className) made.className = className;
  made.append(...children);
  return made;
}

export function setText(id, text) {
  const target = byId(id);
  if (target.textContent !== text) target.textContent = text;
}

const shown = new WeakMap();

/** Rebuilds a list only if its items differ, so that selections, focus and open rows last. */
export function setList(id, items, build) {
  const target = byId(id);
  const key = JSON.stringify(items);
  if (shown.get(target) === key) return;
  shown.set(target, key);
  target.replaceChildren(...items.map(build));
}

export function setPressed(button, pressed) {
  button.setAttribute('aria-pressed', String(pressed));
}

/** The theme's colours and font, for what is drawn on a canvas. */
export function readPalette() {
  const style = getComputedStyle(document.documentElement);
  const names = 'panel ground grid line text muted vehicle static support ball forecast alarm font'.split(' ');
  return Object.fromEntries(names.map((name) => [name, style.getPropertyValue(`--${name}`).trim()]));
}
