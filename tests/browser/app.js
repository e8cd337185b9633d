// The page as a person uses it, and the fixtures that every test starts from.

import { readFile } from "node:fs/promises";
import { test as base, expect } from "@playwright/test";
import { serve } from "./site.js";

export { expect };

export class App {
  constructor(page) {
    this.page = page;
    this.canvas = page.locator('svg[aria-label="State diagram"]');
    this.states = this.canvas.locator("[data-state]");
    this.sketchedStates = this.canvas.locator(".state.sketched");
    this.labels = this.canvas.locator(".scene .arrow text");
    this.badge = page.locator(".badge");
    this.title = page.getByRole("textbox", { name: "Title" });
    this.sentence = page.locator(".sentence");
    this.alert = page.getByRole("alert");
    this.dialog = page.getByRole("dialog");
  }

  static async open(page, url) {
    const app = new App(page);
    await page.goto(url);
    await expect(app.badge).toBeVisible();
    // The stage is empty while a link opens, and a diagram is drawn once its pane is measured.
    await expect(page.locator(".panes > *").first()).toBeAttached();
    await expect(page.locator(".pane:has(> .corner):not(:has(.surface > g))")).toHaveCount(0);
    return app;
  }

  button(name, within = this.page) {
    return within.getByRole("button", { name, exact: typeof name === "string" });
  }

  field(name) {
    return this.page.getByRole("textbox", { name, exact: true });
  }

  state(name) {
    return this.canvas.locator(`[data-state="${name}"]`);
  }

  /** The names of the lit states. */
  lit(within = this.canvas) {
    return within.locator(".state.lit").evaluateAll((all) => all.map((s) => s.dataset.state));
  }

  async tab(name) {
    await this.page.getByRole("tab", { name }).click();
  }

  async center(locator) {
    const box = await locator.boundingBox();
    return { x: box.x + box.width / 2, y: box.y + box.height / 2 };
  }

  async drag(from, to) {
    await this.page.mouse.move(from.x, from.y);
    await this.page.mouse.down();
    await this.page.mouse.move(to.x, to.y, { steps: 5 });
    await this.page.mouse.up();
  }

  /** Hovers over a state, and gives the place of its handle. */
  async handle(name) {
    await this.state(name).hover();
    return this.center(this.canvas.locator(".handle").last());
  }

  /** `to` is a state's name, or a point on the paper. */
  async connect(from, to, label) {
    const target = typeof to === "string" ? await this.center(this.state(to)) : to;
    await this.drag(await this.handle(from), target);
    await expect(this.field("Transition label")).toBeFocused();
    await this.page.keyboard.type(label);
    await this.page.keyboard.press("Enter");
  }

  /** Runs the first command that the palette finds. */
  async command(query) {
    await this.page.keyboard.press("ControlOrMeta+k");
    await this.page.getByRole("combobox", { name: "Search commands" }).fill(query);
    await expect(this.dialog.getByRole("option").first()).toContainText(query, {
      ignoreCase: true,
    });
    await this.page.keyboard.press("Enter");
  }

  async fromLibrary(name) {
    await this.button("Library").click();
    await this.button(name, this.dialog).click();
    await expect(this.dialog).toBeHidden();
  }

  async openExample(title) {
    await this.button("Library").click();
    await this.button(title, this.dialog.getByRole("list", { name: "Examples" })).click();
    await expect(this.title).toHaveValue(title);
  }

  async openFile(name, contents) {
    await this.button("Library").click();
    const chooser = this.page.waitForEvent("filechooser");
    await this.button("Open a file").click();
    await (await chooser).setFiles({ name, mimeType: "", buffer: Buffer.from(contents) });
  }

  /** Opens a document that is given in the text format. */
  async load(text) {
    await this.openFile("loaded.txt", text);
    await expect(this.title).toHaveValue("loaded");
  }

  async addWord(word) {
    await this.field("Add a word").fill(word);
    await this.page.keyboard.press("Enter");
  }

  word(word) {
    const rows = this.page.getByRole("table", { name: "Test words" }).getByRole("row");
    return rows.filter({ has: this.button(word) });
  }

  /** Loads a word into the player, paused at its first step. */
  async run(word) {
    await this.button(word, this.word(word)).click();
    await this.page.keyboard.press("End");
    await this.page.keyboard.press("Home");
    await expect(this.page.locator(".count")).toHaveText(/^[01] of/);
  }

  /** Opens a row of the menu in a tab. */
  async unfold(tab, title) {
    await this.tab(tab);
    const rows = (exact) => this.page.getByRole("listitem", { name: title, exact });
    await rows(false).first().waitFor();
    const row = rows((await rows(true).count()) > 0);
    const heading = row.getByRole("heading").getByRole("button");
    if ((await heading.getAttribute("aria-expanded")) === "false") await heading.click();
    return row;
  }

  /** `fill` is given the operation's open row, to enter its argument. */
  async convert(title, how = "Show the steps", fill = undefined) {
    const row = await this.unfold("Convert", title);
    await fill?.(row);
    await this.button(how, row).click();
  }

  /** Shows the steps of a study, with this text in its field. */
  async explore(title, text = undefined) {
    const row = await this.unfold("Explore", title);
    if (text !== undefined) await row.getByRole("textbox").fill(text);
    await this.button("Show the steps", row).click();
    await expect(this.button("Close the steps")).toBeVisible();
  }

  async shareLink() {
    await this.button("Share").click();
    const link = await this.field("Share link").inputValue();
    await this.button("Close").click();
    return link;
  }

  /** Clicks, and gives the text of the download that this starts. */
  async downloaded(button) {
    const download = this.page.waitForEvent("download");
    await button.click();
    return readFile(await (await download).path(), "utf8");
  }

  async exported(format = "Text") {
    await this.button("Export").click();
    const row = this.dialog.getByRole("listitem", { name: format, exact: true });
    const text = await this.downloaded(this.button("Download", row));
    await this.button("Close").click();
    return text;
  }

  /** Waits until the whole app is stored for use offline. */
  async installed() {
    await this.page.waitForFunction(() => navigator.serviceWorker.controller !== null);
  }
}

/** Collects panics, uncaught errors, breaches of the page's policy, and requests that leave. */
function watch(context, site, troubles) {
  context.on("weberror", (error) => troubles.push(error.error().message));
  context.on("console", (line) => {
    if (/panicked|Content.Security.Policy/.test(line.text())) troubles.push(line.text());
  });
  context.on("request", (request) => {
    const url = request.url();
    if (!url.startsWith(site.url) && !url.startsWith("blob:")) troubles.push(`Requested ${url}`);
  });
}

export const test = base.extend({
  site: async ({ browserName: _ }, use) => {
    const site = await serve();
    await use(site);
    site.stop();
  },
  troubles: [
    async ({ context, site }, use) => {
      const troubles = [];
      watch(context, site, troubles);
      await use(troubles);
      expect(troubles).toEqual([]);
    },
    { auto: true },
  ],
  app: async ({ page, site }, use) => use(await App.open(page, site.url)),
  /** Opens an address in a browser profile that has never seen the site. */
  stranger: async ({ browser, site, troubles, viewport }, use) => {
    const context = await browser.newContext({ viewport });
    watch(context, site, troubles);
    await use(async (url) => App.open(await context.newPage(), url));
    await context.close();
  },
});

/** How many shapes these paths hold. */
export function shapesIn(paths) {
  return paths.evaluateAll((all) => all.flatMap((it) => it.getAttribute("d").match(/M/g)).length);
}
