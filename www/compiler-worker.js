// Runs the compiler away from the page, so that typing never waits for it. The worker's name says which compiler.

/** @type {Promise<{ respond: (request: Uint8Array) => Uint8Array }>} */
const compiler = import(new URL(`${self.name}.js`, import.meta.url).href).then(async (module) => {
  await module.default();
  return module;
});

addEventListener("message", async (/** @type {MessageEvent<Uint8Array>} */ event) => {
  try {
    const response = (await compiler).respond(event.data);
    postMessage(response, { transfer: [response.buffer] });
  } catch (error) {
    postMessage(String(error));
  }
});
