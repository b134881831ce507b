import { getOrCreate, postOrder } from "../collections.js";
import { didYouMean } from "../diagnostics.js";
import { LANGUAGE_VERSION, type BridgeDocument, type ToolBlock } from "../document.js";
import { BridgePanicError, BridgeRuntimeError } from "../errors.js";
import { MAX_EXPANDED_SIZE, TOO_LARGE } from "../limits.js";
import type { ToolReference } from "../runtime/tools/tools.js";
import { assertReadable } from "../stored/assert-readable.js";
import { compareVersions, formatVersionFor } from "../versions.js";
import { bindDocument } from "./bind-document.js";
import { blocksUsedBy } from "./cycles.js";
import type { BoundBlock, BoundDocument, Branch, Declaration } from "./types.js";

/** A bridge with all that it uses, known to be free of problems. */
export interface BoundOperation {
  document: BoundDocument;
  bridge: BoundBlock;
  /** The bridge and the defines and tool blocks that it reaches, in source order. */
  blocks: BoundBlock[];
  /** Its nodes and wires, with each use of a define counted in full. */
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

/** The first of the handle's ancestry. It is remembered, since many handles can lead into one long chain. */
function rootOf(handle: Declaration): BoundBlock | undefined {
  const walked = new Set<BoundBlock>();
  let root: BoundBlock | undefined;
  for (let block = handle.block; block && !walked.has(block); block = root.base) {
    walked.add(block);
    root = roots.get(block) ?? block;
  }
  for (const block of walked) roots.set(block, root!);
  return root;
}

export function toolReferenceOf(handle: Declaration, block: BoundBlock): ToolReference {
  const { name, version } = handle.statement!;
  const root = rootOf(handle)?.instruction as ToolBlock | undefined;
  return { name: name.text, fn: root?.from.text ?? name.text, version, site: { loc: name.loc, file: block.file } };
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
function expandedSizeOf(usedFirst: BoundBlock[]): number {
  const sizes = new Map<BoundBlock | undefined, number>([[undefined, 0]]);
  for (const block of usedFirst) {
    let size = sizes.get(block.base)! + block.branches.filter(({ kind }) => kind === "primary").length;
    for (const node of block.nodes) {
      const uses = Number(node.isRead) + node.pipes;
      if (uses > 0) size += uses * (1 + sizes.get(node.block)!);
    }
    sizes.set(block, size);
  }
  return sizes.get(usedFirst.at(-1))!;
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
  const document = getOrCreate(boundDocuments, source, () => bindDocument(source));
  const bridge = findBridge(document, operation);
  const usedFirst = postOrder([bridge], blocksUsedBy);
  const used = new Set(usedFirst);
  const blocks = document.blocks.filter((block) => used.has(block));

  const problem = document.problems[0] ?? blocks.find((block) => block.problems[0])?.problems[0];
  if (problem) {
    const Refusal = problem.code === "cycle" ? BridgePanicError : BridgeRuntimeError;
    throw new Refusal(problem.message, { kind: "program", site: problem });
  }
  const size = expandedSizeOf(usedFirst);
  if (size > MAX_EXPANDED_SIZE) refuseOperation({ bridge }, TOO_LARGE);

  const bound: BoundOperation = { document, bridge, blocks, size, bits: new Map(), tools: [], toolIndex: new Map() };
  const indexByName = new Map<string, number>();
  for (const block of blocks) {
    for (const { key } of block.branches) bound.bits.set(key, bound.bits.size);
    for (const node of block.nodes) {
      if (node.kind !== "tool") continue;
      const { name, version } = node.statement!;
      const add = (): number => bound.tools.push(toolReferenceOf(node, block)) - 1;
      bound.toolIndex.set(node, getOrCreate(indexByName, `${name.text}@${version}`, add));
    }
  }
  return bound;
}
