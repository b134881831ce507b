import type { BridgeDocument, Instruction, Name, SourceFile, Statement } from "../document.js";
import { assertReadable } from "../stored/assert-readable.js";
import { nameOf } from "../syntax.js";
import { isStrictVersion, versionOfBlock } from "../versions.js";
import { BlockBinder } from "./bind-block.js";
import { findCycles } from "./cycles.js";
import { createScope } from "./names.js";
import type { BoundBlock, BoundDocument, Problem } from "./types.js";

/** `bridge T.f with x` spelt out. The handle's name is one that no file can declare. */
function passthroughBody(name: Name): Statement[] {
  const { loc } = name;
  const handle = `(${name.text})`;
  const wire = (to: string, from: string): Statement => ({
    kind: "wire",
    target: { handle: { text: to, loc }, path: [], loc },
    value: { kind: "reference", name: { text: from, loc }, path: [], loc },
    loc,
  });
  return [{ kind: "with", name, as: { text: handle, loc }, loc }, wire(handle, "input"), wire("output", handle)];
}

export function duplicateBlockMessage(instruction: Instruction): string {
  return `Duplicate block: ${instruction.kind} ${nameOf(instruction)} is already declared.`;
}

/** The one place where names get their meaning. It reports problems as data, and always finishes. */
export function bindDocument(document: BridgeDocument): BoundDocument {
  assertReadable(document);
  return bindParsed(document);
}

/** For the parser, whose document nobody has yet had the chance to damage. */
export function bindParsed(document: BridgeDocument): BoundDocument {
  const ownFile: SourceFile = { source: document.source, filename: document.filename };
  const bound: BoundDocument = {
    blocks: [],
    bridges: new Map(),
    defines: new Map(),
    tools: new Map(),
    consts: new Map(),
    problems: [],
  };

  for (const instruction of document.instructions) {
    const name = nameOf(instruction);
    const file = document.files?.[instruction.file ?? -1] ?? ownFile;
    const register = <T>(known: Map<string, T>, entry: T): void => {
      if (!known.has(name)) return void known.set(name, entry);
      const message = duplicateBlockMessage(instruction);
      bound.problems.push({ code: "duplicate-block", message, loc: instruction.loc.name, file, fatal: true });
    };
    if (instruction.kind === "const") {
      register(bound.consts, instruction);
      continue;
    }
    const block: BoundBlock = {
      instruction,
      name,
      file,
      isStrict: isStrictVersion(versionOfBlock(document, instruction)),
      scope: createScope(),
      nodes: [],
      resolved: new Map(),
      bodies: new Map(),
      handlers: new Map(),
      arguments: new Map(),
      entries: new Map(),
      branches: [],
      problems: [],
    };
    bound.blocks.push(block);
    register(bound[`${instruction.kind}s`], block);
  }

  const binder = new BlockBinder(bound);
  for (const block of bound.blocks) {
    const { instruction } = block;
    if (instruction.kind === "tool" && instruction.from.text !== block.name) {
      block.base = bound.tools.get(instruction.from.text);
    }
    const passthrough = instruction.kind === "bridge" && instruction.passthrough;
    binder.bind(block, passthrough ? passthroughBody(passthrough) : instruction.body);
  }
  findCycles(bound.blocks);
  return bound;
}

export function problemsOf(bound: BoundDocument): Problem[] {
  return bound.problems.concat(bound.blocks.flatMap((block) => block.problems));
}
