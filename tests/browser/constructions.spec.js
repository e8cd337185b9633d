import { expect, test } from "./app.js";

const EVEN_A = "start: e\naccept: e\ne -> o: a\no -> e: a\ne -> e: b\no -> o: b\n";
const THREEFOLD_B = `title: Threefold b\nstart: r0\naccept: r0
r0 -> r1: b\nr1 -> r2: b\nr2 -> r0: b\nr0 -> r0: a\nr1 -> r1: a\nr2 -> r2: a\n`;
/** For a*b, with an ε-move and a state that leads nowhere. */
const UNTIDY = "start: p\naccept: r\np -> p: a\np -> q: ε\nq -> r: b\nr -> lost: a\n";

const given = (page) => page.locator("figure").first();
const built = (page) => page.locator("figure").last();
const row = (page, name) => page.getByRole("listitem", { name, exact: true });
const typing = (text) => (row) => row.getByRole("textbox").fill(text);

async function expectLanguage(app, expression) {
  await app.tab("Test");
  await app.field("Expression to compare with").fill(expression);
  const comparison = app.page.getByRole("status", { name: "Comparison" });
  await expect(comparison).toHaveText(/^The same language/);
}

test("the product of two documents is built pair by pair", async ({ app, page }) => {
  await app.openFile("other.txt", THREEFOLD_B);
  await expect(app.title).toHaveValue("Threefold b");
  await app.load(`${EVEN_A}test: aa => accept\n`);
  await app.convert("Intersection", "Show the steps", (row) =>
    row.getByRole("combobox", { name: "Second language" }).selectOption({ label: "Threefold b" }),
  );
  await expect(given(page).locator("[data-state]")).toHaveCount(5);
  await app.button("Next step").click();
  await app.button("Next step").click();
  await expect(app.sentence).toHaveText(/^From \(e,r0\) on a: e moves to o and r0 stays/);
  expect(await app.lit(given(page))).toEqual(["o", "r0"]);
  await expect(page.locator(".sheet .fresh")).toHaveText("(o,r0)");
  await app.button("Open the result").click();
  await expect(app.title).toHaveValue("Intersection of “loaded” and “Threefold b”");
  await expect(app.badge).toHaveText(/^DFA · 6 states/);
});

test("the complement says why it determinizes first", async ({ app, page }) => {
  await app.convert("Complement");
  await expect(app.sentence).toContainText("a word can have several runs");
  await app.button("Next step").click();
  await expect(built(page).locator("[data-state]")).toHaveCount(4);
  await expect(page.locator(".sheet tbody tr").first()).toContainText("→ A{q0}");
  await app.button("Next step").click();
  await expect(page.locator(".sheet .fresh")).toHaveText("→ * A");
});

for (const [group, cases] of Object.entries({
  "clean-ups": [
    ["ε-closures", "a*b"],
    ["Remove ε-moves", "a*b"],
    ["Add the dead state", "a*b"],
    ["Trim", "a*b"],
  ],
  products: [
    ["Union", "a*b|c", "c"],
    ["Difference", "aa*b", "b"],
    ["Symmetric difference", "aa*b|c", "b|c"],
  ],
  "concatenations and quotients": [
    ["Concatenation", "a*bc", "c"],
    ["Right quotient", "a*", "ab"],
    ["Left quotient", "ε", "ab"],
  ],
  repetitions: [
    ["Star", "(a*b)*"],
    ["Plus", "(a|b)*b"],
    ["Power", "a*ba*b", "2"],
  ],
  mappings: [
    ["Reversal", "ba*"],
    ["Homomorphism", "(01)*", "a=01, b=ε"],
    ["Inverse homomorphism", "x*y", "x=aa, y=ab"],
  ],
  affixes: [
    ["Prefixes", "a*b?"],
    ["Suffixes", "ε|a*b"],
    ["Substrings", "a*b?"],
  ],
})) {
  test(`${group} play to their end and give the right language`, async ({ app, page }) => {
    await app.load(UNTIDY);
    for (const [title, expected, argument] of cases) {
      await app.convert(title, "Show the steps", argument && typing(argument));
      await app.button("Last step").click();
      await expect(page.locator(".sheet tbody tr").first()).toBeVisible();
      await app.button("Open the result").click();
      await expectLanguage(app, expected);
      await app.button("Back to loaded").click();
    }
  });
}

test("the menu says why an operation is unavailable", async ({ app, page }) => {
  await app.load(EVEN_A);
  await app.tab("Convert");
  await expect(row(page, "Remove ε-moves")).toContainText("It has no ε-moves");
  await expect(row(page, "Add the dead state")).toContainText("It is complete already");
  await expect(row(page, "Thompson’s construction")).toHaveCount(0);
  await row(page, "Trim").click();
  await expect(app.button("Show the steps")).toBeDisabled();

  await app.state("e").click();
  await page.keyboard.press("s");
  await expect(page.getByRole("tabpanel")).toContainText("The machine has no start state");
});

test("the palette opens an operation at its argument", async ({ app, page }) => {
  await app.command("power");
  await expect(app.field("Exponent")).toBeFocused();
  await expect(app.button("Result only")).toBeInViewport();
  await page.keyboard.type("x");
  await expect(row(page, "Power")).toContainText("An exponent is a whole number");
  await expect(app.button("Show the steps")).toBeDisabled();

  await app.field("Exponent").fill("1000000");
  await page.keyboard.press("Enter");
  await expect(app.alert).toContainText("limit of 300,000 states");
  await app.field("Exponent").fill("2");
  await page.keyboard.press("Enter");
  await expect(app.sentence).toHaveText(/^Make copy 1 of 2/);
});
