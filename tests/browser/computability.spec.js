// Constructions on Turing machines, the universal machine, and the diagonal argument.

import { expect, test } from "./app.js";

test("two tapes become one, with an explanation, and the result runs", async ({ app, page }) => {
  await app.openExample("Palindromes on two tapes");
  await app.convert("Several tapes to one");
  await expect(app.sentence).toContainText("The 2 tapes become 4 tracks.");
  await page.keyboard.press("End");
  await expect(app.sentence).toContainText("The new machine has");
  await app.button("Open the result").click();
  await expect(app.title).toHaveValue("Palindromes on two tapes (one tape)");
  await app.tab("Test");
  await expect(app.word("abba")).toContainText("accepted");
  await expect(app.word("abab")).toContainText("rejected");
});

test("a tape becomes two stacks, and a machine a grammar", async ({ app, page }) => {
  await app.openExample("0ⁿ1ⁿ by crossing off");
  await app.convert("Machine to unrestricted grammar");
  await expect(app.sentence).toContainText("States and tape symbols are variables");
  await page.keyboard.press("End");
  await expect(app.sentence).toContainText("an accepting run read backwards");
  await app.button("Close the steps").click();

  await app.convert("Tape to two stacks");
  await expect(app.sentence).toContainText("The first stack holds the tape left of the head");
  await app.button("Open the result").click();
  await app.tab("Test");
  await app.addWord("0000011111");
  await app.addWord("000001111");
  await expect(app.word("0000011111")).toContainText("accepted");
  await expect(app.word("000001111")).toContainText("rejected");
});

test("a machine and a word become dominoes, and a code that is run", async ({ app, page }) => {
  const word = (row) => row.getByRole("textbox").fill("01");
  await app.openExample("0ⁿ1ⁿ by crossing off");
  await app.convert("Reduction to PCP", "Show the steps", word);
  await expect(app.sentence).toContainText("A match will spell a run");
  await page.keyboard.press("End");
  await expect(app.sentence).toContainText("spells the accepting run");
  await app.button("Close the steps").click();

  await app.convert("Universal simulation", "Show the steps", word);
  await expect(app.sentence).toContainText("The start state is number 1");
  await app.button("Open the result").click();
  await expect(app.state("find")).toBeVisible();
  await app.tab("Test");
  await expect(page.getByRole("table", { name: "Test words" })).toContainText("accepted");
});

test("the diagonal table owns up to unknown cells, and opens machines", async ({ app, page }) => {
  await app.button("Library").click();
  await app.button("The diagonal argument").click();
  const unknown = page.getByRole("cell", { name: "has not halted yet" });
  await expect(unknown.first()).toBeVisible();
  await app.button("1,000").click();
  await expect(app.dialog).toContainText("Every cell here is known");
  await expect(unknown).toHaveCount(0);

  const found = page.getByRole("status", { name: "Found" });
  await app.field("or a word, or a code").fill("0101001010");
  await expect(found).toContainText("Machine 5 is 0101001010");
  await app.field("or a word, or a code").fill("0101");
  await expect(found).toContainText("No machine. Bit 1: A move is five blocks");

  await app.button("Open machine 5").click();
  await expect(app.title).toHaveValue("Machine 5");
  await expect(app.states).toHaveCount(2);
  await app.command("The diagonal argument");
  await app.field("From number").fill("1000");
  await expect(app.button("Open machine 1013")).toBeVisible();
});
