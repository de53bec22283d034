// Starts the page, and speaks for it when it cannot.

import { keepFocusIn } from "./focus.js";
import { openStorage } from "./storage.js";

const app = /** @type {HTMLElement} */ (document.getElementById("app"));
const status = /** @type {HTMLElement} */ (document.getElementById("status"));

/**
 * @param {string} text
 * @param {"status" | "alert"} role
 */
function offerReload(text, role) {
  const message = Object.assign(document.createElement("p"), { textContent: text });
  const reload = Object.assign(document.createElement("button"), { textContent: "Reload" });
  reload.addEventListener("click", () => location.reload());
  status.replaceChildren(message, reload);
  status.role = role;
  status.hidden = false;
}

function reportCrash() {
  app.inert = true;
  offerReload("lcdlab has stopped because of a bug. Your saved work is intact.", "alert");
}

async function keepForOffline() {
  let isUpdate = navigator.serviceWorker.controller !== null;
  navigator.serviceWorker.addEventListener("controllerchange", () => {
    if (isUpdate) offerReload("A new release of lcdlab is ready.", "status");
    isUpdate = true;
  });
  // Holding this keeps the files of this release, which the page may yet load, past the arrival of the next.
  void navigator.locks.request(document.documentElement.dataset.release ?? "", { mode: "shared" }, () => new Promise(() => {}));
  navigator.serviceWorker.controller?.postMessage("tidy up");
  await navigator.serviceWorker.register("service-worker.js");
}

addEventListener("lcdlab-panic", reportCrash);
addEventListener("error", (event) => {
  if (event.error instanceof WebAssembly.RuntimeError) reportCrash();
});

try {
  /** @type {[{ default: () => Promise<unknown> }, void]} */
  const [page] = await Promise.all([import(new URL("page.js", import.meta.url).href), openStorage()]);
  await page.default();
  keepFocusIn(app);
  status.hidden = status.role !== "alert";
  // Without a service worker the page still works; it just needs the network.
  keepForOffline().catch(() => {});
} catch (error) {
  offerReload(`lcdlab could not load. It needs WebAssembly, and the network on a first visit. (${error})`, "alert");
}
