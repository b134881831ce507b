import type { BridgeDiagnostic, Position, Range, ToolMap } from "@bridgelang/core";
import { toRange } from "@bridgelang/core/internal";
import { formatTokens } from "../format/format.js";
import { startKey, textAt } from "../text/positions.js";
import { completionsAt } from "./completions.js";
import { describe } from "./describe.js";
import { allDiagnostics } from "./diagnostics.js";
import { highlight } from "./highlight.js";
import { isRenamable, renameEdits } from "./rename.js";
import { positionKey, Snapshot, touches } from "./snapshot.js";
import { type Occurrence, SymbolIndex } from "./symbols.js";
import type { BridgeCompletion, BridgeHover, BridgeTextEdit, BridgeToken } from "./types.js";

/**
 * What an editor needs to know about one file, also while it is half typed. Positions are the Language
 * Server Protocol's: zero-based, in UTF-16 code units.
 */
export class BridgeLanguageService {
  readonly #tools: ToolMap | undefined;
  #text = "";
  #snapshot: Snapshot | undefined;
  #symbols: SymbolIndex | undefined;

  /** With the host's `tools`, it completes their names and warns of those that are missing. */
  constructor(options: { tools?: ToolMap } = {}) {
    this.#tools = options.tools;
  }

  /** Replaces the text. It is parsed when something is first asked about it. */
  update(text: string): void {
    if (text === this.#text) return;
    this.#text = text;
    this.#snapshot = this.#symbols = undefined;
  }

  /** Errors and warnings, in source order. */
  getDiagnostics(): BridgeDiagnostic[] {
    return allDiagnostics(this.#current(), this.#tools);
  }

  /** All that fits at the position. The editor filters by what has been typed. */
  getCompletions(position: Position): BridgeCompletion[] {
    return completionsAt(this.#current(), position, this.#tools);
  }

  getHover(position: Position): BridgeHover | undefined {
    const [found] = this.#occurrencesAt(position);
    return found && { contents: describe(found.meaning, this.#current(), this.#tools), range: toRange(found.loc) };
  }

  /** Where the name at the position is declared. */
  getDefinition(position: Position): Range | undefined {
    for (const { meaning } of this.#occurrencesAt(position)) {
      if (meaning.kind === "local") return meaning.of.loc && toRange(meaning.of.loc);
      if (meaning.kind === "const") return toRange(meaning.of.loc.name);
      if (meaning.kind === "block") return toRange(meaning.of.instruction.loc.name);
    }
    return undefined;
  }

  /** The name at the position, if it can be renamed. */
  prepareRename(position: Position): { range: Range; placeholder: string } | undefined {
    const found = this.#occurrencesAt(position).find(isRenamable);
    return found && { range: toRange(found.loc), placeholder: textAt(this.#current().lines, found.loc) };
  }

  /** Edits that keep the file's meaning. Throws an `Error` whose message tells the user why there are none. */
  rename(position: Position, newName: string): BridgeTextEdit[] {
    const found = this.#occurrencesAt(position).find(isRenamable);
    if (!found) throw new Error("Only a handle, alias, iterator, tool block, define or const can be renamed.");
    return renameEdits(this.#current(), this.#index(), found.meaning, newName);
  }

  /** No edits when the text is already formatted, or has a syntax error. */
  format(): BridgeTextEdit[] {
    const { analysis, record, lines, text } = this.#current();
    const newText = analysis.isWhole ? formatTokens(analysis.document, record) : text;
    const end = { line: lines.length - 1, character: lines.at(-1)!.length };
    return newText === text ? [] : [{ range: { start: { line: 0, character: 0 }, end }, newText }];
  }

  /** Ranges for highlighting, in source order and never overlapping. */
  getTokens(): BridgeToken[] {
    return highlight(this.#current(), this.#index());
  }

  #current(): Snapshot {
    return (this.#snapshot ??= new Snapshot(this.#text));
  }

  #index(): SymbolIndex {
    return (this.#symbols ??= new SymbolIndex(this.#current()));
  }

  /** In `with x` there are two: the tool, then the handle. A name that the cursor is in beats one it is just after. */
  #occurrencesAt(position: Position): Occurrence[] {
    const { occurrences, guesses } = this.#index();
    const touched = [...occurrences, ...guesses].filter(({ loc }) => touches(loc, position));
    const within = touched.filter(
      ({ loc }) => positionKey(position) <= startKey({ ...loc, startColumn: loc.endColumn }),
    );
    return within.length > 0 ? within : touched;
  }
}
