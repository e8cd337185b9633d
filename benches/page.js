// How smooth the page is with 1,000 states and 3,000 arrows. It needs a build in dist/.

import assert from "node:assert/strict";
import { chromium } from "@playwright/test";
import { lattice, placeOf } from "../tests/browser/lattice.js";
import { serve } from "../tests/browser/site.js";
import { Hands } from "./lib/hands.js";
import { figure, median, outcome, printTable } from "./lib/report.js";
import { tasksDuring } from "./lib/trace.js";

const MOST_RATIO = 3;
const LONGEST_TASK = 50;
const MOVES = 30;
const ROUNDS = 5;
/** The keys that lead to each view of the diagram. The last shows the most names at once. */
const VIEWS = { fitted: ["f"], "at 100%": ["f", "0"], "at 51%": ["f", "0", "-", "-", "-"] };
/** Two states near the middle of the large machines. */
const [MIDDLE, NEARBY] = ["q500", "q458"];
const [SMALL, LARGE] = [lattice(5, 4), lattice(40, 25)];

const site = await serve();
const browser = await chromium.launch({ executablePath: process.env.CHROMIUM });
const context = await browser.newContext({ viewport: { width: 1440, height: 800 } });
const page = await context.newPage();
const hands = new Hands(page);
const during = (/** @type {() => Promise<void>} */ act) => tasksDuring(browser, page, act);

/** Processor time for each move of a drag. @param {typeof LARGE} machine @param {string} name */
async function frameCost(machine, name) {
  const [home, before] = [await placeOf(page, machine, name), await hands.outlines()];
  const [near, far] = [10, 100].map((by) => ({ x: home.x + by, y: home.y + by * 0.7 }));
  await hands.grab(home);
  await hands.glide(near, far, MOVES);
  const costs = [];
  for (const [from, to] of [
    [far, near],
    [near, far],
    [far, near],
  ]) {
    const tasks = await during(() => hands.glide(from, to, MOVES));
    costs.push(tasks.reduce((sum, task) => sum + task.processor, 0) / MOVES);
  }
  assert.notDeepEqual(await hands.outlines(), before, "the state follows the pointer");
  await hands.press("Escape");
  await page.mouse.up();
  return median(costs);
}

async function dragging() {
  await hands.open(SMALL);
  const small = await frameCost(SMALL, "q7");
  const rows = [["20 states, 60 arrows", figure(small), "", "", ""]];
  await hands.open(LARGE);
  for (const [view, keys] of Object.entries(VIEWS)) {
    await hands.press(...keys);
    const ratio = (await frameCost(LARGE, MIDDLE)) / small;
    const verdict = [`${figure(ratio)}×`, `${MOST_RATIO}×`, outcome(ratio <= MOST_RATIO)];
    rows.push([`1,000 states, 3,000 arrows, ${view}`, figure(ratio * small), ...verdict]);
  }
  printTable("Dragging one state", ["Machine", "ms a frame", "Ratio", "Target", "Outcome"], rows);
}

/** Moves, marks, links and deletes a state, and undoes the four. */
async function edit() {
  const [home, other] = [await placeOf(page, LARGE, MIDDLE), await placeOf(page, LARGE, NEARBY)];
  const moved = { x: home.x + 12, y: home.y + 12 };
  await hands.drag(home, moved);
  await hands.click(other, 2);
  await page.keyboard.down("Shift");
  await hands.drag(other, moved);
  await page.keyboard.up("Shift");
  await hands.see(".in-place input:focus");
  await hands.press("a", "Enter");
  await hands.see(".badge", "NFA");
  await hands.click(other);
  await hands.press("Delete");
  await hands.see(".badge", "999 states");
  await hands.press(...Array(4).fill("ControlOrMeta+z"));
  await hands.see(".badge", "DFA · 1,000 states");
}

/** The outlines are read apart from the trace, since that is work for the thread too. */
async function editAndCheck() {
  const before = await hands.outlines();
  const tasks = await during(edit);
  assert.deepEqual(await hands.outlines(), before, "every edit is undone");
  return tasks;
}

async function moveAll() {
  const before = await hands.outlines();
  const moving = await during(() => hands.press("ControlOrMeta+a", "Shift+ArrowDown"));
  const stayed = (await hands.outlines()).filter((outline) => before.includes(outline));
  assert.deepEqual(stayed, [], "every state has moved");
  return [...moving, ...(await during(() => hands.press("Escape", "ControlOrMeta+z")))];
}

/** Drags the player's slider to its end, and then jumps from end to end. */
async function scrub() {
  const slider = "input[aria-label=Step]";
  await hands.drag(await hands.place(slider, 0.01), await hands.place(slider, 1), 12);
  await hands.press("Home", "End");
  const count = await page.evaluate(() => document.querySelector(".count")?.textContent);
  assert.match(count ?? "", /^(\d+) of \1$/, "the player is at its last step");
}

/** @param {() => Promise<Task[]>} measure */
async function inEachTab(measure) {
  const tabs = await page.evaluate(() =>
    Array.from(document.querySelectorAll("[role=tab]"), (tab) => tab.textContent),
  );
  const tasks = [];
  for (const [index, tab] of tabs.entries()) {
    await hands.click(await hands.place(`[role=tab]:nth-child(${index + 1})`));
    await hands.see("[role=tab][aria-selected=true]", tab);
    tasks.push(await measure());
  }
  await hands.click(await hands.place("[role=tab]"));
  return tasks.flat();
}

/** @typedef {{ clock: number, processor: number }} Task */

/** @param {string} command @param {() => Promise<void>} finish */
async function convert(command, finish) {
  await hands.choose(command);
  return during(async () => {
    await hands.press("Enter");
    await finish();
  });
}

/** The result is deleted afterwards, since five of them would fill the browser's storage. */
async function minimize() {
  const before = await page.evaluate(() => Object.keys(localStorage));
  const tasks = await convert("Minimize by partition refinement", () =>
    hands.see(".notice", "Back to"),
  );
  await hands.see(".badge", "DFA · 1,000 states");
  await hands.click(await hands.place(".notice .link"));
  await hands.see(".notice .link", null);
  await page.evaluate((kept) => {
    for (const key of Object.keys(localStorage)) if (!kept.includes(key)) delete localStorage[key];
  }, before);
  return tasks;
}

function determinize() {
  return convert("Subset construction", async () => {
    await hands.see(".notice.progress", "so far");
    await hands.press("Escape");
    await hands.see(".notice.progress", null);
  });
}

/** @param {{ title: string }} machine */
async function scrubSteps(machine) {
  await hands.open(machine);
  await hands.choose("Subset construction");
  await hands.press("Enter");
  await hands.see(".panel.worked");
  return during(scrub);
}

/** Each kind of work, once, in a page that has just been loaded. */
async function round() {
  await page.evaluate(() => localStorage.clear());
  await page.reload();
  await hands.see("[data-state]");
  await hands.open(LARGE);
  /** @type {[string, Task[]][]} */
  const works = [];
  for (const [view, keys] of Object.entries(VIEWS)) {
    await hands.press(...keys);
    works.push([`Four edits and their undoing, ${view}`, await inEachTab(editAndCheck)]);
    works.push([`Selecting and moving all states, ${view}`, await moveAll()]);
  }
  await hands.press(...VIEWS["at 100%"]);
  works.push(["Minimizing, and opening the 1,000 states of the result", await inEachTab(minimize)]);
  await hands.open(lattice(40, 25, "aba"));
  works.push(["Determinizing an NFA, until cancelled", await inEachTab(determinize)]);
  await hands.click(await hands.place(".words tbody th button"));
  works.push(["Scrubbing a run of that NFA", await inEachTab(() => during(scrub))]);
  works.push([
    "Scrubbing worked steps, at their limit of 150 states",
    await scrubSteps(lattice(15, 10)),
  ]);
  return works;
}

/** One pause of a shared machine can double a task, so it is the middle round that counts. */
async function longestTasks() {
  /** @type {Map<string, Task[][]>} */
  const works = new Map();
  for (let done = 0; done < ROUNDS; done++) {
    for (const [work, tasks] of await round()) works.set(work, [...(works.get(work) ?? []), tasks]);
  }
  const rows = [...works].map(([work, rounds]) => {
    const longest = (/** @type {keyof Task} */ time) =>
      rounds.map((tasks) => Math.max(...tasks.map((task) => task[time])));
    const [clock, processor] = [longest("clock"), longest("processor")];
    const range = `${Math.round(Math.min(...clock))} to ${Math.round(Math.max(...clock))}`;
    const verdict = [`${LONGEST_TASK} ms`, outcome(median(clock) <= LONGEST_TASK)];
    return [work, figure(median(clock)), range, figure(median(processor)), ...verdict];
  });
  const columns = ["Work", "Longest, ms", "Range", "Processor ms", "Target", "Outcome"];
  printTable("Tasks on the main thread", columns, rows);
}

try {
  await page.goto(site.url);
  await hands.see("[data-state]");
  await page.waitForFunction(() => navigator.serviceWorker.controller !== null);
  await dragging();
  await longestTasks();
} finally {
  await browser.close();
  site.stop();
}
