// Serves the release build from a sub-path, as a static host would.

import { readdir, readFile } from "node:fs/promises";
import { createServer } from "node:http";
import { extname } from "node:path";

const DIST = new URL("../../dist/", import.meta.url);
const SUB_PATH = "/some/course/";
/** @type {Record<string, string>} */
const TYPES = {
  ".css": "text/css",
  ".html": "text/html",
  ".js": "text/javascript",
  ".png": "image/png",
  ".svg": "image/svg+xml",
  ".wasm": "application/wasm",
  ".webmanifest": "application/manifest+json",
  ".woff2": "font/woff2",
};

export async function serve() {
  const rewrites = new Map();
  const server = createServer(async (request, response) => {
    const path = new URL(request.url ?? "", "http://localhost").pathname;
    const file = path.startsWith(SUB_PATH) ? path.slice(SUB_PATH.length) || "index.html" : "-";
    try {
      const bytes = await readFile(new URL(file, DIST));
      response.writeHead(200, { "content-type": TYPES[extname(file)] ?? "text/plain" });
      response.end(rewrites.get(file)?.(bytes.toString()) ?? bytes);
    } catch {
      response.writeHead(404).end();
    }
  });
  await new Promise((resolve) => server.listen(0, "127.0.0.1", () => resolve(null)));
  const { port } = /** @type {import("node:net").AddressInfo} */ (server.address());
  return {
    url: `http://127.0.0.1:${port}${SUB_PATH}`,
    /** @param {RegExp} pattern */
    files: async (pattern) => (await readdir(DIST)).filter((file) => pattern.test(file)),
    /**
     * From now on, the file is served as `change` makes it.
     *
     * @param {string} file
     * @param {(text: string) => string} change
     */
    rewrite: (file, change) => rewrites.set(file, change),
    stop: () => {
      server.close();
      server.closeAllConnections();
    },
  };
}
