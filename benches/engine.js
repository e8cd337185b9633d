// Determinizing, minimizing and comparing, beside the peers.

import assert from "node:assert/strict";
import { COMPARISONS, CONVERSIONS } from "./lib/cases.js";
import { native, PEERS, wasm } from "./lib/contestants.js";
import { kthFromRight } from "./lib/families.js";
import { inTurns } from "./lib/process.js";
import { figure, geometricMean, outcome, printTable } from "./lib/report.js";

/**
 * @typedef {import("./lib/contestants.js").Outcome} Outcome
 * @typedef {{ name: string, outcomes: Record<string, Outcome> }} Race
 */

/** @param {Outcome[]} outcomes The first is ours. @param {string} name */
function assertAgreement([ours, ...others], name) {
  for (const { stages } of others) {
    stages.forEach((stage, index) => {
      for (const key of /** @type {const} */ (["verdicts", "states", "equal"])) {
        if (key in stage) assert.equal(stage[key], ours.stages[index][key], `${name}: ${key}`);
      }
    });
  }
}

/**
 * @param {string} task @param {string} name @param {import("./lib/families.js").Machine[]} machines
 * @param {string[]} peers @returns {Promise<Race>}
 */
async function race(task, name, machines, peers) {
  console.error(name);
  /** @type {Race["outcomes"]} */
  const outcomes = { Native: native(task, machines), Wasm: await wasm(task, machines) };
  for (const peer of peers) outcomes[peer] = await PEERS[peer](task, machines);
  assert(outcomes.Native.stages.length === outcomes.Wasm.stages.length, `${name}: we were stopped`);
  assertAgreement(Object.values(outcomes), name);
  return { name, outcomes };
}

/** Infinite for a program that was stopped. @param {Outcome} it */
const seconds = (it, stage = 0) => it.stages[stage]?.seconds ?? Number.POSITIVE_INFINITY;

/** @param {string} title @param {Race[]} races @param {number} stage */
function printTimes(title, races, stage) {
  const names = Object.keys(races[0].outcomes);
  const ratios = races.map(({ outcomes }) => {
    const [ours, inWasm, ...peers] = Object.values(outcomes).map((it) => seconds(it, stage));
    const refa = seconds(outcomes.refa, stage);
    return { lead: Math.min(...peers) / ours, overRefa: refa / inWasm, wasmCost: inWasm / ours };
  });
  /** @param {Outcome} it */
  const cell = (it) => (it.stages[stage] ? figure(1000 * seconds(it, stage)) : "stopped");
  const rows = races.map(({ name, outcomes }, index) => [
    name,
    ...Object.values(outcomes).map(cell),
    `${figure(ratios[index].lead)}×`,
  ]);
  printTable(`${title}, in milliseconds`, ["Family", ...names, "Lead"], rows);
  return ratios;
}

const conversions = [];
for (const [name, machine] of Object.entries(CONVERSIONS)) {
  conversions.push(await race("convert", name, [machine], Object.keys(PEERS)));
}

const targets = [];
for (const [stage, work] of ["Determinize", "Minimize"].entries()) {
  const ratios = printTimes(work, conversions, stage);
  const [lead, overRefa, wasmCost] = /** @type {const} */ (["lead", "overRefa", "wasmCost"]).map(
    (key) => geometricMean(ratios.map((ratio) => ratio[key]).filter(Number.isFinite)),
  );
  const least = Math.min(...ratios.map((ratio) => ratio.lead));
  targets.push(
    [`${work}: lead over the fastest peer`, `${figure(lead)}×`, "10×", outcome(lead >= 10)],
    [`${work}: smallest lead`, `${figure(least)}×`, "1×", outcome(least >= 1)],
    [`${work}: wasm's lead over refa`, `${figure(overRefa)}×`, "20×", outcome(overRefa >= 20)],
    [`${work}: wasm ÷ native`, `${figure(wasmCost)}×`, "at most 2×", outcome(wasmCost <= 2)],
  );
}
const comparisons = [];
for (const [name, pair] of Object.entries(COMPARISONS)) {
  comparisons.push(await race("compare", name, pair, ["OpenFst", "refa", "automata-lib"]));
}
printTimes("Compare", comparisons, 0);
printTable(
  "Peak memory of the process, in megabytes",
  ["Family", "NFA states", "DFA states", "Native", ...Object.keys(PEERS)],
  conversions.map(({ name, outcomes }) => [
    name,
    CONVERSIONS[name].states.toLocaleString("en"),
    outcomes.Native.stages[0].built?.toLocaleString("en") ?? "",
    ...Object.values(outcomes).flatMap(({ megabytes }) => (megabytes ? [figure(megabytes)] : [])),
  ]),
);

const [ours, bare] = ["convert", "bare-loop"].map((task) => native(task, [kthFromRight(16)]));
assertAgreement([ours, bare], "The bare loop");
const overBare = seconds(ours) / seconds(bare);
const [unobserved, silent, recorded] = inTurns(
  5,
  () => native("observe", [kthFromRight(16)]).stages,
);
const silence = silent.seconds / unobserved.seconds;
const { stages, megabytes = Number.NaN } = native("convert", [kthFromRight(20)]);
assert.equal(stages[1].states, 2 ** 20);
targets.push(
  ["Determinize ÷ the bare loop", `${figure(overBare)}×`, "at most 4×", outcome(overBare <= 4)],
  ["Silent observer ÷ none", `${figure(silence)}×`, "at most 1.05×", outcome(silence <= 1.05)],
  ["Recording observer ÷ none", `${figure(recorded.seconds / unobserved.seconds)}×`, "", ""],
  ["Memory at 2²⁰ states", `${figure(megabytes)} MB`, "under 150 MB", outcome(megabytes < 150)],
);
printTable("The engine's targets", ["Work", "Measured", "Target", "Outcome"], targets);
