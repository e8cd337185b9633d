import { expect, shapesIn, test } from "./app.js";
import { lattice, placeOf } from "./lattice.js";

const machine = lattice(40, 25);

/** What changes on the canvas during `act`: each state, by name if it has one, and how many arrows. */
async function redrawn(app, act) {
  const watch = await app.canvas.locator(".scene").evaluateHandle((scene) => {
    const nodes = [];
    const note = (records) => nodes.push(...records.flatMap((it) => [it.target, ...it.addedNodes]));
    const all = { subtree: true, attributes: true, childList: true, characterData: true };
    new MutationObserver(note).observe(scene, all);
    return nodes;
  });
  await act();
  return watch.evaluate(async (nodes) => {
    await new Promise(requestAnimationFrame);
    const shapes = [...new Set(nodes.map((node) => node.closest?.(".state, .arrow") ?? node))];
    const outlines = (path) => path.getAttribute("d").match(/M/g);
    const names = (it) => it.dataset.state ?? outlines(it).map(() => "sketched");
    return {
      states: shapes.filter((it) => !it.matches(".arrow")).flatMap(names),
      arrows: shapes.flatMap((shape) => [...shape.querySelectorAll(".line")]).flatMap(outlines)
        .length,
    };
  });
}

test("among a thousand states, a drag redraws only what moves", async ({ app, page }) => {
  await app.openFile("large.json", JSON.stringify(machine));
  await expect.poll(() => shapesIn(app.sketchedStates), { timeout: 60_000 }).toBe(1000);
  const arrows = machine.arrows.filter(({ from, to }) => [from, to].includes("q500")).length;

  for (const zoom of ["f", "0"]) {
    await page.keyboard.press(zoom);
    await expect(app.state("q500")).toHaveText(zoom === "f" ? [] : ["q500"]);
    const { x, y } = await placeOf(page, machine, "q500");
    await page.mouse.move(x, y);
    await page.mouse.down();
    await page.mouse.move(x + 10, y + 10);
    await expect(page.locator(".dragging")).toBeVisible();
    const move = () => page.mouse.move(x + 30, y + 30, { steps: 3 });
    const states = [zoom === "f" ? "sketched" : "q500"];
    expect(await redrawn(app, move)).toEqual({ states, arrows });
    await page.keyboard.press("Escape");
    await page.mouse.up();
  }

  const select = async () => {
    await app.state("q500").click();
    await expect(app.button("Rename")).toBeVisible();
  };
  expect(await redrawn(app, select)).toEqual({ states: ["q500"], arrows: 0 });
  await page.keyboard.press("Escape");

  // What comes into view is drawn, and what leaves it is dropped.
  await expect(app.state("q510")).toHaveCount(0);
  await page.mouse.wheel(1500, 0);
  await expect(app.state("q510")).toHaveText("q510");
  await expect(app.state("q510")).toBeInViewport();
  await expect(app.state("q500")).toHaveCount(0);

  await page.keyboard.press("f");
  await app.addWord("ab");
  await app.run("ab");
  await page.keyboard.press("End");
  const lit = app.canvas.locator(".state.lit");
  const goal = await placeOf(page, machine, "q41");
  const miss = ({ x, y }) => Math.hypot(x - goal.x, y - goal.y);
  await expect.poll(async () => miss(await app.center(lit))).toBeLessThan(1);
  expect(await shapesIn(lit)).toBe(1);
  await page.keyboard.press("ArrowLeft");
  await expect.poll(() => shapesIn(app.canvas.locator(".arrow.lit .line"))).toBe(1);
});

test("among a thousand states, an arrow is picked and relabelled as ever", async ({
  app,
  page,
}) => {
  await app.openFile("large.json", JSON.stringify(machine));
  await expect(page.locator(".badge")).toContainText("1,000 states", { timeout: 60_000 });
  await page.keyboard.press("0");
  await app.state("q500").click();
  await page.keyboard.press("ArrowDown");
  const picked = app.canvas.locator(".arrow.selected");
  await expect(picked).toHaveText(/^[abc]$/);
  await page.keyboard.press("Enter");
  await expect(picked.locator("text")).toBeHidden();
  await page.keyboard.type("z");
  await page.keyboard.press("Enter");
  const label = app.canvas.locator(".arrow text", { hasText: "z" });
  await expect(label).toBeVisible();
  await page.keyboard.press("Escape");
  await expect(picked).toHaveCount(0);
  await label.click();
  await expect(picked).toHaveText("z");
});

test("focusing, selecting and dragging restyle only a little of a diagram", async ({
  app,
  page,
  browser,
}) => {
  await app.openFile("middling.json", JSON.stringify(lattice(10, 10)));
  await expect(app.states).toHaveCount(100);
  await app.button("Library").focus();
  const { x, y } = await app.center(app.state("q55"));
  const elements = await app.canvas.locator("*").count();

  await browser.startTracing(page, { categories: ["devtools.timeline"] });
  await page.mouse.click(x, y);
  await expect(app.button("Rename")).toBeVisible();
  await page.mouse.down();
  await page.mouse.move(x + 10, y + 10, { steps: 2 });
  await expect(page.locator(".dragging")).toBeVisible();
  await page.keyboard.press("Escape");
  await page.mouse.up();
  await expect(page.locator(".dragging")).toBeHidden();
  const { traceEvents } = JSON.parse(await browser.stopTracing());

  const restyled = traceEvents.flatMap(({ args }) => args?.elementCount ?? []);
  expect(restyled.length).toBeGreaterThan(0);
  expect(Math.max(...restyled)).toBeLessThan(elements / 5);
});

test("a long table has rows wherever it is seen, and few besides", async ({ app, page }) => {
  await app.openFile("large.json", JSON.stringify(machine));
  await expect(page.locator(".badge")).toContainText("1,000 states", { timeout: 60_000 });
  await page.getByRole("tab", { name: "Table" }).click();
  const table = page.locator(".rows.transitions");
  const isFilled = (scroller) => {
    const view = scroller.getBoundingClientRect();
    const rows = scroller.querySelector("tbody:not([aria-hidden])").getBoundingClientRect();
    const head = scroller.querySelector("thead").getBoundingClientRect();
    return rows.top <= head.bottom + 1 && rows.bottom >= view.bottom - 1;
  };
  await expect.poll(() => table.evaluate(isFilled)).toBe(true);
  expect(await table.locator("tr").count()).toBeLessThan(25);

  await page.setViewportSize({ width: 1440, height: 2400 });
  await expect(table.getByLabel("Name of q27")).toBeInViewport();
  for (const top of [18_000, 40_000]) {
    await table.evaluate((scroller, top) => scroller.scrollTo({ top }), top);
    await expect.poll(() => table.evaluate(isFilled)).toBe(true);
  }
  await expect(table.getByLabel("Name of q999")).toBeInViewport();
});

test("what is typed in a row is kept when the row is scrolled away @firefox", async ({
  app,
  page,
}) => {
  await app.openFile("middling.json", JSON.stringify(lattice(10, 10)));
  await page.getByRole("tab", { name: "Table" }).click();
  const name = page.getByLabel("Name of q1", { exact: true });
  await name.fill("kept");
  await name.hover();
  await page.mouse.wheel(0, 2000);
  await expect(name).toHaveCount(0);
  await expect(app.state("kept")).toBeVisible();
});
