// The welcome in `index.html`, which stands in for the first screen until the page has drawn it.

const welcome = /** @type {HTMLElement} */ (document.getElementById("welcome"));
/** The module of the first screen, in dots, as `crates/web/src/paint/module.rs` draws it. */
const BOARD = { width: 115, height: 41 };
/** The page takes over after this many, even if its display is not painted. */
const MOST_FRAMES = 60;

/** @type {HTMLElement | undefined} */
let chosen;

/** The module is as large as the page will make it, since in one column the jobs come below it. */
function fitModule() {
  const stage = /** @type {HTMLElement} */ (welcome.querySelector(".stage"));
  const height = Math.max(200, innerHeight * (innerWidth >= 1000 ? 0.5 : 0.33));
  const dot = Math.floor(Math.min(stage.clientWidth / BOARD.width, height / BOARD.height) * devicePixelRatio) / devicePixelRatio;
  welcome.style.setProperty("--module-width", `${dot * BOARD.width}px`);
}

export function showWelcome() {
  welcome.hidden = false;
  fitModule();
  addEventListener("resize", fitModule);
  for (const button of welcome.querySelectorAll("button")) {
    button.addEventListener("click", () => {
      chosen?.removeAttribute("aria-pressed");
      chosen = button;
      chosen.setAttribute("aria-pressed", "true");
    });
  }
}

/** For when the page will not start. */
export function disableWelcome() {
  for (const button of welcome.querySelectorAll("button")) button.disabled = true;
}

/**
 * Gives way to the page once that has its size, and hands it the focus and any job that was chosen meanwhile.
 * @param {HTMLElement} app
 */
export async function replaceWelcome(app) {
  // Until the page has measured its room, it paints a pixel for each dot.
  const isPainted = () => Number(app.querySelector("canvas")?.getAttribute("width")) > BOARD.width;
  for (let frame = 0; frame < MOST_FRAMES && !welcome.hidden && !isPainted(); frame++) await new Promise(requestAnimationFrame);
  /** @param {Element | null | undefined} job */
  const twinOf = (job) => [...app.querySelectorAll("button")].find((it) => it.getAttribute("aria-label") === job?.querySelector("strong")?.textContent);
  const focused = twinOf(welcome.querySelector(":focus"));
  removeEventListener("resize", fitModule);
  welcome.remove();
  focused?.focus({ preventScroll: true });
  twinOf(chosen)?.click();
}
