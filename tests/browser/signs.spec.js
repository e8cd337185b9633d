// The buttons that type signs.

import { expect, test } from "./app.js";

test("a sign goes in at the caret, in a label and in a line of a proof", async ({ app, page }) => {
  const insert = (sign, within) => app.button(new RegExp(`^Insert ${sign}`), within).click();
  await app.fromLibrary("New Turing machine");
  await page.mouse.click(300, 380);
  await app.drag(await app.handle("q0"), { x: 600, y: 380 });
  await page.keyboard.type("->a,R");
  await page.keyboard.press("Home");
  await insert("□", page.locator(".in-place"));
  await expect(app.field("Transition label")).toHaveValue("□->a,R");
  await page.keyboard.press("Enter");
  await expect(app.labels).toContainText("□");

  await app.fromLibrary("New proof");
  await page.keyboard.type("p, q |- p & q\n");
  const line = page.locator(".sheet-of-lines input").first();
  await line.fill("p");
  await insert("∧", page.locator(".proof"));
  await page.keyboard.type("q");
  await expect(line).toHaveValue("p∧q");
  expect(await app.exported()).toContain("p∧q");
});
