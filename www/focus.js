// A control that is drawn anew, moved or taken away loses the focus, which sends the keyboard back to the top of the page.

/** @type {{ control: HTMLElement, panel: Element | null | undefined } | undefined} */
let last;

/** @param {Element} control */
const nameOf = (control) => control.getAttribute("aria-label") ?? control.textContent;

/** Gives the focus to the same control, or else its namesake, its panel or the open tab. */
function restore() {
  if (!last || document.activeElement !== document.body) return;
  const { control, panel } = last;
  const namesakes = [...document.querySelectorAll(control.tagName)].filter((other) => nameOf(other) === nameOf(control));
  for (const candidate of [control, ...namesakes, panel, document.querySelector("[role=tabpanel]")]) {
    if (candidate instanceof HTMLElement) candidate.focus({ preventScroll: true });
    if (document.activeElement !== document.body) return;
  }
}

/** @param {HTMLElement} app */
export function keepFocusIn(app) {
  app.addEventListener("focusin", ({ target }) => {
    if (target instanceof HTMLElement) last = { control: target, panel: target.parentElement?.closest("[tabindex='0']") };
  });
  // A click on nothing gives the focus up on purpose.
  addEventListener("pointerdown", ({ target }) => {
    if (!(target instanceof Node && last?.control.contains(target))) last = undefined;
  });
  new MutationObserver(restore).observe(app, { childList: true, subtree: true });
}
