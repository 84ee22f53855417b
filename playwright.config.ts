import { defineConfig } from "@playwright/test";
import { chromiumOptions } from "./scripts/browsers.ts";

export default defineConfig({
  testDir: "tests",
  testMatch: "*.spec.ts",
  globalSetup: "./tests/browser/serve-site.ts",
  // Each page keeps the cores busy with its own workers.
  workers: 1,
  forbidOnly: true,
  timeout: 120_000,
  expect: { timeout: 30_000 },
  reporter: "list",
  use: { baseURL: process.env.SITE_URL, launchOptions: chromiumOptions(), serviceWorkers: "block" },
});
