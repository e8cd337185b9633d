// What a first visit can reach.

import { expect, test } from "./app.js";

/** What the badge calls an example of each kind. */
const KINDS = {
  automaton: /^NFA/,
  expression: /^Expression/,
  "two-way automaton": /^Two-way/,
  "Mealy machine": /^Mealy/,
  "Moore machine": /^Moore/,
  lexer: /^Lexer/,
  "string search": /^String search/,
  "pushdown automaton": /PDA/,
  "Turing machine": /^Turing/,
  grammar: /type 3/,
  "correspondence problem": /correspondence/,
  formula: /^Formula/,
  circuit: /^Circuit/,
  proof: /^Natural deduction/,
  "lambda term": /^Lambda term/,
};

test("each kind of document, and an example of it, is two clicks away", async ({ app, page }) => {
  await page.setViewportSize({ width: 1280, height: 640 });
  await app.button("Library").click();
  const starters = app.dialog.locator(".starters");
  const labels = (all) => all.map((button) => button.ariaLabel);
  expect(await starters.getByRole("button").evaluateAll(labels)).toEqual(
    Object.keys(KINDS).flatMap((kind) => [`New ${kind}`, `Example ${kind}`]),
  );
  for (const button of await starters.getByRole("button").all()) {
    await expect(button).toBeInViewport({ ratio: 1 });
  }
  await app.button("Close").click();

  for (const [kind, badge] of Object.entries(KINDS)) {
    await app.fromLibrary(`New ${kind}`);
    await expect(app.title).toHaveValue("");
    await app.fromLibrary(`Example ${kind}`);
    await expect(app.title).not.toHaveValue("");
    await expect(app.badge).toHaveText(badge);
  }
});
