// Lambda terms.

import { expect, test } from "./app.js";

test("a reduction is clicked through, in the term and in the tree", async ({ app, page }) => {
  await app.fromLibrary("New lambda term");
  await expect(app.field("Term")).toBeFocused();
  await page.keyboard.type("(\\x y.x) (I y");
  await expect(page.locator(".mistake")).toContainText("never closed");
  await page.keyboard.type(")");
  await expect(page.locator(".reading")).toContainText("Read as (λx.λy.x) (I y)");

  const reduction = page.getByRole("region", { name: "Reduction by hand" });
  const [term, tree] = [reduction.locator(".written-term"), page.locator(".chart")];
  await expect(tree.locator('.marked[data-node="y"]')).toHaveCount(1);
  await app.button("Unfold I", term).click();
  await app.button("Contract (λx.x) y", tree).click();
  await expect(term).toHaveText("(λx.λy.x) y");
  await app.button("Contract (λx.λy.x) y", term).click();
  await expect(term).toHaveText("λy′.y");
  await expect(reduction.getByRole("status")).toContainText(/Rename the bound y.*normal form/);

  await app.button("Take back", reduction).click();
  await expect(term).toHaveText("(λx.λy.x) y");
  await app.button("Start again").click();
  await app.button("Next in normal order").click();
  await expect(term).toHaveText("λy′.I y");
});

test("factorial of 5 is 120, and is compared with another term", async ({ app, page }) => {
  await app.openExample("Factorial of 5 by Turing’s combinator");
  await expect(page.getByRole("status", { name: "Normal form" })).toContainText("numeral 120");
  const comparison = page.getByRole("status", { name: "Comparison" });
  await app.field("Other term").fill("mult 5 (fact 4)");
  await expect(comparison).toContainText("β-equivalent.");
  await app.field("Other term").fill("24");
  await expect(comparison).toContainText("Not equivalent");
});

test("the two orders are stepped, and endless terms get a verdict", async ({ app, page }) => {
  await app.openExample("The order of reduction matters");
  await app.button("Applicative order").click();
  await app.button("Close the steps").waitFor();
  await page.keyboard.press("End");
  await expect(app.sentence).toContainText("The reduction loops");
  await app.button("Close the steps").click();

  const verdict = page.getByRole("status", { name: "Normal form" });
  await app.field("Term").fill("Omega");
  await expect(verdict).toContainText("It loops.");
  await app.field("Term").fill("Y f");
  await expect(verdict).toContainText("Undecided.", { timeout: 30_000 });

  await app.field("Term").fill("\\y.x y");
  await app.explore("Substitute for a variable", "x := y");
  await expect(page.locator(".count")).toContainText("of 4");
});
