/** A document: text in any format that Deltahat reads, a share link, or a file's bytes. */
export type Source = string | Uint8Array;

export type Verdict = "accept" | "reject" | "loops" | "undecided";

/** The value of each variable. */
export type Model = Record<string, boolean>;

/** What every function throws when it refuses. */
export interface Refusal extends Error {
  kind: "invalid" | "unsupported" | "limit";
}

export interface Limits {
  /** Refuse to build a machine with more states. */
  maxStates?: number;
  /** Leave a run or a search undecided after this many steps. */
  maxSteps?: number;
}

/** Each kind of document adds fields of its own. */
export interface Info {
  kind: string;
  title: string;
  states?: number;
  alphabet?: string[];
  problems?: string[];
  [field: string]: unknown;
}

export interface Run {
  input: string;
  verdict: Verdict;
  /** Of a Mealy or Moore machine. */
  output?: string;
  /** Of a Turing machine. */
  steps?: number;
  /** Of a Turing machine: the first tape, without its outer blanks. */
  tape?: string;
  /** Of a lexer. Unmatched text has no rule. */
  tokens?: { rule: string | null; text: string; position: number }[];
  /** Of a search. */
  matches?: number[];
}

export interface Step {
  /** From 1. */
  step: number;
  text: string;
}

export interface ConvertOptions extends Limits {
  /** Such as `min`, `regex` or `cnf`. Without it, only the format changes. */
  to?: string;
  /** What the target needs: a second document, an exponent, a mapping or a word. */
  with?: string;
  /** Such as `json`, `jff` or `svg`. The default is `text`. */
  format?: string;
  /** Give the working too. */
  steps?: boolean;
}

export interface Converted {
  text: string;
  /** What was doubtful in the source, and what the format could not hold. */
  warnings: string[];
  steps: Step[];
}

export interface Comparison {
  /** Null when a bounded search found no difference. */
  equivalent: boolean | null;
  /** A shortest word that tells them apart, or for formulas an assignment. */
  witness: string | Model | null;
  accepted_by?: "first" | "second" | null;
  /** The length up to which a bounded search tried all words. */
  length?: number;
  [field: string]: unknown;
}

/** A verdict is null when its search passed the limits. */
export interface Solution {
  /** Of a formula or a circuit. */
  satisfiable?: boolean | null;
  model?: Model | null;
  /** Of a formula, a circuit or a proof's sequent. */
  valid?: boolean | null;
  counter_model?: Model | null;
  /** Of a correspondence problem: its dominoes, numbered from 1. */
  solution?: number[] | null;
  /** Of a lambda term. */
  normal_form?: string | null;
  numeral?: number | null;
  [field: string]: unknown;
}

/** Says what a document is, and what is wrong with it. */
export function info(document: Source, limits?: Limits): Info;

/** Runs each word, where `""` is ε. */
export function run(document: Source, words: readonly string[], limits?: Limits): Run[];

/** Converts to another kind of document, or to another format. */
export function convert(document: Source, options?: ConvertOptions): Converted;

/** Compares two languages, formulas or terms. `maxLength` bounds a search that cannot be exact. */
export function equiv(
  first: Source,
  second: Source,
  options?: Limits & { maxLength?: number },
): Comparison;

/** Solves a formula, a circuit or a correspondence problem, reduces a term, or checks a proof. */
export function solve(document: Source, limits?: Limits): Solution;

/** Works out a topic, such as `cyk` or `dpll`. `with` is what it needs, such as a word. */
export function show(document: Source, topic: string, options?: Limits & { with?: string }): Step[];
