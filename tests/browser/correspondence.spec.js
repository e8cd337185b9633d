// Post's correspondence problem.

import { expect, test } from "./app.js";

test("dominoes are laid by hand to a match", async ({ app, page }) => {
  await app.fromLibrary("New correspondence problem");
  await expect(app.field("Dominoes")).toBeFocused();
  await page.keyboard.type("a/baa, ab/aa, bba/bb");
  const standing = page.getByRole("region", { name: "Board" }).getByRole("status");

  await app.button("Lay domino 3, which fits").click();
  await expect(standing).toHaveText("The top is ahead by a.");
  await expect(page.locator(".place.overhang")).toHaveText(["a"]);
  await app.button("Lay domino 1").click();
  await expect(standing).toHaveText("The rows differ at symbol 3: a over b.");
  await expect(page.locator(".mismatch")).toHaveCount(1);

  await app.button("Take back").click();
  for (const number of [2, 3, 1]) await app.button(`Lay domino ${number}, which fits`).click();
  await expect(standing).toHaveText("A match: both rows spell bbaabbbaa.");
});

test("a match is searched for, laid out and stepped, or ruled out", async ({ app, page }) => {
  await app.openExample("Three dominoes, and a match of 75");
  const finding = page.getByRole("status", { name: "Search" });
  await app.button("Search for a match").click();
  await expect(finding).toContainText("A shortest match has 75 dominoes.");
  await app.button("Lay it out").click();
  const board = page.getByRole("region", { name: "Board" });
  await expect(board).toContainText("A match: both rows");
  await app.button("Step through").click();
  await expect(page.locator(".count")).toContainText("of 75");
  await app.button("Close the steps").click();
  await expect(board).toContainText("A match: both rows");

  await app.field("Dominoes").fill("ab/aba, baa/aa, aba/baa");
  await expect(board).toContainText("Click a domino");
  await app.button("Search for a match").click();
  await expect(finding).toContainText("There is no match.");
});
