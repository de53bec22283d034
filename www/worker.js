// Runs a compiler or the tools away from the page, so that input never waits for them. The worker's name says which.

/** `cargo xtask build` fills this in. */
const RELEASE = "";

/** @returns {Promise<{ respond: (request: Uint8Array) => Uint8Array } | undefined>} */
async function load() {
  // The service worker picks the release, and drops the query. Without one, the server may have moved on.
  const asked = new URL(import.meta.url).searchParams.get("release") ?? RELEASE;
  if (asked !== RELEASE) throw new Error("a new release is out; reload the page");
  try {
    const module = await import(new URL(`${self.name}.js?release=${RELEASE}`, import.meta.url).href);
    await module.default({ module_or_path: `${self.name}_bg.wasm?release=${RELEASE}` });
    // The page tells messages apart by type: true is ready, a number is progress, a string is an error, and null is a failed download.
    postMessage(true);
    return module;
  } catch {
    return undefined;
  }
}

const loaded = load();

addEventListener("message", async (/** @type {MessageEvent<Uint8Array>} */ event) => {
  try {
    const response = (await loaded)?.respond(event.data);
    postMessage(response ?? null, { transfer: response ? [response.buffer] : [] });
  } catch (error) {
    postMessage(String(error));
  }
});
