import { defineConfig } from "@playwright/test";
import common from "./playwright.config.js";

export default defineConfig(common, {
  testMatch: "screenshots.js",
  use: { viewport: { width: 1440, height: 720 } },
});
