// A trace entry names only the tool, and several nodes may share one. To learn which node a call is for, the playground
// runs a copy of the document in which each node has one more input, its id. The recorder takes that off again.

import type { BridgeDocument, Expression, Statement } from "@bridgelang/core";
import { bindDocument, type BoundBlock, type Name } from "@bridgelang/core/internal";
import { nodesOf } from "../places.js";

export const NODE_TAG = "playground:node";

function wireTo(handle: Name, path: string[], value: Expression): Statement {
  const { loc } = handle;
  return { kind: "wire", target: { handle, path, loc }, value, loc };
}

/** Gives `bridge T.f with x` the body that the binder made for it, so that there is somewhere to put a wire. */
function spellOut({ instruction, nodes: [node], scope }: BoundBlock): void {
  if (instruction.kind !== "bridge" || !instruction.passthrough || !node) return;
  const { loc } = instruction.passthrough;
  instruction.passthrough = undefined;
  instruction.body = [
    node.statement!,
    wireTo({ text: node.name, loc }, [], node.wires[0]!.value!),
    wireTo({ text: "output", loc }, [], scope.wires[0]!.value!),
  ];
}

export function tagNodes(original: BridgeDocument): BridgeDocument {
  const document = structuredClone(original);
  for (const block of bindDocument(document).blocks) {
    spellOut(block);
    const bodies = new Map([...block.bodies].map(([mapping, scope]) => [scope, mapping.body]));
    for (const [key, { id, loc, handle }] of nodesOf(block)) {
      if (handle.kind !== "tool") continue;
      const value: Expression = { kind: "literal", value: id, loc };
      if (key.kind === "call") key.arguments.push({ kind: "argument", name: { text: NODE_TAG, loc }, value, loc });
      else (bodies.get(key.scope) ?? block.instruction.body).push(wireTo({ text: key.name, loc }, [NODE_TAG], value));
    }
  }
  return document;
}

/** What to call each node in the waterfall. */
export function nodeNames(document: BridgeDocument): Map<string, string> {
  const nodes = bindDocument(document).blocks.flatMap((block) => [...nodesOf(block).values()]);
  return new Map(nodes.map(({ id, name }) => [id, name]));
}
