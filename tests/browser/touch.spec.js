// Phones and tablets.

import { expect, test } from "./app.js";
import { Hand, PHONE, TABLET, tooWide } from "./hand.js";

const beside = ({ x, y }, dx, dy = 0) => ({ x: x + dx, y: y + dy });
const height = async (locator) => (await locator.boundingBox()).height;

for (const [name, device] of Object.entries({ phone: PHONE, tablet: TABLET })) {
  test.describe(`on a ${name}`, () => {
    test.use(device);

    test("fingers draw a machine, pinch it and run it", async ({ app, page }) => {
      const hand = await Hand.on(page);
      const at = (state) => app.center(app.state(state));
      await app.button("Library").tap();
      await app.button("New automaton").tap();
      await expect(page.locator(".hint")).toHaveText("Tap anywhere to add a state");

      await hand.tap({ x: 90, y: 260 });
      await expect(app.states).toHaveCount(1);
      await hand.drag([await app.center(app.canvas.locator(".handle")), { x: 290, y: 260 }]);
      await expect(app.field("Transition label")).toBeFocused();
      await page.keyboard.type("a,");
      await app.button(/^Insert ε/, page.locator(".in-place")).tap();
      await app.button("Keep the text").tap();
      await expect(app.labels).toHaveText(/^(a, ε|ε, a)$/);
      await hand.tap(await at("q1"), 2);
      await expect(app.button("Accepting")).toHaveAttribute("aria-pressed", "true");

      const [before, middle] = [await at("q1"), { x: 190, y: 260 }];
      await hand.drag(...[-1, 1].map((side) => [80, 40].map((dx) => beside(middle, side * dx))));
      await expect.poll(async () => (await at("q1")).x).toBeCloseTo((before.x + middle.x) / 2, -1);
      await expect(app.states).toHaveCount(2);

      await app.field("Add a word").fill("a");
      await app.button("Add").tap();
      await expect(app.word("a")).toContainText("accepted");
      await app.button("a", app.word("a")).tap();
      await app.button("Last step").tap();
      await expect(page.locator(".player .verdict")).toBeInViewport({ ratio: 1 });
    });
  });
}

test.describe("on a phone", () => {
  test.use(PHONE);

  test("the panel is a sheet that is pulled, closed, and makes way", async ({ app, page }) => {
    const hand = await Hand.on(page);
    const [grip, sheet, body] = [
      app.button("Panel"),
      page.locator(".panel"),
      page.locator(".panel-body"),
    ];
    const pull = async (dy) => {
      const from = await app.center(grip);
      await hand.drag([from, beside(from, 0, dy)]);
    };
    const before = await height(sheet);
    await pull(-100);
    await expect.poll(() => height(sheet)).toBeCloseTo(before + 100, -1);
    await pull(300);
    await expect(body).toBeHidden();

    await page.getByRole("tab", { name: "Convert" }).tap();
    await app.convert("Subset construction");
    await expect(app.button("Open the result")).toBeInViewport({ ratio: 1 });
    await expect(body).toBeHidden();
    await hand.tap(await app.center(grip));
    await expect(body.getByRole("table")).toBeVisible();
  });

  test("no kind of document scrolls sideways, in any tab", async ({ app, page }) => {
    await app.button("Library").tap();
    const examples = app.dialog.getByRole("button", { name: /^Example / });
    const kinds = await examples.evaluateAll((all) => all.map((button) => button.ariaLabel));
    expect(kinds.length).toBeGreaterThan(10);
    await app.button("Close").tap();
    for (const kind of kinds) {
      await app.fromLibrary(kind);
      for (const tab of await page.getByRole("tab").all()) {
        await tab.dispatchEvent("click");
        await expect(tab).toHaveAttribute("aria-selected", "true");
        expect(await tooWide(page), `${kind}, ${await tab.textContent()}`).toEqual([]);
      }
    }
  });

  test("no dialog, run or worked solution scrolls sideways", async ({ app, page }) => {
    const dialogs = [
      "Library",
      "Gestures",
      "Export",
      "Share a link",
      "Practice: new",
      "Try it: Subset",
      "The pumping game",
      "The diagonal",
      "Exercises and",
      "Make an exercise",
      "Mark a class",
    ];
    for (const command of dialogs) {
      await app.command(command);
      await expect(app.button("Close")).toBeInViewport({ ratio: 1 });
      expect(await tooWide(page), command).toEqual([]);
      await app.button("Close").tap();
    }
    for (const [example, command] of [
      ["Ends in abb", "Subset construction"],
      ["Ends in abb", "Arden"],
      ["Unary multiplication", "Play or pause"],
      ["aⁿbⁿcⁿ on two stacks", "Play or pause"],
    ]) {
      await app.openExample(example);
      await app.command(command);
      await expect(app.button(/^Close the (steps|run)/)).toBeInViewport({ ratio: 1 });
      await app.button("Last step").tap();
      expect(await tooWide(page), command).toEqual([]);
    }
  });
});
