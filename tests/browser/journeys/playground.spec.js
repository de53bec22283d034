import { expect, test } from "../lab.js";

test("a typed message, shared by link, shows the same dots in a fresh profile", async ({ lab, page, stranger }) => {
  await lab.open("message-rom");
  await lab.field("Message 2").fill("Olá <b>&\n21°C");
  await lab.field("SW1").uncheck();
  await lab.shows("Seleccionar");
  await lab.field("SW2").check();
  await lab.shows("Olá <b>& 21°C");

  const link = await lab.share();
  expect(await page.evaluate(() => navigator.clipboard.readText())).toBe(link);
  expect(link.split("#")[1].length).toBeLessThan(200);
  await stranger.page.goto(link);
  await stranger.shows("Olá <b>& 21°C");
  expect(await stranger.pixels()).toBe(await lab.pixels());
});

for (const [fragment, complaint] of [
  ["p1.eJyLVspNLS5", "damaged"],
  ["p7.AAAA", "newer lcdlab"],
  ["design=nothing", "no design called"],
]) {
  test(`the link #${fragment} gives a plain message and a working page`, async ({ lab, page }) => {
    await page.goto(`${lab.url}#${fragment}`);
    await expect(page.getByRole("alert")).toContainText(complaint);
    await lab.shows(/FOOD 5 JOY 5/);
  });
}

test("the transport pauses, steps, restarts and changes speed", async ({ lab, page }) => {
  await lab.open("message-rom");
  await lab.button("Pause").click();
  await lab.button("Restart from power-on").click();
  await lab.shows("blank");
  await lab.button("Step one transfer").click();
  await expect.poll(lab.ns).toBe(42_100_020);
  await lab.button("Step one transfer").click();
  await lab.button("Step back one transfer").click();
  await expect.poll(lab.ns).toBe(42_100_020);

  await lab.choose("Speed", "1 µs per second");
  await lab.button("Play").click();
  await expect(page.getByText(/reaching 1\/\d{6,7}×/)).toBeVisible();
  expect(await lab.ns()).toBeLessThan(42_200_000);
});

test("no frame is asked for while paused", async ({ lab, page }) => {
  await lab.open("message-rom");
  await lab.button("Pause").click();
  await expect(page.getByText("paused", { exact: true })).toBeVisible();
  const requests = await page.evaluate(async () => {
    const request = window.requestAnimationFrame.bind(window);
    const frames = async (count) => count && (await new Promise(request), frames(count - 1));
    await frames(5);
    let requests = 0;
    window.requestAnimationFrame = (callback) => (requests++, request(callback));
    await frames(30);
    return requests;
  });
  expect(requests).toBe(0);
});
