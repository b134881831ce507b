// The tools that generated programs call. What each answers depends only on its input, so the reference evaluator can
// ask `answer` directly; when and how the answer arrives is up to the run.
import { isNativeError } from "node:util/types";
import { std } from "@bridgelang/stdlib";
import { fingerprint, isPlain } from "./fingerprint.js";

export const TIMEOUT_MS = 50;

const ROW = { a: 1, b: { a: null, b: "x", c: 0 }, c: "" };
const REPLIES = [
  { a: 2, b: "a", c: ROW, list: [ROW, { a: 0, b: null, list: [ROW, 2] }, null] },
  { a: { a: { a: 1 }, list: [] }, b: false, list: [{ c: 1, list: [{}, ROW] }, ROW] },
  { a: null, b: NaN, c: [ROW], list: [] },
  { list: "no list", c: -0 },
  [ROW, undefined],
  ROW,
  null,
  undefined,
  0,
  "text",
];

const ERROR_PROPERTIES = [
  {},
  { status: 404, body: ROW },
  { code: "E_NO", status: "503", details: 1 },
  { code: 7, body: 0 },
];

const hashOf = (input) =>
  [...fingerprint(input, { sorted: true })].reduce((hash, letter) => (hash * 31 + letter.charCodeAt(0)) % 65_521, 7);

/** Memoized calls share across key orders, so a reply must not show the order of the call that came first. */
function sortedCopy(value) {
  if (!isPlain(value)) return value;
  if (Array.isArray(value)) return Array.from(value, sortedCopy);
  const keys = Object.keys(value).filter((key) => key !== "then");
  return Object.fromEntries(keys.sort().map((key) => [key, sortedCopy(value[key])]));
}

const echo = (input) => ({ list: REPLIES[1].list, ...sortedCopy(input) });
const pass = (input) => sortedCopy(input.in);
function fail(input) {
  const hash = hashOf(input);
  throw Object.assign(new Error(`failed on ${hash}`), ERROR_PROPERTIES[hash % ERROR_PROPERTIES.length]);
}
function chaos(input) {
  const hash = hashOf(input);
  return hash % 7 === 0 ? fail(input) : REPLIES[hash % 3 === 0 ? hash % 2 : hash % REPLIES.length];
}

const bracket = (text, before) => `<${before.length}:${text}>`;

/**
 * `delivery` is "now", "later" (when the scheduler says) or "mixed" (either, by input). `delayMs` is waited on the
 * virtual clock first.
 */
export const HOST = {
  echo: { answer: echo, delivery: "later", metadata: { escape: { b: bracket, c: bracket } } },
  chaos: { answer: chaos, delivery: "later" },
  pass: { answer: pass, delivery: "mixed" },
  fail: { answer: fail, delivery: "mixed" },
  "my.mixed": { answer: chaos, delivery: "mixed" },
  cheap: { answer: chaos, delivery: "later", metadata: { cost: 0 } },
  single: { answer: echo, delivery: "mixed", metadata: { concurrency: 1 } },
  configured: { answer: echo, delivery: "later", metadata: { escape: { a: bracket }, pinned: ["b"], cost: 3 } },
  syncEcho: { answer: echo, delivery: "now", metadata: { sync: true, escape: { a: bracket, in: bracket } } },
  syncChaos: { answer: chaos, delivery: "now", metadata: { sync: true } },
  batchEcho: { answer: echo, delivery: "later", metadata: { batch: true, escape: { a: bracket, in: bracket } } },
  batchChaos: { answer: chaos, delivery: "now", metadata: { batch: { maxBatchSize: 2 } } },
  batchSlow: { answer: chaos, delivery: "later", metadata: { batch: { flushIntervalMs: 70 }, concurrency: 1 } },
  slow: { answer: chaos, delivery: "later", delayMs: TIMEOUT_MS - 10, metadata: { concurrency: 2 } },
  late: { answer: chaos, delivery: "later", delayMs: TIMEOUT_MS + 10 },
  batchLate: { answer: echo, delivery: "later", delayMs: TIMEOUT_MS + 10, metadata: { batch: true } },
  typed: { answer: echo, delivery: "mixed", metadata: { inputs: ["in", "a", "b", "c", "list"] } },
  "versioned@2.1": { answer: echo, delivery: "now" },
};

const STD_TOOLS = { "std.str.toUpperCase": std.str.toUpperCase, "std.arr.toArray": std.arr.toArray };

/** How 1.6 calls them with no `with`. */
export const STD_CALLEES = ["str.toUpperCase", "arr.toArray", "std.arr.toArray"];

/** What a tool block can extend. The host has no `absent`. */
export const HOST_FUNCTIONS = [...Object.keys(HOST).filter((name) => !name.includes("@")), "absent"];
export const TOOL_NAMES = [...HOST_FUNCTIONS, "versioned@2.1", ...Object.keys(STD_TOOLS), "echo", "chaos", "syncEcho"];

/** A tool as the reference evaluator needs it. Calls of `std` are not recorded. */
export function describeTool(name) {
  const bundled = STD_TOOLS[name];
  if (bundled) return { answer: bundled, metadata: bundled.bridge, isBundled: true };
  return Object.hasOwn(HOST, name) ? { ...HOST[name], timesOut: HOST[name].delayMs > TIMEOUT_MS } : undefined;
}

function attempt(answer, input) {
  try {
    return answer(input);
  } catch (error) {
    return error;
  }
}

/** `onCall` sees each input, of a batch each item, and gives what to call when it is answered; `turn` resolves when a call may answer. */
export function createTools({ onCall, turn }) {
  const create = (name, { answer, delivery, delayMs, metadata }) => {
    const answerOne = (input, context) => {
      const onAnswer = onCall(name, input, context);
      const result = attempt(answer, input);
      const isLater = delivery === "later" || (delivery === "mixed" && hashOf(input) % 3 > 0);
      // The input is the tool's own: were it shared with anything, this would show.
      input.scribble = true;
      return { result, isLater, onAnswer };
    };
    const tool = (given, context) => {
      const answers = (metadata?.batch ? given : [given]).map((input) => answerOne(input, context));
      const deliver = () => {
        for (const { onAnswer } of answers) onAnswer();
        if (metadata?.batch) return answers.map(({ result }) => result);
        if (isNativeError(answers[0].result)) throw answers[0].result;
        return answers[0].result;
      };
      if (!answers[0].isLater) return deliver();
      return (delayMs ? new Promise((resolve) => setTimeout(resolve, delayMs)).then(turn) : turn()).then(deliver);
    };
    return Object.assign(tool, { bridge: metadata });
  };
  return Object.fromEntries(Object.entries(HOST).map(([name, spec]) => [name, create(name, spec)]));
}
