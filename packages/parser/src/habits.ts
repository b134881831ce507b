// Words that other languages have and Bridge does not, with what to write in their place.
import { listToolNames } from "@bridgelang/core/internal";

export const FILTER = 'To filter a list, write "list[] as item where condition".';
export const CUT_CONDITION =
  'The condition of "where" ends before "||", "??", "?" and "catch", which apply to the whole list. Put the condition in parentheses; to test either of two, write "or".';
export const PIPE = 'In 1.5 a tool is called with a pipe, as in "tool:value", or by wiring its handle.';
export const MAPPING = 'To map an array, write "list[] as item { .key <- item.key }".';
const CHOICE = 'A choice is written "target <- condition ? a : b".';
const NO_IMPORTS = 'A file imports nothing: "with name" reaches a tool or define, and the host merges files.';

const byWord = (fixes: [words: string, fix: string][]): ReadonlyMap<string, string> =>
  new Map(fixes.flatMap(([words, fix]) => words.split(" ").map((word) => [word, fix] as const)));

/** Words that open a statement or a value. */
export const FOREIGN_KEYWORDS = byWord([
  [
    "if unless",
    `${CHOICE} In 1.6, "require" makes a check, and "force name when condition" a call that depends on one.`,
  ],
  ["else elif switch match", CHOICE],
  ["assert ensure guard check", 'In 1.6, a check is written: require condition else throw "why".'],
  ["for foreach each while", MAPPING],
  ["return", 'To give a result, wire it: "output <- source".'],
  ["try", 'To handle a failure, write "target <- source catch fallback".'],
  ["await", 'A wire waits for its source by itself. Remove "await".'],
  ["import include require use using", NO_IMPORTS],
  ["new typeof", "A source is not JavaScript. Write that part as a tool."],
]);

/** Words that stand between two values. */
export const FOREIGN_OPERATORS = byWord([
  ["is eq equals", 'To compare, write "==" or "!=".'],
  ["contains includes", 'To look for a value, write "value in list" in 1.6, or use the tool std.str.includes.'],
  ["if unless then", 'For a value, write "condition ? a : b". In 1.6 a force takes "when", and a mapping "where".'],
  ["between", 'For a range, write "low <= x and x <= high".'],
  ["default else otherwise", 'For a fallback, write "??".'],
  ["mod", 'For a remainder, write "%".'],
]);

/** Words that open a top-level block. */
export const FOREIGN_BLOCKS = byWord([
  ["query mutation", 'An operation is written "bridge Query.user { ... }".'],
  ["function fn func def", 'Reusable wires are written "define name { ... }".'],
  ["type interface enum schema", "GraphQL types belong in the schema's own file."],
  ["let var", 'A const is written "const name = JSON".'],
  ["export", 'Every block can be used from other files. Remove "export".'],
  ["import include require use using", NO_IMPORTS],
]);

/** The handles that people give to the built-in names, or expect them to have. */
export const USUAL_HANDLES = byWord([
  ["i in inp args arguments params req request", "input"],
  ["o out res result response", "output"],
  ["ctx env process secrets", "context"],
  ["c consts constants", "const"],
  ["this self", "parent"],
]);

const FILTER_IN_LEGACY = 'To filter, map the list and drop elements with "continue", or use the tool std.arr.filter.';

export const mappingFix = (isLegacy: boolean): string =>
  isLegacy ? MAPPING : 'To map a list, write "list[] as item => item.key", or "list[] as item { .key <- item.key }".';

/** JavaScript's methods and functions that are syntax here, or a tool of another name. */
const FOREIGN_FUNCTIONS = byWord([
  ["map forEach", mappingFix(false)],
  ["flatMap", 'Write "arr.flatten(list[] as item => item.parts)".'],
  ["filter", FILTER],
  ["find", 'For the first match, write "arr.first(list[] as item where item.id == id)".'],
  ["some", 'Write "arr.any(list[] as item => condition)".'],
  ["every", 'Write "arr.all(list[] as item => condition)".'],
  ["reduce", 'For a total, write "arr.sum(list[] as item => item.amount)".'],
  ["sort toSorted sortBy", 'To sort, write arr.sort(list, by: "key").'],
  ["concat push append", 'To join lists, write "[...a, ...b]"; to join text, one template: "{a}{b}".'],
  ["assign merge", 'To merge objects, write "{ ...a, ...b }".'],
  [
    "includes contains indexOf has",
    'To look for a value, write "value in list", or for text "str.includes(text, value: part)".',
  ],
  ["length len size count", 'For the length, write "value.length".'],
  ["toString String", 'For a value as text, write a template: "{value}".'],
  ["Number parseInt parseFloat", 'To read a number, write "num.parse(value)".'],
  ["toFixed", 'Write "num.round(value, digits: 2)".'],
  ["substring substr", 'Write "str.slice(text, start: 0, end: 3)".'],
  ["test match", 'Write str.matches(text, pattern: "…").'],
  ["isArray", 'Write type.of(value) == "array".'],
  ["fetch", "To call a service, declare a tool block from std.httpCall."],
]);

/** What to write for a call such as `i.rows.map(…)` or `Math.round(…)`. */
export function methodFix(callee: string, isLegacy: boolean): string | undefined {
  const method = callee.slice(callee.lastIndexOf(".") + 1);
  if (isLegacy) return method === "map" ? MAPPING : method === "filter" ? FILTER_IN_LEGACY : undefined;
  const namesakes = listToolNames().filter((name) => name.endsWith(`.${method}`));
  const calls = namesakes.map((name) => `"${name.slice("std.".length)}(…)"`).join(" or ");
  return FOREIGN_FUNCTIONS.get(method) ?? (calls ? `Call ${calls}, with the value as its first argument.` : undefined);
}
