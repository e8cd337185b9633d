// The tests that are tagged @firefox, in a stock Firefox, which Playwright drives through BiDi.
// Playwright 1.65 and 1.66 send a command that Firefox 153 ESR lacks, so package.json stays below them.

import { defineConfig } from "@playwright/test";
import common from "./playwright.config.js";

export default defineConfig(common, {
  grep: /@firefox/,
  use: {
    browserName: "firefox",
    channel: "moz-firefox",
    serviceWorkers: "allow",
    // To take one, Playwright adds a style sheet, which the page's policy refuses.
    screenshot: "off",
    launchOptions: {
      executablePath: process.env.FIREFOX,
      // The site is served at a numeric address, so with these Firefox can reach nothing else.
      firefoxUserPrefs: {
        "network.dns.disabled": true,
        "network.proxy.type": 0,
        "network.captive-portal-service.enabled": false,
      },
    },
  },
});
