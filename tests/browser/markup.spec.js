import { expect, test } from "./app.js";

test("markup that did get into the page could not run, style or send anything", async ({
  app,
  page,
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
  expect(await app.badge.evaluate((badge) => badge.checkVisibility())).toBe(true);
  // In any other test, these would be failures.
  expect(troubles.splice(0).length).toBeGreaterThanOrEqual(7);
});
