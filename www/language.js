// Chooses the page's language, and translates what shows before any wasm does: the welcome and the loader's own words.

/** The folders of `crates/messages`. */
const TAGS = ["en", "es", "pt-BR"];
const KEY = "lcdlab.locale";

/** @type {Map<string, string>} */
let translations = new Map();
/** @type {Map<Element, string>} */
const originals = new Map();

function remembered() {
  try {
    return localStorage.getItem(KEY) ?? "";
  } catch {
    return "";
  }
}

/** The user's choice, or else the first of the browser's languages that the page has. */
export function preferredLanguage() {
  const primary = (/** @type {string} */ tag) => tag.toLowerCase().split("-")[0];
  const known = [remembered(), ...navigator.languages].map((wanted) => TAGS.find((tag) => primary(tag) === primary(wanted)));
  return known.find((tag) => tag !== undefined) ?? "en";
}

/**
 * @param {string} id an entry of `labels/welcome.ftl`
 * @param {string} english
 * @param {string} [problem] its one argument
 */
export function say(id, english, problem = "") {
  return (translations.get(id) ?? english).replace("{ $problem }", () => problem);
}

/** @param {string} tag */
async function readTranslations(tag) {
  const response = await fetch(`${tag}/welcome.ftl?release=${document.documentElement.dataset.release}`);
  const entries = [...(await response.text()).matchAll(/^([\w-]+) = (.*)$/gm)];
  return new Map(entries.map(([, id, text]) => [id, text]));
}

/**
 * What cannot be fetched stays in English.
 * @param {string} tag
 */
export async function useLanguage(tag) {
  document.documentElement.lang = tag;
  translations = tag === "en" ? new Map() : await readTranslations(tag).catch(() => new Map());
  for (const element of document.querySelectorAll("[data-text]")) {
    if (!originals.has(element)) originals.set(element, element.textContent ?? "");
    element.textContent = say(element.getAttribute("data-text") ?? "", originals.get(element) ?? "");
  }
}

/** Gives the page what `crates/web/src/actions/language.rs` calls. */
export function offerLanguageChoice() {
  const lcdlabChooseLanguage = (/** @type {string} */ tag) => {
    void useLanguage(tag);
    localStorage.setItem(KEY, tag);
  };
  Object.assign(window, { lcdlabChooseLanguage });
}
