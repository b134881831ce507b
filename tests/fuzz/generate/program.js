// Whole programs, of one file or two, each with the input and options of one run of its `Query.q`.
import { HOST_FUNCTIONS, TOOL_NAMES } from "../host.js";
import { chosen } from "./choices.js";
import { arm, expression } from "./expressions.js";
import { COMPARABLE, contextOf, record } from "./inputs.js";
import { arrayBody, braces, hostName, scope, shuffled } from "./statements.js";
import { freshName, json, key, keyword, PLAIN_KEYS } from "./words.js";

/** The `with` lines for the built-in handles, which all but `parent` can do without, and the names that they give. */
function builtIns(choose, kinds) {
  const lines = [];
  const own = {};
  const short = { input: "i", context: "ctx", const: "k", parent: "up", output: "o" };
  for (const kind of kinds) {
    const style = choose.pick(["as", "as", "as", "implicit", "bare"]);
    own[style === "as" ? short[kind] : kind] = kind;
    if (style === "as") lines.push(`with ${kind} as ${short[kind]}`);
    else if (style === "bare" || kind === "parent") lines.push(`with ${kind}`);
  }
  return { lines, own };
}

function circuit(at, sizes) {
  const kinds = ["input", "output", "context", "const", ...(at.choose.chance(10) ? ["parent"] : [])];
  const { lines, own } = at.choose.group("built-ins", () => builtIns(at.choose, kinds));
  const handle = Object.keys(own).find((name) => own[name] === "output");
  // Fire-and-forget work races with the result only when the result waits for something else.
  if (at.style.detached && at.choose.chance(80)) lines.push("with echo as rival", "force rival");
  return braces(at, [...lines, ...scope(at, { handle, own, ...sizes })]);
}

function toolBlock(at, name) {
  const { choose, toolBlocks } = at;
  const base = choose.oneOf("base", {
    host: [5, () => hostName(at, HOST_FUNCTIONS)],
    pinning: [2, () => "configured"],
    failing: [at.style.onError ?? 1.5, () => choose.pick(["fail", "late"])],
    block: [toolBlocks.length > 0 && 14 * (at.style.onError ?? 1), () => choose.pick(toolBlocks)],
  });
  const head = `${keyword(choose, "tool")} ${name} from ${base}`;
  if (!choose.chance(90)) return head;
  const { lines, own } = choose.group("built-ins", () => builtIns(choose, ["context", "const"]));
  const extra = (inner) =>
    choose.oneOf("on error", {
      none: [5, () => []],
      constant: [at.style.onError ?? 2, () => [`on error = ${json(choose)}`]],
      source: [2, () => [`on error <- ${expression(inner).source}`]],
    });
  // A block with less in it more often gets as far as its call.
  const isShort = choose.chance(at.style.onError ? 70 : 20);
  const body = scope(at, { handle: "", own, declarations: [0, isShort ? 0 : 1], writes: [0, isShort ? 1 : 3], extra });
  return `${head} ${braces(at, [...lines, ...body])}`;
}

/**
 * A program that has a little of everything runs little of it, since one failure hides what stands behind it. So each
 * leans one way. `mapping` and `drop` weigh loops and their control among the expressions, and
 * `object` weighs objects. `detached` weighs `force … catch null`, `onError` failing tool blocks with an `on error`,
 * and `define` defines. `checks` weighs `require`, `after` and `force`.
 */
const STYLES = {
  small: { weight: 15, blocks: [0, 1], depths: [1, 2], declarations: [0, 2], writes: [1, 2], mapping: 6, drop: 8 },
  loops: { weight: 25, blocks: [0, 0], depths: [1], declarations: [0, 1], writes: [1, 1], mapping: 400, drop: 40 },
  nodes: { weight: 15, blocks: [0, 0], depths: [1], declarations: [2, 4], writes: [1, 3], mapping: 3, drop: 8 },
  background: {
    weight: 10,
    blocks: [0, 0],
    depths: [1, 1, 2],
    declarations: [3, 4],
    writes: [1, 2],
    mapping: 6,
    drop: 8,
    detached: 50,
  },
  backgroundLoops: {
    weight: 6,
    blocks: [0, 0],
    depths: [1],
    declarations: [0, 1],
    writes: [1, 1],
    mapping: 400,
    drop: 4,
    detached: 60,
  },
  blocks: { weight: 18, blocks: [1, 2], depths: [1], declarations: [1, 2], writes: [1, 3], mapping: 6, drop: 8 },
  layers: {
    weight: 5,
    blocks: [2, 3],
    depths: [1],
    declarations: [1, 2],
    writes: [1, 2],
    mapping: 3,
    drop: 8,
    onError: 20,
    define: 0.3,
  },
  checks: {
    weight: 14,
    blocks: [0, 1],
    depths: [1],
    declarations: [2, 3],
    writes: [1, 2],
    mapping: 12,
    drop: 4,
    checks: 70,
  },
  objects: {
    weight: 10,
    blocks: [0, 1],
    depths: [1, 2],
    declarations: [0, 2],
    writes: [1, 2],
    mapping: 25,
    drop: 8,
    object: 120,
  },
  objectLoops: {
    weight: 7,
    blocks: [0, 0],
    depths: [1, 2],
    declarations: [0, 1],
    writes: [1, 1],
    mapping: 600,
    drop: 30,
    object: 150,
  },
  large: { weight: 5, blocks: [0, 4], depths: [2, 3], declarations: [0, 4], writes: [1, 4], mapping: 12, drop: 8 },
};

/** The versions of the files. The bridge is in the last. */
const VERSIONS = { 1.5: 28, 1.6: 56, "1.5 1.6": 7, "1.6 1.5": 7, "1.5 1.5": 1, "1.6 1.6": 1 };

/** Each file starts on the line where the one before it ended, so that a line says which file it is in. */
function laidOut(choose, files) {
  let lines = 0;
  return files.map(({ version, blocks }) => {
    const text = [`version ${version}${"\n".repeat(lines)}`, ...shuffled(choose, blocks, 30), ""].join("\n");
    lines = text.split("\n").length;
    return text;
  });
}

function program(choose, family) {
  const styles = Object.entries(STYLES).map(([name, style]) => [name, [style.weight, () => style]]);
  const style = choose.oneOf("style", Object.fromEntries(styles));
  const { declarations, writes } = style;
  const mixes = Object.entries(VERSIONS).map(([versions, weight]) => [versions, [weight, () => versions.split(" ")]]);
  const files = choose.oneOf("versions", Object.fromEntries(mixes)).map((version) => ({ version, blocks: [] }));
  const at = { choose, style, family, expression, arm, body: arrayBody, names: {}, declared: [], loops: 0, depth: 1 };
  Object.assign(at, { consts: [], defines: [], toolBlocks: [], fileOf: {} });
  const enter = (file) => Object.assign(at, { file, isStrict: file.version === "1.6" });
  const add = (list, names, write) => {
    const name = freshName(choose, [...at.consts, ...at.defines, ...at.toolBlocks, "__proto__", "constructor"], names);
    enter(choose.chance(25) ? files.at(-1) : files[0]);
    at.file.blocks.push(write(name));
    at.fileOf[name] = at.file;
    list.push(name);
  };
  const define = (name) =>
    `define ${name} ${circuit({ ...at, depth: choose.pick([1, 1, 2]) }, { declarations: [0, 2], writes: [1, 3] })}`;
  const [least, most] = style.blocks.map((count) => Math.max(count, files.length - 1));
  choose.many(least, most, () =>
    choose.oneOf("block", {
      const: [1.5, () => add(at.consts, ["k1", "k2", "k3", "k4"], (name) => `const ${name} = ${json(choose)}`)],
      tool: [4, () => add(at.toolBlocks, ["b1", "b2", "my.b3", "b4"], (name) => toolBlock(at, name))],
      define: [style.define ?? 3, () => add(at.defines, ["d1", "d2", "d3", "d4"], define)],
    }),
  );
  enter(files.at(-1));
  const callable = [...TOOL_NAMES.filter((name) => !name.includes("@")).slice(0, 3), ...at.defines, ...at.toolBlocks];
  const bridge = choose.oneOf("bridge", {
    body: [40, () => circuit({ ...at, depth: choose.pick(style.depths) }, { declarations, writes })],
    passthrough: [1, () => `with ${choose.pick(callable)}`],
  });
  at.file.blocks.push(`${keyword(choose, "bridge")} Query.q ${bridge}`);
  const texts = laidOut(choose, files);
  return { source: texts.at(-1), others: texts.slice(0, -1) };
}

function requestedField(choose) {
  const part = () =>
    choose.chance(85) ? choose.pick(PLAIN_KEYS) : choose.chance(50) ? choose.pick(["*", ""]) : key(choose);
  return [part(), ...choose.many(0, choose.chance(20) ? 2 : 1, part)].join(".");
}

/** `source` holds the bridge, and `others` are the files that are merged in before it. */
export const trials = chosen((choose) => {
  const family = choose.pick(Object.keys(COMPARABLE));
  return {
    ...choose.group("program", () => program(choose, family)),
    input: choose.group("input", () => record(choose, 2)),
    context: choose.group("context", () => contextOf(choose, family)),
    parent: choose.group("parent", () => (choose.chance(70) ? record(choose, 1) : undefined)),
    moduleHasFields: choose.chance(50),
    partialSuccess: choose.chance(50),
    trace: choose.chance(12) ? "full" : undefined,
    fields: choose.many(1, 3, () => requestedField(choose)),
  };
});
