import { expect, test } from "./app.js";

const cells = (page, name) => page.getByRole("list", { name }).getByRole("listitem");

async function addStates(app, ...xs) {
  for (const x of xs) {
    await app.page.keyboard.press("Escape");
    await app.page.mouse.click(x, 350);
  }
  await expect(app.states).toHaveCount(xs.length);
}

test("a Mealy machine is drawn, tested and played with its output tape", async ({ app, page }) => {
  await app.fromLibrary("New Mealy machine");
  await addStates(app, 300, 600);
  await app.connect("q0", "q1", "a / 1,b/eps");
  await app.connect("q1", "q0", "a/00");
  await expect(app.labels).toHaveText(["a/1, b/ε", "a/00"]);
  await expect(app.badge).toContainText("Mealy machine · 2 states");

  await app.addWord("aaa => 1001");
  await app.addWord("ab");
  await expect(app.word("aaa").locator(".output")).toHaveText("1001");
  await expect(app.word("ab").locator(".result")).toHaveText("1stuck");
  await app.field("Expected output of ab").fill("10");
  await page.keyboard.press("Enter");
  await expect(page.locator(".tally")).toHaveText("1 of 2 as expected");

  await app.run("aaa");
  await page.keyboard.press("End");
  await expect(cells(page, "Output tape")).toHaveText(["1", "00", "1"]);
  await expect(app.sentence).toHaveText("The input is read, and the output is 1001.");
});

test("a Moore state's output is edited on the canvas and in the table", async ({ app, page }) => {
  await app.openExample("A Moore machine");
  await app.state("q0").dblclick();
  await app.field("State output").fill("x");
  await page.keyboard.press("Enter");
  await expect(app.state("q0")).toHaveText("q0/x");
  await expect(app.word("aabab").locator(".output")).toHaveText("x010x1");

  await app.tab("Table");
  await app.field("Output of q2").fill("");
  await page.keyboard.press("Enter");
  await expect(app.state("q2")).toHaveText("q2/ε");
  await expect(page.locator(".definition")).toContainText("M = (Q, Σ, Γ, δ, λ, s)");
  await page.reload();
  await expect(app.state("q0")).toHaveText("q0/x");
});

test("a transducer is converted, minimized and compared", async ({ app, page }) => {
  await app.openExample("One’s complement");
  await app.openExample("A Moore machine");
  await app.convert("Moore machine to Mealy machine");
  await expect(app.sentence).toContainText("the same states");
  await app.button("Open the result").click();
  await expect(app.badge).toContainText("Mealy machine · 5 states");
  await app.convert("Minimize by outputs");
  await expect(app.sentence).toContainText("Begin by grouping");
  await app.button("Open the result").click();

  await app.tab("Test");
  await expect(page.locator(".tally")).toHaveText("3 of 3 as expected");
  const rival = page.getByRole("combobox", { name: "Compare with" });
  const outcome = page.getByRole("status", { name: "Comparison" });
  await rival.selectOption({ label: "A Moore machine" });
  await expect(outcome).toContainText("The same outputs.");
  await expect(page.getByText("first output is left out")).toBeVisible();
  await rival.selectOption({ label: "One’s complement" });
  await expect(outcome).toContainText("is stuck after giving ε, and “One’s complement” gives 1.");
});

test("a two-way automaton is drawn, loops, and becomes a DFA", async ({ app, page }) => {
  await app.fromLibrary("New two-way automaton");
  await addStates(app, 300, 600);
  await app.state("q1").dblclick();
  await page.keyboard.press("Escape");
  await app.connect("q0", "q1", "-|/s");
  await app.tab("Table");
  await app.field("From q0 on ⊢").fill("q0/R");
  await page.keyboard.press("Enter");
  await app.tab("Test");
  await app.labels.filter({ hasText: "⊢" }).dblclick();
  await app.field("Transition label").fill("|-/R, a/R, b/L");
  await page.keyboard.press("Enter");
  await expect(app.labels).toHaveText(["⊣/S", "⊢/R, a/R, b/L"]);

  await app.addWord("ab");
  await expect(app.word("ab")).toContainText("loops");
  await app.run("ab");
  await page.keyboard.press("End");
  await expect(cells(page, "Input tape")).toHaveText(["⊢", "a", "b", "⊣"]);
  await expect(page.locator(".tape .head")).toHaveText("a");
  await expect(app.sentence).toContainText("At step 2 the machine was in q0");

  await page.locator(".expression-field textarea").fill("a*");
  await expect(page.getByRole("status", { name: "Comparison" })).toContainText("The same language");
  await app.convert("Two-way to one-way");
  await app.button("Open the result").click();
  await expect(app.badge).toHaveText(/^DFA · 2 states/);
});
