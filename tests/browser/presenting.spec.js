// The page on a projector.

import { expect, test } from "./app.js";

test("presenting enlarges the diagram and the player, until Escape", async ({ app, page }) => {
  const height = async (locator) => (await locator.boundingBox()).height;
  const [state, play] = [app.state("q1"), page.locator(".player .primary")];
  const [stateBefore, playBefore] = [await height(state), await height(play)];
  await app.button("Present").click();
  await expect(page.getByRole("tablist")).toBeHidden();
  await expect.poll(() => height(state)).toBeGreaterThan(1.5 * stateBefore);
  expect(await height(play)).toBeGreaterThan(1.4 * playBefore);

  await app.field("Run a word").fill("abb");
  await page.keyboard.press("Enter");
  await app.button("Last step").click();
  await expect(page.locator(".player .verdict")).toHaveText("accepted");
  await app.command("Subset construction");
  await expect(page.locator(".panel").getByRole("table")).toBeVisible();

  await page.keyboard.press("Escape");
  await app.button("Close the steps").click();
  await expect.poll(() => height(state)).toBeCloseTo(stateBefore, -1);
});
