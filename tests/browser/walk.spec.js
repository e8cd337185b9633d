import { expect, test } from "./app.js";
import { walk } from "./walk.js";

/** These would leave the document, and with it the history that is to be undone. */
const ELSEWHERE =
  "^(Library|Search|Gestures|Export|Share|Download|Copy|Open|Result only|Try it)|game";
const KINDS = ["automaton", "Moore machine", "pushdown automaton", "Turing machine"];
/** For each kind. `tests/editor` takes 10,000 steps, which without a page cost next to nothing. */
const steps = Number(process.env.WALK_STEPS ?? 300);

test.slow();

for (const kind of KINDS) {
  test(`${steps} random gestures and commands can be undone: ${kind}`, async ({ app, page }) => {
    await app.fromLibrary(`Example ${kind}`);
    const start = await app.exported("JSON");
    await page.evaluate(walk, { seed: steps + kind.length, steps, shunned: ELSEWHERE });
    for (let layer = 0; layer < 5; layer++) await page.keyboard.press("Escape");
    await app.tab("Test");
    const undone = await app.button("Undo").evaluate(async (undo) => {
      let count = 0;
      for (; !undo.disabled; count++) {
        undo.click();
        await new Promise((resolve) => setTimeout(resolve));
      }
      return count;
    });
    expect(undone).toBeGreaterThan(steps / 50);
    expect(await app.exported("JSON")).toBe(start);
  });
}
