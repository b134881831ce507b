import type { BridgeDocument } from "@bridgelang/core";
import { bindDocument, toolReferenceOf } from "@bridgelang/core/internal";
import { CommandError } from "../failures.js";

function reusableBlocksOf({ instructions }: BridgeDocument): Map<string, "define" | "tool"> {
  return new Map(
    instructions.flatMap((block) =>
      block.kind === "define" || block.kind === "tool" ? [[block.name, block.kind]] : [],
    ),
  );
}

/**
 * A name that no block declares is taken for a host function, so a program that has lost a file still loads. Its calls
 * then fail, and where `?.` or `catch` stops that, a check passes that was never made.
 */
export function refuseLostBlocks(running: BridgeDocument, next: BridgeDocument): void {
  const [had, has] = [reusableBlocksOf(running), reusableBlocksOf(next)];
  const called = bindDocument(next).blocks.flatMap((block) =>
    block.nodes.flatMap((node) => (node.kind === "tool" && toolReferenceOf(node, block)?.fn) || []),
  );
  const lost = [...new Set(called)].filter((name) => had.has(name) && !has.has(name));
  if (lost.length === 0) return;
  const named = lost.map((name) => `the ${had.get(name)} "${name}"`).join(", ");
  throw new CommandError(`The new version still uses ${named}, which no file declares any more.`);
}
