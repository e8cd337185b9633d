// The pictures in the docs. Only scripts/screenshots runs this file.

import { fileURLToPath } from "node:url";
import { expect, test } from "./app.js";

/** Takes docs/pictures/NAME.png once `arrange` has set the page up. */
function picture(name, arrange) {
  test(name, async ({ app, page }) => {
    await arrange(app, page);
    await page.mouse.move(0, 0);
    await page.evaluate(() => document.activeElement.blur());
    await expect(page.locator('[aria-busy="true"], .spinner')).toHaveCount(0);
    await page.evaluate(() => document.fonts.ready);
    const path = fileURLToPath(new URL(`../../docs/pictures/${name}.png`, import.meta.url));
    await page.screenshot({ path, animations: "disabled" });
  });
}

/** Presses a button so many times. */
async function press(app, name, times) {
  for (let done = 0; done < times; done++) await app.button(name).click();
}

picture("workbench", async (app, page) => {
  await page.getByRole("tabpanel").getByRole("textbox").last().fill("(a+b)*bb");
  await expect(page.getByRole("status", { name: "Comparison" })).toContainText("Not the same");
  await app.run("aabb");
  await press(app, "Next step", 3);
  await app.state("q3").click();
});

picture("library", async (app) => {
  await app.fromLibrary("Example Turing machine");
  await app.fromLibrary("Example pushdown automaton");
  await app.button("Library").click();
});

picture("steps", async (app) => {
  await app.convert("Subset construction");
  await press(app, "Next step", 6);
});

picture("practice", async (app) => {
  await app.convert("Subset construction", "Try it");
  await press(app, "Do this step", 3);
  await app.field("States").fill("q0");
  await app.field("States").press("Enter");
  await expect(app.dialog).toContainText("Not quite");
});

picture("exercise", async (app, page) => {
  await app.openFile(
    "homework.txt",
    `exercises: 1
title: Homework 1
exercise: Ends in b
statement: Draw a DFA for the words over {a, b} that end in b.
answer: dfa
constraints: complete, at most 2 states
reference: re: (a|b)*b
starter:
  start: q0
  accept: q1
  q0 -> q0: a
  q0 -> q1: b
  q1 -> q1: a, b
  test: ab => accept
`,
  );
  await app.button("Check").click();
  await expect(page.getByRole("status", { name: "Feedback" })).toContainText("Not yet");
});

picture("cyk", async (app) => {
  await app.openExample("CYK on baaba");
  await app.explore("CYK table");
  await app.button("Last step").click();
});

picture("turing", async (app) => {
  await app.openExample("0ⁿ1ⁿ by crossing off");
  await app.run("0011");
  await press(app, "Next step", 6);
});

picture("proof", (app) => app.openExample("Three mistakes to mend"));
