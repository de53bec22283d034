// The words of the page in each language, from the catalogue itself.

import { readdirSync, readFileSync } from "node:fs";

const ROOT = new URL("../../crates/messages/", import.meta.url);

/** The text of each entry that has no variants, by its id. */
export function catalogue(tag) {
  const folder = new URL(`${tag}/`, ROOT);
  const files = readdirSync(folder, { recursive: true }).filter((name) => name.endsWith(".ftl"));
  const text = files.map((name) => readFileSync(new URL(name, folder), "utf8")).join("\n");
  const entries = text.replaceAll(/\n {4}(?![.[])/g, " ").matchAll(/^([\w-]+) = (.*)$/gm);
  return Object.fromEntries([...entries].map(([, id, words]) => [id, words]));
}
