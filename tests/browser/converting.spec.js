import { readFile } from "node:fs/promises";
import { App, expect, shapesIn, test } from "./app.js";

const built = (page) => page.locator("figure").last().locator("[data-state]");
const comparison = (page) => page.getByRole("status", { name: "Comparison" });

/** The NFA for "the k-th symbol from the right is a", in the text format. */
function fromTheRight(k) {
  const chain = Array.from({ length: k - 1 }, (_, i) => `q${i + 1} -> q${i + 2}: a, b`);
  return ["start: q0", `accept: q${k}`, "q0 -> q0: a, b", "q0 -> q1: a", ...chain].join("\n");
}

test("an expression is read back, and its mistake underlined", async ({ app, page }) => {
  await app.fromLibrary("New expression");
  await expect(app.field("Regular expression")).toBeFocused();
  await page.keyboard.type("a+b)");
  await expect(page.locator(".expression mark")).toHaveText(")");
  await page.keyboard.press("Backspace");
  await app.addWord("aab");
  const reading = page.locator(".expression .reading");
  await expect(reading).toContainText("Read as a ∪ b, with + as union");
  await expect(app.word("aab")).toContainText("rejected");
  await app.button("Read + as one or more").click();
  await expect(app.word("aab")).toContainText("accepted");
  await app.button(/^Insert ∅/, page.locator(".expression")).click();
  await expect(app.field("Regular expression")).toHaveValue("a+b∅");
  await expect(app.word("aab")).toContainText("rejected");
});

test("Thompson's construction gives the textbook NFA, and its subsets", async ({ app, page }) => {
  await app.openExample("Expression for “ends in abb”");
  await app.convert("Thompson’s construction");
  await expect(page.locator(".formula mark")).toBeVisible();
  await app.button("Open the result").click();
  await expect(app.badge).toHaveText(/^ε-NFA · 11 states/);
  await app.convert("Subset construction");
  await app.button("Last step").click();
  await expect(page.locator(".sheet tbody tr").first()).toContainText("{0, 1, 2, 4, 7}");
  await expect(built(page)).toHaveCount(5);
});

test("the dead state is shown or hidden", async ({ app, page }) => {
  await app.load("start: p, q\naccept: r\np -> r: a\nq -> r: b\n");
  await app.convert("Subset construction");
  await app.button("Last step").click();
  await expect(built(page)).toHaveCount(3);
  await page.getByRole("checkbox", { name: "Show the dead state" }).uncheck();
  await expect(built(page)).toHaveCount(2);
});

test("both minimizations merge the same states", async ({ app, page }) => {
  await app.openExample("A DFA to minimize");
  await app.convert("Minimize by table filling");
  await app.button("Last step").click();
  await expect(page.locator(".sheet tbody tr").nth(1).locator("td")).toHaveText(["C", "=", "11"]);
  await expect(built(page)).toHaveCount(4);
  await app.button("Close the steps").click();
  await app.convert("Minimize by partition refinement");
  await app.button("Last step").click();
  await expect(page.locator(".sheet").first()).toContainText("{A, C}");
  await expect(built(page)).toHaveCount(4);
});

test("the person picks the order of elimination", async ({ app, page }) => {
  await app.convert("State elimination");
  const order = page.getByRole("list", { name: "Order of elimination" });
  await app.button("q2", order).click();
  await expect(order.getByRole("button").first()).toHaveText("q2");
  await app.button("Next step").click();
  await expect(app.sentence).toHaveText(/^Eliminate q2/);
  await app.button("Open the result").click();
  await expect(app.field("Regular expression")).toHaveValue("(a|b)*abb");
  await app.button("Back to Ends in abb").click();
  await expect(app.states).toHaveCount(4);
});

test("a comparison gives a shortest word, and its run", async ({ app, page }) => {
  await app.field("Expression to compare with").fill("(a+b)*bb");
  await expect(comparison(page)).toContainText("matches bb, and this machine rejects it");
  await app.button("Show the run").click();
  await expect(page.locator(".tape")).toHaveText("bb");

  await app.openExample("Expression for “ends in abb”");
  await page.getByRole("combobox", { name: "Compare with" }).selectOption({ label: "Ends in abb" });
  await expect(comparison(page)).toHaveText(/^The same language/);
});

test("65,536 states come back as a table that runs and downloads", async ({ app, page }) => {
  await app.openExample("16th symbol from the right is a");
  await app.convert("Subset construction");
  await expect(page.getByRole("heading", { name: "65,536 states" })).toBeVisible({
    timeout: 60_000,
  });

  const rows = page.locator(".transitions");
  await rows.evaluate((scroller) => scroller.scrollTo(0, scroller.scrollHeight));
  await expect(rows.getByRole("button", { name: /accepts$/ }).last()).toBeInViewport();
  expect(await rows.getByRole("row").count()).toBeLessThan(100);

  await app.tab("Test");
  const word = `ba${"b".repeat(15)}`;
  await app.addWord(word);
  await app.run(word);
  await app.button("Last step").click();
  await expect(app.sentence).toContainText("accepted");
  expect((await app.exported()).match(/ -> /g).length).toBe(2 * 65_536);
});

test("a result of 1,024 states is drawn", async ({ app }) => {
  await app.load(fromTheRight(10));
  await app.convert("Subset construction", "Result only");
  await expect.poll(() => shapesIn(app.sketchedStates), { timeout: 60_000 }).toBe(1_024);
});

test("2²⁰ states are built in the page, and come as a file", async ({ app, page }) => {
  await app.load(fromTheRight(20));
  await app.convert("Subset construction");
  await expect(page.getByText("The result has 1,048,576 states")).toBeVisible({ timeout: 90_000 });
  const download = page.waitForEvent("download");
  await app.button("Download").click();
  const text = await readFile(await (await download).path(), "utf8");
  expect(text.match(/ -> /g).length).toBe(2 ** 21);
});

test("a blow-up ends in a message that names the limit", async ({ app }) => {
  await app.load(fromTheRight(40));
  await app.convert("Subset construction");
  await expect(app.alert).toContainText("limit of 1,200,000 states", { timeout: 60_000 });
  await expect(app.states).toHaveCount(41);
});

test("the page works on while the worker does, and Cancel stops it", async ({ page, site }) => {
  // This worker reports progress and never ends, so the test does not race a real conversion.
  let stalls = true;
  const [ready, progress] = ["Uint8Array.of(0)", "Uint8Array.of(1, 0x80, 4096 >> 7)"];
  const stall = `onmessage = () => { postMessage(${progress}); for (;;); }`;
  const stalled = `onmessage = () => { postMessage(${ready}); ${stall}; };`;
  site.rewrite("worker.js", (text) => (stalls ? stalled : text));
  site.rewrite("service-worker.js", () => "");
  const app = await App.open(page, site.url);

  await app.convert("Subset construction");
  await expect(page.locator(".progress")).toContainText("4,096 states so far");
  await page.mouse.click(500, 200);
  await expect(app.states).toHaveCount(5);
  await app.button("Cancel").click();
  await expect.poll(() => page.workers().length).toBe(0);

  stalls = false;
  await app.convert("Subset construction");
  await expect(app.button("Open the result")).toBeVisible();
});
