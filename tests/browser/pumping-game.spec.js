import { expect, test } from "./app.js";

async function start(app, language, side, lemma = "regular") {
  await app.command("pumping game");
  await app.button(`For ${lemma} languages`).click();
  const languages = app.dialog.getByRole("list", { name: "Languages" });
  await languages.getByRole("button").filter({ hasText: language }).click();
  await app.button(side).click();
}

const slider = (app, name) => app.dialog.getByRole("slider", { name });
const part = (app, name) => app.dialog.getByRole("group", { name, exact: true }).locator(".cells");

test("the challenger types a word, is refused a bad one, and wins", async ({ app }) => {
  await start(app, "{anbn : n ≥ 0}", /^It does not pump/);
  await expect(app.field("Word")).toBeFocused();
  for (const [word, reason] of [
    ["ab", "needs at least p"],
    ["a^9 b^8", "is not in L"],
    ["a^", "An exponent is a number"],
  ]) {
    await app.field("Word").fill(word);
    await expect(app.alert).toBeHidden();
    await app.field("Word").press("Enter");
    await expect(app.alert).toContainText(reason);
  }
  await app.field("Word").fill("a^p b^p");
  await app.field("Word").press("Enter");
  await expect(part(app, "y").first()).toHaveText(/^a+$/);
  await expect(app.dialog).not.toContainText("regular");

  await slider(app, "Copies of y").fill("1");
  await app.button("Pump").click();
  await expect(app.dialog).toContainText("The computer wins");
  await expect(app.dialog).toContainText("i = 0 would have won");
  await app.button("Take back").click();
  await slider(app, "Copies of y").fill("2");
  await app.button("Pump").click();
  await expect(app.dialog).toContainText("You win");
  await expect(app.dialog.locator(":focus")).toContainText("is not in L");
  await expect(app.dialog).toContainText("L is not regular.");
});

test("the defender splits by click and by slider, and loses", async ({ app }) => {
  await start(app, "Palindromes", /^It pumps/);
  await slider(app, "Pumping length").fill("4");
  await app.button("Play this length").click();
  await app.button(/^Symbol 2:/).click();
  await app.button(/^Symbol 5:/).click();
  await expect(part(app, "y")).toHaveText(/^[ab]{4}$/);
  await app.button("Play this split").click();
  await expect(app.alert).toContainText("|xy| is 5");
  await slider(app, "Length of y").fill("2");
  await expect(part(app, "y")).toHaveText(/^[ab]{2}$/);
  await app.button("Play this split").click();
  await expect(app.dialog).toContainText("The computer wins");
  await expect(app.dialog).toContainText("4 is not a pumping length");
});

test("hints win on the language that pumps without being regular", async ({ app }) => {
  await start(app, "if k = 1", /^It pumps/);
  for (const advice of ["Try p = 8", "stays in L for every i ≤ 40"]) {
    await app.button("Hint").click();
    await expect(app.dialog).toContainText(advice);
    await app.button("Play the hint").click();
  }
  await expect(app.dialog).toContainText("You win");
  await expect(app.dialog).toContainText("L is not regular, and yet it pumps.");

  await app.button("Swap sides").click();
  await app.button("I find no word").click();
  await expect(app.dialog).toContainText("The computer wins");
});

test("the context-free game is played from both sides", async ({ app }) => {
  await start(app, "anbncn", /^It pumps/, "context-free");
  await slider(app, "Pumping length").fill("4");
  await app.button("Play this length").click();
  for (const place of [1, 1, 5, 5]) await app.button(new RegExp(`^Symbol ${place}:`)).click();
  await app.button("Play this split").click();
  await expect(app.alert).toContainText("|vwx| is 5, but may be at most p = 4");
  await slider(app, "Length of w").fill("1");
  await app.button("Play this split").click();
  await expect(app.dialog).toContainText("The computer wins");

  await app.button("Swap sides").click();
  await app.field("Word").fill("a^p b^p c^p");
  await app.field("Word").press("Enter");
  await slider(app, "Copies of v and x").fill("2");
  await app.button("Pump").click();
  await expect(app.dialog).toContainText("You win");
  await expect(app.dialog).toContainText("L is not context-free.");
});
