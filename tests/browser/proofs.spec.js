import { expect, test } from "./app.js";

const status = (page, name) => page.getByRole("status", { name, exact: true });
const line = (page, number) => page.getByRole("listitem", { name: `Line ${number}`, exact: true });

/** Types into the field that must have the focus, and goes on with Enter. */
async function enter(app, name, text) {
  await expect(app.field(name)).toBeFocused();
  await app.page.keyboard.type(text);
  await app.page.keyboard.press("Enter");
}

test("a proof is typed with the keyboard, and checked line by line", async ({ app, page }) => {
  await app.command("New proof");
  await enter(app, "Sequent", "p & q |- r -> p");
  await expect(app.field("Formula 1")).toHaveValue("p ∧ q");
  await enter(app, "Formula 2", "r");
  await enter(app, "Rule 2", "assumption");
  await enter(app, "Formula 3", "p");
  await enter(app, "Rule 3", "&e2 1");
  await expect(line(page, 3)).toContainText("This follows by ∧e1, not ∧e2.");
  await enter(app, "Formula 4", "r -> p");
  await enter(app, "Rule 4", "->i 2-3");
  await enter(app, "Formula 5", "p");
  await expect(app.field("Rule 5")).toBeFocused();
  await page.keyboard.type("copy 3");
  await expect(line(page, 5)).toContainText("Line 3 is inside the box 2–3, which is closed.");
  await app.button("Delete the line").click();
  await app.field("Rule 3").fill("&e1");
  await app.button("1", line(page, 1)).click();
  await expect(status(page, "Proof")).toHaveText("Proved in 4 lines, with the basic rules alone.");

  await app.field("Formula 1").press("Shift+Enter");
  await expect(app.field("Rule 5")).toHaveValue("->i 3–4");
  await page.keyboard.press("ControlOrMeta+z");
  await expect(app.field("Rule 4")).toHaveValue("->i 2-3");
  await page.reload();
  await app.button("As text").click();
  await expect(app.field("Proof")).toHaveValue(/^3 {2}\| p +&e1 1$/m);
});

test("Prove it finds a proof, and never replaces a person's lines", async ({ app, page }) => {
  await app.openExample("Affirming the consequent");
  await expect(status(page, "Verdict")).toContainText(/Not valid.*p = 0q = 1/);
  await expect(app.button("Prove it")).toBeDisabled();
  await app.field("Sequent").fill("|- p | !p");
  await page.getByRole("checkbox", { name: "Basic rules only" }).check();
  await app.button("Prove it").click();
  await expect(status(page, "Proof")).toHaveText("Proved in 9 lines, with the basic rules alone.");

  await app.openExample("Three mistakes to mend");
  await app.button("Prove it").click();
  await expect(app.title).toHaveValue("Three mistakes to mend (proved)");
  await expect(status(page, "Proof")).toContainText("Proved in");
  await app.openExample("Three mistakes to mend");
  await expect(status(page, "Proof")).toContainText("3 lines do not hold");
  await app.button("As text").click();
  await expect(page.locator(".proof-text mark")).toHaveText([/^3 /, /^5 /, /^7 /]);
});

test("a circuit is toggled, satisfied, edited and reduced to CNF", async ({ app, page }) => {
  await app.openExample("Full adder");
  const input = (name) => page.getByRole("switch", { name: `Input ${name}` });
  await input("a").click();
  await expect(status(page, "Outputs")).toContainText("sum = 1, carry = 0");
  await input("c").press("Space");
  await expect(status(page, "Outputs")).toContainText("sum = 0, carry = 1");
  await expect(page.locator('[data-gate="half"]')).toHaveClass(/lit/);
  await app.button("Satisfy it").click();
  await expect(input("b")).toBeChecked();
  await expect(status(page, "Outputs")).toContainText("The circuit is satisfied.");

  await app.field("Gates").fill("a & !a");
  await expect(status(page, "Verdict")).toContainText("Unsatisfiable.");
  await app.field("Gates").fill("s = NAND(a, b)");
  await expect(status(page, "Outputs")).toContainText("s = 0");
  await app.button("Reduce to CNF").click();
  await app.button("Open the result").click();
  await expect(app.field("Formula")).toHaveValue("s ∨ a\ns ∨ b\n¬s ∨ ¬a ∨ ¬b\ns");
});
