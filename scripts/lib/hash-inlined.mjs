// Completes the Content-Security-Policy of a built page, so that it allows the scripts and styles
// that the build inlined, and no others.

import { createHash } from "node:crypto";
import { readFileSync, writeFileSync } from "node:fs";

const file = process.argv[2];
// One style sheet needs one hash. A browser reads every line ending as \n before it hashes.
const page = readFileSync(file, "utf8")
  .replace(/<\/style>\s*<style[^>]*>/g, "")
  .replace(/\r\n?/g, "\n");

const source = (text) => `'sha256-${createHash("sha256").update(text).digest("base64")}'`;

function hashes(tag) {
  const elements = page.matchAll(new RegExp(`<${tag}[^>]*>(.*?)</${tag}>`, "gs"));
  return Array.from(elements, ([, text]) => source(text)).join(" ");
}

writeFileSync(
  file,
  page.replace("SCRIPT_HASHES", hashes("script")).replace("STYLE_HASHES", hashes("style")),
);
