import { expect, test } from "./app.js";

const status = (page, name) => page.getByRole("status", { name, exact: true });
const figure = (page, caption) => page.locator("figure").filter({ hasText: caption });

test("a formula is read, judged and compared as it is typed", async ({ app, page }) => {
  await app.load("logic: p");
  await app.field("Formula").fill("p & (q");
  await expect(page.locator(".formulas .mirror mark")).toHaveText("(");
  await app.field("Formula").fill("p & q -> r");
  await expect(page.locator(".formulas .reading")).toContainText("Read as (p ∧ q) → r");
  await expect(status(page, "Verdicts")).toContainText(/Not valid.*p = 1q = 1r = 0/);
  await expect(figure(page, "Its parse tree")).toContainText("∧");

  await app.field("Compare with a second formula").fill("p -> q -> r");
  await expect(status(page, "Comparison")).toContainText("Equivalent.");
  await app.field("Compare with a second formula").fill("r");
  await expect(status(page, "Comparison")).toContainText("The second entails the first.");
  await expect(status(page, "Comparison")).toContainText("Not equivalent.");
});

test("a truth table of 16 variables scrolls to its last row", async ({ app, page }) => {
  await app.openExample("Parity of sixteen variables");
  await app.button("Truth table").click();
  const rows = page.getByRole("table", { name: "Truth table" }).locator("tr:has(td)");
  await expect(rows.first()).toHaveText(/^0{16}/);
  await page.locator(".truth-table").evaluate((table) => table.scrollTo(0, table.scrollHeight));
  await expect(rows.last()).toHaveText("1".repeat(31));
  await expect(rows.last()).toBeInViewport();
  expect(await rows.count()).toBeLessThan(100);
});

test("DPLL draws its tree, and obeys its switches", async ({ app, page }) => {
  await app.openExample("Four clauses to refute");
  await app.explore("DPLL");
  await page.keyboard.press("End");
  await expect(app.sentence).toContainText("the formula is unsatisfiable");
  await expect(figure(page, "Decision tree")).toContainText("unit 2");
  await page.getByRole("checkbox", { name: "Unit propagation" }).uncheck();
  await expect(page.locator(".count")).toHaveText(/of 12$/);
  await app.button("Close the steps").click();
  await app.explore("Resolution");
  await page.keyboard.press("End");
  await expect(figure(page, "Refutation").locator("[data-node]")).toHaveCount(7);
});

test("marking reaches the least model", async ({ app, page }) => {
  await app.openExample("Horn implications");
  await app.explore("Horn marking");
  await page.keyboard.press("End");
  await expect(app.sentence).toContainText("exactly {x3, x5} true");
  await expect(figure(page, "Implications").locator("mark")).toHaveCount(7);
});

test("a normal form is worked out and opens as a formula", async ({ app, page }) => {
  await app.load("logic: (p -> q) -> r");
  await app.convert("Conjunctive normal form");
  await expect(app.button("Close the steps")).toBeVisible();
  await page.keyboard.press("End");
  await expect(figure(page, "Equivalent formulas")).toContainText("distribution");
  await app.button("Open the result").click();
  await expect(app.field("Formula")).toHaveValue("(p ∨ r) ∧ (¬q ∨ r)");
});

test("a refutation is built by hand", async ({ app, page }) => {
  await app.openExample("Four clauses to refute");
  await app.button("Resolve by hand").click();
  const resolve = async (one, other, remark) => {
    for (const clause of [one, other]) await app.button(`Clause ${clause}`).click();
    await expect(status(page, "Resolution")).toContainText(remark);
  };
  await resolve("p ∨ q", "¬p ∨ ¬q", "more than one variable");
  await app.button("On p").click();
  await expect(status(page, "Resolution")).toContainText("always true");
  await app.button("Take back").click();
  await expect(app.button("Clause q ∨ ¬q")).toHaveCount(0);
  await resolve("p ∨ q", "¬p ∨ q", "gives q.");
  await resolve("p ∨ q", "q", "do not resolve");
  await resolve("p ∨ ¬q", "¬p ∨ ¬q", "gives ¬q.");
  await resolve("q", "¬q", "the formula is unsatisfiable");
});

test("random 3-SAT is generated, solved, edited and exported", async ({ app, page }) => {
  await app.load("logic: p");
  await app.button("Generate").click();
  await expect(app.title).toHaveValue("Random 3-SAT: 100 variables, 430 clauses, seed 1");
  await expect(status(page, "Verdicts")).toContainText(/atisfiable\..*x100 = /);
  expect(await app.exported("DIMACS")).toContain("p cnf 100 430\n");
  await app.field("Formula").press("ControlOrMeta+End");
  await page.keyboard.type("\ny & !y");
  await expect(status(page, "Verdicts")).toContainText(/Unsatisfiable.*y = /);
});
