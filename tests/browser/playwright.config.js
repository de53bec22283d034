import { defineConfig } from "@playwright/test";

const flags = ["--disable-background-networking", "--disable-component-update", "--disable-sync", "--disable-quic"];

export default defineConfig({
  workers: 1,
  timeout: 90_000,
  expect: { timeout: 20_000 },
  forbidOnly: true,
  reporter: "list",
  use: {
    viewport: { width: 1440, height: 900 },
    actionTimeout: 20_000,
    permissions: ["clipboard-read", "clipboard-write"],
    launchOptions: { executablePath: process.env.LCDLAB_BROWSER, args: flags, chromiumSandbox: process.getuid?.() !== 0 && !process.env.CI },
  },
  projects: [
    { name: "journeys", testDir: "journeys" },
    { name: "bench", testDir: "bench", timeout: 600_000 },
  ],
});
