// Starts the page, and speaks for it when it cannot.

import { keepFocusIn } from "./focus.js";
import { downloadEarly, offerLateModules } from "./late.js";
import { hasSavedWork, openStorage } from "./storage.js";
import { disableWelcome, replaceWelcome, showWelcome } from "./welcome.js";

/** What any screen but the welcome shows at once. */
const TABS = ["english", "details"];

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

/** @param {string} reason */
function reportStop(reason) {
  if (app.inert) return;
  app.inert = true;
  offerReload(`lcdlab has stopped because ${reason}. Your saved work is intact.`, "alert");
}

const reportCrash = () => reportStop("of a bug");

/** Shows the welcome, unless a link or saved work is about to open. Gives the late modules that the first screen needs. */
async function prepareFirstScreen() {
  await openStorage();
  if (location.hash === "" && !hasSavedWork()) {
    showWelcome();
    return [];
  }
  const names = location.hash.slice(1).split("&").includes("embed") ? [] : TABS;
  void downloadEarly(names);
  return names;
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
  /** @type {[{ default: () => Promise<WebAssembly.Exports>, show: () => void }, string[]]} */
  const [page, needed] = await Promise.all([import(new URL("page.js", import.meta.url).href), prepareFirstScreen()]);
  await offerLateModules(await page.default(), needed, reportStop);
  page.show();
  keepFocusIn(app);
  await replaceWelcome(app);
  status.hidden = status.role !== "alert";
  // Without a service worker the page still works; it just needs the network.
  keepForOffline().catch(() => {});
} catch (error) {
  disableWelcome();
  offerReload(`lcdlab could not load. It needs WebAssembly, and the network on a first visit. (${error})`, "alert");
}
