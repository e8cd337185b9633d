import { expect, test } from "./app.js";

test("markup that did get into the page could not run, style or send anything", async ({
  app: { page },
  troubles,
}) => {
  await page.evaluate(() => {
    window.refused = new Set();
    addEventListener("securitypolicyviolation", (it) => refused.add(it.effectiveDirective));
    const markup = `
      <script>document.title = "ran"</script><button onclick="document.title = 'ran'"></button>
      <style>.badge { display: none }</style><p style="color: red"></p>
      <img src="data:,"><form action="./"></form><base href="./elsewhere/">`;
    document.body.append(document.createRange().createContextualFragment(markup));
    document.querySelector("[onclick]").click();
    document.querySelector("form[action]").submit();
  });
  const inline = ["script-src-attr", "script-src-elem", "style-src-attr", "style-src-elem"];
  await expect
    .poll(() => page.evaluate(() => [...refused].sort()))
    .toEqual(["base-uri", "form-action", "img-src", ...inline]);
  expect(await page.title()).not.toBe("ran");
  expect(await page.evaluate(() => document.querySelector(".badge").checkVisibility())).toBe(true);
  // In any other test, these would be failures.
  expect(troubles.splice(0).length).toBeGreaterThanOrEqual(7);
});

const MARKUP = "<zz onclick=alert(1)>&amp;</zz>";

/** No element or attribute has come of the markup, and it stands in the page as it was typed. */
async function expectText(page, within = page.locator("body")) {
  await expect(within).toContainText(MARKUP);
  await expect(page.locator("zz, [onclick]")).toHaveCount(0);
}

test("markup in names, labels, notes and words stays text", async ({ app, page }) => {
  const document = `title: @\nstart: @\naccept: q\n@ -> q: @\nq -> q: ε\nnote 0, 150: @\ntest: @`;
  await app.openFile("markup.txt", document.replaceAll("@", `"${MARKUP}"`));
  await expect(app.title).toHaveValue(MARKUP);
  await expectText(page, app.canvas);
  for (const tab of ["Table", "Language", "Test"]) {
    await app.tab(tab);
    await expectText(page, page.getByRole("tabpanel"));
  }
  await page.evaluate(() => dispatchEvent(new Event("beforeprint")));
  await expectText(page, page.locator("article"));
  await page.evaluate(() => dispatchEvent(new Event("afterprint")));
  await app.convert("Subset construction");
  await expectText(page, app.sentence);
  await app.button("Library").click();
  await expectText(page, app.dialog);
});

test("markup in an exercise and in a file's name stays text", async ({ app, page }) => {
  const set = `exercises: 1\ntitle: @\nexercise: @\nstatement: @\nhint: @\nreference: re: a`;
  await app.openFile("set.txt", set.replaceAll("@", MARKUP));
  await expectText(page, page.locator(".exercise").first());
  await app.openFile(MARKUP, "<structure>");
  await expectText(page, app.alert);
});
