// Setting exercises, answering them, and marking a class.

import { mkdir, readFile, writeFile } from "node:fs/promises";
import { dirname } from "node:path";
import { expect, test } from "./app.js";

const ENDS_IN_B = "start: p\naccept: q\np -> p: a\np -> q: b\nq -> p: a\nq -> q: b";
const feedback = (app) => app.page.getByRole("status", { name: "Feedback" });
const marks = (app) => app.page.getByRole("table", { name: "Marks" }).getByRole("row");

test("a teacher makes a link, and a student fails, learns why, succeeds and hands in", async ({
  app,
  page,
  stranger,
}) => {
  const statement = "Accept the words that end in b. <img src=x> is only text.";
  await app.load(ENDS_IN_B);
  await app.command("Make an exercise");
  await app.field("Exercise title").fill("Ends in b");
  await app.field("Statement").fill(statement);
  await page.getByRole("checkbox", { name: "deterministic" }).check();
  await page.getByRole("checkbox", { name: "complete" }).check();
  await app.field("Most states").fill("1");
  await expect(app.dialog).toContainText("The reference itself breaks “at most 1 state”");
  await app.field("Most states").fill("2");
  await expect(app.dialog).not.toContainText("breaks");
  await page.keyboard.press("Escape");
  await expect(app.dialog).toBeHidden();
  await app.command("Make an exercise");
  await expect(app.field("Statement")).toHaveValue(statement);
  await app.button("Save and share").click();
  await expect(app.dialog).toContainText("The link contains the reference answers");
  const link = await app.field("Share link").inputValue();
  await page.getByRole("radio", { name: "sample words only" }).check();
  await expect(app.field("Share link")).not.toHaveValue(link);
  const bare = await app.downloaded(app.button("Download as a file"));
  expect(bare).toContain("test: ab => accept");
  expect(bare).not.toContain("->");
  await app.button("Close").click();

  const student = await stranger(link);
  await expect(student.page.getByRole("region", { name: "Exercise" })).toContainText(statement);
  await expect(student.states).toHaveCount(0);
  await student.page.mouse.click(300, 380);
  await student.page.mouse.click(600, 380);
  await student.connect("q0", "q0", "a");
  await student.connect("q0", "q1", "b");
  await student.connect("q1", "q1", "b");
  await student.state("q1").dblclick();
  await student.button("Check").click();
  await expect(feedback(student)).toContainText("bab is rejected, but should be accepted.");
  await expect(feedback(student)).toContainText("q1 has no move on a.");
  await student.button("Show the run", feedback(student)).click();
  await expect(student.sentence).toContainText("rejected");
  await student.page.keyboard.press("Escape");
  await student.button("Hint").click();
  await expect(student.page.getByRole("note")).toContainText("Look at the moves that leave q1.");

  await student.connect("q1", "q0", "a");
  await expect(feedback(student)).toContainText("The answer has changed since");
  await student.button("Check").click();
  await expect(feedback(student)).toContainText("Correct. Decided exactly.");

  await student.page.reload();
  await expect(student.button("Check")).toBeVisible();
  await student.command("Exercises and the course");
  await expect(student.dialog.getByRole("row", { name: "Ends in b" })).toContainText("Solved");
  await student.field("Your name").fill("=A student");
  const answers = await student.downloaded(student.button("Download answers"));

  await app.command("Mark a class");
  const file = { name: "answers.txt", mimeType: "", buffer: Buffer.from(answers) };
  await page.getByLabel("Choose files").setInputFiles(file);
  await expect(marks(app).nth(1)).toContainText(/=A student.*Correct.*1 \/ 1/);
  expect(await app.downloaded(app.button("CSV"))).toContain(`"'=A student","Ends in b",correct,1`);
  expect(JSON.parse(await app.downloaded(app.button("Gradescope"))).score).toBe(1);
});

test("a mixed folder is marked, chosen or dropped", async ({ app, page, context }, info) => {
  const files = {
    "1-right.txt": "re: (a*b)(a*b)*",
    "2-wrong.txt": "re: (a|b)*b(a|b)*",
    "3-broken.jff": "<structure><type>fa",
    "4-huge.txt": "#".repeat(5 << 20),
    "5-endless.txt":
      "kind: turing\nstart: e\ne -> e: 0, 1 → R\ne -> c: □, a, b → L\nc -> c: 1 → 0, L\nc -> e: 0, □ → 1, R",
    "6-late/sample.jff": await readFile(new URL("../formats/sample.jff", import.meta.url)),
    ".DS_Store": "\0",
  };
  for (const [name, contents] of Object.entries(files)) {
    await mkdir(dirname(info.outputPath("class", name)), { recursive: true });
    await writeFile(info.outputPath("class", name), contents);
  }
  await app.load(ENDS_IN_B);
  const browser = await context.newCDPSession(page);
  const data = { items: [], files: [info.outputPath("class")], dragOperationsMask: 1 };
  for (const type of ["dragEnter", "dragOver", "drop"]) {
    await browser.send("Input.dispatchDragEvent", { type, x: 400, y: 400, data });
  }
  const rows = [
    /File/,
    /class\/1-right.txt.*Correct.*1 \/ 1/,
    /2-wrong.txt.*Wrong.*ba is accepted, but should be rejected/,
    /3-broken.jff.*Not marked/,
    /4-huge.txt.*Not marked.*limit of 4 MiB/,
    /5-endless.txt.*Undecided.*may never halt/,
    /6-late\/sample.jff.*Wrong/,
  ];
  await expect(marks(app)).toHaveText(rows, { timeout: 60_000 });
  const lines = (await app.downloaded(app.button("JSON lines"))).trim().split("\n");
  expect(JSON.parse(lines[1])).toMatchObject({ correct: false, witness: "ba", error: null });

  await page.getByLabel("Choose a folder").setInputFiles(info.outputPath("class", "6-late"));
  await expect(marks(app)).toHaveCount(2);
  await app.button("6-late/sample.jff").click();
  await expect(app.dialog).toBeHidden();
  await expect(app.title).not.toHaveValue("loaded");
  await app.command("Mark a class");
  await expect(marks(app)).toHaveText([/File/, /Wrong/]);
});

test("a set opens beside the course, and leads from one exercise to the next", async ({ app }) => {
  const exercise = (title, re) => `exercise: ${title}\nanswer: grammar\nreference: re: ${re}\n`;
  await app.openFile(
    "set.txt",
    `exercises: 1\ntitle: Week 1\n${exercise("As", "a*")}${exercise("Bs", "b*")}`,
  );
  await expect(app.dialog.getByRole("list", { name: "The course" })).toBeVisible();
  await app.button(/^1\. As/).click();
  await app.field("Grammar").fill("S -> SS | a | ε");
  await app.button("Check").click();
  await expect(feedback(app)).toContainText("Passed. Checked on all inputs up to length 10");
  await app.button("Next").click();
  await expect(app.title).toHaveValue("Bs");
  await app.button("Library").click();
  await app.button("Exercises and the course").click();
  await expect(app.dialog.getByRole("list", { name: "Your sets" })).toHaveText("Week 11 of 2");
});

test("an exercise has a starter, is edited, adopts a document and is removed", async ({
  app,
  page,
}) => {
  const row = (name) => app.dialog.getByRole("row", { name });
  const press = async (title, name) => {
    await row(title).hover();
    await app.button(name, row(title)).click();
  };
  const save = async () => {
    await app.button("Save and share").click();
    await expect(app.field("Share link")).toBeVisible();
    await app.button("Close").click();
  };
  page.on("dialog", (question) => question.accept());
  await app.load(ENDS_IN_B);
  await app.command("Make an exercise");
  await app.field("Exercise title").fill("Rewrite");
  await app.field("Title of the set").fill("Week 2");
  await page.getByRole("checkbox", { name: "Students begin with this document" }).check();
  await save();
  await app.command("Make an exercise");
  await app.field("Exercise title").fill("Draw");
  await page.getByRole("combobox", { name: "Put it in" }).selectOption("Week 2");
  await save();

  await app.command("Exercises and the course");
  await press("Draw", "Edit Draw");
  await app.field("Statement").fill("Two states will do.");
  await save();
  await app.command("Exercises and the course");
  await press("Draw", "Answer Draw with “loaded”");
  await expect(page.getByRole("region", { name: "Exercise" })).toContainText("Two states will do.");
  await app.button("Check").click();
  await expect(feedback(app)).toContainText("Correct.");

  await app.command("Exercises and the course");
  await press("Draw", "Remove Draw");
  await expect(row("Draw")).toHaveCount(0);
  await app.button(/^1\. Rewrite/).click();
  await expect(app.title).toHaveValue("Rewrite");
  await expect(app.states).toHaveCount(2);
  await app.command("Exercises and the course");
  await app.button("Remove this set").click();
  await expect(app.dialog.getByRole("list", { name: "Your sets" })).toHaveCount(0);
});

test("a Moore answer to a Mealy exercise is tested as it is checked", async ({ app }) => {
  const moore = "  kind: moore\n  start: p\n  output p: 1\n  p -> p: a";
  const mealy = "  kind: mealy\n  start: p\n  p -> p: a/1";
  const exercise = `exercise: Ones\ntest: aa => output 11\nstarter:\n${moore}\nreference:\n${mealy}`;
  await app.openFile("set.txt", `exercises: 1\ntitle: Outputs\n${exercise}`);
  await app.button("Check").click();
  await expect(feedback(app)).toContainText("Correct.");
  await expect(app.page.getByRole("tabpanel")).toContainText("1 of 1 as expected");
});
