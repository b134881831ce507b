// Words that other languages have and Bridge does not, with what to write in their place.
export const MAPPING = 'To map an array, write "list[] as item { .key <- item.key }".';
const NO_IMPORTS = 'A file imports nothing: "with name" reaches a tool or define, and the host merges files.';

const byWord = (fixes: [words: string, fix: string][]): ReadonlyMap<string, string> =>
  new Map(fixes.flatMap(([words, fix]) => words.split(" ").map((word) => [word, fix] as const)));

/** Words that open a statement or a value. */
export const FOREIGN_KEYWORDS = byWord([
  ["if else elif unless switch match", 'A choice is written "target <- condition ? a : b".'],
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
  ["in contains includes", "To look for a value, use the tool std.arr.includes or std.str.includes."],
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

/** The methods of JavaScript's lists and strings. */
const FOREIGN_METHODS = byWord([
  [
    "map forEach",
    'To map a list, write "list[] as item { .key <- item.key }", or in 1.6 "list[] as item => item.key".',
  ],
]);

/** What to write for a call such as `i.rows.map(…)`. */
export function methodFix(callee: string): string | undefined {
  return FOREIGN_METHODS.get(callee.slice(callee.lastIndexOf(".") + 1));
}
