import { expect, test } from "./app.js";

const stack = (page, name = "Stack") =>
  page.getByRole("list", { name, exact: true }).getByRole("listitem");

test("a PDA is drawn, set up, played and turned into a grammar", async ({ app, page }) => {
  await app.fromLibrary("New pushdown automaton");
  for (const x of [300, 600]) {
    await page.keyboard.press("Escape");
    await page.mouse.click(x, 400);
  }
  await app.connect("q0", "q0", "a,->A");
  await app.connect("q0", "q1", ",->");
  await app.connect("q1", "q1", "b,A");
  await expect(app.alert).toContainText("A move needs an arrow");
  await app.field("Transition label").fill("b,A/; eps,Z->");
  await page.keyboard.press("Enter");
  await expect(app.badge).toContainText("Nondeterministic PDA · 2 states");
  await expect(app.canvas).toContainText("ε, Z → ε");

  await app.addWord("aabb");
  await app.addWord("aab");
  await expect(app.word("aabb")).toContainText("rejected");
  await app.button("Accept by empty stack").click();
  await page.getByRole("heading", { name: "Machine" }).click();
  await expect(page.getByRole("combobox", { name: "Accepts by" })).toHaveValue("empty-stack");
  await expect(app.word("aabb")).toContainText("accepted");
  await expect(app.word("aab")).toContainText("rejected");
  await page.getByRole("combobox", { name: "Determinism" }).selectOption("required");
  await expect(page.getByRole("list", { name: "Problems" })).toContainText("q0 has a choice");

  await app.run("aabb");
  await page.keyboard.press("ArrowRight");
  await page.keyboard.press("ArrowRight");
  await expect(stack(page)).toHaveText(["A", "A", "Z"]);
  await app.button("Trace").click();
  await expect(page.locator(".trace .lit")).toHaveText("⊢ (q0, bb, AAZ)");
  await app.button("Run tree").click();
  await expect(page.locator(".chart")).toContainText("stuck");
  await app.button("Last step").click();
  await expect(app.sentence).toContainText("the stack is empty, so it is accepted");

  await page.reload();
  await expect(app.word("aabb")).toContainText("accepted");
  await app.convert("PDA to grammar");
  await app.button("Open the result").click();
  await app.tab("Test");
  await expect(app.badge).toContainText("ontext-free");
  await expect(app.word("aabb")).toContainText("accepted");
  await expect(app.word("aab")).toContainText("rejected");
});

test("two stacks and two counters are played", async ({ app, page }) => {
  await app.openExample("aⁿbⁿcⁿ on two stacks");
  await app.run("aaabbbccc");
  await page.getByRole("slider", { name: "Step" }).fill("5");
  await expect(stack(page, "Stack 1")).toHaveText(["A", "Z"]);
  await expect(stack(page, "Stack 2")).toHaveText(["B", "B", "Z"]);

  await app.openExample("Powers of two on two counters");
  await app.run("aaaa");
  await page.getByRole("slider", { name: "Step" }).fill("4");
  await expect(stack(page, "Counter 1")).toHaveText(["4"]);
});

test("a grammar's parse tree is pumped, and the grammar becomes a PDA", async ({ app, page }) => {
  await app.load("cfg: S -> cTd; T -> aTbb | e");
  await app.explore("Pump a parse tree", "caebbd");
  await app.button("Last step").click();
  const parts = (caption) =>
    page.getByRole("figure").filter({ hasText: caption }).locator(".chart .caption");
  await expect(parts("Parse tree")).toHaveCount(6);
  expect((await parts("Pumped tree").allTextContents()).sort().join("")).toBe("uvvwxxxxy");
  await app.button("Close the steps").click();

  await app.convert("Grammar to PDA, top-down");
  await app.button("Open the result").click();
  await expect(app.canvas).toContainText("ε, T → aTbb");
});
