import { expect, test } from "./app.js";

test("verdicts follow the drawing, and a surprise is counted", async ({ app, page }) => {
  await expect(page.locator(".tally")).toHaveText("4 of 4 as expected");
  await app.state("q2").dblclick();
  await expect(app.word("abab")).toContainText("accepted");
  await expect(page.locator(".tally")).toHaveText("3 of 4 as expected");
  await app.button("reject", app.word("abab")).click();
  await expect(page.locator(".tally")).toHaveText("3 of 3 as expected");
});

test("a pasted list becomes test words", async ({ app, page, context }) => {
  await context.grantPermissions(["clipboard-read", "clipboard-write"]);
  await page.evaluate(() => navigator.clipboard.writeText("babb\taccept\r\nxyz\r\n"));
  await app.field("Add a word").press("ControlOrMeta+v");
  await expect(app.word("babb")).toHaveText(/accept\s*accepted/);
  await expect(app.word("xyz")).toContainText("rejected");
});

test("stepping, scrubbing, playing and the list give one verdict", async ({ app, page }) => {
  await app.openExample("a*b*c* by ε-moves");
  await app.addWord("bc");
  await expect(app.word("bc")).toContainText("accepted");
  await app.run("bc");
  await app.button("Next step").click();
  await expect(app.sentence).toHaveText(/ε-closure is {q0, q1, q2}/);
  while (await app.button("Next step").isEnabled()) await page.keyboard.press("ArrowRight");
  await expect(app.sentence).toContainText("accepted");

  await page.getByRole("slider", { name: "Step" }).fill("2");
  await expect(page.locator(".tape .head")).toHaveText("b");
  expect(await app.lit()).toEqual(["q1"]);
  await expect(app.canvas.locator(".scene .arrow.lit")).toHaveText("b");

  await page.getByRole("combobox", { name: "Speed" }).selectOption("16");
  await app.button("Play").click();
  await expect(app.sentence).toContainText("accepted");
});

test("a run shows its trace and its tree", async ({ app, page }) => {
  await app.run("aabb");
  await app.button("Trace").click();
  await page.getByText("δ̂(q0, aab) = {q0, q2}").click();
  expect(await app.lit()).toEqual(["q0", "q2"]);

  await app.button("Run tree").click();
  const tree = page.getByRole("img", { name: /^Tree of runs/ });
  await expect(tree.locator("[data-state]")).toHaveCount(9);
  expect(await app.lit(tree)).toEqual(["q0", "q0", "q1", "q2", "q3"]);
});

test("a long word plays", async ({ app }) => {
  const word = `${"ab".repeat(20_000)}b`;
  await app.addWord(word);
  await app.button(/^(ab){100}…$/).click();
  await app.button("Last step").click();
  await expect(app.sentence).toContainText("accepted");
});
