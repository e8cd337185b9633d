// Without a pointer, and without sight.

import { expect, test } from "./app.js";

const narration = (app) => app.page.locator(".narration");
const hasFocus = (locator) => locator.evaluate((it) => it === document.activeElement);
const isBeforeFocus = (locator) =>
  locator.evaluate(
    (it) => it.compareDocumentPosition(document.activeElement) === Node.DOCUMENT_POSITION_FOLLOWING,
  );

async function press(page, ...keys) {
  for (const key of keys) await page.keyboard.press(key);
}

async function tabTo(page, target) {
  await target.waitFor();
  for (let presses = 0; presses < 80 && !(await hasFocus(target)); presses++) {
    await page.keyboard.press((await isBeforeFocus(target)) ? "Shift+Tab" : "Tab");
  }
  await expect(target).toBeFocused();
}

async function label(app, text) {
  await expect(app.field("Transition label")).toBeFocused();
  await app.page.keyboard.type(text);
  await app.page.keyboard.press("Enter");
  await expect(app.canvas).toBeFocused();
}

/** What has the focus, unless a ring shows it. */
function unmarkedFocus(page) {
  return page.evaluate(() => {
    const isRinged = (it) => it !== null && getComputedStyle(it).outlineStyle !== "none";
    const it = document.activeElement;
    const isMarked = it === document.body || isRinged(it) || isRinged(it.parentElement);
    return isMarked && it.checkVisibility({ visibilityProperty: true }) ? [] : [it.outerHTML];
  });
}

test("keys alone build, run and convert a machine @firefox", async ({ app, page }) => {
  await app.command("New automaton");
  await expect(app.states).toHaveCount(0);
  await press(page, "q");
  await expect(narration(app)).toContainText("State q0, start. No arrow leaves it.");
  await press(page, "d", "Enter");
  await label(app, "a,b");
  await press(page, "q");
  await label(app, "a");
  await press(page, "q");
  await label(app, "a");
  await press(page, "a");
  await expect(narration(app)).toContainText("State q2, accepting.");

  await press(page, "ArrowLeft", "ArrowDown");
  await expect(narration(app)).toHaveText("Arrow from q1 to q2 on a.");
  await press(page, "Enter");
  await label(app, "b");
  await expect(page.getByRole("list", { name: "The diagram in words" }).locator("li")).toHaveText([
    "State q0, start. Goes to itself on a, b; to q1 on a.",
    "State q1. Goes to q2 on b.",
    "State q2, accepting. No arrow leaves it.",
  ]);

  await tabTo(page, app.field("Add a word"));
  await page.keyboard.type("bab\n");
  await tabTo(page, app.button("bab"));
  await press(page, "Enter", "End", "ArrowLeft");
  await expect(
    page
      .locator("[aria-live]", { has: app.sentence })
      .or(app.sentence.and(page.locator("[aria-live]"))),
  ).toContainText("Reading");

  await tabTo(page, page.getByRole("tab", { name: "Test" }));
  await press(page, "ArrowRight");
  const row = page.getByRole("listitem", { name: "Subset construction" });
  await tabTo(page, row.getByRole("heading").getByRole("button"));
  await press(page, "Enter");
  await tabTo(page, app.button("Show the steps", row));
  await press(page, "Enter");
  await tabTo(page, app.button("Open the result"));
  await press(page, "Enter");
  await expect(app.badge).toHaveText(/^DFA · 3 states/);
});

test("the focus shows at every stop of Tab", async ({ app, page }) => {
  const views = ["Example automaton", "Example grammar", "Example proof", "Example circuit"];
  for (const view of views) {
    await app.fromLibrary(view);
    for (let stop = 0; stop < 45; stop++) {
      await press(page, "Tab");
      expect(await unmarkedFocus(page), view).toEqual([]);
    }
  }
});

test("the focus outlasts the control that had it", async ({ app, page }) => {
  await tabTo(page, app.button("Library"));
  await press(page, "Enter");
  await expect(app.dialog).toBeVisible();
  await press(page, "Escape");
  await expect(app.button("Library")).toBeFocused();

  await tabTo(page, app.button(/^Remove/).first());
  await press(page, "Enter");
  await expect(page.locator("aside :focus")).toHaveCount(1);

  await app.command("Subset construction");
  await tabTo(page, app.button("Close the steps"));
  await press(page, "Enter");
  await expect(page.locator(".workbench :focus")).toHaveCount(1);
});

test("nothing glides for a person who asks for less motion", async ({ app, page }) => {
  await app.fromLibrary("Example Turing machine");
  await app.command("Play or pause");
  await page.locator(".reels").waitFor();
  const gliding = () =>
    page
      .locator("body *")
      .evaluateAll(
        (all) => all.filter((it) => /[1-9]/.test(getComputedStyle(it).transitionDuration)).length,
      );
  expect(await gliding()).toBeGreaterThan(0);
  await page.emulateMedia({ reducedMotion: "reduce" });
  expect(await gliding()).toBe(0);
});
