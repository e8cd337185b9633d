// Takes over when the program stops or never starts: it says so, and offers the work as a download.
// It is plain JavaScript, because a program that has stopped cannot be relied on for anything.

const PROGRESS = "deltahat.progress.";

/**
 * A panic ends in a trap. Browsers have errors of their own for a stack that is too deep.
 *
 * @param {unknown} error
 * @returns {boolean}
 */
function isFatal(error) {
  if (!(error instanceof Error)) return false;
  return error.name === "RuntimeError" || /call stack|too much recursion/i.test(error.message);
}

/** @returns {[string, string][]} */
function stored() {
  try {
    return Object.entries(localStorage);
  } catch {
    return [];
  }
}

/**
 * @param {[string, string]} entry The progress in one exercise, as it is stored.
 * @param {string[]} documents Their keys, in their order in the backup.
 * @returns {object[]} Nothing, if it is damaged or its answer is gone.
 */
function answered([key, text], documents) {
  try {
    const { exercise, document, solved } = JSON.parse(text);
    const place = documents.indexOf(document);
    return place < 0 ? [] : [{ id: key.slice(PROGRESS.length), exercise, document: place, solved }];
  } catch {
    return [];
  }
}

/** @returns {string} The library, in the format of a backup. */
function backup() {
  const entries = new Map(stored());
  // If it still can, the program adds the documents that it has in memory only.
  dispatchEvent(new CustomEvent("rescue", { detail: entries }));
  /** @type {(prefix: string) => Map<string, string>} */
  const under = (prefix) => new Map([...entries].filter(([key]) => key.startsWith(prefix)));
  const documents = under("deltahat.document.");
  const keys = [...documents.keys()];
  return JSON.stringify({
    deltahat: 1,
    kind: "library",
    documents: [...documents.values()],
    exercises: [...under("deltahat.exercises.").values()],
    progress: [...under(PROGRESS)].flatMap((entry) => answered(entry, keys)),
  });
}

/** @type {Record<string, () => void>} */
const ACTIONS = {
  download() {
    const link = document.createElement("a");
    link.href = URL.createObjectURL(new Blob([backup()], { type: "application/json" }));
    link.download = "Deltahat-library.json";
    link.click();
  },
  reload: () => location.reload(),
  // The open document or link may be the very thing that stops the program.
  afresh() {
    history.replaceState("afresh", "", location.pathname);
    location.reload();
  },
};

/** @returns {boolean} */
function isLoading() {
  return document.querySelector(".loading") !== null;
}

/** @param {boolean} hasRun */
function takeOver(hasRun) {
  const template = document.querySelector("template");
  if (!template || document.querySelector(".stopped")) return;
  dispatchEvent(new Event("stopped"));
  document.body.replaceChildren(template.content.cloneNode(true));
  const isEmbedded = new URLSearchParams(location.search).has("embed");
  const unfitting = [hasRun ? ".if-not-run" : ".if-run", ...(isEmbedded ? [".if-own"] : [])];
  for (const part of document.querySelectorAll(unfitting.join())) part.remove();
  for (const button of document.querySelectorAll("button")) button.onclick = ACTIONS[button.name];
  document.querySelector("button")?.focus();
}

/** @param {unknown} error */
function judge(error) {
  if (isFatal(error) || isLoading()) takeOver(isFatal(error));
}

addEventListener("unhandledrejection", (event) => judge(event.reason));
// A script that cannot be fetched tells only its own element, on the way there.
addEventListener(
  "error",
  (event) => {
    if (event.target === window || event.target instanceof HTMLScriptElement) judge(event.error);
  },
  { capture: true },
);
