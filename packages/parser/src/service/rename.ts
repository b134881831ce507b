import type { Position, SourceLocation } from "@bridgelang/core";
import { isStrictVersion, toRange, type WithStatement } from "@bridgelang/core/internal";
import { quote } from "../problem.js";
import { isName } from "../text/characters.js";
import { startKey } from "../text/positions.js";
import * as T from "../text/tokens.js";
import { Snapshot } from "./snapshot.js";
import { lastPartOf, type Meaning, type Occurrence, SymbolIndex } from "./symbols.js";
import type { BridgeTextEdit } from "./types.js";

/** A host function, an operation and a built-in used without `with` have names that others rely on. */
export function isRenamable({ meaning }: Occurrence): boolean {
  if (meaning.kind === "local") return meaning.of.loc !== undefined;
  return meaning.kind === "const" || (meaning.kind === "block" && meaning.of.instruction.kind !== "bridge");
}

export function renameEdits(
  snapshot: Snapshot,
  index: SymbolIndex,
  meaning: Meaning,
  newName: string,
): BridgeTextEdit[] {
  assertValidName(meaning, newName, !isStrictVersion(snapshot.analysis.document.version));
  if (meaning.kind === "host" || meaning.of.name === newName) return [];
  if (meaning.kind === "const" && index.hasDynamicConsts) {
    throw new Error(
      "The consts are read whole or by a computed key in this file, so their names are part of its data.",
    );
  }
  const edits = index
    .all()
    .filter((occurrence) => occurrence.meaning.of === meaning.of)
    .map((occurrence) => editOf(occurrence, newName, snapshot));
  // Shadowing, capture and duplicates all show as some name that now means something else, or as a new problem.
  const renamed = new Snapshot(applyEdits(snapshot.lines, edits));
  const problems = renamed.analysis.problems.length - snapshot.analysis.problems.length;
  if (problems > 0 || shapeOf(new SymbolIndex(renamed)) !== shapeOf(index)) {
    throw new Error(`${quote(newName)} would clash with a name that is already in use.`);
  }
  return edits;
}

function assertValidName(meaning: Meaning, name: string, isLegacy: boolean): void {
  const mayHaveDots = meaning.kind === "block" && meaning.of.instruction.kind === "tool";
  if (!(mayHaveDots ? name.split(".") : [name]).every(isName)) {
    throw new Error(`${quote(name)} is not a name: start with a letter or "_", then use letters, digits, "_" and "-".`);
  }
  if (T.wordType(name, isLegacy) !== T.Name) throw new Error(`${quote(name)} is a reserved word.`);
}

function editOf({ loc, meaning, bareWith }: Occurrence, newName: string, snapshot: Snapshot): BridgeTextEdit {
  if (!bareWith) return { range: toRange(loc), newText: newName };
  // In "with x", one word is both the tool and the handle. Renaming either one takes an "as" to keep the other.
  const handle = lastPartOf(bareWith.name).text;
  const toolName = meaning.kind === "block" ? newName : bareWith.name.text;
  const newHandle = meaning.kind === "block" ? handle : newName;
  const as = toolName.split(".").at(-1) === newHandle ? "" : ` as ${newHandle}`;
  const version = bareWith.version ? `@${bareWith.version}` : "";
  return { range: toRange(nameWithVersion(bareWith, snapshot)), newText: toolName + version + as };
}

function nameWithVersion({ name, version }: WithStatement, snapshot: Snapshot): SourceLocation {
  if (!version) return name.loc;
  let index = snapshot.indexBefore(startKey(name.loc)) + 1;
  while (snapshot.tokens[index]!.tokenType !== T.VersionNumber) index++;
  const { startLine, endColumn } = snapshot.tokens[index]!;
  return { ...name.loc, endLine: startLine, endColumn };
}

/** Which occurrences mean the same, whatever they are called. */
function shapeOf({ occurrences }: SymbolIndex): string {
  const numbers = new Map<Meaning["of"], number>();
  const shape = occurrences.map(({ meaning }) => {
    if (!numbers.has(meaning.of)) numbers.set(meaning.of, numbers.size);
    return meaning.kind + numbers.get(meaning.of);
  });
  return shape.join();
}

/** `edits` are in source order. */
function applyEdits(lines: string[], edits: BridgeTextEdit[]): string {
  const text = lines.join("\n");
  const lineStarts = [0];
  for (const line of lines) lineStarts.push(lineStarts.at(-1)! + line.length + 1);
  const offsetOf = ({ line, character }: Position): number => lineStarts[line]! + character;
  let result = "";
  let from = 0;
  for (const { range, newText } of edits) {
    result += text.slice(from, offsetOf(range.start)) + newText;
    from = offsetOf(range.end);
  }
  return result + text.slice(from);
}
