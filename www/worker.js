// Runs a compiler or the tools away from the page, so that input never waits for them. The worker's name says which.

/** `cargo xtask build` fills this in. */
const RELEASE = "";

/** @returns {Promise<{ respond: (request: Uint8Array) => Uint8Array }>} */
async function load() {
  const { search, searchParams } = new URL(import.meta.url);
  if (searchParams.get("release") !== RELEASE) throw new Error("a new release is out; reload the page");
  const module = await import(new URL(`${self.name}.js${search}`, import.meta.url).href);
  await module.default({ module_or_path: `${self.name}_bg.wasm${search}` });
  return module;
}

const loaded = load();

addEventListener("message", async (/** @type {MessageEvent<Uint8Array>} */ event) => {
  try {
    const response = (await loaded).respond(event.data);
    postMessage(response, { transfer: [response.buffer] });
  } catch (error) {
    postMessage(String(error));
  }
});
