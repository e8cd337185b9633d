// Running other programs, and measuring them.

import { spawnSync } from "node:child_process";
import { closeSync, mkdtempSync, openSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";

export const DELTAHAT = process.env.DELTAHAT ?? "target/release/deltahat";

const folder = mkdtempSync(join(tmpdir(), "deltahat-bench-"));
process.on("exit", () => rmSync(folder, { recursive: true }));

/** The path of a file that lasts for this run. @param {string} name @param {string} text */
export function scratchFile(name, text = "") {
  writeFileSync(join(folder, name), text);
  return join(folder, name);
}

/**
 * Runs a program once, and stops it after `limit` seconds. Any other failure throws.
 * @param {string[]} command @param {number} limit
 */
export function run(command, limit = 600) {
  const [memory, printed] = [scratchFile("memory"), scratchFile("printed")];
  const stdout = openSync(printed, "w");
  const wrapped = ["-q", "-f", "%M", "-o", memory, "timeout", `${limit}`, ...command];
  const started = performance.now();
  const { status, stderr, error } = spawnSync(process.env.GNU_TIME ?? "time", wrapped, {
    stdio: ["ignore", stdout, "pipe"],
  });
  const seconds = (performance.now() - started) / 1000;
  closeSync(stdout);
  if (status !== 0 && status !== 124) {
    throw error ?? new Error(`${command.join(" ")}: ${String(stderr).slice(-2000)}`);
  }
  const megabytes = (Number(readFileSync(memory, "utf8")) * 1024) / 1e6;
  return { seconds, megabytes, output: readFileSync(printed, "utf8") };
}

/**
 * The fastest of several runs, by the rule of benches/engine/timing.rs.
 * @template {{ seconds: number }} T @param {() => T} once
 */
export function fastest(once, fewestRuns = 1) {
  let best = once();
  let spent = best.seconds;
  for (let runs = 1; runs < fewestRuns || (runs < 25 && spent <= 0.5); runs++) {
    const next = once();
    spent += next.seconds;
    if (next.seconds < best.seconds) best = next;
  }
  return best;
}

/** Less the time to start a program that does nothing. @param {string[]} command */
export function timeCommand(command, idle = ["true"], fewestRuns = 1) {
  const best = fastest(() => run(command), fewestRuns);
  return { ...best, seconds: best.seconds - fastest(() => run(idle)).seconds };
}

/**
 * The fastest time of each of several things, measured in turns. A machine's speed drifts, and would
 * otherwise favour one of them.
 *
 * @template {{ seconds: number }} T
 * @param {number} rounds
 * @param {() => T[]} measureEach
 */
export function inTurns(rounds, measureEach) {
  return Array.from({ length: rounds }, measureEach).reduce((best, next) =>
    best.map((old, index) => (next[index].seconds < old.seconds ? next[index] : old)),
  );
}
