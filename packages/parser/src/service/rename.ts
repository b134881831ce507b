import type { Position, SourceLocation } from "@bridgelang/core";
import { isStrictVersion, nameOf, toRange, type WithStatement } from "@bridgelang/core/internal";
import { quote } from "../problem.js";
import { isName } from "../text/characters.js";
import { startKey } from "../text/positions.js";
import * as T from "../text/tokens.js";
import { FileView } from "./file-view.js";
import { Snapshot } from "./snapshot.js";
import { identityOf, lastPartOf, type Meaning, type Occurrence, type SymbolIndex, symbolsOf } from "./symbols.js";
import type { BridgeTextEdit } from "./types.js";

/** A host function, an operation and a built-in used without `with` have names that others rely on. */
export function isRenamable({ meaning }: Occurrence): boolean {
  if (meaning.kind === "local") return meaning.of.loc !== undefined;
  return meaning.kind === "const" || (meaning.kind === "block" && meaning.of.instruction.kind !== "bridge");
}

/** `views` are those of the file that asks, and of every other that may hold the old name or the new. */
export function renameEdits(views: FileView[], meaning: Meaning, newName: string): Map<Snapshot, BridgeTextEdit[]> {
  const edits = new Map<Snapshot, BridgeTextEdit[]>();
  assertValidName(meaning, newName, views[0]!);
  if (meaning.kind === "host" || meaning.of.name === newName) return edits;
  const renamed = new Map<Snapshot, Snapshot>();
  for (const view of views) {
    const { snapshot } = view;
    if (meaning.kind === "const" && symbolsOf(view).hasDynamicConsts) {
      throw new Error(
        `The consts are read whole or by a computed key in ${nameOfFile(view, views)}, so their names are part of its data.`,
      );
    }
    const uses = symbolsOf(view)
      .all()
      .filter((occurrence) => identityOf(occurrence.meaning) === identityOf(meaning));
    if (uses.length === 0) continue;
    assertValidName(meaning, newName, view);
    edits.set(
      snapshot,
      uses.map((occurrence) => editOf(occurrence, newName, snapshot)),
    );
    renamed.set(snapshot, new Snapshot(applyEdits(snapshot.lines, edits.get(snapshot)!), snapshot.filename));
  }
  const clashing = views.find((view) => declaresAlready(view, meaning, newName) || changesMeaning(view, renamed));
  if (clashing) {
    const where = clashing === views[0] ? "" : ` in ${nameOfFile(clashing, views)}`;
    throw new Error(`${quote(newName)} would clash with a name that is already in use${where}.`);
  }
  return edits;
}

const nameOfFile = (view: FileView, views: FileView[]): string =>
  view === views[0] ? "this file" : view.snapshot.filename!;

function declaresAlready({ snapshot }: FileView, meaning: Meaning, name: string): boolean {
  const kind = meaning.kind === "block" ? meaning.of.instruction.kind : meaning.kind;
  return snapshot.analysis.document.instructions.some((block) => block.kind === kind && nameOf(block) === name);
}

/** Shadowing, capture and duplicates all show as some name that now means something else, or as a new problem. */
function changesMeaning(view: FileView, renamed: Map<Snapshot, Snapshot>): boolean {
  const latest = (snapshot: Snapshot): Snapshot => renamed.get(snapshot) ?? snapshot;
  const after = new FileView(latest(view.snapshot), { ...view.setting, siblings: view.setting.siblings?.map(latest) });
  return (
    after.analysis.problems.length > view.analysis.problems.length ||
    shapeOf(symbolsOf(after)) !== shapeOf(symbolsOf(view))
  );
}

function assertValidName(meaning: Meaning, name: string, { analysis }: FileView): void {
  const mayHaveDots = meaning.kind === "block" && meaning.of.instruction.kind === "tool";
  if (!(mayHaveDots ? name.split(".") : [name]).every(isName)) {
    throw new Error(`${quote(name)} is not a name: start with a letter or "_", then use letters, digits, "_" and "-".`);
  }
  const isLegacy = !isStrictVersion(analysis.document.version);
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
