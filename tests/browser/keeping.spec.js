import { readFile } from "node:fs/promises";
import { App, expect, test } from "./app.js";

const documents = (app) => app.dialog.getByRole("table", { name: "Your documents" }).locator("b");
const fixture = (path) => readFile(new URL(`../${path}`, import.meta.url), "utf8");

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

test("the library renames, duplicates, downloads, deletes and restores", async ({ app, page }) => {
  await app.button("Library").click();
  await app.button("Rename Ends in abb").click();
  await page.keyboard.type("First");
  await page.keyboard.press("Enter");
  await app.button("Duplicate First").click();
  await expect(documents(app)).toHaveText(["First (copy)", "First"]);
  expect(await app.downloaded(app.button("Download First (copy)"))).toContain("q2 -> q3: b");

  await app.button("Delete First").click();
  await expect(documents(app)).toHaveText(["First (copy)"]);
  await page.reload();
  await expect(app.title).toHaveValue("First (copy)");
  await app.button("Library").click();
  await page.getByText("Bin (1)").click();
  await app.button("Restore").click();
  await expect(documents(app)).toHaveText(["First", "First (copy)"]);
});

for (const subject of ["Regular", "Grammars", "Pushdown", "Turing", "Logic", "Lambda"]) {
  test(`each shelf of ${subject} opens an example that works`, async ({ app, page }) => {
    await app.button("Library").click();
    const cards = page.locator(".gallery .card");
    const all = await cards.count();
    await app.button(subject, page.getByRole("group", { name: "Subject" })).click();
    await expect.poll(() => cards.count()).toBeLessThan(all / 2);
    const titles = await page.locator(".shelf + li .card > span:last-child").allTextContents();
    await app.button("Close").click();
    expect(titles).not.toEqual([]);
    for (const title of titles) {
      await app.openExample(title);
      await expect(page.locator(".panes > *").first()).toBeVisible();
      await expect(app.alert).toHaveCount(0);
      if (await app.field("Add a word").isVisible()) {
        await expect(page.locator(".tally")).toHaveText(/^(\d+) of \1 as expected$/);
      }
    }
  });
}

test("a JFLAP automaton opens with its positions", async ({ app }) => {
  const state = (id, x, mark) =>
    `<state id="${id}" name="s${id}"><x>${x}</x><y>80.0</y>${mark}</state>`;
  const parts = [state(0, 400, "<initial/>"), state(1, 100, "<final/>")].join("");
  const move = "<transition><from>0</from><to>1</to><read>a</read></transition>";
  await app.openFile(
    "homework.jff",
    `<structure><type>fa</type><automaton>${parts}${move}</automaton></structure>`,
  );
  await expect(app.title).toHaveValue("homework");
  expect((await app.center(app.state("s0"))).x).toBeGreaterThan(
    (await app.center(app.state("s1"))).x,
  );
});

test("a dropped JFLAP expression opens", async ({ app, page }) => {
  const dataTransfer = await page.evaluateHandle(() => {
    const data = new DataTransfer();
    const xml = "<structure><type>re</type><expression>(a+b)*c</expression></structure>";
    data.items.add(new File([xml], "dropped.jff"));
    return data;
  });
  await app.canvas.dispatchEvent("drop", { dataTransfer });
  await expect(page.locator(".expression .reading")).toContainText("(a ∪ b)*c");
});

test("a broken file names its fault, and changes nothing", async ({ app }) => {
  await app.openFile("broken.jff", await fixture("cases/arrow-to-no-state.jff"));
  await expect(app.alert).toContainText(/broken\.jff.*\b7\b/);
  await expect(documents(app)).toHaveText(["Ends in abb"]);
});

test("every format downloads, and those that are no pictures open again", async ({ app }) => {
  expect(await app.exported("SVG image")).toMatch(/^<svg/);
  expect(await app.exported("Graphviz DOT")).toMatch(/^digraph/);
  expect(await app.exported("TikZ for LaTeX")).toContain("\\begin{tikzpicture}");
  for (const format of ["Text", "JSON", "JFLAP"]) {
    await app.openFile("again", await app.exported(format));
    await expect(app.dialog).toBeHidden();
    await expect(app.badge).toHaveText("NFA · 4 states · Σ = {a, b}");
  }
});

test("a link replaces no work, and a reload shows the edited copy", async ({
  app,
  site,
  stranger,
}) => {
  await app.title.fill("Theirs");
  const link = await app.shareLink();
  const other = await stranger(site.url);
  await other.title.fill("My own");
  await other.page.goto(link);
  await expect(other.title).toHaveValue("Theirs");
  await other.page.mouse.click(500, 620);
  await other.page.reload();
  await expect(other.states).toHaveCount(5);
  await other.button("Library").click();
  await expect(documents(other)).toHaveText(["Theirs", "My own"]);
});

test("a cut-off link says so", async ({ app, stranger }) => {
  const other = await stranger((await app.shareLink()).slice(0, -12));
  await expect(other.alert).toContainText("cut off");
});

test("a link of the first format version opens", async ({ site, stranger }) => {
  const link = await fixture("frozen/v1-finite.link");
  const title = JSON.parse(await fixture("frozen/v1-finite.json")).title;
  const other = await stranger(site.url + link.slice(link.indexOf("#")).trim());
  await expect(other.title).toHaveValue(title);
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
  await page.addInitScript(() => {
    const get = () => {
      throw new DOMException("Denied", "SecurityError");
    };
    Object.defineProperties(window, { localStorage: { get }, sessionStorage: { get } });
  });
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

test("the manifest and its icons are all there", async ({ app, page }) => {
  await app.installed();
  const session = await page.context().newCDPSession(page);
  const { errors, data, url } = await session.send("Page.getAppManifest");
  expect(errors).toEqual([]);
  const { display, icons } = JSON.parse(data);
  expect(display).toBe("standalone");
  expect(icons.map((icon) => icon.sizes)).toEqual(expect.arrayContaining(["192x192", "512x512"]));
  for (const icon of icons) expect((await fetch(new URL(icon.src, url))).ok).toBe(true);
});

test("keys do not reach the drawing behind a dialog", async ({ app, page }) => {
  await app.state("q1").click();
  await app.button("Library").click();
  await app.button("Rename Ends in abb").click();
  await page.keyboard.press("Enter");
  await expect(app.field("New name")).toBeHidden();
  await page.keyboard.press("Backspace");
  await page.keyboard.press("Escape");
  await expect(app.dialog).toBeHidden();
  await expect(app.states).toHaveCount(4);
});

test("text left in a field outlasts a reload", async ({ app, page }) => {
  await app.tab("Table");
  await app.field("From q3 on a").fill("q0");
  await page.reload();
  await expect(app.labels).toHaveCount(5);
});
