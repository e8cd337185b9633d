// Grammars, lexers and string search.

import { expect, test } from "./app.js";

test("a grammar is typed, classified, run and converted", async ({ app, page, stranger }) => {
  await app.fromLibrary("New grammar");
  await expect(app.field("Grammar")).toBeFocused();
  await page.keyboard.type("S -> aS | bA\nA -> ε |");
  await expect(page.locator(".mistake")).toContainText("Nothing follows this sign");
  await page.keyboard.type(" b");
  await expect(app.badge).toContainText("Right-linear (type 3)");
  await expect(page.locator("mark.variable")).toHaveText(["S", "S", "A", "A"]);

  await app.addWord("abb");
  await expect(app.word("abb")).toContainText("accepted");
  await app.run("abb");
  await expect.poll(() => app.lit(page.locator("main"))).toEqual(["S"]);

  const other = await stranger(await app.shareLink());
  await expect(other.field("Grammar")).toHaveValue("S -> aS | bA\nA -> ε | b");

  await app.convert("Grammar to NFA");
  await expect(app.sentence).toContainText("Each variable becomes a state");
  await app.button("Open the result").click();
  await app.convert("Left-linear grammar");
  await app.button("Open the result").click();
  await expect(app.badge).toContainText("Left-linear (type 3)");
});

test("a grammar changes its type with undo, and outlasts a reload", async ({ app, page }) => {
  await app.openExample("Right-linear: ends in ab");
  await app.field("Grammar").fill("S -> aSb | ε");
  await expect(page.locator(".source .reading")).toContainText("S → aSb is neither");
  await expect(app.badge).toContainText("Context-free");
  await app.button("Undo").click();
  await expect(app.badge).toContainText("Right-linear");
  await app.button("Redo").click();
  await page.reload();
  await expect(app.field("Grammar")).toHaveValue("S -> aSb | ε");
});

test("a lexer marks its tokens, and says why each rule won", async ({ app, page }) => {
  await app.fromLibrary("New lexer");
  await page.keyboard.type("keyword = if\nname = [a-z]+\nop = &&\nskip space = \\s+\nlate = x");
  await expect(page.getByRole("list", { name: "Cautions" })).toContainText("“late” never wins");
  await app.field("Text").fill("if iffy&&?");
  const rows = page.getByRole("table", { name: "Tokens" }).locator("tr:has(button)");
  await expect(rows).toHaveText([
    "ifkeyword",
    "␣space (skipped)",
    "iffyname",
    "&&op",
    "?unmatched",
  ]);
  await expect(page.locator(".mirror .unmatched")).toHaveText("?");

  await app.button("Next step").click();
  await expect(app.sentence).toContainText("“keyword” wins, as it is listed first");
  await rows.nth(2).click();
  await expect(app.sentence).toContainText("“name” wins with the longest match, iffy");
  await expect(page.locator(".mirror .current")).toHaveText(["name", "iffy"]);

  await page.reload();
  await expect(app.field("Text")).toHaveValue("if iffy&&?");
  await app.field("Rules").fill("big = (a|b)*a(a|b){20}");
  await expect(page.locator(".mistake")).toContainText("limit of 5,000 states");
});

test("a search follows its failure links, and becomes a DFA", async ({ app, page }) => {
  await app.fromLibrary("New string search");
  await page.keyboard.type("aba");
  await app.field("Text").fill("ababa");
  await expect(page.locator("main .arrow.dashed")).toHaveCount(3);
  const links = page.getByRole("table", { name: "Failure table" }).getByRole("row").last();
  await expect(links.getByRole("cell")).toHaveText(["", "0", "0", "1"]);
  await expect(page.locator(".mirror .first")).toHaveCount(2);

  await page.getByRole("row", { name: "at position 0" }).click();
  await app.button("Next step").click();
  await expect(app.sentence).toContainText("Follow the failure link to state 1");
  await expect(page.locator("main .arrow.dashed.lit")).toHaveCount(1);

  await app.convert("Failure links and the full DFA");
  await expect(app.sentence).toContainText("A border of a word");
  await app.button("Open the result").click();
  await expect(app.badge).toContainText("DFA · 4 states");
});
