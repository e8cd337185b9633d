// axe on every view, in both themes.

import { AxeBuilder } from "@axe-core/playwright";
import { expect, test } from "./app.js";

const TURING = "0ⁿ1ⁿ by crossing off";
/** All that a change of theme can break. */
const COLOUR_RULES = ["color-contrast", "link-in-text-block"];

// A colour that is still fading would be judged as it is at that moment.
test.use({ contextOptions: { reducedMotion: "reduce" } });
test.slow();

/** Judges the page as it stands once no worker is busy, and lets the test go on. */
async function audit(page, view) {
  await expect(page.locator(".spinner")).toHaveCount(0);
  for (const colorScheme of ["dark", "light"]) {
    await page.emulateMedia({ colorScheme });
    // The other mode opens a page for each run. Neither needs a script that the policy would block.
    const axe = new AxeBuilder({ page }).setLegacyMode().options({ resultTypes: ["violations"] });
    if (colorScheme === "dark") axe.withRules(COLOUR_RULES);
    const { violations } = await axe.analyze();
    const faults = violations.flatMap(({ id, nodes }) =>
      nodes.map(({ target, failureSummary }) => `${id} at ${target}: ${failureSummary}`),
    );
    expect.soft(faults, `${view}, ${colorScheme}`).toEqual([]);
  }
}

async function auditTabs(app, view) {
  for (const tab of (await app.page.getByRole("tab").all()).reverse()) {
    await tab.click();
    await audit(app.page, `${view}, ${await tab.textContent()} tab`);
  }
}

/** `presses` are buttons that each lead to a further view. */
async function auditAfter(app, view, ...presses) {
  for (const name of presses) {
    await app.button(name).first().click();
    await audit(app.page, `${view}, after ${name}`);
  }
}

async function auditSteps(app, title, open = (title) => app.command(title)) {
  await open(title);
  await app.button("Close the steps").waitFor();
  await app.page.keyboard.press("End");
  await audit(app.page, title);
  await app.button("Close the steps").click();
}

const auditStudy = (app, title) => auditSteps(app, title, () => app.explore(title));

test("machines and expressions, with their tabs, runs and steps", async ({ app, page }) => {
  await auditTabs(app, "an NFA");
  await app.run("abb");
  await auditAfter(app, "a run", "Trace", "Run tree");
  await app.button("Close the run").click();
  await auditSteps(app, "Subset construction");
  await auditSteps(app, "State elimination");
  await app.tab("Language");
  for (const fold of await page.locator("aside h2 button[aria-expanded=false]").elementHandles())
    await fold.click();
  await audit(page, "every question about a language");
  await app.unfold("Convert", "Union");
  await audit(page, "a conversion's options");

  await app.load("p -> q: a\nq -> q: a-");
  await app.state("p").click();
  await audit(page, "problems and a selection");
  await page.keyboard.press("F2");
  await app.field("State name").fill("q");
  await audit(page, "a name that is refused");
  await page.keyboard.press("Escape");

  await app.openExample("A DFA to minimize");
  await auditSteps(app, "Minimize by table filling");
  await app.openExample("Expression for “ends in abb”");
  await audit(page, "an expression");
  await auditSteps(app, "Thompson");
  for (const title of [
    "One’s complement",
    "A Moore machine",
    "Loops on two b’s in a row",
    "Tokens of a small language",
    "Search for ababaca",
  ]) {
    await app.openExample(title);
    await auditTabs(app, title);
    await auditAfter(app, title, "Play");
  }
  await app.openExample("16th symbol from the right is a");
  await app.convert("Subset construction", "Result only");
  await page.getByText("too large to draw").first().waitFor({ timeout: 60000 });
  await audit(page, "a machine too large to draw");
});

test("grammars, stacks and tapes", async ({ app }) => {
  await app.openExample("Dangling else: a conflict in both tables");
  await auditTabs(app, "a grammar");
  await auditAfter(app, "a grammar", "Play", "Derive by hand");
  for (const title of ["LL(1) table", "SLR(1) parse", "CYK table"]) await auditStudy(app, title);
  await auditSteps(app, "Chomsky normal form");

  await app.openExample("Even palindromes by final state");
  await auditTabs(app, "a PDA");
  await app.run("abba");
  await auditAfter(app, "a PDA's run", "Last step");

  await app.openExample(TURING);
  await auditTabs(app, "a Turing machine");
  await auditAfter(app, "a Turing machine's run", "Play", "Space-time");
  await auditStudy(app, "Time and space");

  await app.openExample("Three dominoes with a match");
  await app.tab("Solve");
  await auditAfter(app, "dominoes", /^Lay domino 1/, "Search for a match", "Lay it out");
});

test("logic and lambda terms", async ({ app, page }) => {
  await app.openExample("Four clauses to refute");
  await auditTabs(app, "a formula");
  await auditAfter(app, "a formula", "Truth table", "Resolve by hand");
  await auditStudy(app, "DPLL");
  await app.openExample("Three mistakes to mend");
  await audit(page, "a proof");
  await auditAfter(app, "a proof", "As text");
  await app.openExample("Full adder");
  await auditAfter(app, "a circuit", "Satisfy it");
  await app.openExample("Two plus three");
  await auditAfter(app, "a term", "Next in normal order");
  await auditStudy(app, "Normal order");
});

test("dialogs, practice, exercises and the embed", async ({ app, page, site }) => {
  const link = await app.shareLink();
  for (const name of ["Library", "Search commands", "Gestures and shortcuts", "Export", "Share"]) {
    await auditAfter(app, "a dialog", name);
    await page.keyboard.press("Escape");
  }
  const auditDialog = async (command, ...presses) => {
    await app.command(command);
    await audit(page, command);
    await auditAfter(app, command, ...presses);
    await page.keyboard.press("Escape");
    await expect(app.dialog).toBeHidden();
  };
  await auditDialog("The diagonal argument");
  await auditDialog("The pumping game", /^It pumps/, "Play this length", "Hint", "Play the hint");
  await auditDialog("Practice: new problems", "New problem", "Do this step", "Finish");
  await app.command("Make an exercise");
  await app.field("Exercise title").fill("Ends in abb");
  await audit(page, "making an exercise");
  await auditAfter(app, "an exercise", "Save and share");
  await page.keyboard.press("Escape");

  await app.command("Mark a class");
  const file = (name, text) => ({ name, mimeType: "", buffer: Buffer.from(text) });
  await page
    .getByLabel("Choose files")
    .setInputFiles([file("right.txt", "re: (a|b)*abb"), file("wrong.txt", "re: a")]);
  await expect(app.dialog).toContainText("Wrong");
  await audit(page, "marks");
  await page.keyboard.press("Escape");

  await app.command("Exercises and the course");
  await audit(page, "the course");
  await app.button(/^1\. /).click();
  await auditAfter(app, "an exercise", "Check");

  await app.openFile("broken.jff", "<structure>");
  await expect(app.alert).toBeVisible();
  await audit(page, "a refusal");

  await page.goto(`${site.url}?embed${new URL(link).hash}`);
  await expect(page.locator(".count")).toBeVisible();
  await audit(page, "the embed");
  await page.goto(`${site.url}?embed`);
  await page.getByText("holds no document").waitFor();
  await audit(page, "an empty embed");
});
