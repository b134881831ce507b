import { getOrCreate, postOrder } from "../collections.js";
import { didYouMean } from "../nearest-name.js";
import { LANGUAGE_VERSION, type BridgeDocument, type ToolBlock } from "../document.js";
import { BridgePanicError, BridgeRuntimeError } from "../errors.js";
import { MAX_COPIED_SYNTAX, MAX_EXPANDED_SIZE, TOO_LARGE, TOO_MANY_COPIES } from "../limits.js";
import type { ToolReference } from "../runtime/tools/tools.js";
import { walk } from "../syntax.js";
import { assertReadable } from "../stored/assert-readable.js";
import { compareVersions, formatVersionFor } from "../versions.js";
import { bindDocument } from "./bind-document.js";
import { blocksUsedBy } from "./cycles.js";
import { inputsByHandle, inputsOfWires, type GivenInput } from "./given-inputs.js";
import type { BoundBlock, BoundDocument, Branch, Declaration } from "./types.js";

/** A bridge with all that it uses, known to be free of problems. */
export interface BoundOperation {
  document: BoundDocument;
  bridge: BoundBlock;
  /** The bridge and the defines and tool blocks that it reaches, in source order. */
  blocks: BoundBlock[];
  /** Its statements and expressions, with each use of a define counted in full. */
  size: number;
  /** The bit of each branch in the execution trace id. */
  bits: Map<Branch["key"], number>;
  tools: ToolReference[];
  /** The entry in `tools` of each tool handle. */
  toolIndex: Map<Declaration, number>;
}

const boundDocuments = new WeakMap<BridgeDocument, BoundDocument>();

/** The tool blocks behind a handle, from the root ancestor down. */
export function ancestryOf(handle: Declaration): BoundBlock[] {
  const ancestry = new Set<BoundBlock>();
  for (let block = handle.block; block && !ancestry.has(block); block = block.base) ancestry.add(block);
  return [...ancestry].reverse();
}

const roots = new WeakMap<BoundBlock, BoundBlock>();

/** The first of a tool block's ancestry. It is remembered, since many handles can lead into one long chain. */
function rootOf(last: BoundBlock | undefined): BoundBlock | undefined {
  const walked = new Set<BoundBlock>();
  let root: BoundBlock | undefined;
  for (let block = last; block && !walked.has(block); block = root.base) {
    walked.add(block);
    root = roots.get(block) ?? block;
  }
  for (const block of walked) roots.set(block, root!);
  return root;
}

/** The name of the host's function behind a tool block. */
export const functionOf = (block: BoundBlock): string => (rootOf(block)!.instruction as ToolBlock).from.text;

export function toolReferenceOf(handle: Declaration, block: BoundBlock): ToolReference {
  const { name, version } = handle.statement!;
  const fn = handle.block ? functionOf(handle.block) : name.text;
  const reference: ToolReference = { name: name.text, fn, version, site: { loc: name.loc, file: block.file } };
  if (block.isStrict || rootOf(handle.block)?.isStrict) reference.isRequired = true;
  return reference;
}

function indexTools(bound: BoundOperation): void {
  const indexByName = new Map<string, number>();
  for (const block of bound.blocks) {
    for (const node of block.nodes) {
      if (node.kind !== "tool") continue;
      const reference = toolReferenceOf(node, block);
      const add = (): number => bound.tools.push(reference) - 1;
      const index = getOrCreate(indexByName, `${reference.name}@${reference.version}`, add);
      if (reference.isRequired) bound.tools[index]!.isRequired = true;
      bound.toolIndex.set(node, index);
    }
  }
}

/** Each function is told once of each name, through the first reference to it. */
function noteStrictInputs({ blocks, tools, toolIndex }: BoundOperation): void {
  const byFunction = new Map<string, { first: ToolReference; seen: Set<string | BoundBlock> }>();
  for (const block of blocks) {
    for (const [handle, given] of inputsByHandle(block)) {
      const tool = tools[toolIndex.get(handle)!]!;
      const { first, seen } = getOrCreate(byFunction, `${tool.fn}@${tool.version}`, () => ({
        first: tool,
        seen: new Set<string | BoundBlock>(),
      }));
      const note = ({ isStrict, file }: BoundBlock, inputs: GivenInput[]): void => {
        for (const { name, loc } of isStrict ? inputs : []) {
          if (!seen.has(name)) (first.strictInputs ??= []).push({ name, site: { loc, file } });
          seen.add(name);
        }
      };
      note(block, given);
      for (let ancestor = handle.block; ancestor && !seen.has(ancestor); ancestor = ancestor.base) {
        seen.add(ancestor);
        note(ancestor, inputsOfWires(ancestor.scope.wires));
      }
    }
  }
}

export function versionProblem({ version, formatVersion }: BridgeDocument): string | undefined {
  const isSupported =
    compareVersions(version, LANGUAGE_VERSION, 1) === 0 && compareVersions(version, LANGUAGE_VERSION, 2) <= 0;
  if (!isSupported) return `The file needs Bridge ${version}, but this library runs 1.5 and ${LANGUAGE_VERSION}`;
  if (formatVersion >= formatVersionFor(version)) return undefined;
  return `The file needs Bridge ${version}, but its document was made by an earlier parser: parse it again`;
}

/** For an operation that is past a limit. */
export function refuseOperation({ bridge }: Pick<BoundOperation, "bridge">, message: string): never {
  throw new BridgePanicError(message, {
    kind: "program",
    site: { loc: bridge.instruction.loc.name, file: bridge.file },
  });
}

/** Counts without expanding, so that a file which doubles at every level is refused at once. */
function expandedSizeOf(usedFirst: BoundBlock[], sizeOf: (block: BoundBlock) => number): number {
  const sizes = new Map<BoundBlock | undefined, number>([[undefined, 0]]);
  for (const block of usedFirst) {
    let size = sizes.get(block.base)! + sizeOf(block);
    for (const node of block.nodes) {
      const uses = Number(node.isRead) + node.pipes;
      if (uses > 0) size += uses * (1 + sizes.get(node.block)!);
    }
    sizes.set(block, size);
  }
  return sizes.get(usedFirst.at(-1))!;
}

/** Gives the operation's size, unless that is past a limit. */
function checkSize(bridge: BoundBlock, usedFirst: BoundBlock[]): number {
  const wiresOf = ({ branches }: BoundBlock): number => branches.filter(({ kind }) => kind === "primary").length;
  if (expandedSizeOf(usedFirst, wiresOf) > MAX_EXPANDED_SIZE) refuseOperation({ bridge }, TOO_LARGE);
  let written = 0;
  const size = expandedSizeOf(usedFirst, ({ instruction }) => {
    const before = written;
    walk(instruction.body, undefined, () => {
      written++;
    });
    return written - before;
  });
  if (size - written > MAX_COPIED_SYNTAX) refuseOperation({ bridge }, TOO_MANY_COPIES);
  return size;
}

function findBridge({ bridges }: BoundDocument, operation: string): BoundBlock {
  const bridge = bridges.get(operation);
  if (bridge) return bridge;
  const nearest = typeof operation === "string" ? didYouMean(operation, bridges.keys()) : "";
  const known = [...bridges.keys()].join(", ") || "none";
  throw new BridgeRuntimeError(`Unknown operation "${operation}".${nearest} Known operations: ${known}`);
}

/** Throws the first reason why the operation cannot run. */
export function bindOperation(source: BridgeDocument, operation: string): BoundOperation {
  assertReadable(source);
  const unsupported = versionProblem(source);
  if (unsupported) throw new BridgeRuntimeError(unsupported);
  return operationIn(
    getOrCreate(boundDocuments, source, () => bindDocument(source)),
    operation,
  );
}

export function operationIn(document: BoundDocument, operation: string): BoundOperation {
  const bridge = findBridge(document, operation);
  const usedFirst = postOrder([bridge], blocksUsedBy);
  const used = new Set(usedFirst);
  const blocks = document.blocks.filter((block) => used.has(block));

  const problem = document.problems[0] ?? blocks.find((block) => block.problems[0])?.problems[0];
  if (problem) {
    const Refusal = problem.code === "cycle" ? BridgePanicError : BridgeRuntimeError;
    throw new Refusal(problem.message, { kind: "program", site: problem });
  }
  const size = checkSize(bridge, usedFirst);

  const bound: BoundOperation = { document, bridge, blocks, size, bits: new Map(), tools: [], toolIndex: new Map() };
  for (const block of blocks) for (const { key } of block.branches) bound.bits.set(key, bound.bits.size);
  indexTools(bound);
  if (blocks.some(({ isStrict }) => isStrict)) noteStrictInputs(bound);
  return bound;
}
