import { readFile } from "node:fs/promises";
import { expect, test } from "./app.js";
import { serve } from "./site.js";

const row = (app, name) => app.dialog.getByRole("listitem", { name, exact: true });

async function exportOf(app, subject, format) {
  await app.button("Export").click();
  await app.button(subject, app.dialog.getByRole("group", { name: "What to export" })).click();
  const text = await app.downloaded(app.button("Download", row(app, format)));
  await app.button("Close").click();
  return text;
}

// So that it would show if an embedded page registered one.
test.use({ serviceWorkers: "allow" });

test("a picture is saved at each size, and copied as an image", async ({ app, page, context }) => {
  const svg = await app.exported("SVG image");
  const [width, height] = svg
    .match(/width="(\d+)" height="(\d+)"/)
    .slice(1)
    .map(Number);
  await app.button("Export").click();
  for (const scale of [1, 4]) {
    await app.dialog.getByRole("combobox", { name: "Size" }).selectOption(`${scale}×`);
    const download = page.waitForEvent("download");
    await app.button("Download", row(app, "PNG image")).click();
    expect((await download).suggestedFilename()).toBe("Ends-in-abb.png");
    const png = await readFile(await (await download).path());
    expect([png.readUInt32BE(16), png.readUInt32BE(20)]).toEqual([width * scale, height * scale]);
  }

  await context.grantPermissions(["clipboard-read", "clipboard-write"]);
  await app.button("Copy", row(app, "PNG image")).click();
  await expect(app.dialog).toContainText("Copied.");
  const copied = await page.evaluate(async () => {
    const [item] = await navigator.clipboard.read();
    const image = await createImageBitmap(await item.getType("image/png"));
    const paper = new OffscreenCanvas(image.width, image.height).getContext("2d");
    paper.drawImage(image, 0, 0);
    const { data } = paper.getImageData(0, 0, image.width, image.height);
    return { width: image.width, corner: data[0], hasInk: data.some((value) => value < 60) };
  });
  expect(copied).toEqual({ width: width * 4, corner: 255, hasInk: true });
});

test("a worked solution is exported and printed whole", async ({ app, page }) => {
  await app.convert("Subset construction");
  await expect(app.button("Close the steps")).toBeVisible();
  const steps = Number((await page.locator(".count").textContent()).split(" of ")[1]);
  expect((await exportOf(app, "Worked solution", "LaTeX")).match(/\\item /g)).toHaveLength(steps);
  expect(await exportOf(app, "Worked solution", "Markdown")).toContain(`\n${steps}. `);

  await page.evaluate(() => dispatchEvent(new Event("beforeprint")));
  await page.emulateMedia({ media: "print" });
  await expect(app.badge).toBeHidden();
  await expect(page.getByRole("article").getByRole("listitem")).toHaveCount(steps);
  await expect(page.getByRole("article").locator("svg")).toHaveCount(2);
  await page.evaluate(() => dispatchEvent(new Event("afterprint")));
  await expect(app.badge).toBeVisible();
});

test("tables and trees outside a solution are exported where they stand", async ({ app, page }) => {
  const markdownOf = async (button) => {
    await app.button(button).click();
    const dialog = page.getByRole("dialog", { name: "Export" });
    const row = dialog.getByRole("listitem", { name: "Markdown" });
    const text = await app.downloaded(app.button("Download", row));
    await page.keyboard.press("Escape");
    await expect(dialog).toBeHidden();
    return text;
  };
  expect(await markdownOf("Export the results")).toContain("| abb | accepted | accepted |");
  await app.tab("Language");
  await app.button("Words of each length").click();
  await expect(page.getByRole("table", { name: "Words of each length" })).toBeVisible();
  expect(await markdownOf("Export what is shown")).toContain("| 10 | 128 |");

  await app.load("re: ab*");
  await app.button("Syntax tree").click();
  expect(await markdownOf("Export this picture")).toContain("└─ *\n   └─ b");

  await app.command("The diagonal argument");
  await app.field("From number").fill("40");
  await expect(app.button("Open machine 40")).toBeVisible();
  expect(await markdownOf("Export the table")).toContain("\n| M40 |");
  await expect(app.field("From number")).toHaveValue("40");
  await app.button("Close").click();

  await app.openExample("Busy beaver with four states");
  expect(await exportOf(app, "Space-time picture", "SVG image")).toContain("steps go down");
});

test("a run plays by itself, away from the page", async ({ app, context }) => {
  await app.run("abb");
  const page = await context.newPage();
  await page.setContent(await exportOf(app, "Run on abb", "Animated SVG"));
  const step = page.locator("text:visible", { hasText: /^Step / });
  for (const number of [1, 3, 2]) {
    await page.locator("svg").evaluate(
      (svg, seconds) => {
        svg.pauseAnimations();
        svg.setCurrentTime(seconds);
      },
      1.5 * number - 0.75,
    );
    await expect(step).toHaveText(new RegExp(`^Step ${number} of`));
  }
});

test("an embedded machine runs words, cannot be changed, and stores nothing", async ({
  app,
  site,
  browser,
}) => {
  await app.title.fill('Mine "<b>"');
  await app.button("Share").click();
  const code = await app.field("Embed code").inputValue();
  expect(code).toContain(`src="${site.url}?embed#v1.`);

  const reader = await browser.newContext();
  const page = await reader.newPage();
  // Another origin on the same host, where the browser would let the frame store things.
  const course = await serve();
  course.rewrite("index.html", () => code);
  await page.goto(course.url);
  const frame = page.frameLocator("iframe");
  await expect(frame.getByRole("heading")).toHaveText('Mine "<b>"');
  await expect(frame.locator(".count")).toHaveText(/^1 of/);
  await frame.getByRole("textbox", { name: "Run a word" }).fill("babb");
  await page.keyboard.press("Enter");
  await frame.getByRole("button", { name: "Last step" }).click();
  await expect(frame.locator(".verdict")).toHaveText("accepted");

  await frame.locator('[data-state="q1"]').click();
  for (const key of ["ControlOrMeta+a", "Delete", "l"]) await page.keyboard.press(key);
  await expect(frame.locator("[data-state]")).toHaveCount(4);
  const stored = await frame
    .locator("body")
    .evaluate(async () => [
      localStorage.length + sessionStorage.length + document.cookie.length,
      await caches.keys(),
      await indexedDB.databases(),
      await navigator.serviceWorker.getRegistrations(),
    ]);
  expect(stored).toEqual([0, [], [], []]);

  await page.goto(`${site.url}?embed#v1.eJw`);
  await expect(page.getByRole("alert")).toContainText("cut off");
  await expect(page.locator("[data-state]")).toHaveCount(0);
  await reader.close();
  course.stop();
});
