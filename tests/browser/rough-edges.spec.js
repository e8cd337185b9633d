import { expect, test } from "./app.js";

const problems = (app) => app.page.getByRole("list", { name: "Problems" });

test("undo outlasts a visit to a result", async ({ app, page }) => {
  await app.state("q1").click();
  await page.keyboard.press("Backspace");
  await app.convert("Subset construction");
  await app
    .button(/^Open the result/)
    .first()
    .click();
  await app.button("Back to Ends in abb").click();
  await app.button("Undo").click();
  await expect(app.states).toHaveCount(4);
});

test("a click lands in its place though no size has been reported", async ({ app, page }) => {
  await page.addInitScript(() => {
    ResizeObserver.prototype.observe = () => {};
  });
  await page.reload();
  await app.canvas.waitFor();
  await page.mouse.click(500, 620);
  const { x, y } = await app.center(app.state("q4"));
  expect(Math.hypot(x - 500, y - 620)).toBeLessThan(12);
});

test("the hint tells how to add ε to an arrow that exists", async ({ app, page }) => {
  await app.drag(await app.handle("q0"), await app.center(app.state("q1")));
  await expect(page.locator(".hint")).toContainText("eps for ε");
  await page.keyboard.type("eps");
  await page.keyboard.press("Enter");
  await expect(app.labels.nth(1)).toHaveText("a, ε");
});

test("a diagram opens clear of the banners, the hint and the toolbar", async ({ app, page }) => {
  await page.setViewportSize({ width: 1000, height: 480 });
  await app.load("start: p\np -> q: a|b\nr -> q: a\nat p: 0, 0\nat q: 0, 300\nat r: 0, 600");
  await expect(problems(app).getByRole("listitem")).toHaveCount(3);
  await expect(async () => {
    const [banners, first, last, ...below] = await Promise.all(
      [
        problems(app),
        app.state("p"),
        app.state("r"),
        page.locator(".hint"),
        page.locator(".corner"),
      ].map((it) => it.boundingBox()),
    );
    expect(first.y).toBeGreaterThan(banners.y + banners.height);
    expect(last.y + last.height).toBeLessThan(Math.min(...below.map((box) => box.y)));
  }).toPass({ timeout: 15_000 });
});

test("student notation is read as meant, or gets a remark", async ({ app, page }) => {
  await app.connect("q3", "q0", "a|b");
  await expect(problems(app)).toContainText("This | was read as a symbol");
  await app.button("Correct the label").click();
  await expect(app.badge).toContainText("Σ = {a, b}");

  await app.addWord("bbb, bab,bbabb");
  for (const word of ["bbb", "bab", "bbabb"]) await expect(app.word(word)).toHaveCount(1);

  await app.fromLibrary("New expression");
  await app.field("Regular expression").fill("(0+1)^*");
  await expect(page.locator(".expression .reading")).toContainText("(0 ∪ 1)*");
  await app.field("Regular expression").fill("(a U b)*");
  await expect(page.locator(".caution")).toContainText("For union");
});

test("Back and Forward go between the links opened in a tab", async ({ app, page, stranger }) => {
  const links = [];
  for (const title of ["A", "B"]) {
    await app.title.fill(title);
    links.push(await app.shareLink());
  }
  await page.close();
  const other = await stranger(links[0]);
  await other.title.fill("A, edited");
  await other.page.goto(links[1]);
  await expect(other.title).toHaveValue("B");
  await other.page.goBack();
  await expect(other.title).toHaveValue("A, edited");
  await other.page.goForward();
  await expect(other.title).toHaveValue("B");
});

test("an error lasts until something else is opened", async ({ app }) => {
  await app.openFile("first.txt", "nonsense");
  await expect(app.alert).toContainText("first.txt");
  await app.button("Close").click();
  await app.openFile("second.txt", "nonsense");
  await expect(app.alert).toHaveText([/second\.txt/]);
  await app.button("New expression", app.dialog).click();
  await expect(app.alert).toHaveCount(0);
});

test("steps for a drawing that has changed since are not shown", async ({ app, page }) => {
  await page.evaluate(() => {
    const post = Worker.prototype.postMessage;
    const released = new Promise((release) => addEventListener("release", release));
    Worker.prototype.postMessage = function (message) {
      released.then(() => post.call(this, message));
    };
  });
  await app.convert("Subset construction");
  await app.state("q1").dblclick();
  await page.evaluate(() => dispatchEvent(new Event("release")));
  await expect(app.alert).toContainText("changed in the meantime");
  await expect(app.canvas).toBeVisible();
});

test("arrow keys step a word that was clicked with a state selected", async ({ app, page }) => {
  await app.state("q1").click();
  await app.run("abb");
  await page.keyboard.press("ArrowRight");
  await expect(page.locator(".count")).toHaveText(/^2 of/);
  await expect(app.button("Undo")).toBeDisabled();
});

test("Ctrl+Z in a field with nothing pending is the document’s undo", async ({ app, page }) => {
  await app.addWord("bbbb");
  await page.keyboard.press("Control+z");
  await expect(app.word("bbbb")).toHaveCount(0);

  await app.fromLibrary("New expression");
  for (const field of [app.title, app.field("Regular expression")]) {
    await app.addWord("bbbb");
    await field.press("Control+z");
    await expect(app.word("bbbb")).toHaveCount(0);
  }
});

test("the palette knows other words for its commands", async ({ app, page }) => {
  await app.load("start: p\naccept: q\np -> q: a");
  await app.button("Search commands").click();
  for (const [query, label] of [
    ["minimise", "Minimize"],
    ["save", "Export"],
    ["equiv", "compare"],
    ["alphabet", "formal definition"],
    ["trap state", "dead state"],
  ]) {
    await page.getByRole("combobox", { name: "Search commands" }).fill(query);
    await expect(page.getByRole("listbox")).toContainText(label);
  }
});

test("a long link has one length", async ({ app }) => {
  const words = Array.from({ length: 2000 }, (_, n) => (n * n * 7919).toString(36));
  await app.addWord(words.join(", "));
  await app.button("Share").click();
  const length = (await app.field("Share link").inputValue()).length.toLocaleString("en-US");
  await expect(app.dialog.getByText(`${length} characters`)).toHaveCount(2);
});

test("a half-typed word outlasts a change of tab, but not of document", async ({ app }) => {
  await app.field("Add a word").fill("bba");
  await app.tab("Convert");
  await app.tab("Test");
  await expect(app.field("Add a word")).toHaveValue("bba");
  await app.fromLibrary("New automaton");
  await expect(app.field("Add a word")).toHaveValue("");
});

test("a reduction by hand outlasts a look at the worked steps", async ({ app, page }) => {
  const lines = page.getByRole("region", { name: "Reduction by hand" }).getByRole("listitem");
  await app.load("lambda: (\\x.x) ((\\y.y) z)");
  await app.button("Next in normal order").click();
  await expect(lines).toHaveCount(2);
  await app.explore("Normal order");
  await app.button("Close the steps").click();
  await expect(lines).toHaveCount(2);
  await app.field("Term").fill("(\\x.x) z");
  await expect(lines).toHaveCount(1);
});

test("a notice that stays covers no state", async ({ app, page }) => {
  const places = "at p: 0, 0\nat q: 0, 400\nat r: 0, 800";
  await app.load(`p -> q: a\nq -> r: a\n${places}`);
  await expect(async () => {
    const [state, notice] = await Promise.all(
      [app.state("r"), page.locator(".notice")].map((it) => it.boundingBox()),
    );
    expect(state.y + state.height).toBeLessThan(notice.y);
  }).toPass({ timeout: 15_000 });
});
