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

test("a context-free grammar is kept, and says why it does not run", async ({ app, page }) => {
  await app.openExample("Right-linear: ends in ab");
  await app.field("Grammar").fill("S -> aSb | ε");
  await expect(page.locator(".source .reading")).toContainText("S → aSb is neither");
  await expect(page.locator("main")).toContainText("only right-linear and left-linear");
  await app.button("Undo").click();
  await expect(app.badge).toContainText("Right-linear");
  await app.button("Redo").click();
  await page.reload();
  await expect(app.field("Grammar")).toHaveValue("S -> aSb | ε");
});
