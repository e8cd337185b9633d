import { defineConfig } from "@playwright/test";

const DISABLED = [
  // Each new window would load pages for its address bar, which takes a third of a short test.
  "WebUIOmniboxPopup,WebUIOmniboxAimPopup",
  // This list replaces Playwright's own. These keep Chromium off the network, and its timing plain.
  "AimEnabled,DialMediaRouteProvider,HttpsUpgrades,MediaRouter,NetworkTimeServiceQuerying",
  "OptimizationHints,Translate,AvoidUnnecessaryBeforeUnloadCheckSync,PaintHolding",
];

export default defineConfig({
  outputDir: "../../test-results",
  fullyParallel: true,
  workers: "100%",
  forbidOnly: true,
  reporter: "list",
  timeout: 120_000,
  expect: { timeout: 15_000 },
  use: {
    viewport: { width: 1440, height: 800 },
    actionTimeout: 15_000,
    // Storing the site for use offline takes time, so only the tests of that allow it.
    serviceWorkers: "block",
    screenshot: "only-on-failure",
    launchOptions: {
      executablePath: process.env.CHROMIUM,
      args: ["--disable-background-networking", `--disable-features=${DISABLED.join()}`],
    },
  },
});
