// Counts the programs that hold each construct, and the runs in which each thing happens. It looks at the parsed
// document and at the reference evaluator, not at the generator, so a generator that has gone hollow shows.
import { HOSTILE_TEXTS } from "./generate/words.js";
import { HOST } from "./host.js";
import { inside } from "./reference/syntax.js";

const words = (text) => text.split(", ");
const OPERATORS = "+ - * / % == != < <= > >= and or || ?? catch not in".split(" ").concat("not in");

const EXPECTED = [
  ...words("const, tool, define, bridge, with, alias, force, spread, wire, block, onError, literal, template"),
  ...words("reference, pipe, ternary, mapping, throw, panic, continue, break, negation, passthrough, memoize"),
  ...OPERATORS.map((operator) => `operator ${operator}`),
  ...words("versioned tool, parent, force catch null, whole wire, overdefinition, tool layers, pipe to a field"),
  ...words("pipe chain, optional step, index, negative index, computed key, nested mapping, control of outer loop"),
  ...words("alias as, bare constant, catch then comparison, comment, upper-case keyword, hostile name, hostile text"),
  ...words(
    "1.5, 1.6, 1.5 merged into 1.6, 1.6 merged into 1.5, list, object, call, path, catchAs, require, throwObject",
  ),
  ...words(
    "rethrow, argument, dotted argument, call of std, list spread, object spread, computed entry, mapping value",
  ),
  ...words("where, where alone, position, after, when, when catch null, require in a tool block, count in a template"),
  ...words("data, error, field errors, halt, calls, fewer calls for fewer fields, timeout, on error applied")
    .concat(words("overdefinition moved on, memoized call shared, escaped placeholder, fire-and-forget work"))
    .concat(words("continue by a guard, break by a guard, continue by a filter, break by a filter"))
    .concat(words("overdefinition reordered by cost, cost of a define decided, on error chosen over an ancestor's"))
    .concat(words("escaped result of a pipe or call, order of blank text, order of long integers, order of instants"))
    .concat(words("numeric text left unordered, absent side not equal, arithmetic refused, member found"))
    .concat(words("refused for unsafe key, refused for missing tool, refused for unknown input, getter or Proxy threw"))
    .concat(words("entry not requested, object checked in part, computed entry set, computed entry not requested"))
    .concat(["require", "where", "when"].flatMap((word) => [`${word} held`, `${word} did not hold`]))
    .concat(
      words("condition neither true nor false, after succeeded, after failed, object thrown, failure thrown again"),
    )
    .concat(words("call held back by a condition, call held back by after"))
    .concat(["tool", "throw", "value"].map((kind) => `${kind} failure caught by name`))
    .concat(["outer element dropped", ...Object.keys(HOST).map((name) => `call of ${name}`)])
    .map((event) => `run: ${event}`),
];

/** Spellings that the document does not keep. */
const SPELLINGS = {
  "alias as": /alias [^<\n]* as /,
  "bare constant": / = (GET|\/v1)/,
  "catch then comparison": /catch \w+ > /,
  "count in a template": /\{2,5?\}/,
  comment: / # a /,
  "upper-case keyword": /\b(WITH|CATCH|BRIDGE|AND)\b/,
  "hostile name": /as (__proto__|constructor|class|await)\b/,
};

function hasRepeatedTarget(body) {
  const targets = body.filter(({ kind }) => kind === "wire").map(({ target }) => [target.handle?.text, target.path]);
  return new Set(targets.map((target) => JSON.stringify(target))).size < targets.length;
}

function featuresOf(node, { loops, toolBlocks }) {
  const { kind, key, items, entries } = node;
  const hasSpread = (members) => members?.some((member) => member.kind === "spreadItem");
  return {
    "dotted argument": kind === "argument" && node.name.text.includes("."),
    "call of std": kind === "call" && /(str|arr)\./.test(node.callee.text),
    "list spread": hasSpread(items),
    "object spread": hasSpread(entries),
    "computed entry": kind === "entry" && key.kind,
    "mapping value": kind === "mapping" && node.value,
    "where alone": node.where && !node.value && !node.body,
    where: node.where,
    position: node.position,
    after: node.after,
    when: node.when,
    "when catch null": node.when && node.catchNull,
    "require in a tool block": kind === "tool" && node.body.some((statement) => statement.kind === "require"),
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
    "computed key": !kind && key?.kind,
    "nested mapping": kind === "mapping" && loops > 0,
    "control of outer loop": node.levels > 1,
    "hostile text": HOSTILE_TEXTS.includes(node.value) || HOSTILE_TEXTS.includes(key),
  };
}

function constructsIn({ instructions, version, files = [], source = files.at(-1).source }) {
  const found = new Set(Object.keys(SPELLINGS).filter((name) => SPELLINGS[name].test(source)));
  found.add(files.map((file) => file.version).join(" merged into ") || version);
  const toolBlocks = instructions.filter(({ kind }) => kind === "tool").map(({ name }) => name);
  const visit = (node, loops) => {
    found.add(node.kind);
    if (node.operator && (node.kind !== "unary" || node.operator === "not")) found.add(`operator ${node.operator}`);
    const features = featuresOf(node, { loops, toolBlocks });
    for (const name in features) if (features[name]) found.add(name);
    if (node.kind === "literal" || node.kind === "const") return;
    const steps = (node.path ?? []).filter((step) => typeof step === "object");
    for (const child of [...steps, ...(node.kind ? inside(node) : [])]) {
      visit(child, loops + Number(node.kind === "mapping" && child !== node.list));
    }
  };
  for (const instruction of instructions) visit(instruction, 0);
  return found;
}

function eventsIn(all, some) {
  const outcome = all.refusals
    ? "refusal"
    : all.halts
      ? "halt"
      : all.error
        ? "error"
        : all.errors?.length > 0
          ? "field errors"
          : "data";
  const events = new Set([outcome, ...all.events, ...some.events, ...all.calls.map(({ name }) => `call of ${name}`)]);
  const failures = [all.error, ...(all.errors ?? []).map(({ failure }) => failure)];
  if (failures.some((failure) => failure?.message.includes("getter"))) events.add("getter or Proxy threw");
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
    const cells = EXPECTED.map((name) => `${String(this.counts[name]).padStart(7)} ${name.padEnd(42)}`);
    const rows = Math.ceil(cells.length / 3);
    const line = (row) => [0, 1, 2].map((column) => cells[row + column * rows] ?? "");
    const lines = Array.from({ length: rows }, (_, row) => line(row).join("").trimEnd());
    return [`Of ${this.programs} programs, how many had each construct or event:`, ...lines].join("\n");
  }
}
