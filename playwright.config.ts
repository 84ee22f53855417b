import { defineConfig } from "@playwright/test";
import { chromiumOptions } from "./scripts/browsers.ts";

export default defineConfig({
  testDir: "tests",
  testMatch: "*.spec.ts",
  globalSetup: "./tests/browser/serve-site.ts",
  // No more, since a page may keep every core busy with its own workers.
  workers: 2,
  forbidOnly: true,
  timeout: 120_000,
  expect: { timeout: 60_000 },
  reporter: "list",
  use: { baseURL: process.env.SITE_URL, launchOptions: chromiumOptions(), serviceWorkers: "block" },
});
