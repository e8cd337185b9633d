// Algorithms by hand.

import { expect, test } from "./app.js";

const NFA = "start: q0\naccept: q2\nq0 -> q0: a, b\nq0 -> q1: a\nq1 -> q2: ε\nq2 -> q2: b\n";

function desk(app) {
  const feedback = app.dialog.locator(".feedback");
  return {
    feedback,
    prompt: app.dialog.locator("aside h3"),
    tally: app.dialog.locator(".tally"),
    press: (name) => app.button(name, app.dialog).click(),
    /** Fills the fields, and waits for this reply. */
    async answer(fields, reply = "Right.") {
      const before = await this.tally.textContent();
      for (const [name, text] of Object.entries(fields)) await app.field(name).fill(text);
      await app.page.keyboard.press("Enter");
      await expect(this.tally).not.toHaveText(before);
      await expect(feedback).toContainText(reply);
    },
  };
}

test("a subset construction by hand, with one mistake", async ({ app, page }) => {
  const hand = desk(app);
  await app.load(NFA);
  await app.convert("Subset construction", "Try it");
  await hand.answer({ States: "q0", Name: "X" });
  await expect(app.field("States")).toBeFocused();
  await hand.answer({ States: "q0, q1" }, "q2 is missing: q1 reaches it by ε.");

  // The wrong answer is still there, and one click mends it.
  await hand.press("q2");
  await app.field("Name").fill("Y");
  await hand.press("Check");
  await expect(hand.feedback).toContainText("which is the new state Y");
  await expect(app.dialog.locator('[data-state="Y"]')).toBeVisible();

  // Any open cell may come next, and closing the dialog loses nothing.
  await app.button("?", app.dialog).last().click();
  await expect(hand.prompt).toHaveText("From Y on b: which set is reached?");
  await hand.answer({ States: "q0 q2", Name: "Z" });
  await page.keyboard.press("Escape");
  await app.command("Try it: Subset construction");
  await expect(hand.tally).toHaveText("3 steps right, 1 mistake");

  await hand.press("Export my work");
  const markdown = page.getByRole("listitem", { name: "Markdown", exact: true });
  expect(await app.downloaded(app.button("Download", markdown))).toMatch(/\| Z +\| \{q0, q2\}/);
  await app.button("Close", page.getByRole("dialog", { name: "Export" })).click();

  // Nor does a reload, with the dialog open or closed.
  await page.reload();
  await expect(app.dialog.locator('[data-state="Z"]')).toBeVisible();
  await hand.press("Close");
  await page.reload();
  await app.button("Library").click();
  await hand.press("Practice");
  await hand.press("Go on: Subset construction");
  await expect(hand.tally).toHaveText("3 steps right, 1 mistake");
  for (const set of ["q0 q1 q2", "q0 q2", "q0", "q0 q1 q2"]) await hand.answer({ States: set });
  await hand.answer({ "Accepting states": "Y, Z" });
  await expect(app.dialog).toContainText("The DFA is complete, with 3 states.");
  await expect(hand.tally).toHaveText("8 steps right, 1 mistake");

  await hand.press("Open the result");
  await expect(app.states).toHaveCount(3);
  await expect(app.state("Z")).toBeVisible();
  await expect(app.badge).toHaveText(/^DFA · 3 states/);
});

test("every topic has new problems, with hints, steps and a finish", async ({ app }) => {
  test.slow();
  const hand = desk(app);
  await app.button("Library").click();
  await hand.press("Practice");
  const topics = app.dialog.getByRole("list", { name: "Topics" }).getByRole("listitem");
  await expect(topics).toHaveCount(13);
  for (let index = 0; index < 13; index++) {
    await app.button("New problem", topics.nth(index)).click();
    await hand.press("Hint");
    await expect(hand.feedback).toContainText("Hint.");
    await hand.press("Do this step");
    await expect(hand.tally).toContainText("1 hint, 1 done for you");
    await hand.press("Finish");
    await expect(hand.prompt).toHaveText("Done");
    await hand.press("All topics");
  }
});

test("a seed is shared by its link", async ({ app, page, stranger }) => {
  const hand = desk(app);
  await app.command("Practice: new problems");
  await hand.press("hard");
  await app.button("New problem", app.dialog.getByRole("listitem", { name: "CYK table" })).click();
  await app.field("Seed").fill("2024");
  await page.keyboard.press("Enter");
  const link = app.field("Link to this problem");
  await expect(link).toHaveValue(/#practice\.cyk\.hard\.2024$/);

  const other = await stranger(await link.inputValue());
  const problem = await app.dialog.locator(".work").textContent();
  await expect(other.dialog.locator(".work")).toHaveText(problem);
});

test("Try it stands beside runs, conversions and studies", async ({ app, page }) => {
  const hand = desk(app);
  await app.load(NFA);
  await app.addWord("b");
  await app.run("b");
  await app.button("Try it").click();
  await hand.answer({ States: "q0" });
  await hand.answer({ States: "q0" });
  await hand.press("accepted");
  await expect(hand.feedback).toContainText("No state of {q0} accepts.");
  await hand.press("Close");

  await app.convert("State elimination", "Try it");
  await hand.press("q1");
  await hand.answer({ Expression: "b" }, "misses a");
  await hand.answer({ Expression: "a|aε" });
  await hand.press("Close");

  await app.convert("Intersection", "Try it", (row) => row.getByRole("textbox").fill("a*"));
  await expect(hand.prompt).toHaveText("Which pair is the start state?");
  await hand.press("Close");

  await app.openExample("16th symbol from the right is a");
  await app.convert("Subset construction", "Try it");
  await expect(app.alert).toContainText("too large to do by hand");

  await app.load("logic: (p | q) & (!p | q) & (p | !q)");
  await app.button("Try it", await app.unfold("Explore", "DPLL")).click();
  await hand.press("pure");
  await hand.answer({ Literal: "p" }, "p is not pure: clause 2 has ¬p.");
  await hand.press("decide");
  await hand.answer({ Literal: "!p" });
  await page.keyboard.press("Escape");
  await app.explore("Truth table");
  await app.button("Try it").click();
  await hand.answer({ Value: "0111" });
});

test("a PDA's guesses and a grammar's derivation are predicted", async ({ app }) => {
  const hand = desk(app);
  await app.openExample("Even palindromes by final state");
  await app.run("abba");
  await app.button("Try it").click();
  await hand.press("ε, ε → $ ⇒ q2");
  await hand.press("ε, ε → ε ⇒ q3");
  await expect(hand.feedback).toContainText("(q3, abba, $), and no run succeeds from there.");
  await hand.press("Finish");
  await expect(app.dialog).toContainText("This run accepts, so the word is accepted.");
  await hand.press("Close");

  await app.load("cfg: S -> aSb | ε");
  await app.addWord("ab");
  await app.run("ab");
  await app.button("Try it").click();
  await hand.press("aSb");
  await hand.answer({ Form: "aaSbb" }, "it has too many terminals");
  await hand.answer({ Form: "ab" });
  await expect(app.dialog).toContainText("S derives ab in 2 steps.");
});
