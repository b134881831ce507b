// Valid programs as lists of words, to be joined with any white space and comments.
import { readFileSync } from "node:fs";
import fc from "fast-check";

export const sample = readFileSync(new URL("sample.bridge", import.meta.url), "utf8");
export const newerSample = readFileSync(new URL("sample-1.6.bridge", import.meta.url), "utf8");

const one = (...choices) => fc.constantFrom(...choices);
const words = (...parts) =>
  fc
    .tuple(...parts.map((part) => (typeof part === "string" ? fc.constant(part) : part)))
    .map((all) => all.flat(Infinity));
const some = (item, maxLength) => fc.array(item, { maxLength });
const joined = (...parts) => words(...parts).map((all) => all.join(""));
const listOf = (item) =>
  some(item, 3).map((items) => items.flatMap((entry, index) => (index ? [",", entry] : [entry])));

const key = one("a", "b-1", "größe", "名前", "from", "Break", "null", "_");
const plainText = one(
  "x",
  " ",
  "#",
  "//",
  "'",
  "\\n",
  "\\\\",
  '\\"',
  "\\u00e9",
  "\\ud83d",
  "😀",
  "\u2028",
  "\\{",
  "\\}",
);
const rawString = joined('"', some(fc.oneof(plainText, one("{", "}", "{i.a}")), 4), '"');
const safeString = joined('"', some(fc.oneof(plainText, one("{}")), 4), '"');
const number = one("0", "-0", "1", "-1", "1.50", "1e21", "-2E-7", "123456789012345678901234567890");
const scalar = fc.oneof(number, one("true", "false", "null", "[]"));

const { json, container } = fc.letrec((tie) => ({
  json: fc.oneof({ maxDepth: 2 }, scalar, rawString, tie("container")),
  container: fc.oneof(
    words("[", listOf(tie("json")), "]"),
    words("{", listOf(words(fc.oneof(rawString, one('"__proto__"', '"1"')), ":", tie("json"))), "}"),
  ),
}));

const steps = joined(some(fc.oneof(joined(one(".", "?."), key), one("[0]", "?.[-1]", '["a b"]', '["\\{x}"]')), 2));
const reference = joined(one("i", "t", "v", "context", "INPUT"), steps);
const escaped = (parts) => JSON.stringify(parts.join(" ")).slice(1, -1);
const targetSteps = joined(some(fc.oneof(joined(".", key), joined("[", rawString, "]")), 2));
const relativeTarget = joined(fc.oneof(joined(".", key), joined(".[", rawString, "]")), targetSteps);
const constant = fc.oneof(json, one("GET", "OR", "Bridge", "const", "tool", "/", "/v1/a.b~c", "//cdn"));

const leaf = fc.oneof(reference, scalar, safeString);
const infix = one("+", "-", "*", "/", "%", "==", "!=", "<", "<=", ">", ">=");

/** Items of a list, an object or a call, which may end in a comma. */
const commaSeparated = (items) =>
  fc
    .tuple(items, fc.boolean())
    .map(([all, trails]) => all.flatMap((item, index) => (trails || index < all.length - 1 ? [item, ","] : [item])));

/** Each of `parts`, or not. */
const someOf = (...parts) =>
  fc
    .tuple(fc.tuple(...parts), fc.subarray([...parts.keys()], { maxLength: 2 }))
    .map(([all, chosen]) => chosen.map((index) => all[index]));

/** The atoms that 1.6 adds, around `source`. */
function newerAtoms(source) {
  const spread = words("...", source);
  const keyed = (...keys) => words(one(...keys), ":", source);
  const entries = someOf(
    keyed("a", "In", "not"),
    keyed('"b {c}"', "catch", "With"),
    words("[", source, "]", ":", source),
    spread,
  );
  const unnamed = fc.oneof(fc.constant([]), fc.tuple(words("(", source, ")")), fc.tuple(fc.oneof(scalar, safeString)));
  const named = someOf(keyed("p", "Where", "or"), keyed("q.r", "from.in", "true"));
  const list = commaSeparated(some(fc.oneof(source, spread), 2));
  const callArguments = commaSeparated(fc.tuple(unnamed, named).map((parts) => parts.flat()));
  return [
    words("[", list, joined("]", steps)),
    words("{", commaSeparated(entries), joined("}", steps)),
    words(one("t(", "str.trim(", "std.str.trim("), callArguments, joined(")", steps)),
    words("(", source, joined(")", steps)),
    words("throw", "{", "message", ":", source, one([], [",", "status", ":", "404"]), "}"),
  ];
}

/** The grammar's rules, nesting at most `depth` deep. */
function rules(depth, inLoop, isLegacy) {
  const newer = (...choices) => (isLegacy ? [] : choices);
  // From 1.6 on, the strings in a list or an object are templates, and a key may stand only once.
  const literalContainer = isLegacy ? container : one(["[", "1", ",", '"a"', "]"], ["{", '"a"', ":", "[]", "}"]);
  if (depth === 0) return { source: words(leaf), body: words("{", "}") };
  const inner = rules(depth - 1, inLoop, isLegacy);
  const rarely = (common, ...rare) => fc.oneof({ arbitrary: common, weight: 3 * rare.length }, ...rare);
  const run = (item, operator) =>
    rarely(item, words(item, operator, item), words(item, operator, item, operator, item));
  const template = joined('"', some(fc.oneof(plainText, joined("{", inner.source.map(escaped), "}")), 2), '"');
  const atom = fc.oneof(
    { arbitrary: leaf, weight: 8 },
    { arbitrary: words("(", inner.source, ")"), weight: 2 },
    literalContainer,
    template,
    ...newer(...newerAtoms(inner.source)),
    words(one("i[", "t.a?.["), inner.source, "].b"),
    words(one("throw", "panic"), template),
    ...(inLoop ? [words(one("continue", "break"), one([], "1"))] : []),
  );
  const loop = rules(depth - 1, true, isLegacy);
  const names = one("e", ...newer(["(", "e", ",", "n", ")"]));
  const where = words(one("where", "WHERE"), fc.oneof(leaf, words("e", "in", leaf), words("(", inner.source, ")")));
  const loopBody = fc.oneof(loop.body, ...newer(words(where, loop.body)));
  const operator = fc.oneof(infix, ...newer(one("in", "IN", ["not", "in"])));
  const ternaryOf = (pipe, whenTrue) => {
    const mapping = rarely(pipe, words(pipe), words(pipe), words(pipe, "[]", one("as", "AS"), names, loopBody));
    const unary = rarely(mapping, words(one("-", ["-", "-"]), mapping));
    const not = words(one([], [], [], [], "not", ["NOT", "not"]), run(unary, operator));
    const or = run(not, one("and", "or", "OR"));
    const branch = whenTrue ?? words(leaf);
    return rarely(or, words(or, "?", branch, ":", or), words(leaf, "?", branch, ":", leaf, "?", branch, ":", or));
  };
  const ternary = ternaryOf(rarely(atom, words(one("t", "t.in", ["t", ":", "t"]), ":", atom)), ternaryOf(atom));
  const chain = run(ternary, one("||", "??"));
  const rest = fc.oneof(fc.constant([]), words(one("and", "??"), chain), words("?", leaf, ":", chain));
  const regrouped = words(leaf, "catch", fc.oneof(scalar, safeString, literalContainer), one(">", "=="), atom, rest);
  const caught = words(fc.oneof(chain, regrouped), one("catch", "Catch"), chain);
  // These reach as far to the right as they can, so nothing follows them.
  const openMapping = words(atom, "[]", "as", names, fc.oneof(where, words(some(where, 1), "=>", loop.source)));
  const openEnded = [
    words(one([], "-", ["1", "+"], ["i.a", "??"], ["i.a", "catch"]), openMapping),
    words(leaf, "?", leaf, "[]", "as", "e", one("where", "=>"), leaf, ":", openMapping),
    words(chain, "catch", "failure", "=>", fc.oneof(inner.source, one("failure.status", ["throw", "failure"]))),
  ];
  const source = words(rarely(chain, caught, regrouped, ...newer(...openEnded)));
  const statement = fc.oneof(
    { arbitrary: words(relativeTarget, "<-", source), weight: 3 },
    words(relativeTarget, "=", constant),
    words(relativeTarget, inner.body),
    words("...", "<-", source),
    words("force", "v", one([], ["catch", "null"])),
    ...newer(
      words("force", "v", one([], ["catch", "null"]), one("when", "When"), source),
      words(one("require", "REQUIRE"), source, "else", one("throw", "panic"), template),
    ),
  );
  return { source, statement, body: words("{", some(statement, 2), "}") };
}

function programsOf(versions, isLegacy) {
  const { source, statement } = rules(2, false, isLegacy);
  const after = isLegacy
    ? []
    : [words("with", "base", "as", "u", one([], "memoize"), "after", one("t", ["t", ",", "v"]))];
  const declarations = words(
    one(["with", "input", "as", "i", "WITH", "Output"]),
    words("with", one("base", "a.b", "Version"), one([], ["@", "1.10"]), "as", "t", one([], "memoize")),
    fc.oneof(words("alias", "v", "<-", source), words("alias", source, "as", "v")),
    fc.oneof(fc.constant([]), ...after),
  );

  return words(
    "version",
    one(...versions),
    one([], ["tool", "base", "from", "Context.get"], ["bridge", "Input.version", "with", "base"]),
    fc.oneof(fc.constant([]), words("const", "k", "=", json)),
    fc.oneof(fc.constant([]), words("tool", "x.y", "from", "z", "{", one("on", "ON"), "error", "=", json, "}")),
    one(["bridge", "Query.q"], ["Define", "d"]),
    "{",
    declarations,
    some(fc.oneof(statement, words(joined("output", targetSteps), "<-", source)), 2),
    "}",
  );
}

export const programWords = fc.oneof(programsOf(["1.5", "1", "1.4.2"], true), programsOf(["1.6", "1.10.2"], false));

const SPACES = [
  " ",
  " ",
  " ",
  " ",
  " ",
  " ",
  "\n",
  "\n\n\n",
  "\r\n",
  "\r",
  "\t",
  "\u00a0",
  "\u200b",
  "\u2028",
  "#",
  "\n#",
  "\n\n#",
];

/** A program with odd white space and numbered comments between any two of its words. */
export const untidyProgram = fc
  .tuple(programWords, fc.array(one(...SPACES), { minLength: 1, maxLength: 23, size: "max" }))
  .map(([all, spaces]) => {
    const comments = [];
    const gap = (index) => {
      const space = spaces[index % spaces.length];
      if (!space.endsWith("#")) return space;
      comments.push(`# note ${index} "{`);
      return `${space.slice(0, -1)}${comments.at(-1)} \n`;
    };
    return { text: all.map((word, index) => gap(index) + word).join("") + gap(all.length), comments };
  });

const FRAGMENTS = [
  ..."version 1.5 bridge Query.q tool define const with as from memoize alias force catch and or not".split(" "),
  ..."throw panic continue break true null input output context on error i o u.x .a ?.b .[ ?.[ [] ...".split(" "),
  ..."<- = @ : , ? { } ( ) [ ] - + / == < || ?? && ! -> // /* # ; \\ ' “ 0 1e999 /a".split(" "),
  ..."in where when after require else => t( str.trim( a: ).b }.b (e,n) {2,}".split(" "),
  '"',
  '"a"',
  '"{',
  '}"',
  '"{i.a}"',
  '"{i[] as e {',
  '\\"',
  "\n",
  "\r",
  " ",
  " ",
  "\0",
  "\ud800",
  "\uFEFF",
];
const fragments = (maxLength) => fc.array(one(...FRAGMENTS), { maxLength, size: "max" });

export const soup = fc
  .tuple(
    one(
      "",
      "version 1.5 ",
      ...["1.5", "1.6"].map((version) => `version ${version} bridge Q.q { with input as i .x <- `),
    ),
    fragments(30),
    one("", " ", "\n"),
  )
  .map(([start, parts, glue]) => start + parts.join(glue));

const examples = new URL("../../../../examples/", import.meta.url);
const EXAMPLE_FILES = [
  "backend-for-frontend/shop.bridge",
  "egress-gateway/gateway.bridge",
  "egress-gateway/providers/semaphore.bridge",
  "rule-engine/transfer.bridge",
];

/** The sample or an example with a few stretches cut out or typed over, or cut off. */
export const mutatedSample = one(
  sample,
  newerSample,
  ...EXAMPLE_FILES.map((path) => readFileSync(new URL(path, examples), "utf8")),
).chain((file) =>
  fc
    .array(fc.tuple(fc.integer({ min: 0, max: file.length }), one(0, 1, 2, 7, 40, 9999), fragments(2)), {
      minLength: 1,
      maxLength: 3,
    })
    .map((edits) =>
      edits.reduce((text, [at, cut, parts]) => text.slice(0, at) + parts.join("") + text.slice(at + cut), file),
    ),
);
