// Local storage holds about 5 MB in all, so what is large or does not fit goes to IndexedDB. The page needs its answers
// at once, so those entries are read before it starts, and written behind its back.

const LARGE_CHARACTERS = 100_000;
const OPENING_PATIENCE_MS = 3000;
const STORE = "entries";

/** @type {Map<string, string>} */
const large = new Map();
const otherTabs = new BroadcastChannel("lcdlab-storage");
/** @type {IDBDatabase | undefined} */
let database;
let hasAskedToPersist = false;

/**
 * @template T
 * @param {IDBRequest<T>} request
 * @returns {Promise<T>}
 */
function resultOf(request) {
  return new Promise((resolve, reject) => {
    request.addEventListener("success", () => resolve(request.result));
    request.addEventListener("error", () => reject(request.error));
  });
}

async function readDatabase() {
  const opening = indexedDB.open("lcdlab", 1);
  opening.addEventListener("upgradeneeded", () => opening.result.createObjectStore(STORE));
  const opened = await resultOf(opening);
  const store = opened.transaction(STORE).objectStore(STORE);
  const [keys, values] = await Promise.all([resultOf(store.getAllKeys()), resultOf(store.getAll())]);
  keys.forEach((key, position) => large.set(String(key), values[position]));
  database = opened;
}

/**
 * @param {string} key
 * @param {string | undefined} value
 */
function remember(key, value) {
  if (value === undefined) large.delete(key);
  else large.set(key, value);
}

/**
 * Throws if there is no database. A write that fails later is undone, and the page is told.
 * @param {string} key
 * @param {string | undefined} value
 */
function write(key, value) {
  if (!database) throw new Error("IndexedDB is not available");
  const before = large.get(key);
  const transaction = database.transaction(STORE, "readwrite");
  if (value === undefined) transaction.objectStore(STORE).delete(key);
  else transaction.objectStore(STORE).put(value, key);
  transaction.addEventListener("complete", () => {
    otherTabs.postMessage([key, value]);
    local()?.removeItem(key);
  });
  transaction.addEventListener("abort", () => {
    database = undefined;
    remember(key, before);
    dispatchEvent(new Event("lcdlab-not-saved"));
  });
  transaction.commit();
  remember(key, value);
}

/** A browser that blocks it throws at its very name. */
function local() {
  try {
    return localStorage;
  } catch {
    return undefined;
  }
}

/**
 * @param {string} key
 * @param {string} value
 */
function fitsInLocalStorage(key, value) {
  try {
    localStorage.setItem(key, value);
    return true;
  } catch {
    return false;
  }
}

const keys = () => [...new Set([...Object.keys(local() ?? {}), ...large.keys()])];

/** As much of `Storage` as the page uses. An entry that has moved to the database stays there. */
const storage = {
  get length() {
    return keys().length;
  },
  key: (/** @type {number} */ position) => keys()[position],
  getItem: (/** @type {string} */ key) => large.get(key) ?? local()?.getItem(key),
  setItem(/** @type {string} */ key, /** @type {string} */ value) {
    const belongsInDatabase = large.has(key) || (database && value.length > LARGE_CHARACTERS);
    if (belongsInDatabase || !fitsInLocalStorage(key, value)) write(key, value);
    // Without this, Safari clears a site that has not been used for seven days.
    if (!hasAskedToPersist) navigator.storage?.persist().catch(() => {});
    hasAskedToPersist = true;
  },
  removeItem(/** @type {string} */ key) {
    local()?.removeItem(key);
    if (large.has(key)) write(key, undefined);
  },
};

/** `crates/web/src/model/library.rs` names the entries. */
export const hasSavedWork = () => keys().some((key) => key.startsWith("lcdlab.work."));

export async function openStorage() {
  otherTabs.addEventListener("message", (event) => remember(event.data[0], event.data[1]));
  const patience = new Promise((resolve) => setTimeout(resolve, OPENING_PATIENCE_MS));
  await Promise.race([readDatabase().catch(() => {}), patience]);
  Object.assign(window, { lcdlabStorage: storage });
}
