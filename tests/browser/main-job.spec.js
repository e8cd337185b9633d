import { expect, test } from "./app.js";

test.use({ serviceWorkers: "allow" });

test("draw, run, convert, reload, share, and go on offline @firefox", async ({
  app,
  page,
  site,
  stranger,
}) => {
  await test.step("draw the NFA for (a|b)*abb", async () => {
    await app.fromLibrary("New automaton");
    await expect(app.states).toHaveCount(0);
    await page.mouse.click(200, 380);
    await page.mouse.click(420, 380);
    await app.connect("q0", "q0", "a,b");
    await app.connect("q0", "q1", "a");
    await app.connect("q1", { x: 640, y: 380 }, "b");
    await app.connect("q2", { x: 860, y: 380 }, "b");
    // Through BiDi, Playwright cannot make a double click.
    await app.state("q3").click();
    await app.button("Accepting").click();
    await app.title.fill("Mine");
    await expect(app.badge).toHaveText("NFA · 4 states · Σ = {a, b}");
    await expect(app.labels).toHaveText(["a, b", "a", "b", "b"]);
  });

  await test.step("animate a word", async () => {
    await app.addWord("abab");
    await app.addWord("aabb");
    await expect(app.word("abab")).toContainText("rejected");
    await expect(app.word("aabb")).toContainText("accepted");
    await app.button("aabb").click();
    await expect(app.sentence).toHaveText(/q3 is an accepting state. So the word is accepted/);
    expect(await app.lit()).toEqual(["q0", "q3"]);
    await app.button("Previous step").click();
    await app.button("Previous step").click();
    await expect(app.sentence).toHaveText("Reading b takes {q0, q1} to {q0, q2}.");
    expect(await app.lit()).toEqual(["q0", "q2"]);
  });

  await test.step("determinize", async () => {
    await app.convert("Subset construction");
    const built = page.locator("figure").last().locator("[data-state]");
    await expect(page.locator("figure")).toHaveCount(2);
    await expect(built).toHaveCount(1);
    await app.button("Last step").click();
    await expect(built).toHaveCount(4);
    await app.button("Open the result").click();
    await expect(app.badge).toHaveText(/^DFA · 4 states/);
  });

  await test.step("minimize", async () => {
    await app.convert("Minimize by table filling");
    await app.button("Open the result").click();
    await expect(app.title).toHaveValue("Mine (minimal DFA)");
    await expect(app.states).toHaveCount(4);
  });

  const link = await app.shareLink();

  await test.step("convert to an expression, and reload", async () => {
    await app.convert("State elimination");
    await app.button("Open the result").click();
    const expression = await app.field("Regular expression").inputValue();
    await page.reload();
    await expect(app.field("Regular expression")).toHaveValue(expression);
    await app.field("Expression to compare with").fill("(a|b)*abb");
    await expect(page.getByRole("status", { name: "Comparison" })).toHaveText(/^The same language/);
  });

  const other = await stranger(link);

  await test.step("open the link in a clean profile", async () => {
    await expect(other.title).toHaveValue("Mine (minimal DFA)");
    await expect(other.states).toHaveCount(4);
    await expect(other.word("aabb")).toContainText("accepted");
  });

  await test.step("convert with the server stopped", async () => {
    await other.installed();
    site.stop();
    await expect(fetch(site.url)).rejects.toThrow();
    await other.page.reload();
    await other.convert("Minimize by partition refinement");
    await other.button("Open the result").click();
    await expect(other.badge).toHaveText(/^DFA · 4 states/);
  });
});

test("the manifest and its icons are all there", async ({ app, page }) => {
  await app.installed();
  const session = await page.context().newCDPSession(page);
  const { errors, data, url } = await session.send("Page.getAppManifest");
  expect(errors).toEqual([]);
  const { display, icons } = JSON.parse(data);
  expect(display).toBe("standalone");
  expect(icons.map((icon) => icon.sizes)).toEqual(expect.arrayContaining(["192x192", "512x512"]));
  for (const icon of icons) expect((await fetch(new URL(icon.src, url))).ok).toBe(true);
});
