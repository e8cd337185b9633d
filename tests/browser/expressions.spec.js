import { expect, test } from "./app.js";

const AB_OR_BA = "start: p\naccept: p\np -> q: a\nq -> p: b\np -> r: b\nr -> p: a\n";

const lines = (page, name) => page.getByRole("list", { name }).getByRole("listitem");

async function type(app, text) {
  await app.fromLibrary("New expression");
  await app.field("Regular expression").fill(text);
}

test("Arden's rule solves the equations in the order that is picked", async ({ app, page }) => {
  await app.load(AB_OR_BA);
  await app.convert("Arden’s rule");
  const order = page.getByRole("list", { name: "Order of elimination" });
  await app.button("r", order).click();
  await expect(order.getByRole("button").first()).toHaveText("r");

  const equations = lines(page, "Equations left");
  await page.getByRole("slider", { name: "Step" }).fill("3");
  await expect(equations).toHaveText([/^P =aQ ∪ bR ∪ ε/, /^Q =bP/, /^R =aP/, /^L =P/]);
  await app.button("Next step").click();
  await expect(app.sentence).toHaveText(/^Substitute R = aP into the equation of P/);
  await expect(equations.locator("mark")).toHaveText(["bR", "baP", "aP"]);
  await app.button("Last step").click();
  await expect(equations).toHaveText([/^L =\(ba ∪ ab\)\*/]);
  await app.button("Open the result").click();
  await expect(app.field("Regular expression")).toHaveValue("(ba|ab)*");
});

test("a simplification names each law and marks what it rewrites", async ({ app, page }) => {
  await type(app, "(ε|aa*)(b*)*|∅");
  await app.convert("Simplify");
  await app.button("Next step").click();
  await expect(app.sentence).toHaveText("Unrolling: ε ∪ aa* becomes a*, since ε ∪ rr* = r*.");
  await expect(lines(page, "Rewriting").locator("mark")).toHaveText(["(ε ∪ aa*)", "a*"]);
  await app.button("Open the result").click();
  await expect(app.field("Regular expression")).toHaveValue("a*b*");
});

test("a long derivation scrolls to its current line", async ({ app, page }) => {
  await type(app, "aε".repeat(30));
  await app.convert("Simplify");
  await app.button("Last step").click();
  await expect(lines(page, "Rewriting")).toHaveCount(31);
  await expect(lines(page, "Rewriting").last()).toBeInViewport();
});

test("the syntax tree follows the typing, up to its limit", async ({ app, page }) => {
  await type(app, "(a|b)*c");
  await app.button("Syntax tree").click();
  const nodes = page.getByRole("img", { name: "Its syntax tree" }).locator("[data-node]");
  await expect(nodes).toHaveText(["∘", "*", "c", "∪", "a", "b"]);
  await app.field("Regular expression").fill("(a|b)*c|");
  await expect(nodes).toHaveCount(6);
  await app.field("Regular expression").fill("a".repeat(2000));
  await expect(page.getByText("up to a limit of 2,000 nodes")).toBeVisible();
  await app.button("ε-NFA").click();
  await expect(page.getByText("has 2,001 states, too many to draw")).toBeVisible();
  await app.field("Regular expression").fill("aa");
  await expect(page.getByRole("img", { name: "Its ε-NFA" })).toBeVisible();
});

test("intersection and complement run, and a blow-up is refused", async ({ app, page }) => {
  await type(app, "(a|b)⁺");
  await app.button(/^Insert ∩/, page.locator(".expression")).click();
  await app.button(/^Insert ¬/, page.locator(".expression")).click();
  await page.keyboard.type("(Σ*aaΣ*)");
  await expect(page.locator(".expression .reading")).toHaveText(
    "Read as (a ∪ b)⁺ ∩ ¬(Σ*aaΣ*), with ¬ relative to Σ = {a, b}.",
  );
  await app.addWord("aba");
  await app.addWord("baa");
  await expect(app.word("aba")).toContainText("accepted");
  await expect(app.word("baa")).toContainText("rejected");
  await expect(page.getByRole("img", { name: "Its ε-NFA" })).toBeVisible();

  await app.field("Regular expression").fill("~((a|b)*a(a|b){30})");
  await expect(page.locator(".pictures")).toContainText("the limit of 4,000,000 steps");
  await app.button("Syntax tree").click();
  await expect(page.getByRole("img", { name: "Its syntax tree" })).toBeVisible();
  await expect(page.locator(".pictures")).toContainText("the limit of 4,000,000 steps");
});
