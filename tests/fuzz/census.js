// Counts the programs that hold each construct, and the runs in which each thing happens. It looks at the parsed
// document and at the reference evaluator, not at the generator, so a generator that has gone hollow shows.
import { HOSTILE_TEXTS } from "./generate/words.js";
import { HOST } from "./host.js";

const words = (text) => text.split(", ");
const OPERATORS = "+ - * / % == != < <= > >= and or || ?? catch not".split(" ");

const EXPECTED = [
  ...words("const, tool, define, bridge, with, alias, force, spread, wire, block, onError, literal, template"),
  ...words("reference, pipe, ternary, mapping, throw, panic, continue, break, negation, passthrough, memoize"),
  ...OPERATORS.map((operator) => `operator ${operator}`),
  ...words("versioned tool, parent, force catch null, whole wire, overdefinition, tool layers, pipe to a field"),
  ...words("pipe chain, optional step, index, negative index, computed key, nested mapping, control of outer loop"),
  ...words("alias as, bare constant, catch then comparison, comment, upper-case keyword, hostile name, hostile text"),
  ...words("data, error, field errors, halt, calls, fewer calls for fewer fields, timeout, on error applied")
    .concat(words("overdefinition moved on, memoized call shared, escaped placeholder, fire-and-forget work"))
    .concat(words("continue by a guard, break by a guard, continue by a filter, break by a filter"))
    .concat(["outer element dropped", ...Object.keys(HOST).map((name) => `call of ${name}`)])
    .map((event) => `run: ${event}`),
];

/** Spellings that the document does not keep. */
const SPELLINGS = {
  "alias as": /alias [^<\n]* as /,
  "bare constant": / = (GET|\/v1)/,
  "catch then comparison": /catch \w+ > /,
  comment: / # a /,
  "upper-case keyword": /\b(WITH|CATCH|BRIDGE|AND)\b/,
  "hostile name": /as (__proto__|constructor|class|await)\b/,
};

function hasRepeatedTarget(body) {
  const targets = body.filter(({ kind }) => kind === "wire").map(({ target }) => [target.handle?.text, target.path]);
  return new Set(targets.map((target) => JSON.stringify(target))).size < targets.length;
}

function featuresOf(node, { loops, toolBlocks }) {
  const { kind, key } = node;
  return {
    negation: kind === "unary" && node.operator === "-",
    passthrough: node.passthrough,
    memoize: node.memoize,
    "versioned tool": kind === "with" && node.version,
    parent: kind === "with" && node.name.text === "parent",
    "force catch null": node.catchNull,
    "whole wire": kind === "wire" && node.target.path.length === 0,
    overdefinition: kind !== "tool" && node.body && hasRepeatedTarget(node.body),
    "tool layers": kind === "tool" && toolBlocks.includes(node.from.text),
    "pipe to a field": kind === "pipe" && node.path.length > 0,
    "pipe chain": kind === "pipe" && node.value.kind === "pipe",
    "optional step": node.optional,
    index: typeof key === "number" && key >= 0,
    "negative index": typeof key === "number" && key < 0,
    "computed key": key?.kind,
    "nested mapping": kind === "mapping" && loops > 0,
    "control of outer loop": node.levels > 1,
    "hostile text": HOSTILE_TEXTS.includes(node.value) || HOSTILE_TEXTS.includes(key),
  };
}

function constructsIn({ instructions, source }) {
  const found = new Set(Object.keys(SPELLINGS).filter((name) => SPELLINGS[name].test(source)));
  const toolBlocks = instructions.filter(({ kind }) => kind === "tool").map(({ name }) => name);
  const visit = (node, loops) => {
    if (typeof node !== "object" || node === null) return;
    if (Array.isArray(node)) return node.forEach((each) => visit(each, loops));
    found.add(node.kind);
    if (node.operator && (node.kind !== "unary" || node.operator === "not")) found.add(`operator ${node.operator}`);
    const features = featuresOf(node, { loops, toolBlocks });
    for (const name in features) if (features[name]) found.add(name);
    if (node.kind === "literal" || node.kind === "const") return;
    for (const field of ["body", "value", "parts", "path", "key", "left", "right", "operand", "list", "message"]) {
      visit(node[field], loops + Number(field === "body" && node.kind === "mapping"));
    }
    if (node.kind === "ternary") visit([node.condition, node.whenTrue, node.whenFalse], loops);
  };
  visit(instructions, 0);
  return found;
}

function eventsIn(all, some) {
  const outcome = all.halts ? "halt" : all.error ? "error" : all.errors?.length > 0 ? "field errors" : "data";
  const events = new Set([outcome, ...all.events, ...all.calls.map(({ name }) => `call of ${name}`)]);
  if (all.calls.length > 0) events.add("calls");
  if (some.calls.length < all.calls.length) events.add("fewer calls for fewer fields");
  return [...events].map((event) => `run: ${event}`);
}

export class Census {
  programs = 0;
  counts = Object.fromEntries(EXPECTED.map((name) => [name, 0]));

  add({ document, all, some }) {
    this.programs++;
    for (const name of [...constructsIn(document), ...eventsIn(all, some)])
      if (name in this.counts) this.counts[name]++;
  }

  merge({ programs, counts }) {
    this.programs += programs;
    for (const name of EXPECTED) this.counts[name] += counts[name];
  }

  /** What fewer than one program in 1,000 had. Fewer programs than that cannot tell. */
  rare() {
    if (this.programs < 1000) return [];
    return EXPECTED.filter((name) => this.counts[name] * 1000 < this.programs);
  }

  toString() {
    const cells = EXPECTED.map((name) => `${String(this.counts[name]).padStart(7)} ${name.padEnd(34)}`);
    const rows = Math.ceil(cells.length / 3);
    const line = (row) => [0, 1, 2].map((column) => cells[row + column * rows] ?? "");
    const lines = Array.from({ length: rows }, (_, row) => line(row).join("").trimEnd());
    return [`Of ${this.programs} programs, how many had each construct or event:`, ...lines].join("\n");
  }
}
