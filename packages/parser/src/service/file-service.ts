import type { BridgeDiagnostic, Position, Range, SourceLocation } from "@bridgelang/core";
import { toRange } from "@bridgelang/core/internal";
import { formatTokens } from "../format/format.js";
import { textAt } from "../text/positions.js";
import { completionsAt } from "./completions.js";
import { describe, describeKeyOrRoute } from "./describe.js";
import { allDiagnostics } from "./diagnostics.js";
import { type FileSetting, FileView } from "./file-view.js";
import { highlight } from "./highlight.js";
import { isRenamable, renameEdits } from "./rename.js";
import { signatureAt } from "./signature.js";
import { endKey, positionKey, type Snapshot, touches } from "./snapshot.js";
import { identityOf, type Meaning, type Occurrence, symbolsOf } from "./symbols.js";
import type { BridgeCompletion, BridgeHover, BridgeSignature, BridgeTextEdit, BridgeToken } from "./types.js";

export interface FileRange {
  filename: string | undefined;
  range: Range;
}

/** Answers an editor's questions about one version of one file of a program. */
export class FileService {
  private readonly view: FileView;

  /** `settingOf` is also asked for siblings, when a name is followed into them. */
  constructor(
    private readonly snapshot: Snapshot,
    private readonly settingOf: (file: Snapshot) => FileSetting,
  ) {
    this.view = new FileView(snapshot, settingOf(snapshot));
  }

  diagnostics(): BridgeDiagnostic[] {
    return allDiagnostics(this.view);
  }

  completions(position: Position): BridgeCompletion[] {
    return completionsAt(this.view, position);
  }

  signature(position: Position): BridgeSignature | undefined {
    return signatureAt(this.view, position);
  }

  hover(position: Position): BridgeHover | undefined {
    const [found] = this.occurrencesAt(position);
    const name = found && { contents: describe(found.meaning, this.view), range: toRange(found.loc) };
    const isInName = found && positionKey(position) <= endKey(found.loc);
    return isInName ? name : (describeKeyOrRoute(this.view, position) ?? name);
  }

  definition(position: Position): FileRange | undefined {
    const found = this.occurrencesAt(position).find(({ meaning }) => meaning.kind !== "host");
    const declared = found && this.declarationOf(found.meaning);
    return declared && { filename: declared.file.filename, range: toRange(declared.loc) };
  }

  references(position: Position, includeDeclaration: boolean): FileRange[] {
    const meaning = this.occurrencesAt(position)[0]?.meaning;
    if (!meaning) return [];
    const declared = includeDeclaration ? undefined : this.declarationOf(meaning);
    return this.viewsThatMayUse(meaning).flatMap((view) => {
      const { snapshot } = view;
      const isDeclaration = (loc: SourceLocation): boolean =>
        snapshot === declared?.file && touches(declared.loc, toRange(loc).start);
      return symbolsOf(view)
        .all()
        .filter((other) => identityOf(other.meaning) === identityOf(meaning) && !isDeclaration(other.loc))
        .map(({ loc }) => ({ filename: snapshot.filename, range: toRange(loc) }));
    });
  }

  prepareRename(position: Position): { range: Range; placeholder: string } | undefined {
    const found = this.occurrencesAt(position).find(isRenamable);
    return found && { range: toRange(found.loc), placeholder: textAt(this.snapshot.lines, found.loc) };
  }

  /** By file. Throws an `Error` whose message tells the user why there are none. */
  rename(position: Position, newName: string): Map<Snapshot, BridgeTextEdit[]> {
    const found = this.occurrencesAt(position).find(isRenamable);
    if (!found) throw new Error("Only a handle, alias, iterator, tool block, define or const can be renamed.");
    return renameEdits(this.viewsThatMayUse(found.meaning, newName), found.meaning, newName);
  }

  format(): BridgeTextEdit[] {
    const { analysis, record, lines, text } = this.snapshot;
    const newText = analysis.isWhole ? formatTokens(analysis.document, record) : text;
    const end = { line: lines.length - 1, character: lines.at(-1)!.length };
    return newText === text ? [] : [{ range: { start: { line: 0, character: 0 }, end }, newText }];
  }

  tokens(): BridgeToken[] {
    return highlight(this.snapshot, symbolsOf(this.view));
  }

  private declarationOf(meaning: Meaning): { file: Snapshot; loc: SourceLocation } | undefined {
    if (meaning.kind === "host") return undefined;
    if (meaning.kind === "local") return meaning.of.loc && { file: this.snapshot, loc: meaning.of.loc };
    const instruction = meaning.kind === "const" ? meaning.of : meaning.of.instruction;
    return { file: this.view.homeOf(instruction), loc: instruction.loc.name };
  }

  /** This file first, then the siblings whose text has one of the names. */
  private viewsThatMayUse(meaning: Meaning, newName?: string): FileView[] {
    if (meaning.kind === "local") return [this.view];
    // A const can be read without its name, but not without the keyword.
    const names = [
      meaning.kind === "const" ? "const" : meaning.kind === "host" ? meaning.of.split(".").at(-1)! : meaning.of.name,
    ];
    const mentions = ({ text }: Snapshot): boolean =>
      [...names, ...(newName ? [newName] : [])].some((name) => text.toLowerCase().includes(name.toLowerCase()));
    const siblings = this.view.setting.siblings?.filter(mentions) ?? [];
    return [this.view, ...siblings.map((sibling) => new FileView(sibling, this.settingOf(sibling)))];
  }

  /** In `with x` there are two: the tool, then the handle. A name that the cursor is in beats one it is just after. */
  private occurrencesAt(position: Position): Occurrence[] {
    const { occurrences, guesses } = symbolsOf(this.view);
    const touched = [...occurrences, ...guesses].filter(({ loc }) => touches(loc, position));
    const within = touched.filter(({ loc }) => positionKey(position) <= endKey(loc));
    return within.length > 0 ? within : touched;
  }
}
