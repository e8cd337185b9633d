import { expect, test } from "./app.js";
import { walk } from "./walk.js";

/** These would leave the document, and with it the history that is to be undone. */
const ELSEWHERE =
  "^(Library|Search|Gestures|Export|Share|Download|Copy|Open|Result only|Try it)|game";
const WALKS = {
  automaton: 4000,
  "Moore machine": 2000,
  "pushdown automaton": 2000,
  "Turing machine": 2000,
};

test.slow();

for (const [kind, steps] of Object.entries(WALKS)) {
  test(`${steps} random gestures and commands on a ${kind} can be undone`, async ({
    app,
    page,
  }) => {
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
