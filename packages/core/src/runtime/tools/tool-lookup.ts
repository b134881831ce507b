import { std, STD_VERSION, type ToolContext, type ToolMetadata } from "@bridgelang/stdlib";
import { getOrCreate } from "../../collections.js";
import { compareVersions } from "../../versions.js";

export type ToolFunction = ((input: unknown, context: ToolContext) => unknown) & { bridge?: ToolMetadata };
type Tree = Record<string, unknown>;

export interface ToolName {
  /** The host function's dotted name. */
  fn: string;
  version?: string | undefined;
}

const boundMethods = new WeakMap<object, WeakMap<object, ToolFunction>>();

function isTree(value: unknown): value is Tree {
  return typeof value === "function" || (typeof value === "object" && value !== null);
}

/** A method of a class instance is a tool, bound to it; what comes from Object or Function is not. */
function memberOf(tree: Tree, key: string): unknown {
  if (Object.hasOwn(tree, key)) return tree[key];
  if (key in (typeof tree === "function" ? Function.prototype : Object.prototype)) return undefined;
  const member = tree[key];
  if (typeof member !== "function") return member;
  const methods = getOrCreate(boundMethods, tree, () => new WeakMap());
  return getOrCreate(methods, member, () => Object.assign(member.bind(tree) as ToolFunction, member));
}

function findByName(tree: unknown, name: string): ToolFunction | undefined {
  if (!isTree(tree)) return undefined;
  const flat = memberOf(tree, name);
  if (typeof flat === "function") return flat as ToolFunction;
  for (let dot = name.indexOf("."); dot >= 0; dot = name.indexOf(".", dot + 1)) {
    const found = findByName(memberOf(tree, name.slice(0, dot)), name.slice(dot + 1));
    if (found) return found;
  }
  return undefined;
}

function findVersioned(tree: unknown, name: string, version: string): ToolFunction | undefined {
  let found = findByName(tree, `${name}@${version}`);
  for (let dot = name.indexOf("."); dot >= 0 && !found; dot = name.indexOf(".", dot + 1)) {
    found = findByName(tree, `${name.slice(0, dot)}@${version}${name.slice(dot)}`);
  }
  return found;
}

export function findTool(tools: object, name: ToolName): ToolFunction | undefined {
  return findToolWith(std, tools, name);
}

/** `bundled` is as much of std as the program ships: a standalone module has only the tools that it names. */
export function findToolWith(bundled: object, tools: object, { fn, version }: ToolName): ToolFunction | undefined {
  const isStd = fn.startsWith("std.");
  if (version) {
    const exact = findVersioned(tools, fn, version);
    const fitsBundled = compareVersions(version, STD_VERSION, 1) === 0 && compareVersions(version, STD_VERSION) <= 0;
    if (exact || !isStd || !fitsBundled) return exact;
  }
  return findByName(tools, fn) ?? (isStd && !(tools as Tree).std ? findByName(bundled, fn.slice(4)) : undefined);
}

export function missingToolMessage({ fn, version }: ToolName): string {
  const bundled = version && fn.startsWith("std.") ? `: the bundled std is ${STD_VERSION}` : "";
  return `No tool found for "${fn}${version ? `@${version}` : ""}"${bundled}`;
}

export function unknownInputMessage({ fn }: ToolName, name: string, inputs: string[]): string {
  return `Tool "${fn}" has no input "${name}": it takes ${inputs.join(", ") || "none"}`;
}

/** The dotted names of the host's tools and of `std`. */
export function listToolNames(tools: object = {}): string[] {
  const seen = new Set<unknown>();
  const namesIn = (tree: object, prefix: string): string[] =>
    Object.entries(tree).flatMap(([key, member]) => {
      if (typeof member === "function") return prefix + key;
      if (!isTree(member) || seen.has(member)) return [];
      seen.add(member);
      return namesIn(member, `${prefix}${key}.`);
    });
  return namesIn({ std, ...tools }, "");
}
