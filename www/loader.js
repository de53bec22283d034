// Starts the page, and speaks for it when it cannot.

import { keepFocusIn } from "./focus.js";
import { offerLanguageChoice, preferredLanguage, say, useLanguage } from "./language.js";
import { downloadEarly, offerLateModules } from "./late.js";
import { hasSavedWork, openStorage } from "./storage.js";
import { disableWelcome, replaceWelcome, showWelcome } from "./welcome.js";

const app = /** @type {HTMLElement} */ (document.getElementById("app"));
const status = /** @type {HTMLElement} */ (document.getElementById("status"));

/**
 * @param {string} text
 * @param {"status" | "alert"} role
 */
function offerReload(text, role) {
  const message = Object.assign(document.createElement("p"), { textContent: text });
  const reload = Object.assign(document.createElement("button"), { textContent: say("reload", "Reload") });
  reload.addEventListener("click", () => location.reload());
  status.replaceChildren(message, reload);
  status.role = role;
  status.hidden = false;
}

/** @param {string} reason */
function reportStop(reason) {
  if (app.inert) return;
  app.inert = true;
  offerReload(say("page-stopped", "lcdlab has stopped because { $problem }. Your saved work is intact.", reason), "alert");
}

const reportCrash = () => reportStop(say("because-of-a-bug", "of a bug"));

/** Shows the welcome, unless a link or saved work is about to open. Gives the late modules that the first screen needs. */
async function prepareFirstScreen() {
  const language = preferredLanguage();
  // The English labels are in the first module.
  const labels = language === "en" ? [] : [language];
  void downloadEarly(labels);
  await Promise.all([openStorage(), useLanguage(language)]);
  if (location.hash === "" && !hasSavedWork()) {
    showWelcome();
    return labels;
  }
  const names = location.hash.slice(1).split("&").includes("embed") ? labels : [language, "details"];
  void downloadEarly(names);
  return names;
}

async function keepForOffline() {
  let isUpdate = navigator.serviceWorker.controller !== null;
  navigator.serviceWorker.addEventListener("controllerchange", () => {
    if (isUpdate) offerReload(say("new-release", "A new release of lcdlab is ready."), "status");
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
  offerLanguageChoice();
  page.show();
  keepFocusIn(app);
  await replaceWelcome(app);
  status.hidden = status.role !== "alert";
  // Without a service worker the page still works; it just needs the network.
  keepForOffline().catch(() => {});
} catch (error) {
  disableWelcome();
  const english = "lcdlab could not load. It needs WebAssembly, and the network on a first visit. ({ $problem })";
  offerReload(say("page-not-loaded", english, String(error)), "alert");
}
