import { expect, test } from "./app.js";

const head = (page, tape = "Tape") =>
  page.getByRole("list", { name: tape, exact: true }).locator("[aria-current]");

test("a run stops at a breakpoint, and steps into and over a subroutine", async ({ app, page }) => {
  await app.openExample("Unary multiplication");
  await app.state("add").click();
  await app.button("Breakpoint").click();
  await expect(app.canvas.locator(".breakpoint")).toHaveCount(1);
  await app.button("11*111", app.word("11*111")).click();
  await page.getByRole("combobox", { name: "Speed" }).selectOption("16");
  await expect(page.getByText("At a breakpoint")).toBeVisible();
  await expect(app.button("Play")).toBeVisible();
  await expect(app.sentence).toContainText("goes to add, which calls copy");
  await expect(head(page)).toHaveText("1");

  await app.button("Next step").click();
  await expect(app.state("c1")).toHaveClass(/lit/);
  await app.button("Step out").click();
  await expect(app.state("back")).toHaveClass(/lit/);
  await app.button("Run to a breakpoint").click();
  await expect(app.state("add")).toHaveClass(/lit/);
  await app.button("Step over").click();
  await expect(app.sentence).toContainText("copy has no move, and returns");

  await app.button("Trace").click();
  await expect(page.locator(".trace .lit")).toContainText("⊢");
  await app.button("Last step").click();
  await expect(app.sentence).toContainText("The tape holds 111111.");

  await app.openExample("ww by guessing the middle");
  await app.run("abab");
  await app.button("Run tree").click();
  await app.button("Last step").click();
  await expect(page.locator(".node.good.lit")).toHaveCount(1);
});

test("a machine that never halts leaves the page live", async ({ app, page }) => {
  await app.openExample("Two ways never to halt");
  await app.run("b");
  await app.button("Last step").click();
  await expect(app.sentence).toContainText("1 cell further right");
  await expect(page.locator(".player .verdict")).toHaveText("loops");
  const count = await page.locator(".count").textContent();
  await app.button("Next step").click();
  await expect(page.locator(".count")).not.toHaveText(count);

  await app.openExample("Enumerator of aⁿbⁿ");
  await app.explore("Run as an enumerator", "4");
  await expect(page.locator(".stage")).toContainText("aaabbb");

  // It counts for ever, and never repeats itself. Its idle tapes leave time to cancel it.
  const idle = " | [any,any,any]->S".repeat(15);
  await app.load(`kind: turing
start: add
add -> add: 1->0,L
add -> back: 0,_->1,R
back -> back: 0,1->R
back -> add: _->L${idle}
test: ε`);
  await app.tab("Test");
  await app.button("ε", app.word("ε")).click();
  await app.button("Cancel", page.locator(".player")).click();
  await app.button("Last step").click();
  await expect(page.locator(".player .verdict")).toHaveText("undecided");
  await app.button("Go on").click();
  await expect(page.locator(".pursuit")).toContainText(/Running… (?!100,000)[\d,]+ steps/);
  await app.button("Previous step").click();
  await expect(page.locator(".count")).toHaveText("99,999 of 100,000");
  await app.button("Cancel", page.locator(".player")).click();
  await expect(app.button("Go on")).toBeVisible();
});

test("the five-state busy beaver runs to its end and can be scrubbed", async ({ app, page }) => {
  await app.openExample("Busy beaver with five states");
  await app.run("ε");
  await expect(page.locator(".count")).toHaveText("0 of 47,176,870", { timeout: 90_000 });
  await expect(app.word("ε")).toContainText("accepted");
  await app.button("Last step").click();
  await expect(app.sentence).toContainText("4,098 × 1");
  await app.button("Previous step").click();
  expect(await app.lit()).toEqual(["E"]);
  await expect(head(page)).toHaveText("□");

  await page.getByRole("slider", { name: "Step" }).fill("30000000");
  await expect(page.locator(".count")).toHaveText("30,000,000 of 47,176,870");
  await app.button("Trace").click();
  await expect(page.locator(".trace .lit")).toContainText("⊢");
  await app.button("Space-time").click();
  await page.getByRole("img", { name: "Space-time picture" }).click();
  await expect(page.locator(".count")).toHaveText(/^23,/);
});

test("the cost of two machines is plotted together", async ({ app, page }) => {
  await app.openExample("Palindromes on one tape");
  await app.explore("Time and space", "8");
  const against = page.getByRole("combobox", { name: "Against" });
  await against.selectOption({ label: "Palindromes on two tapes" });
  const steps = page.getByRole("img", { name: /^Steps, at worst/ });
  await expect(steps.locator(".mark")).toHaveCount(18);
  await steps.locator(".column").last().click();
  await expect(app.sentence).toHaveText(/Length 8: M1 takes up to 45 steps.*M2 takes up to 27/);
});
