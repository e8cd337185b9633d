// Whatever goes wrong, no work is lost.

import { readFile } from "node:fs/promises";
import { App, expect, test } from "./app.js";

test.use({ serviceWorkers: "allow" });

function blockStorage() {
  const get = () => {
    throw new DOMException("Denied", "SecurityError");
  };
  Object.defineProperties(window, { localStorage: { get }, sessionStorage: { get } });
}

/** Yew panics when it cannot make an element, as it must for the next state that is drawn. */
async function panic(app, troubles) {
  await app.page.evaluate(() => {
    document.createElementNS = () => {
      throw new Error("No more elements");
    };
  });
  await app.page.mouse.click(500, 620);
  await expect(app.page.getByRole("heading", { level: 1 })).toHaveText("Deltahat has stopped");
  await expect.poll(() => troubles.length).toBe(2);
  expect(troubles.splice(0).join()).toContain("panicked");
}

test("a reload straight after an edit keeps it", async ({ app, page }) => {
  await page.mouse.click(500, 620);
  await page.reload();
  await expect(app.states).toHaveCount(5);
});

test("an edit is kept though the page closes before it is drawn", async ({ app, page }) => {
  // Every frame seems slow, so Yew pauses, and the timer that would resume it never fires.
  await page.evaluate(() => {
    let now = Date.now();
    Date.now = () => (now += 100);
    window.setTimeout = () => 0;
  });
  await app.state("q1").hover();
  await page.mouse.click(500, 620);
  await expect(app.states).toHaveCount(4);
  await page.reload();
  await expect(app.states).toHaveCount(5);
});

test("text left in a field outlasts a reload", async ({ app, page }) => {
  await app.tab("Table");
  await app.field("From q3 on a").fill("q0");
  await page.reload();
  await expect(app.labels).toHaveCount(5);
});

test("a label that is half typed outlasts its tab", async ({ app, page, context, site }) => {
  await app.labels.nth(1).dblclick();
  await app.field("Transition label").fill("a, c");
  await Promise.all([page.waitForEvent("close"), page.close({ runBeforeUnload: true })]);
  const next = await App.open(await context.newPage(), site.url);
  await expect(next.labels.nth(1)).toHaveText("a, c");
});

test("two tabs follow each other, and keep both sides of a clash", async ({
  app,
  context,
  site,
}) => {
  const second = await App.open(await context.newPage(), site.url);
  await second.page.mouse.click(500, 620);
  await expect(app.states).toHaveCount(5);

  await app.labels.nth(1).dblclick();
  await app.field("Transition label").fill("c");
  await second.title.fill("From the second tab");
  await app.field("Transition label").press("Enter");
  await expect(app.alert).toContainText("Both are in the library");
  await expect(app.labels.nth(1)).toHaveText("c");
  await second.page.reload();
  await expect(second.title).toHaveValue("From the second tab");
  await expect(second.labels.nth(1)).toHaveText("a");
});

test("full storage gives a warning and a download", async ({ app, page }) => {
  await page.evaluate(() => {
    for (let size = 1 << 22, key = 0; size > 0; key++) {
      try {
        localStorage.setItem(String(key), "x".repeat(size));
      } catch {
        size >>= 1;
      }
    }
  });
  await app.title.fill("Work that does not fit into the storage any more");
  await expect(app.alert).toContainText("storage is full");
  expect(await app.downloaded(app.button("Download"))).toContain("does not fit");
});

test("blocked storage gives a warning and a download", async ({ page, site }) => {
  await page.addInitScript(blockStorage);
  const app = await App.open(page, site.url);
  await expect(app.alert).toContainText("blocks storage");
  await page.mouse.click(500, 620);
  expect(await app.downloaded(app.button("Download"))).toContain("q4");
});

test("a save that cannot be read is kept for download", async ({ app, page }) => {
  await page.evaluate(() => localStorage.setItem("deltahat.document.torn", '{"deltahat":1,"ki'));
  await page.reload();
  await app.button("Library").click();
  expect(await app.downloaded(app.button("Download Unreadable document"))).toBe(
    '{"deltahat":1,"ki',
  );
});

test("a save by a newer version is named as such, and left alone", async ({ app, page }) => {
  const newer = '{"deltahat":2,"kind":"finite","title":"From the future"}';
  const key = await page.evaluate(() => localStorage.getItem("deltahat.open"));
  await page.evaluate(([key, text]) => localStorage.setItem(key, text), [key, newer]);
  await page.reload();
  await app.title.fill("Other work");
  await app.button("Library").click();
  await expect(app.dialog.getByRole("row", { name: "Unreadable" })).toContainText("newer version");
  expect(await page.evaluate((key) => localStorage.getItem(key), key)).toBe(newer);
});

test.describe("without a service worker", () => {
  test.use({ serviceWorkers: "block" });

  test("a worker that dies in a job is reported, and replaced", async ({ app, site, troubles }) => {
    const dieAtTheJob = `let heard = 0;
      addEventListener("message", (event) => {
        if (++heard < 2) return;
        event.stopImmediatePropagation();
        throw new WebAssembly.RuntimeError("unreachable");
      });`;
    site.rewrite("worker.js", (text) => dieAtTheJob + text);
    await app.convert("Subset construction", "Result only");
    await expect(app.alert).toContainText("The background worker stopped");
    await expect(app.badge).toHaveText(/^NFA/);
    site.rewrite("worker.js", (text) => text);
    await app.convert("Subset construction", "Result only");
    await expect(app.badge).toHaveText(/^DFA/);
    // The browser may also log the death.
    expect(troubles.splice(0).filter((it) => it !== "unreachable")).toEqual([]);
  });

  test("an open page gives its workers its own program", async ({ app, site }) => {
    for (const file of await site.files(/\.wasm$/)) site.rewrite(file, () => "another version");
    await app.convert("Subset construction", "Result only");
    await expect(app.badge).toHaveText(/^DFA/);
  });

  test("a program that does not load says so, and offers the work", async ({
    app,
    page,
    site,
    troubles,
  }) => {
    await app.title.fill("Due at nine");
    for (const file of await site.files(/\.wasm$/)) site.rewrite(file, () => "cut off");
    await page.reload();
    await expect(page.getByRole("heading")).toHaveText("Deltahat could not start");
    expect(await app.downloaded(app.button("Download my work"))).toContain("Due at nine");
    expect(troubles.splice(0).join()).toContain("WebAssembly");
  });
});

test("a new version is offered, and the work outlasts it", async ({ app, page, site }) => {
  await app.installed();
  await page.mouse.click(500, 620);
  site.rewrite("service-worker.js", (text) => text.replace('VERSION = "', 'VERSION = "next'));
  site.rewrite("index.html", (text) => text.replace("<html", '<html data-version="next"'));
  await page.reload();
  await expect(page.getByText("A new version")).toBeVisible();
  await expect(page.locator("html")).not.toHaveAttribute("data-version");
  await app.button("Reload").click();
  await expect(page.locator("html")).toHaveAttribute("data-version", "next");
  await expect(app.states).toHaveCount(5);
});

test("an update that another tab takes waits for an edit to end", async ({
  app,
  context,
  site,
}) => {
  await app.installed();
  await app.labels.nth(1).dblclick();
  await app.field("Transition label").fill("c");
  site.rewrite("service-worker.js", (text) => text.replace('VERSION = "', 'VERSION = "next'));
  site.rewrite("index.html", (text) => text.replace("<html", '<html data-version="next"'));
  const second = await App.open(await context.newPage(), site.url);
  await second.button("Reload").click();
  await expect(second.page.locator("html")).toHaveAttribute("data-version", "next");

  await app.field("Transition label").press("Enter");
  await expect(second.labels.nth(1)).toHaveText("c");
  await app.convert("Subset construction", "Result only");
  await expect(app.badge).toHaveText(/^DFA/);
  await expect(app.page.locator("html")).not.toHaveAttribute("data-version");
});

test("a panic offers even unsaved work as a download", async ({
  page,
  site,
  stranger,
  troubles,
}) => {
  await page.addInitScript(blockStorage);
  const app = await App.open(page, site.url);
  await app.title.fill("In memory only");
  await panic(app, troubles);
  const work = await app.downloaded(app.button("Download my work"));

  const other = await stranger(site.url);
  await other.openFile("library.json", work);
  await other.dialog.getByText("In memory only").click();
  await expect(other.states).toHaveCount(5);
});

test("a panic's download keeps the progress in exercises", async ({
  app,
  site,
  stranger,
  troubles,
}) => {
  const frozen = await readFile(new URL("../frozen/v1-library-exercises.json", import.meta.url));
  const progressAfterRestoring = async (it, backup) => {
    await it.openFile("library.json", backup);
    await expect(it.page.getByText(/^Restored /)).toBeVisible();
    const { documents, progress } = JSON.parse(await it.downloaded(it.button("Back up all")));
    return progress.map((mark) => ({ ...mark, document: documents[mark.document].title }));
  };
  const before = await progressAfterRestoring(app, frozen);
  expect(before).toMatchObject([{ set: "Week 1", exercise: "Ends in b" }]);
  await app.button("Close", app.dialog).click();
  await panic(app, troubles);
  const work = await app.downloaded(app.button("Download my work"));

  expect(await progressAfterRestoring(await stranger(site.url), work)).toEqual(before);
});

test("after a panic, the page can start with another document", async ({ app, troubles }) => {
  await panic(app, troubles);
  await app.button("Reload with a new document").click();
  await expect(app.badge).toContainText("0 states");
  await app.button("Library").click();
  await expect(app.dialog.getByRole("row", { name: "Ends in abb" })).toContainText("5 states");
});
