// Whole commands, with text in and out: beside OpenFst's pipeline, and on inputs ten times as large.

import assert from "node:assert/strict";
import { cycle, kthFromRight, randomWords, times, wordList } from "./lib/families.js";
import { DELTAHAT, inTurns, run, scratchFile, timeCommand } from "./lib/process.js";
import { figure, outcome, printTable } from "./lib/report.js";
import { fstText, readDfa } from "./peers/openfst.js";

/** @param {number} symbol */
const letter = (symbol) => String.fromCharCode(97 + symbol);

/** As a file in our text format. @param {import("./lib/families.js").Machine} machine */
function fileOf({ accepting, moves }) {
  const arrows = moves.map(([from, on, to]) => `q${from} -> q${to}: ${letter(Number(on))}\n`);
  const marks = accepting.map((state) => `accept: q${state}\n`);
  return scratchFile("machine.txt", ["start: q0\n", ...marks, ...arrows].join(""));
}

function pipeline() {
  const machine = kthFromRight(18);
  const ours = timeCommand([DELTAHAT, "convert", fileOf(machine), "--to", "min"], ["true"], 3);
  const text = scratchFile("fst.txt", fstText(machine));
  const script = `fstcompile --acceptor ${text} | fstdeterminize | fstminimize | fstprint --acceptor`;
  const theirs = timeCommand(["sh", "-c", script], ["true"], 3);
  assert.equal(readDfa(theirs.output).states, 2 ** 18);
  assert.equal(ours.output.match(/ -> /g)?.length, 2 ** 19);
  const lead = theirs.seconds / ours.seconds;
  /** @param {{ seconds: number, megabytes: number }} cost */
  const cell = ({ seconds, megabytes }) => `${figure(seconds)} s, ${figure(megabytes)} MB`;
  printTable(
    "The 18th symbol from the right, from text to a minimal DFA in text",
    ["deltahat", "OpenFst", "Lead", "Target", "Outcome"],
    [[cell(ours), cell(theirs), `${figure(lead)}×`, "8×", outcome(lead >= 8)]],
  );
}

/** @param {string} example @param {string} words */
const running = (example, words) => [
  "run",
  `static/examples/${example}.txt`,
  "--words",
  scratchFile("words.txt", words),
];

/** @param {string} format @returns {(size: number) => string[]} */
const reading = (format) => (size) => {
  const { output } = run([DELTAHAT, "convert", fileOf(cycle(size)), "--format", format]);
  return ["info", scratchFile("written", output)];
};

/** @param {number} count */
const spelled = (count) => randomWords(count, 2, 1).map((word) => word.map(letter).join(""));

/** The work, its smaller size, and its arguments. @type {[string, number, (size: number) => string[]][]} */
const LINEAR = [
  ["A DFA on a word", 5e5, (size) => running("contains-0110", "01".repeat(size / 2))],
  ["An NFA on a word", 5e5, (size) => running("third-from-the-right", "01".repeat(size / 2))],
  ["A Mealy machine on a word", 5e5, (size) => running("ones-complement", "01".repeat(size / 2))],
  ["A PDA on a word", 5e4, (n) => running("pda-a-n-b-n", "a".repeat(n / 2) + "b".repeat(n / 2))],
  ["A Turing machine on a word", 2e5, (size) => running("turing-increment", "1".repeat(size))],
  ["A list of words", 3e4, (size) => running("ends-in-abb", spelled(size).join("\n"))],
  ["Reading states, as text", 2e4, reading("text")],
  ["Reading states, as JSON", 2e4, reading("json")],
  ["Reading states, as JFLAP", 1e4, reading("jff")],
  ["The DFA of words", 3e3, (size) => ["convert", fileOf(wordList(size)), "--to", "dfa"]],
  ["Minimizing a cycle", 2e4, (size) => ["convert", fileOf(cycle(size)), "--to", "min"]],
  [
    "The NFA of an expression",
    2e4,
    (size) => {
      const expression = `re: ${times(size / 10, () => "(ab|c)*d?e").join("")}`;
      return ["convert", scratchFile("expression.txt", expression), "--to", "nfa"];
    },
  ],
];

function scaling() {
  const rows = LINEAR.map(([work, size, commandFor]) => {
    const timeAt = (/** @type {number} */ size) =>
      timeCommand([DELTAHAT, ...commandFor(size)], [DELTAHAT, "--version"]);
    const [small, large] = inTurns(5, () => [size, 10 * size].map(timeAt));
    assert(!/undecided|not in the alphabet/.test(large.output), `${work}: it ended early`);
    const [time, memory] = [large.seconds / small.seconds, large.megabytes / small.megabytes];
    assert(time > 2, `${work}: the larger input was no more work`);
    const cost = `${figure(1000 * large.seconds)} ms, ${figure(large.megabytes)} MB`;
    const ratios = [time, memory].map((ratio) => `${figure(ratio)}×`);
    return [work, figure(10 * size), cost, ...ratios, outcome(Math.max(time, memory) <= 15)];
  });
  printTable(
    "Ten times the input",
    ["Work", "Larger size", "Its cost", "Time", "Memory", "At most 15×"],
    rows,
  );
}

pipeline();
scaling();
