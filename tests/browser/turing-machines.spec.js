import { expect, test } from "./app.js";

async function addStates(app, ...xs) {
  for (const x of xs) {
    await app.page.keyboard.press("Escape");
    await app.page.mouse.click(x, 350);
  }
  await app.page.keyboard.press("Escape");
}

test("a Turing machine is drawn, set up and tested", async ({ app, page }) => {
  await app.fromLibrary("New Turing machine");
  await addStates(app, 250, 550, 850);
  await app.state("q1").dblclick();
  await app.state("q2").click();
  await app.button("Rejecting").click();
  await page.keyboard.press("Escape");
  await app.connect("q0", "q0", "a->b,R; c/L");
  await app.connect("q0", "q1", "_->S");
  await app.connect("q0", "q2", "x->R");
  await expect(app.badge).toContainText("Turing machine · 3 states");

  await app.addWord("aa => bb");
  for (const word of ["ax", "ay", "c"]) await app.addWord(word);
  const result = (word) => app.word(word).locator(".result");
  await expect(result("aa")).toHaveText("bbaccepted");
  await expect(app.word("aa")).toContainText("3 steps");
  await expect(result("ay")).toHaveText("byrejected");
  await expect(result("c")).toHaveText("caccepted");
  await expect(page.locator(".tally")).toHaveText("1 of 1 as expected");

  await page.getByRole("heading", { name: "Machine", exact: true }).click();
  await page.getByRole("combobox", { name: "Tape" }).selectOption("one-way");
  await expect(result("c")).toHaveText("loops");
  await page.getByRole("combobox", { name: "Acceptance" }).selectOption("halting");
  await expect(result("ay")).toHaveText("byaccepted");
  await expect(result("ax")).toHaveText("bxrejected");

  await app.connect("q0", "q2", "z->S | [a,_]->[a,x],R");
  await expect(app.badge).toContainText("2-tape 2-track Turing machine");
  await app.addWord("z|a");
  await expect(result("z|a")).toHaveText("zrejected");
  await page.reload();
  await expect(result("c")).toHaveText("loops");
});

test("a subroutine is drawn inside a state", async ({ app, page }) => {
  await app.load("kind: turing\nstart: p\naccept: q\np -> q: _->1,S\ntest: 11");
  await expect(app.word("11")).toContainText("rejected");
  await app.state("p").click();
  await page.getByRole("combobox", { name: "Subroutine to call" }).selectOption("A new subroutine");
  await expect(app.states).toHaveCount(1);
  await app.connect("q0", "q0", "!_->R");
  await app.field("Name of sub").fill("right");
  await page.keyboard.press("Enter");
  await app.button("Main machine").click();
  await expect(app.canvas).toContainText("calls right");
  await expect(app.word("11").locator(".result")).toHaveText("111accepted");
});

test("the compact notation opens, and a long word is settled off the page", async ({ app }) => {
  await app.openFile("beaver.txt", "1RB1LC_1RC1RB_1RD0LE_1LA1LD_1RZ0LA\n");
  await expect(app.states).toHaveCount(6);
  await expect(app.word("ε")).toContainText("47,176,870 steps", { timeout: 60_000 });
  await expect(app.word("ε")).toContainText("accepted");
});
