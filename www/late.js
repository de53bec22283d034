// Loads the late modules of the page, which share the memory and the table of the first. `crates/xtask/src/split` makes them.

import { say } from "./language.js";

const { late = "{}", release } = document.documentElement.dataset;

/**
 * What each needs before it. A build that is whole has none.
 * @type {Record<string, string[]>}
 */
const NEEDS = JSON.parse(late);

/** @type {Map<string, Promise<WebAssembly.Module>>} */
const downloads = new Map();
/** @type {Map<string, Promise<void>>} */
const loads = new Map();
/** @type {WebAssembly.Exports} */
let first;

const urlOf = (/** @type {string} */ name) => `late-${name}.wasm?release=${release}`;
const flagOf = (/** @type {string} */ name) => /** @type {WebAssembly.Global} */ (first[`has-${name}`]);
const has = (/** @type {string} */ name) => !(name in NEEDS) || flagOf(name).value === 1;

function imports() {
  const table = /** @type {WebAssembly.Table} */ (Object.entries(first).find(([name]) => name.startsWith("table0"))?.[1]);
  const slotAt = (/** @type {string} */ slot) => (Number(slot) < table.length ? table.get(Number(slot)) : undefined);
  return { first, slot: new Proxy({}, { get: (_, slot) => slotAt(String(slot)) }) };
}

/**
 * Does `work` once for each name, or again after it has failed.
 * @template T
 * @param {Map<string, Promise<T>>} started
 * @param {string} name
 * @param {() => Promise<T>} work
 */
function once(started, name, work) {
  const promise = started.get(name) ?? work();
  started.set(name, promise);
  promise.catch(() => started.delete(name));
  return promise;
}

/** @param {string} name */
function download(name) {
  return once(downloads, name, async () => {
    const response = await fetch(urlOf(name));
    if (!response.ok) throw new Error(`${response.url} gave ${response.status}`);
    const isTyped = response.headers.get("Content-Type") === "application/wasm";
    return isTyped ? WebAssembly.compileStreaming(response) : WebAssembly.compile(await response.arrayBuffer());
  });
}

/**
 * @param {string} name
 * @returns {Promise<void>}
 */
function load(name) {
  return once(loads, name, async () => {
    if (has(name)) return;
    const [module] = await Promise.all([download(name), ...NEEDS[name].map(load)]);
    await WebAssembly.instantiate(module, imports());
    flagOf(name).value = 1;
  });
}

/**
 * Holds the page up until it is done.
 * @param {string} name
 */
function loadNow(name) {
  if (has(name)) return;
  NEEDS[name].forEach(loadNow);
  const request = new XMLHttpRequest();
  request.open("GET", urlOf(name), false);
  // A request that blocks can give only text, and this keeps each byte as it is.
  request.overrideMimeType("text/plain; charset=x-user-defined");
  request.send();
  const bytes = Uint8Array.from(request.responseText, (character) => character.charCodeAt(0));
  new WebAssembly.Instance(new WebAssembly.Module(bytes), imports());
  flagOf(name).value = 1;
}

/** @param {unknown} error */
function explain(error) {
  // Without a service worker, the server may have moved on.
  if (error instanceof WebAssembly.LinkError) return say("other-release", "a part of lcdlab is of another release; reload the page");
  return say("worker-not-loaded", "a part of lcdlab could not be loaded; it needs the network on a first visit");
}

/**
 * Starts to download modules that the page is about to ask for.
 * @param {string[]} names
 */
export const downloadEarly = (names) => Promise.allSettled(names.filter((name) => name in NEEDS).map(download));

/**
 * Gives the page what `crates/web/src/late.rs` calls.
 * @param {WebAssembly.Exports} exports those of the first module
 * @param {string[]} names the modules to load before it starts, if they can be
 * @param {(problem: string) => void} giveUp for when the page cannot go on
 */
export async function offerLateModules(exports, names, giveUp) {
  first = exports;
  const lcdlabLate = {
    has,
    load: (/** @type {string} */ list) => Promise.all(list.split(" ").map(load)).catch((error) => Promise.reject(explain(error))),
    /** @param {number} door */
    loadNow(door) {
      console.error(`lcdlab did not wait for function ${door} of target/page-split.tsv, so it is held up while the rest loads`);
      try {
        Object.keys(NEEDS).forEach(loadNow);
      } catch (error) {
        giveUp(explain(error));
        throw error;
      }
    },
  };
  Object.assign(window, { lcdlabLate });
  await Promise.allSettled(names.map(load));
}
