// TypeScript checks this against the installed package's types.

import { convert, equiv, type Run, run, solve, type Verdict } from "deltahat";

const minimal: string = convert("re:a*", { to: "min", maxStates: 10 }).text;
const runs: Run[] = run(new Uint8Array(), ["a"]);

export const verdicts: Verdict[] = runs.map((one) => one.verdict);
export const same: boolean | null = equiv(minimal, "re:a*a*").equivalent;
export const value: boolean | undefined = solve("logic:p").model?.p;

// @ts-expect-error: the words are a list.
run(minimal, "a");
// @ts-expect-error: there is no such option.
convert(minimal, { target: "min" });
