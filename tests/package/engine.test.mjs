// Runs in an empty folder, where the packed tarball has been installed.

import assert from "node:assert/strict";
import { test } from "node:test";
import { convert, equiv, info, run, show, solve } from "deltahat";

const ABB = "re:(a|b)*abb";
const PAIRS = "cfg:S -> aSb | ε";

test("results are plain objects with the command line's fields", () => {
  assert.deepEqual(run(ABB, ["babb", ""]), [
    { input: "babb", verdict: "accept" },
    { input: "", verdict: "reject" },
  ]);
  assert.deepEqual(run("1RB1LB_1LA1RZ", [""]), [
    { input: "", verdict: "accept", steps: 6, tape: "1111" },
  ]);
  assert.deepEqual(equiv(ABB, "re:(a|b)*bb"), {
    equivalent: false,
    witness: "bb",
    accepted_by: "second",
  });
  assert.deepEqual(solve("logic:p & !q").model, { p: true, q: false });
  assert.deepEqual(solve("pcp:a/baa, ab/aa, bba/bb").solution, [3, 2, 3, 1]);
  assert.equal(solve("lambda:(\\n f x. f (n f x)) (\\f x. f x)").numeral, 2);
});

test("a conversion's text is a document again, as a string or as bytes", () => {
  const { text, steps } = convert(ABB, { to: "min", format: "jff", steps: true });
  assert.equal(info(text).states, 4);
  assert.equal(info(Buffer.from(`\ufeff${text}`, "utf16le")).kind, "dfa");
  assert.equal(steps[0].step, 1);
  const both = convert("re:a*b*", { to: "intersection", with: "re:(ab)*" }).text;
  assert.equal(equiv(both, "re:ε|ab").equivalent, true);
});

test("a bounded comparison says its bound, and a topic gives its steps", () => {
  const { equivalent, length } = equiv(PAIRS, convert(PAIRS, { to: "pda" }).text, { maxLength: 6 });
  assert.deepEqual([equivalent, length], [null, 6]);
  const count = (word) => show("cfg:S -> AB; A -> a; B -> b", "cyk", { with: word }).length;
  assert.ok(count("abab") > count("ab"));
});

test("a refusal is an Error with a kind, and the engine works on", () => {
  const refusals = [
    [() => info("re:(a"), "invalid", /\(|bracket/],
    [() => info(5), "invalid", /string or a Uint8Array/],
    [() => run(ABB, "abb"), "invalid", /array of strings/],
    [() => convert(ABB, { too: "min" }), "invalid", /no option too/],
    [() => convert(ABB, { maxStates: -1 }), "invalid", /wrong type/],
    [() => solve(ABB), "unsupported", /use run/],
    [() => convert("re:(a|b)*a(a|b){9}", { to: "dfa", maxStates: 200 }), "limit", /200 states/],
  ];
  for (const [call, kind, message] of refusals) {
    assert.throws(call, { name: "Error", kind, message });
  }
  assert.equal(run(ABB, ["abb"])[0].verdict, "accept");
});
