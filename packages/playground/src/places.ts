// Ids that the worker and the page both derive from the source, so that a report fits the circuit.

import type { SourceLocation } from "@bridgelang/core";
import { getOrCreate, walkBlock } from "@bridgelang/core/internal";
import type { BoundBlock, CallExpression, Declaration, Expression, Origin } from "@bridgelang/core/internal";

export function placeId({ startLine, startColumn, endLine, endColumn }: SourceLocation): string {
  return `${startLine}:${startColumn}-${endLine}:${endColumn}`;
}

export const checkId = (condition: Expression): string => `check ${placeId(condition.loc)}`;

/** A tool or define as the page shows it: a handle with its pipes, or one call. */
export interface NamedNode {
  id: string;
  name: string;
  loc: SourceLocation;
  handle: Declaration;
}

/** The calls of a `memoize` handle may share one outcome, so they are one node. */
const sharesNode = (handle: Declaration | undefined): boolean => handle?.statement?.memoize === true;

/** `alias user <- users(…)` is shown as one node, with the alias's name. */
export function callNamedBy({ kind, wires: [wire] }: Declaration, block: BoundBlock): CallExpression | undefined {
  const call = kind === "alias" && wire?.value?.kind === "call" ? wire.value : undefined;
  return call && !sharesNode(block.resolved.get(call.callee)) ? call : undefined;
}

const nodesByBlock = new WeakMap<BoundBlock, Map<Declaration | CallExpression, NamedNode>>();

export function nodesOf(block: BoundBlock): Map<Declaration | CallExpression, NamedNode> {
  return getOrCreate(nodesByBlock, block, () => {
    const nodes = new Map<Declaration | CallExpression, NamedNode>();
    for (const handle of block.nodes) {
      if (handle.loc) nodes.set(handle, { id: placeId(handle.loc), name: handle.name, loc: handle.loc, handle });
    }
    walkBlock(block, (node, _scope, parent) => {
      const handle = node.kind === "call" && block.resolved.get(node.callee);
      if (!handle) return;
      const name = parent?.kind === "alias" ? parent.name.text : handle.name;
      nodes.set(node, sharesNode(handle) ? nodes.get(handle)! : { id: placeId(node.loc), name, loc: node.loc, handle });
    });
    return nodes;
  });
}

export const nodeIdAt = ({ key, declaration }: Origin): string =>
  placeId(key.kind === "call" && !sharesNode(declaration) ? key.loc : declaration.loc!);

export function branchId({ kind, loc }: { kind: string; loc: SourceLocation }): string {
  return `${kind} ${placeId(loc)}`;
}

export function contains(outer: SourceLocation, { startLine, startColumn }: SourceLocation): boolean {
  const isAfterStart = (startLine - outer.startLine || startColumn - outer.startColumn) >= 0;
  return isAfterStart && (startLine - outer.endLine || startColumn - outer.endColumn) <= 0;
}
