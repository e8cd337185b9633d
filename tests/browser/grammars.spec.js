// Parsing by a grammar, its transformations and its tables.

import { expect, test } from "./app.js";

const nodes = (page, caption) => page.locator(`svg[aria-label="${caption}"] [data-node]`);
const lines = (page, name) => page.getByRole("list", { name }).getByRole("listitem");

test("a parse tree grows in each order, and by hand", async ({ app, page }) => {
  await app.fromLibrary("New grammar");
  await page.keyboard.type("S -> AB; A -> aA | ε; B -> b");
  await app.addWord("ab");
  await app.addWord("aba");
  await app.run("aba");
  await expect(app.sentence).toContainText("after ab must come the end, not a");

  await app.run("ab");
  const tree = nodes(page, "Parse tree of ab");
  await expect(tree).toHaveText(["S"]);
  await app.button("Next step").click();
  await app.button("Next step").click();
  await expect(tree).toHaveText(["S", "A", "B", "a", "A"]);
  await app.button("Rightmost").click();
  await expect(tree).toHaveText(["S", "A", "B", "b"]);
  await expect(lines(page, "Rightmost derivation").last()).toContainText("Ab");
  await app.button("Bottom-up").click();
  await expect(app.sentence).toContainText("Reduce aA to A");

  await app.button("Derive by hand").click();
  const hand = page.getByRole("region", { name: "Derivation by hand" });
  await app.field("Goal word").fill("b");
  await app.button("S → AB").click();
  await app.button("B at 2", page.locator(".chart")).click();
  await app.button("B → b").click();
  await app.button("A → aA").click();
  await expect(hand.getByRole("status")).toContainText("can no longer be reached");
  await app.button("Take back").click();
  await app.button("A → ε").click();
  await expect(hand.getByRole("status")).toContainText("You reached b in 3 steps");
  await expect(nodes(page, "Parse tree so far")).toHaveText(["S", "A", "B", "b", "ε"]);

  await app.openExample("Non-contracting: as many a as b as c");
  await expect(lines(page, "Derivation of aabbcc")).toHaveCount(8);
  await expect(app.word("aabcc")).toContainText("rejected");
});

test("a CYK cell says where its entries came from", async ({ app, page }) => {
  await app.openExample("CYK on baaba");
  await app.explore("CYK table");
  const table = page.getByRole("table", { name: "CYK table" });
  await expect(table.getByRole("button")).toHaveCount(0);
  await app.button("Next step").click();
  await expect(table.getByRole("button")).toHaveText(["{B}"]);
  await app.button("Last step").click();
  await expect(app.sentence).toContainText("baaba is accepted");
  await table.getByRole("row").nth(3).getByRole("button").last().click();
  await expect(app.sentence).toContainText("aba gets {B}, by B → CC on the split ab · a");
  await expect(table.locator(".consulted")).toHaveText(["{A, C}", "{S, C}"]);
});

test("Chomsky form shows its steps, and compares with its source", async ({ app, page }) => {
  const title = "To Chomsky form: ε-rules and unit rules";
  await app.openExample(title);
  await app.convert("Chomsky normal form");
  await expect(app.sentence).toContainText("Start from the rules");
  for (let step = 0; step < 6; step++) await app.button("Next step").click();
  await expect(page.locator("main .struck")).toHaveText(/B →\s*ε\s*removed/);
  await app.button("Open the result").click();
  await expect(app.field("Grammar")).toHaveValue(/^S₀ → A S₁ \| U₁ B/);

  await app.tab("Test");
  await page.getByRole("combobox", { name: "Compare with" }).selectOption({ label: title });
  await page.getByLabel("Try words up to length").fill("5");
  const comparison = page.getByRole("status", { name: "Comparison" });
  await expect(comparison).toContainText("No difference up to length 5");
  await app.field("Grammar").fill("S -> aSa | a");
  await expect(comparison).toContainText("accepts aa, and this document rejects it");
});

test("ambiguity shows as two trees, and as conflicts in the tables", async ({ app, page }) => {
  await app.openExample("Dangling else: a conflict in both tables");
  await app.tab("Language");
  await expect(page.getByRole("region", { name: "Facts" })).toContainText("Infinite");
  await app.button("Show both trees").click();
  await expect(app.sentence).toContainText("ibtibtaea has two parse trees");
  await expect(nodes(page, "First tree")).toHaveCount(18);
  await expect(nodes(page, "Second tree")).toHaveCount(18);

  for (const title of ["LL(1) table", "SLR(1) table"]) {
    await app.button("Close the steps").click();
    await app.explore(title);
    await app.button("Last step").click();
    await expect(page.getByRole("table", { name: title }).locator(".conflict")).toHaveCount(1);
  }
  await app.button("Close the steps").click();
  await app.explore("SLR(1) parse", "i b t i b t a e a");
  await app.button("Last step").click();
  await expect(app.sentence).toContainText("the word is undecided");
});

test("an expression of 2,000 symbols gets its verdict as it is typed", async ({ app, page }) => {
  const word = `${"a*(a+a)+".repeat(250)}a`;
  await app.load(`cfg: E -> E+T | T; T -> T*F | F; F -> (E) | a\ntest: ${word}\ntest: ${word}+`);
  const words = page.getByRole("table", { name: "Test words" }).locator("tr:has(button)");
  await expect(words).toContainText(["accepted", "rejected"]);
  await expect(page.locator("main")).toContainText("The word is derived in 2,753 steps");
  await app.field("Grammar").fill("E -> E+T | T | E+; T -> T*F | F; F -> (E) | a");
  await expect(words).toContainText(["accepted", "accepted"]);
});
