import { readFile } from "node:fs/promises";
import { expect, test } from "./app.js";

const documents = (app) => app.dialog.getByRole("table", { name: "Your documents" }).locator("b");
const fixture = (path) => readFile(new URL(`../${path}`, import.meta.url), "utf8");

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

test("a library of 500 documents is searched, opened and backed up", async ({ app, page }) => {
  await page.evaluate(() => {
    const record = JSON.parse(localStorage.getItem(localStorage.getItem("deltahat.open")));
    for (let n = 1; n < 500; n++) {
      const copy = { ...record, title: `Homework ${n}`, modified: n };
      localStorage.setItem(`deltahat.document.${n}`, JSON.stringify(copy));
    }
  });
  await page.reload();
  await app.button("Library").click();
  await expect(documents(app).nth(1)).toHaveText("Homework 499");
  expect(await documents(app).count()).toBeLessThan(50);
  await app.dialog.locator(".documents").evaluate((list) => list.scrollTo(0, list.scrollHeight));
  await expect(documents(app).last()).toHaveText("Homework 1");
  const backup = JSON.parse(await app.downloaded(app.button("Back up all")));
  expect(backup.documents).toHaveLength(500);
  await page.getByRole("searchbox", { name: "Find a document" }).fill("work 123");
  await expect(documents(app)).toHaveText(["Homework 123"]);
  await documents(app).click();
  await expect(app.title).toHaveValue("Homework 123");
});

test("the first edit asks the browser to keep the library", async ({ app, page }) => {
  await page.evaluate(() => {
    window.asked = 0;
    navigator.storage.persist = async () => ++window.asked > 0;
  });
  await page.mouse.click(500, 620);
  await app.title.fill("A second edit");
  await expect(page).toHaveTitle(/A second edit/);
  expect(await page.evaluate(() => window.asked)).toBe(1);
});
