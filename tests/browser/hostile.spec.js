// Input that is made to do harm gets its answer or a refusal, and the page goes on.

import { deflateSync } from "node:zlib";
import { expect, test } from "./app.js";

const nested = (inside) => "(".repeat(100_000) + inside + ")".repeat(100_000);

test("100,000 nested brackets are read or refused in every notation", async ({ app, page }) => {
  for (const [kind, text, shown] of [
    ["expression", nested("a"), /limit of 1,000 levels/],
    ["grammar", `S -> ${nested("a")}`, /1 rule|limit/],
    ["lexer", `name = ${nested("a")}`, /limit/],
    ["formula", nested("p"), /1 variable|limit/],
    ["circuit", `s = !${nested("p")}`, /1 gate|limit/],
    ["lambda term", nested("x"), /normal form|limit/i],
    ["correspondence problem", `${nested("a")}/a`, /Brackets go around a whole domino/],
  ]) {
    await app.fromLibrary(`New ${kind}`);
    await page.locator("main").getByRole("textbox").first().fill(text);
    await expect(page.locator(".workbench"), kind).toContainText(shown);
  }
});

test("a link is not inflated without end", async ({ site, stranger }) => {
  const packed = deflateSync(Buffer.alloc(256 << 20, "a")).toString("base64url");
  const other = await stranger(`${site.url}#v1.${packed}`);
  await expect(other.alert).toContainText("limit of 32 MiB");
});

test("a short expression cannot ask for a vast machine", async ({ app, page }) => {
  await app.fromLibrary("New expression");
  await app.field("Regular expression").fill("((a{1000}){1000}){1000}");
  await expect(page.locator("main")).toContainText("limit");
  await app.field("Regular expression").fill("(a|b)*a(a|b){39}");
  await app.convert("Subset construction", "Result only");
  await expect(app.alert).toContainText("limit", { timeout: 60_000 });
});
