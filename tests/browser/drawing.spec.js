import { expect, test } from "./app.js";

// Each test starts from the first example: q0 -a→ q1 -b→ q2 -b→ q3, with a loop on q0.

test("a click adds a state, unless it ends a selection", async ({ app, page }) => {
  await app.state("q1").click();
  await page.mouse.click(500, 620);
  await expect(app.states).toHaveCount(4);
  await page.mouse.click(500, 620);
  await expect(app.states).toHaveCount(5);
  expect(await app.center(app.state("q4"))).toEqual({ x: 500, y: 620 });
});

test("a state moves, snaps into line, and goes back on Escape", async ({ app, page }) => {
  const [first, second] = [await app.center(app.state("q1")), await app.center(app.state("q2"))];
  await app.drag(first, { x: second.x + 5, y: 200 });
  expect(await app.center(app.state("q1"))).toEqual({ x: second.x, y: 200 });

  await page.mouse.move(second.x, second.y);
  await page.mouse.down();
  await page.mouse.move(300, 600, { steps: 3 });
  await page.keyboard.press("Escape");
  await page.mouse.up();
  expect(await app.center(app.state("q2"))).toEqual(second);
});

test("the toolbar marks and renames, and a name cannot be taken twice", async ({ app, page }) => {
  await app.state("q2").click();
  await app.button("Start").click();
  await app.button("Accepting").click();
  await app.button("Rename").click();
  await page.keyboard.type("q1");
  await page.keyboard.press("Enter");
  await expect(app.alert).toContainText("q1");
  await app.field("State name").fill("<b>x</b>");
  await page.keyboard.press("Enter");
  await expect(app.state("<b>x</b>")).toHaveText("<b>x</b>");
  await expect(app.word("ε")).toContainText("accepted");
  await app.badge.hover();
  await expect(page.getByRole("tooltip")).toHaveText(/several start states: {q0, <b>x<\/b>}/);
});

test("Backspace deletes a state with its arrows, and undo brings them back", async ({
  app,
  page,
}) => {
  await app.state("q1").click();
  await page.keyboard.press("Backspace");
  await expect(app.labels).toHaveText(["a, b", "b"]);
  await page.keyboard.press("ControlOrMeta+z");
  await expect(app.labels).toHaveText(["a, b", "a", "b", "b"]);
  await app.button("Redo").click();
  await expect(app.states).toHaveCount(3);
});

test("Shift-drag draws an arrow, and an empty label is ε", async ({ app, page }) => {
  await page.keyboard.down("Shift");
  await app.drag(await app.center(app.state("q3")), await app.center(app.state("q0")));
  await page.keyboard.up("Shift");
  await app.field("Transition label").press("Enter");
  await expect(app.labels.last()).toHaveText("ε");
  await expect(app.badge).toHaveText(/^ε-NFA/);
});

test("clicking away from a label keeps it, and Escape changes nothing", async ({ app, page }) => {
  await app.labels.nth(1).dblclick();
  await expect(app.field("Transition label")).toHaveValue("a");
  await page.mouse.click(500, 620);
  await app.labels.nth(2).dblclick();
  await page.keyboard.type("c");
  await page.mouse.click(500, 620);
  await app.labels.nth(3).dblclick();
  await page.keyboard.type("d");
  await page.keyboard.press("Escape");
  await expect(app.labels).toHaveText(["a, b", "a", "c", "b"]);
  await expect(app.states).toHaveCount(4);
});

test("an arrow bends, straightens and re-attaches", async ({ app }) => {
  const label = app.labels.nth(3);
  const [flat, row] = [await app.center(label), (await app.center(app.state("q3"))).y];
  await app.drag({ x: flat.x, y: row }, { x: flat.x, y: row - 90 });
  expect((await app.center(label)).y).toBeLessThan(row - 90);
  await app.button("Straighten").click();
  expect(await app.center(label)).toEqual(flat);

  const tail = await app.center(app.canvas.locator(".arrow-end").first());
  await app.drag(tail, await app.center(app.state("q1")));
  await expect(app.word("abab")).toContainText("accepted");
  await expect(app.word("abb")).toContainText("rejected");
});

test("a box selects, and the selection is copied and pasted", async ({ app, page, context }) => {
  await context.grantPermissions(["clipboard-read", "clipboard-write"]);
  const [left, right] = [await app.center(app.state("q1")), await app.center(app.state("q2"))];
  await app.drag({ x: left.x - 50, y: left.y - 90 }, { x: right.x + 50, y: right.y + 90 });
  await expect(app.canvas.locator(".state.selected")).toHaveCount(2);
  await page.keyboard.press("ControlOrMeta+c");
  await expect
    .poll(() => page.evaluate(() => navigator.clipboard.readText()))
    .toContain("q1 -> q2: b");
  await page.mouse.move(500, 620);
  await page.keyboard.press("ControlOrMeta+v");
  await expect(app.states).toHaveCount(6);
  await expect(app.labels).toHaveCount(5);
});

test("a note is typed in place, and saved", async ({ app, page }) => {
  await app.button("Note").click();
  await page.keyboard.type("Guess <here>");
  await page.keyboard.press("Enter");
  await page.reload();
  await expect(app.canvas.locator(".note")).toHaveText("Guess <here>");
});

test("the view pans, zooms and fits", async ({ app, page }) => {
  const before = await app.state("q1").boundingBox();
  await page.mouse.move(500, 620);
  await page.mouse.wheel(0, 100);
  await expect.poll(async () => (await app.state("q1").boundingBox()).y).toBe(before.y - 100);
  await page.keyboard.down("Space");
  await app.drag({ x: 500, y: 620 }, { x: 560, y: 620 });
  await page.keyboard.up("Space");
  expect((await app.state("q1").boundingBox()).x).toBe(before.x + 60);
  await app.button("Zoom in").click();
  expect((await app.state("q1").boundingBox()).width).toBeCloseTo(before.width * 1.25);
  await app.button("Fit").click();
  expect(await app.state("q1").boundingBox()).toEqual(before);
});

test("Tidy lays the machine out from left to right", async ({ app }) => {
  await app.drag(await app.center(app.state("q0")), { x: 950, y: 150 });
  await app.button("Tidy").click();
  await expect(async () => {
    const places = await Promise.all((await app.states.all()).map((state) => app.center(state)));
    expect(places).toEqual(places.toSorted((a, b) => a.x - b.x));
    expect(new Set(places.map(({ y }) => y)).size).toBe(1);
  }).toPass();
});

test("the table, the definition and the drawing stay in step", async ({ app, page }) => {
  await app.tab("Table");
  await app.field("From q3 on a").fill("q3, extra");
  await page.keyboard.press("Enter");
  await expect(app.state("extra")).toBeVisible();
  await app.button("extra accepts").click();
  await app.state("q1").dblclick();
  await expect(app.button("q1 accepts")).toHaveAttribute("aria-pressed", "true");
  await expect(page.getByRole("list", { name: "Formal definition" })).toContainText(
    "F = {q1, q3, extra}",
  );

  await app.field("Name of q0").fill("q1");
  await page.keyboard.press("Enter");
  await expect(app.alert).toContainText("q1");
  await expect(app.state("q0")).toBeVisible();
});

test("problems show in place, each with a fix", async ({ app, page }) => {
  await app.load("start: p\naccept: q\np -> q: a\nq -> q: a, b\n");
  const problems = page.getByRole("list", { name: "Problems" });
  await expect(problems).toContainText("p has no move on b");
  await app.button("Add a dead state").click();
  await expect(app.states).toHaveCount(3);
  await expect(problems).toHaveText("");

  await app.tab("Table");
  await app.field("Alphabet").fill("a");
  await page.keyboard.press("Enter");
  await expect(problems).toContainText("b is not in the alphabet");
  await app.button("Add to the alphabet").first().click();
  await expect(app.field("Alphabet")).toHaveValue("a, b");
});

test("the palette finds commands, and the theme is remembered", async ({ app, page }) => {
  const paper = () => page.evaluate(() => getComputedStyle(document.body).backgroundColor);
  expect(await paper()).toBe("rgb(251, 250, 247)");
  await app.command("dark");
  await expect(app.dialog).toBeHidden();
  await page.reload();
  await expect.poll(paper).toBe("rgb(20, 23, 31)");

  await page.keyboard.press("?");
  await expect(app.dialog).toContainText("Double-click a state");
  await page.keyboard.press("Escape");
  await expect(app.dialog).toBeHidden();
});

test("an edit in the table undoes from there, and does not swallow a drag", async ({
  app,
  page,
}) => {
  await app.tab("Table");
  await app.field("From q3 on a").fill("q0");
  await page.keyboard.press("Enter");
  await expect(app.labels).toHaveCount(5);
  await page.keyboard.press("ControlOrMeta+z");
  await expect(app.labels).toHaveCount(4);

  await app.field("From q3 on b").fill("q3");
  await app.drag(await app.center(app.state("q2")), { x: 560, y: 600 });
  await expect(app.labels).toHaveCount(5);
  expect(await app.center(app.state("q2"))).toEqual({ x: 560, y: 600 });
});
