// A host may pass other tools on every run. A Toolset is never changed, and is replaced only when a function or its
// metadata differs, so callers can cache by its identity, and plans by its `signature`.

import { std, type ToolMetadata } from "@bridgelang/stdlib";
import { isPureTool } from "@bridgelang/stdlib/internal";
import { interned } from "../../collections.js";
import { BridgeRuntimeError, type Site } from "../../errors.js";
import {
  findToolWith,
  missingToolMessage,
  unknownInputMessage,
  type ToolFunction,
  type ToolName,
} from "./tool-lookup.js";

/** A tool as an operation names it. */
export interface ToolReference extends ToolName {
  /** The name after `with`. */
  name: string;
  site: Site;
  /** A 1.6 block names it, so the operation does not start without it. */
  isRequired?: boolean | undefined;
  /** The inputs that 1.6 blocks give it, which it must take. */
  strictInputs?: { name: string; site: Site }[] | undefined;
}

/** The part of a tool's metadata that a plan depends on. */
export interface ToolTraits {
  mode: "sync" | "async" | "batch";
  cost: number;
  escaped: string[];
  pinned: string[];
  /** The names that it takes, where it says. */
  inputs: string[] | undefined;
  /** Nothing can tell when it runs, so it need not start as early as it could. */
  isPure: boolean;
}

export interface Tool extends ToolReference, ToolTraits {
  metadata: ToolMetadata | undefined;
  /** Equal for tools that give the same plan. */
  signature: string;
  /** `fn`, split at its dots. */
  path: string[];
  concurrency: number;
  merging: ToolMetadata["merge"];
  maxBatchSize: number;
  flushIntervalMs: number;
  isTraced: boolean;
  executionLevel: "debug" | "info" | undefined;
  errorLevel: "warn" | "error" | undefined;
}

/** An operation's tools as one host gives them. The functions may change from run to run while `tools` stays. */
export interface Toolset {
  tools: Tool[];
  functions: (ToolFunction | undefined)[];
  signature: string;
  logsExecution: boolean;
  /** Whether any of them is traced, or logs its calls. */
  isObservable: boolean;
}

type Tree = Record<string, unknown>;

/** Standalone modules hold this text, so its form is fixed. */
export function signatureOf({ mode, cost, escaped, pinned }: ToolTraits): string {
  return JSON.stringify([mode, String(cost), escaped, pinned]);
}

function describeTool(reference: ToolReference, metadata: ToolMetadata | undefined, isPure: boolean): Tool {
  const { sync, batch, cost, escape = {}, pinned = [], inputs, concurrency, trace, log } = metadata ?? {};
  const { maxBatchSize, flushIntervalMs = 0 } = typeof batch === "object" && batch ? batch : {};
  const { execution, errors = true } = typeof log === "object" && log ? log : { execution: log, errors: log };
  const limit = (name: string, value = Infinity): number => {
    if (value >= 1) return Math.floor(value);
    const message = `Tool "${reference.fn}" declares ${name} ${value}, but it must be 1 or more`;
    throw new BridgeRuntimeError(message, { site: reference.site });
  };
  const traits: ToolTraits = {
    mode: batch ? "batch" : sync ? "sync" : "async",
    cost: cost ?? (sync ? 1 : 2),
    escaped: Object.keys(escape).sort(),
    pinned,
    inputs: Array.isArray(inputs) ? inputs : undefined,
    isPure,
  };
  const unknown = traits.inputs && reference.strictInputs?.find(({ name }) => !inputs!.includes(name));
  if (unknown)
    throw new BridgeRuntimeError(unknownInputMessage(reference, unknown.name, inputs!), { site: unknown.site });
  return {
    name: reference.name,
    fn: interned(reference.fn),
    version: reference.version,
    site: reference.site,
    isRequired: reference.isRequired,
    ...traits,
    metadata,
    signature: signatureOf(traits) + JSON.stringify([isPure, traits.inputs]),
    path: reference.fn.split(".").map(interned),
    concurrency: limit("concurrency", concurrency),
    merging: typeof metadata?.merge?.applies === "function" ? metadata.merge : undefined,
    maxBatchSize: limit("maxBatchSize", maxBatchSize),
    flushIntervalMs,
    isTraced: trace !== false,
    executionLevel: execution === true ? "info" : execution || undefined,
    errorLevel: errors === true ? "error" : errors || undefined,
  };
}

/** Where the tool is in all but unusual tool maps, read with no checks: the caller compares it with a known function. */
function peek(bundled: object, host: Tree, { fn, path }: Tool): unknown {
  let found = host[fn];
  if (found !== undefined || path.length === 1) return found;
  found = host[path[0]!] ?? (path[0] === "std" ? bundled : undefined);
  for (let n = 1; n < path.length; n++) found = (found as Tree | undefined)?.[path[n]!];
  return found;
}

function isCurrent(bundled: object, { tools, functions }: Toolset, host: Tree): boolean {
  for (let n = 0; n < tools.length; n++) {
    const tool = tools[n]!;
    const fn = functions[n];
    if (fn === undefined || tool.version !== undefined || peek(bundled, host, tool) !== fn) return false;
    if (fn.bridge !== tool.metadata) return false;
  }
  return true;
}

/** Looks up only the tools that the operation names, and gives `previous` back when nothing has changed. */
export function resolveTools(references: ToolReference[], host: object, previous?: Toolset): Toolset {
  return resolveToolsWith(std, references, host, previous);
}

/** It must not reach `std` itself, or every standalone module would ship all of it. */
export function resolveToolsWith(
  bundled: object,
  references: ToolReference[],
  host: object,
  previous?: Toolset,
): Toolset {
  return previous !== undefined && isCurrent(bundled, previous, host as Tree)
    ? previous
    : updateTools(bundled, references, host, previous);
}

/** Apart from resolveTools, since an operation can be planned and compiled without its tools. */
export function assertRequiredTools({ tools, functions }: Toolset): void {
  for (let n = 0; n < tools.length; n++) {
    const tool = tools[n]!;
    if (tool.isRequired && !functions[n]) throw new BridgeRuntimeError(missingToolMessage(tool), { site: tool.site });
  }
}

function updateTools(
  bundled: object,
  references: ToolReference[],
  host: object,
  previous: Toolset | undefined,
): Toolset {
  let functions = previous?.functions ?? [];
  let tools = previous?.tools ?? [];
  for (let n = 0; n < references.length; n++) {
    const known = tools[n];
    let found = functions[n];
    if (found === undefined || known!.version !== undefined || peek(bundled, host as Tree, known!) !== found) {
      const reference = references[n]!;
      found = findToolWith(bundled, host, reference);
      if (!found && reference.version) throw new BridgeRuntimeError(missingToolMessage(reference), reference);
      if (found !== functions[n] || !known) {
        if (functions === previous?.functions) functions = functions.slice();
        functions[n] = found;
      }
    }
    const metadata = found?.bridge;
    const isPure = metadata !== undefined && isPureTool(found!);
    if (known === undefined || metadata !== known.metadata || isPure !== known.isPure) {
      if (tools === previous?.tools) tools = tools.slice();
      tools[n] = describeTool(references[n]!, metadata, isPure);
    }
  }
  if (tools === previous?.tools) {
    if (functions === previous.functions) return previous;
    // Not a spread, which doubles the cost of a run whose tools are new closures.
    const { signature, logsExecution, isObservable } = previous;
    return { tools, functions, signature, logsExecution, isObservable };
  }
  const signature = tools.map((tool) => tool.signature).join();
  const logsExecution = tools.some((tool) => tool.executionLevel);
  const isObservable = logsExecution || tools.some((tool) => tool.isTraced);
  return { tools, functions, signature, logsExecution, isObservable };
}
