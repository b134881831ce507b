import { postOrder } from "../collections.js";
import type { SourceLocation } from "../document.js";
import type { BoundBlock } from "./types.js";

const MAX_CYCLES_REPORTED = 20;

/** The defines and tool blocks that `block` uses directly. */
export function blocksUsedBy(block: BoundBlock): BoundBlock[] {
  return [block.base, ...block.nodes.map((node) => node.block)].filter((used) => used !== undefined);
}

function reportCycle(block: BoundBlock, names: { name: string }[], loc: SourceLocation): void {
  const message = `Circular dependency detected: ${[...names, names[0]!].map(({ name }) => name).join(" -> ")}`;
  block.problems.push({ code: "cycle", message, loc, file: block.file, fatal: false });
}

export function findCycles(blocks: BoundBlock[]): void {
  const reported = new Set<BoundBlock>();
  postOrder(blocks, blocksUsedBy, (trail, closer) => {
    if (reported.has(closer)) return;
    reported.add(closer);
    // Every block in a cycle needs its problem to be refused, but only the first few are worth spelling out.
    const names = reported.size > MAX_CYCLES_REPORTED ? [closer] : trail.slice(trail.indexOf(closer));
    reportCycle(closer, names, closer.instruction.loc.name);
  });

  for (const block of blocks) {
    let count = 0;
    postOrder(
      [block.scope, ...block.bodies.values()].flatMap(({ names }) => [...names.values()].filter(({ reads }) => reads)),
      ({ reads }) => reads ?? [],
      (trail, closer) => {
        if (count++ < MAX_CYCLES_REPORTED) reportCycle(block, trail.slice(trail.indexOf(closer)), closer.loc!);
      },
    );
  }
}
