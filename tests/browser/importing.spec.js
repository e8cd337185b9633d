// Other tools' files, pasted tables, and the library's backup.

import { readFile } from "node:fs/promises";
import { expect, test } from "./app.js";

const sample = (name) => readFile(new URL(`../formats/foreign/${name}`, import.meta.url));

/** Sends the window a drop or a paste of files, or of text. */
function send(page, type, { files = [], text }) {
  const plain = files.map(([name, bytes]) => [name, [...bytes]]);
  return page.evaluate(
    ({ type, files, text }) => {
      const data = new DataTransfer();
      for (const [name, bytes] of files) data.items.add(new File([new Uint8Array(bytes)], name));
      if (text) data.setData("text/plain", text);
      const event =
        type === "drop"
          ? new DragEvent(type, { dataTransfer: data, bubbles: true })
          : new ClipboardEvent(type, { clipboardData: data, bubbles: true });
      document.body.dispatchEvent(event);
    },
    { type, files: plain, text },
  );
}

test("files of several tools are dropped at once, and a table is pasted", async ({ app, page }) => {
  const names = ["turingmachine.yaml", "automatarium.json", "designer.json", "even.dot"];
  const files = await Promise.all(names.map(async (name) => [name, await sample(name)]));
  files.push(["greek.jff", Buffer.from("cfg: S -> aSb | \xE5\r\n", "latin1")]);
  files.push(["broken.dot", Buffer.from("digraph {\n a -> ;\n}")]);
  await send(page, "drop", { files });
  await expect(app.title).toHaveValue("as many b as a");
  await expect(app.word("aabb")).toContainText("accepted");
  await expect(page.getByText("Added 5 documents")).toBeVisible();
  await expect(page.getByText(/greek.jff: Line 1: .* gives “ε”/)).toBeVisible();
  await expect(page.getByText("broken.dot: Line 2: Expected a node")).toBeVisible();

  await app.fromLibrary(/^Even zeros/);
  await expect(app.states).toHaveCount(2);
  await send(page, "paste", { text: "\t0\t1\r\n→q0\t{q0,q1}\tq0\r\nq1\t∅\tq2\r\n*q2\t\t\r\n" });
  await expect(app.title).toHaveValue("Pasted text");
  await expect(app.states).toHaveCount(3);
  await app.addWord("“101”");
  await expect(app.word("101")).toContainText("accepted");

  await app.button("Library").click();
  await send(page, "paste", { files: [["notes.md", await sample("table.md")]] });
  await expect(app.title).toHaveValue("Ends in 01");
});

test("a backup restores the library in another browser", async ({ app, site, stranger }) => {
  await app.load("re: a*b");
  await app.button("Library").click();
  const backup = await app.downloaded(app.button("Back up all"));

  const other = await stranger(site.url);
  await other.title.fill("Mine");
  await other.button("Library").click();
  for (const news of ["Restored 2 documents.", "Restored 0 documents. The library had 2"]) {
    const chooser = other.page.waitForEvent("filechooser");
    await other.button("Restore a backup").click();
    const file = { name: "library.json", mimeType: "", buffer: Buffer.from(backup) };
    await (await chooser).setFiles(file);
    await expect(other.page.getByText(news)).toBeVisible();
  }
  await other.page.reload();
  await expect(other.title).toHaveValue("Mine");
  await other.fromLibrary(/loaded Expression/);
  await expect(other.title).toHaveValue("loaded");
});

test("a backup carries exercises and progress, and an Automatarium link is pasted", async ({
  app,
  page,
}) => {
  const frozen = await sample("../../frozen/v1-library-exercises.json");
  await app.openFile("library.json", frozen);
  await expect(page.getByText("Restored 2 documents and 1 set of exercises.")).toBeVisible();
  const { exercises, progress } = JSON.parse(await app.downloaded(app.button("Back up all")));
  expect(exercises).toEqual(JSON.parse(frozen).exercises);
  expect(progress).toMatchObject([{ set: "Week 1", exercise: "Ends in b" }]);
  await app.button(/^Mine/, app.dialog).click();
  await expect(app.button("Check")).toBeVisible();

  await send(page, "paste", { text: String(await sample("automatarium.link")) });
  await expect(app.title).toHaveValue("Tails");
});
