import { expect, test } from "./app.js";

const region = (page, name) => page.getByRole("region", { name, exact: true });
const words = (page, name) => page.getByRole("group", { name, exact: true }).getByRole("listitem");

async function unfold(app, name) {
  await app.tab("Language");
  await app.button(name).click();
  return region(app.page, name);
}

test("facts and first words follow the drawing, and a word plays", async ({ app, page }) => {
  await app.tab("Language");
  const facts = region(page, "Facts");
  await expect(facts).toHaveText(/Not empty.*abb.*Infinite.*Not universal.*ε/);
  await expect(words(page, "Accepted").nth(2)).toHaveText("babb");
  await expect(words(page, "Rejected")).toHaveCount(8);
  await app.button("More").last().click();
  await expect(words(page, "Rejected")).toHaveCount(24);

  await app.button("abb", facts).click();
  await page.keyboard.press("End");
  await expect(app.sentence).toContainText("accepted");

  await app.state("q3").dblclick();
  await expect(facts).toHaveText(/^Empty.*Finite/);
  await app.state("q0").dblclick();
  await expect(facts).toContainText("Has every word over {a, b}");
  await expect(page.getByRole("group", { name: "Rejected" })).toContainText("None");
});

test("counts are exact, and a state's language follows the selection", async ({ app, page }) => {
  const counts = await unfold(app, "Words of each length");
  await counts.getByLabel("From length").fill("103");
  await expect(counts.getByRole("cell").first()).toHaveText((2n ** 100n).toLocaleString("en"));
  await counts.getByLabel("From length").fill("5000");
  await expect(counts).toContainText("limit of length 1,000");

  const state = await unfold(app, "Language of a state");
  await expect(state).toContainText("Select one state");
  await app.state("q1").click();
  await expect(words(page, "Accepted from q1")).toHaveText(["bb"]);
  await app.state("q2").click();
  await expect(state.locator(".formula")).toHaveText(["b", "(a|b)*ab"]);
});

test("inclusion shares the Test tab's rival, and shows its pair table", async ({ app, page }) => {
  await page.locator(".panel textarea").fill("(a|b)*bb");
  const section = await unfold(app, "Inclusion and equivalence");
  await expect(section).toHaveText(/A subset.*Not a superset\s*Only the other has bb/);
  await app.button("Show the pair table").click();
  await expect(page.getByRole("heading", { name: "Pair table" })).toBeVisible();
  await app.button("Last step").click();
  await expect(app.sentence).toContainText("proper subset of the second, which also has bb");
  await app.button("Close the steps").click();
  await section.locator("textarea").fill("(b|a)*abb");
  await expect(section).toHaveText(/The same language.*A subset.*A superset/);
});

test("two DFAs are isomorphic until one changes", async ({ app }) => {
  await app.openExample("Even number of 0s and of 1s");
  await app.convert("Myhill–Nerode classes", "Result only");
  await expect(app.title).toHaveValue(/minimal DFA/);
  const section = await unfold(app, "Inclusion and equivalence");
  await section.getByRole("combobox").selectOption("Even number of 0s and of 1s");
  await expect(section.getByRole("list", { name: "Mapping" }).getByRole("listitem")).toHaveCount(4);
  await app.state("[0]").dblclick();
  await expect(section).toHaveText(/Not isomorphic.*only \[0\] here accepts/);
});

test("the classes are listed, tell two words apart, and become a DFA", async ({ app }) => {
  const section = await unfold(app, "Myhill–Nerode classes");
  const classes = section.getByRole("table", { name: "Classes" }).getByRole("rowheader");
  await expect(classes).toHaveText(["[ε]", "[a]", "[ab]", "[abb]"]);
  const suffixes = section.getByRole("table", { name: "Suffixes" }).locator("tbody td");
  await expect(suffixes).toHaveText(["bb", "b", "b", "ε", "ε", "ε"]);

  await app.field("First word").fill("ba");
  await expect(section).toContainText("Told apart by the suffix bb: babb is accepted, and bb is");
  await app.field("Second word").fill("aba");
  await expect(section).toContainText("The same class.");
  await app.field("Second word").fill("a<b>");
  await expect(section).toContainText("Second word: Symbol 2, “<”, is not in the alphabet.");

  await app.button("Show the steps").click();
  await app.button("Open the result").click();
  await expect(app.states).toHaveText(["[ε]", "[a]", "[ab]", "[abb]"]);
});

test("a word is split on the diagram and pumped", async ({ app, page }) => {
  const section = await unfold(app, "Pumping");
  const figure = page.locator('svg[aria-label^="Pumping on the minimal DFA"]');
  const pumped = section.getByRole("status", { name: "Pumped word" });
  await expect(section).toContainText("its minimal DFA is used");
  await app.field("Word to pump").fill("ababb");
  await expect(section.locator(".pieces code")).toHaveText(["a", "ba", "bb"]);
  expect(await app.lit(figure)).toEqual(["B"]);
  await expect(figure.locator(".tag")).toHaveText(["x", "y", "z", "y", "z"]);
  await section.getByRole("slider").fill("0");
  await expect(pumped).toHaveText(/= abb\s*accepted/);
  await section.getByRole("slider").fill("3");
  await expect(pumped).toHaveText(/= ababababb\s*accepted/);

  await app.field("Word to pump").fill("ab");
  await expect(section).toContainText("too short");
  await app.field("Word to pump").fill("aaaa");
  await expect(pumped).toContainText("rejected");
  await app.button("Suggest").click();
  await expect(app.field("Word to pump")).toHaveValue("aabb");
  await app.tab("Test");
  await expect(figure).toBeHidden();
});

test("a mistake is named, and the answers come back once it is mended", async ({ app, page }) => {
  await app.load("re: ab");
  await app.tab("Language");
  const field = page.locator(".expression textarea");
  await field.fill("ab(");
  await expect(page.getByRole("tabpanel")).toHaveText(/^There is no language yet\. \w/);
  await field.fill("ab(c|ε)");
  await expect(region(page, "Facts")).toHaveText(/Finite\s*A longest word is abc/);
  await expect(words(page, "Accepted")).toHaveText(["ab", "abc"]);
});

test("a DFA over the budget leaves the cheap answers standing", async ({ app, page }) => {
  await app.load("re: (a|b)*a(a|b){24}");
  await app.tab("Language");
  await expect(page.getByRole("group", { name: "Rejected" })).toContainText("300,000 states");
  await expect(words(page, "Accepted").first()).toHaveText("a".repeat(25));
  await expect(region(page, "Facts")).toHaveText(/Not empty.*Infinite.*Not universal/);
});
