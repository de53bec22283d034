// Prints figures. Nothing here fails for being slow.

import { readdir, readFile } from "node:fs/promises";

import { expect, test } from "../lab.js";
import { zip } from "../zip.js";

const report = (what, figure) => console.log(`${what.padEnd(58)}${figure}`);
const escaped = (text) => text.replace(/[^\w\s]/g, "\\$&");
const percentile = (values, share) => values.toSorted((a, b) => a - b)[Math.floor(share * (values.length - 1))];

/** Times each frame's callback together with the renders that it queues, and finds the wasm's memory. */
function instrument() {
  const request = window.requestAnimationFrame.bind(window);
  window.frameWork = [];
  window.requestAnimationFrame = (callback) =>
    request(async (timestamp) => {
      const start = performance.now();
      callback(timestamp);
      for (let turn = 0; turn < 8; turn++) await undefined;
      window.frameWork.push(performance.now() - start);
    });
  const instantiate = WebAssembly.instantiateStreaming;
  WebAssembly.instantiateStreaming = async (...parts) => {
    const result = await instantiate(...parts);
    window.wasmMemory = result.instance.exports.memory;
    return result;
  };
}

function watch(page, seconds) {
  return page.evaluate(async (seconds) => {
    const simulated = () => Number(document.querySelector("[data-testid=time]").dataset.ns) / 1e9;
    const [start, began] = [simulated(), performance.now()];
    window.frameWork = [];
    await new Promise((done) => setTimeout(done, seconds * 1000));
    const real = (performance.now() - began) / 1000;
    return { speed: (simulated() - start) / real, rate: window.frameWork.length / real, work: window.frameWork };
  }, seconds);
}

test.beforeEach(async ({ lab, page }) => {
  await page.addInitScript(instrument);
  await lab.open("message-rom");
});

test("frames", async ({ lab, page }) => {
  await lab.button("As published").click();
  await lab.unfold("Timeline");
  await lab.runFor(2);
  const { work } = await watch(page, 10);
  report("Frame work at 1x, timeline open, 95th percentile", `${percentile(work, 0.95).toFixed(1)} ms`);
  await lab.button("All").click();
  report("The same with the whole recording in view", `${percentile((await watch(page, 5)).work, 0.95).toFixed(1)} ms`);
  await lab.button("Pause").click();
  await watch(page, 0.5);
  report("Frames in 3 s while paused", (await watch(page, 3)).work.length);
});

test("full speed and memory", async ({ lab, page }) => {
  const megabytes = () => page.evaluate(() => (window.wasmMemory.buffer.byteLength / 1e6).toFixed(1));
  await lab.button("As published").click();
  await lab.choose("Speed", "As fast as possible");
  await lab.runFor(300);
  const early = await megabytes();
  const { speed, rate } = await watch(page, 10);
  report("message-rom as published, full speed, recording on", `${speed.toFixed(0)}x real time at ${rate.toFixed(1)} frames a second`);
  await expect.poll(lab.ns, { timeout: 500_000 }).toBeGreaterThan(3600e9);
  report("wasm memory after 5 simulated minutes, and an hour", `${early} MB, ${await megabytes()} MB`);
});

test("edit to screen", async ({ lab }) => {
  await lab.shows(/Hello/);
  const delays = await lab.field("Message 1").evaluate(async (area) => {
    const [screen, delays] = [document.querySelector("[data-testid=screen]"), []];
    for (let edit = 0; edit < 60; edit++) {
      await new Promise((done) => setTimeout(done, 37));
      const start = performance.now();
      area.value = `edit ${edit}.`;
      area.dispatchEvent(new InputEvent("input", { bubbles: true }));
      while (!screen.ariaLabel.includes(area.value)) await new Promise((done) => new MutationObserver(done).observe(screen, { attributes: true }));
      delays.push(performance.now() - start);
    }
    return delays;
  });
  report("Edit to screen, 95th percentile, a 7 ms pass included", `${percentile(delays, 0.95).toFixed(0)} ms`);
});

test("the user's own design", async ({ lab, page }) => {
  const watchSource = await readFile(new URL("../../benchmarks/designs/stopwatch.v", import.meta.url), "utf8");
  await lab.choose("Controller", "Your own design");
  await lab.shows(/Hello, Verilog/);
  const example = await lab.field("Source code").inputValue();
  await lab.field("Source code").fill(watchSource);
  await lab.shows(/00:00:0/);
  for (const pace of ["100× real time", "As fast as possible"]) {
    await lab.choose("Speed", pace);
    const { speed, rate } = await watch(page, 5);
    report(`stopwatch.v in the browser, ${pace.toLowerCase()}`, `${speed.toFixed(0)}x real time at ${rate.toFixed(1)} frames a second`);
  }

  // A table of 450 entries, which reaches the display, makes the example 500 lines long.
  const entries = Array.from({ length: 450 }, (_, code) => `    ${code}: shown = ${code % 256};\n`).join("");
  const table = `  function [7:0] shown(input [8:0] code);\n    case (code)\n${entries}    endcase\n  endfunction\nendmodule`;
  const long = example.replace("text[8*(19-index) +: 8]", "shown(text[8*(19-index) +: 8])").replace("endmodule", table);
  await lab.choose("Speed", "Real time");
  const delays = await lab.field("Source code").evaluate(async (area, long) => {
    const [screen, delays] = [document.querySelector("[data-testid=screen]"), []];
    for (let edit = 10; edit < 50; edit++) {
      await new Promise((done) => setTimeout(done, 37));
      const start = performance.now();
      area.value = long.replace("Hello, Verilog! ", `This is edit ${edit}.`);
      area.dispatchEvent(new InputEvent("input", { bubbles: true }));
      while (!screen.ariaLabel.includes(`edit ${edit}.`)) await new Promise((done) => new MutationObserver(done).observe(screen, { attributes: true }));
      delays.push(performance.now() - start);
    }
    return delays;
  }, long);
  report("Keystroke to screen, 500 lines, 95th percentile", `${percentile(delays, 0.95).toFixed(0)} ms, the design's own 49 ms included`);
});

test("a busy board", async ({ lab, page }) => {
  await lab.openFile("busy_board.v", await readFile(new URL("../../benchmarks/designs/busy_board.v", import.meta.url)));
  await lab.shows(/Busy/);
  await expect(page.getByRole("img", { name: "Digits: 1234" })).toBeVisible();
  const { speed, rate } = await watch(page, 10);
  await expect(page.getByRole("img", { name: /^led_b: (29|30|31)%/ })).toBeVisible();
  report("Two PWM lamps and multiplexed digits beside a display", `${speed.toFixed(2)}x real time, at ${rate.toFixed(0)} frames a second`);
});

test("designs that do more than wait", async ({ lab, page }) => {
  const folder = new URL("../../cases/speed/", import.meta.url);
  const read = (name) => readFile(new URL(name, folder), "utf8");
  const drivers = ["lcd_driver.v", "panel.v"];
  const results = [];
  for (const name of await readdir(folder)) {
    if (!name.endsWith(".v") || drivers.includes(name)) continue;
    const isDice = name === "dice.v";
    await lab.openFile(name, (await read(name)) + (await read(drivers[Number(isDice)])));
    await expect(lab.field("Source code")).toHaveValue(new RegExp(escaped((await read(name)).slice(0, 600))));
    await lab.shows(isDice ? /DIE/ : /[0-9A-F]{8}/);
    await lab.choose("Speed", "Real time");
    await watch(page, 0.5);
    const { speed, rate } = await watch(page, 3);
    await lab.choose("Speed", "As fast as possible");
    const fastest = (await watch(page, 1.5)).speed;
    report(`${name} in the browser`, `${speed.toFixed(2)}x at ${rate.toFixed(0)} frames a second, and up to ${fastest.toFixed(1)}x`);
    results.push({ speed, rate, fastest });
  }
  const least = (key) => Math.min(...results.map((result) => result[key]));
  report("The least of each", `${least("speed").toFixed(2)}x, ${least("rate").toFixed(0)} frames a second, ${least("fastest").toFixed(1)}x`);
});

test("grading", async ({ lab }) => {
  const cases = new URL("../../cases/board/", import.meta.url);
  const files = [];
  for (let number = 0; number < 60; number++) {
    const original = new URL(`class/${"abcdefghi"[number % 9]}/`, cases);
    const [name] = await readdir(original);
    files.push([`${number}/${name}`, await readFile(new URL(name, original))]);
  }
  await lab.choose("Controller", "Your own design");
  await lab.tab("Tests");
  await lab.field("Test").fill(await readFile(new URL("counter.test", cases), "utf8"));
  const began = performance.now();
  await lab.field("Grade a zip of submissions…").setInputFiles({ name: "class.zip", mimeType: "", buffer: zip(files) });
  await lab.button("Download CSV").waitFor({ timeout: 300_000 });
  report("Grading 60 submissions of seven checks", `${((performance.now() - began) / 1000).toFixed(1)} s`);
});
