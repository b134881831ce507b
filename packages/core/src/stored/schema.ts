// What a stored document may hold. The types tie each table to document.ts: a kind or a field that is added there is
// a compile error here.

import { isPlainObject } from "@bridgelang/stdlib/internal";
import type { Argument, ControlExpression, Expression, Instruction, JsonValue, MergedFile } from "../document.js";
import type { Name, ObjectEntry, PathSegment, SourceLocation, SpreadItem, Statement, Target } from "../document.js";
import { MAX_EVALUATION_DEPTH, MAX_NESTING } from "../limits.js";
import type { AnyStatement, NodeOf, SyntaxNode } from "../syntax.js";
import { checkAt, isCount, isLocation, isRecord, limited, listOf, mismatch, oneOf, optional } from "./checker.js";
import { record, refined, satisfying, type Check, type Fields, type Rule } from "./checker.js";

type Kind = SyntaxNode["kind"];
type Table<Node extends { kind: string }> = { [Each in Node["kind"]]: Rule<Node & { kind: Each }> };

const WORD = String.raw`[\p{L}_][\p{L}\p{M}\p{Nd}_-]*`;

const matching = (expected: string, pattern: string): Rule<string> => {
  const whole = new RegExp(`^${pattern}$`, "u");
  return satisfying(expected, (value) => typeof value === "string" && whole.test(value));
};

export const version = matching("a version", String.raw`\d+(\.\d+){0,2}`);
const text = satisfying<string>("text", (value) => typeof value === "string");
const word = matching("a name", WORD);
const dottedWords = matching("a name", String.raw`${WORD}(\.${WORD})*`);
const loc = satisfying<SourceLocation>("a location", isLocation);
const name = record<Name>({ text: word, loc });
const dottedName = record<Name>({ text: dottedWords, loc });
const flag = optional(oneOf(true));
const checkedEarlier = (): void => {};

/** The parser counts its levels a little differently, so this leaves room. */
const nested = <Type>(rule: Rule<Type>): Rule<Type> => limited("nesting", MAX_NESTING * 2 + 2, rule);

const NEEDS_NEWER = "it needs version 1.6, but its block is in 1.5";
const newer = <Type>(rule: Rule<Type>): Rule<Type> => refined(rule, (_, { isStrict }) => !isStrict && NEEDS_NEWER);

const jsonList: Rule<JsonValue[]> = nested(listOf((value, checker) => json(value, checker)));
const jsonObject = nested((value, checker) => {
  for (const key of Object.keys(value as object)) checkAt(value as object, key, json, checker);
});
const json: Rule<JsonValue> = (value, checker) => {
  if (Array.isArray(value)) jsonList(value, checker);
  else if (isPlainObject(value)) jsonObject(value, checker);
  else if (!Number.isFinite(value) && value !== null && typeof value !== "string" && typeof value !== "boolean") {
    mismatch("JSON", value);
  }
};

/** One of the nodes in a table, by its `kind`. The tables hold one another, so `table` is asked for late. */
function kindIn<Node extends { kind: string }>(expected: string, table: () => Table<Node>): Rule<Node> {
  let rules: Map<unknown, Check> | undefined;
  return (value, checker) => {
    if (!isRecord(value)) mismatch(expected, value);
    const rule = (rules ??= new Map<unknown, Check>(Object.entries(table()))).get(value.kind);
    if (rule) rule(value, checker);
    else checkAt(value, "kind", (kind) => mismatch(expected, kind), checker);
  };
}

const node = <Each extends Kind>(fields: Omit<Fields<NodeOf<Each>>, "kind" | "loc">): Rule<NodeOf<Each>> =>
  record<object>({ kind: checkedEarlier, loc, ...fields }) as Check;

const expression = limited<Expression>(
  "depth",
  MAX_EVALUATION_DEPTH + 1,
  kindIn<Expression>("an expression", () => EXPRESSIONS),
);
const textOrExpression: Rule<string | Expression> = (value, checker) =>
  typeof value === "string" || expression(value, checker);
const key: Rule<PathSegment["key"]> = (value, checker) => Number.isInteger(value) || computedKey(value, checker);
const computedKey = nested(textOrExpression);
const segment = record<PathSegment>({ key, optional: flag });
const target = refined(
  record<Target>({ handle: optional(name), path: listOf(text), loc }),
  ({ handle, path }) => !handle && path.length === 0 && "it has neither a handle nor a path",
);
const body = listOf(kindIn<Statement>("a statement", () => STATEMENTS));

const spreadItem = node<"spreadItem">({ value: expression });
const item: Rule<Expression | SpreadItem> = (value, checker) =>
  (isRecord(value) && value.kind === "spreadItem" ? spreadItem : expression)(value, checker);
const entry = node<"entry">({ key: textOrExpression, value: expression });
const argument = node<"argument">({ name: dottedName, value: expression });
const literal = node<"literal">({ value: json });
const template = node<"template">({ parts: nested(listOf(textOrExpression)) });
const object = newer(
  node<"object">({
    entries: nested(listOf(kindIn<ObjectEntry | SpreadItem>("an entry", () => ({ entry, spreadItem })))),
  }),
);
const raise = node<"throw" | "panic">({
  message: kindIn<NodeOf<"literal" | "template">>("a message", () => ({
    literal: refined(literal, ({ value }) => typeof value !== "string" && "a message must be text"),
    template,
  })),
}) as Check;
const loopControl = node<"continue" | "break">({ levels: satisfying("a number of loops", isCount) }) as Check;

const CONTROLS: Table<ControlExpression> = {
  throw: raise,
  panic: raise,
  throwObject: node<"throwObject">({ value: kindIn<NodeOf<"object">>("an object", () => ({ object })) }),
  rethrow: newer(node<"rethrow">({ name })),
  continue: loopControl,
  break: loopControl,
};

const EXPRESSIONS: Table<Expression> = {
  ...CONTROLS,
  literal,
  template,
  object,
  reference: node<"reference">({ name, path: listOf(segment) }),
  path: newer(node<"path">({ base: expression, path: listOf(segment, 1) })),
  list: newer(node<"list">({ items: nested(listOf(item)) })),
  pipe: node<"pipe">({ handle: name, path: listOf(word), value: expression }),
  call: nested(
    newer(
      node<"call">({
        callee: dottedName,
        value: optional(expression),
        arguments: listOf(kindIn<Argument>("an argument", () => ({ argument }))),
      }),
    ),
  ),
  unary: node<"unary">({ operator: oneOf("not", "-"), operand: expression }),
  binary: refined(
    node<"binary">({
      operator: oneOf("+", "-", "*", "/", "%", "<", "<=", ">", ">=", "==", "!=", "in", "not in", "and", "or"),
      left: expression,
      right: expression,
    }),
    ({ operator }, { isStrict }) => !isStrict && operator.endsWith("in") && NEEDS_NEWER,
  ),
  fallback: node<"fallback">({ operator: oneOf("||", "??", "catch"), left: expression, right: expression }),
  catchAs: newer(node<"catchAs">({ left: expression, name, right: nested(expression) })),
  ternary: node<"ternary">({ condition: expression, whenTrue: expression, whenFalse: expression }),
  mapping: refined(
    nested(
      node<"mapping">({
        list: expression,
        iterator: name,
        position: optional(newer(name)),
        where: optional(newer(expression)),
        body: optional(body),
        value: optional(newer(expression)),
      }),
    ),
    (mapping) => (mapping.body ? mapping.value : !mapping.value && !mapping.where) && "it needs one body or one value",
  ),
};

const STATEMENTS: Table<Statement> = {
  with: node<"with">({
    name: dottedName,
    version: optional(version),
    as: optional(name),
    memoize: flag,
    after: optional(newer(listOf(name, 1))),
  }),
  alias: node<"alias">({ name, value: expression }),
  force: node<"force">({ name, catchNull: flag, when: optional(newer(expression)) }),
  require: newer(
    node<"require">({ condition: expression, otherwise: kindIn<ControlExpression>("a control word", () => CONTROLS) }),
  ),
  spread: node<"spread">({ value: expression }),
  wire: node<"wire">({ target, value: expression }),
  block: node<"block">({ target, body: nested(body) }),
};

const TOOL_STATEMENTS: Table<AnyStatement> = { ...STATEMENTS, onError: node<"onError">({ value: expression }) };

type Block<Each> = Instruction & { kind: Each };

const block = <Each>(fields: Omit<Fields<Block<Each>>, "kind" | "loc" | "file">): Rule<Block<Each>> =>
  record<object>({
    kind: checkedEarlier,
    file: checkedEarlier,
    loc: satisfying("a location", (value) => isLocation(value) && isLocation((value as Instruction["loc"]).name)),
    ...fields,
  }) as Check;

export const instruction = kindIn<Instruction>("a block", () => ({
  const: block<"const">({ name: word, value: json }),
  tool: block<"tool">({
    name: dottedWords,
    from: dottedName,
    body: listOf(kindIn<AnyStatement>("a statement", () => TOOL_STATEMENTS)),
  }),
  define: block<"define">({ name: word, body }),
  bridge: refined(
    block<"bridge">({ type: word, field: word, passthrough: optional(dottedName), body }),
    (bridge) => bridge.passthrough && bridge.body.length > 0 && "it has both a passthrough and a body",
  ),
}));

/** Some stores turn a missing value into null. */
export const sourceText = satisfying<string | undefined>("text", (value) => typeof (value ?? "") === "string");

/** From format 2 on, a file that lost its version would silently get the rules of another. */
export const mergedFile = (formatVersion: number): Rule<MergedFile> =>
  record<MergedFile>({
    source: sourceText,
    filename: sourceText,
    version: (formatVersion > 1 ? version : optional(version)) as Rule<string | undefined>,
  });
