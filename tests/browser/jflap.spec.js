import { expect, test } from "./app.js";

const jff = (type, parts) => `<structure><type>${type}</type>${parts}</structure>`;
const STATES = `
  <state id="0" name="q0"><x>80</x><y>160</y><label>so far</label></state>
  <state id="1" name="q1"><x>300</x><y>160</y><final/></state>
  <note><text>Homework 2</text><x>80</x><y>260</y></note>`;
const STARTED = STATES.replace("<label>", "<initial/><label>");
const move = (from, to, fields) =>
  `<transition><from>${from}</from><to>${to}</to>${fields}</transition>`;

test("a JFLAP file keeps its meaning until one click corrects it", async ({ app }) => {
  const moves = move(0, 0, "<read>0,1</read>") + move(0, 1, "<read>λ</read>");
  await app.openFile("slips.jff", jff("fa", STATES + moves));
  await expect(app.alert).toContainText("not a choice");
  await expect(app.canvas).toContainText("so far");
  await expect(app.canvas).toContainText("Homework 2");
  await app.button("Make it the start").click();
  await app.addWord("01");
  await expect(app.word("01")).toContainText("rejected");
  await app.button("Correct the labels").click();
  await expect(app.labels).toHaveText(["0, 1", "ε"]);
  await expect(app.word("01")).toContainText("accepted");
  await expect(app.alert).toHaveCount(0);
  await app.button("Undo").click();
  await expect(app.word("01")).toContainText("rejected");

  const pops = move(0, 0, "<read>a</read><pop>z</pop><push>z</push>") + move(0, 1, "<pop>z</pop>");
  await app.openFile("stack.jff", jff("pda", STARTED + pops));
  await expect(app.title).toHaveValue("stack");
  await app.button("Correct the labels").click();
  await expect(app.labels).toHaveText(["a, Z → Z", "ε, Z → ε"]);

  const rule = "<production><left>S</left><right>aSb|λ</right></production>";
  await app.openFile("rules.jff", jff("grammar", rule));
  await app.button("Correct it").click();
  await expect(app.field("Grammar")).toHaveValue("S → a S b | ε");
});

test("a Turing machine goes to JFLAP and back, and an L-system is named", async ({ app }) => {
  await app.openExample("Unary multiplication");
  await app.openFile("handed in.jff", await app.exported("JFLAP"));
  await expect(app.title).toHaveValue("handed in");
  await expect(app.canvas).toContainText("calls copy");
  await app.addWord("11*11");
  await expect(app.word("11*11").locator(".result")).toHaveText("1111accepted");

  await app.openFile("fern.jff", jff("lsystem", "<axiom>F</axiom>"));
  await expect(app.alert).toContainText("an L-system");
});
