// Makes a worker's job last for as long as a journey needs, so that none depends on the speed of the machine.

import { expect } from "@playwright/test";

/** It runs in the page. Progress is always let through. */
function interceptAnswers(isHolding) {
  let held = [];
  window.answers = {
    isHolding,
    count: () => held.length,
    release: () => held.splice(0).forEach(({ worker, data }) => worker.dispatchEvent(new MessageEvent("message", { data }))),
  };
  window.Worker = class extends Worker {
    constructor(...parts) {
      super(...parts);
      this.addEventListener("message", (event) => {
        if (!window.answers.isHolding || !(event.data instanceof Uint8Array)) return;
        event.stopImmediatePropagation();
        held.push({ worker: this, data: event.data });
      });
    }

    terminate() {
      held = held.filter(({ worker }) => worker !== this);
      super.terminate();
    }
  };
}

/** Call it before the page opens. */
export async function controlAnswers(page, { isHolding = false } = {}) {
  await page.addInitScript(interceptAnswers, isHolding);
  const setHolding = (isHolding) => page.evaluate((isHolding) => (window.answers.isHolding = isHolding), isHolding);
  return {
    hold: () => setHolding(true),
    /** Waits for an answer, which stays held, and lets later ones through. */
    async holdOnlyOne() {
      await expect.poll(() => page.evaluate(() => window.answers.count())).toBeGreaterThan(0);
      await setHolding(false);
    },
    async release() {
      await setHolding(false);
      await page.evaluate(() => window.answers.release());
    },
  };
}
