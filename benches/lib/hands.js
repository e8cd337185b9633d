// Works the page with the mouse and the keys alone. Playwright's locators would run on the very
// thread that is being measured.

/** @typedef {{ x: number, y: number }} Point */

export class Hands {
  /** @param {import("@playwright/test").Page} page */
  constructor(page) {
    this.page = page;
  }

  /** Waits until all that was done so far is on the screen. */
  async frame() {
    await this.page.evaluate(
      () => new Promise((done) => requestAnimationFrame(() => setTimeout(done))),
    );
  }

  /** Waits until an element holds the text, or is gone for `null`.
   * @param {string} selector @param {string | null} text */
  async see(selector, text = "") {
    const holds = (/** @type {{ selector: string, text: string | null }} */ { selector, text }) => {
      const element = document.querySelector(selector);
      return text === null ? !element : element?.textContent?.includes(text);
    };
    await this.page.waitForFunction(holds, { selector, text }, { polling: 20 });
    await this.frame();
  }

  /** @param {string} selector @param {number} across From 0 at its left to 1 at its right. */
  place(selector, across = 0.5) {
    const find = (/** @type {{ selector: string, across: number }} */ { selector, across }) => {
      const box = document.querySelector(selector)?.getBoundingClientRect();
      if (!box) throw new Error(`The page has no ${selector}.`);
      return { x: box.x + box.width * across, y: box.y + box.height / 2 };
    };
    return this.page.evaluate(find, { selector, across });
  }

  /** The outlines of the states that are drawn, in full or sketched. */
  outlines() {
    return this.page.evaluate(() => {
      const outlines = (/** @type {Element} */ it) =>
        it.getAttribute("d")?.split(/(?=M)/) ?? `${it.getAttribute("cx")} ${it.getAttribute("cy")}`;
      return [...document.querySelectorAll("path.state, .disc, .ring")].flatMap(outlines).sort();
    });
  }

  /** @param {string[]} keys */
  async press(...keys) {
    for (const key of keys) {
      await this.page.keyboard.press(key);
      await this.frame();
    }
  }

  /** A person's two clicks are frames apart, where Playwright's come in one task.
   * @param {Point} at */
  async click({ x, y }, clicks = 1) {
    await this.page.mouse.move(x, y);
    for (let clickCount = 1; clickCount <= clicks; clickCount++) {
      await this.page.mouse.down({ clickCount });
      await this.page.mouse.up({ clickCount });
      await this.frame();
    }
  }

  /** @param {Point} at */
  async grab({ x, y }) {
    await this.page.mouse.move(x, y);
    await this.page.mouse.down();
  }

  /** Each move gets a frame of its own. @param {Point} from @param {Point} to */
  async glide(from, to, steps = 4) {
    await this.page.mouse.move(from.x, from.y);
    await this.page.mouse.move(to.x, to.y, { steps });
    await this.frame();
  }

  /** @param {Point} from @param {Point} to */
  async drag(from, to, steps = 4) {
    await this.grab(from);
    await this.glide(from, to, steps);
    await this.page.mouse.up();
    await this.frame();
  }

  /** Opens the palette at a command, which Enter will then run. @param {string} title */
  async choose(title) {
    await this.press("ControlOrMeta+k");
    await this.see("dialog input:focus");
    await this.page.keyboard.insertText(title);
    await this.see("[role=option]", title);
  }

  /** @param {{ title: string }} document */
  async open(document) {
    const buffer = Buffer.from(JSON.stringify(document));
    await this.page.setInputFiles("#file-picker", { name: "machine.json", mimeType: "", buffer });
    await this.see("title", document.title);
    await this.see(".state");
  }
}
