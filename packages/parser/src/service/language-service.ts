import type { BridgeDiagnostic, Position, Range, ToolMap } from "@bridgelang/core";
import { FileService } from "./file-service.js";
import { Snapshot } from "./snapshot.js";
import type { BridgeCompletion, BridgeHover, BridgeSignature, BridgeTextEdit, BridgeToken } from "./types.js";

/**
 * What an editor needs to know about one file, also while it is half typed. Positions are the Language
 * Server Protocol's: zero-based, in UTF-16 code units.
 */
export class BridgeLanguageService {
  readonly #tools: ToolMap | undefined;
  #text = "";
  #service: FileService | undefined;

  /** With the host's `tools`, it completes their names and warns of those that are missing. */
  constructor(options: { tools?: ToolMap } = {}) {
    this.#tools = options.tools;
  }

  /** Replaces the text. It is parsed when something is first asked about it. */
  update(text: string): void {
    if (text === this.#text) return;
    this.#text = text;
    this.#service = undefined;
  }

  /** Errors and warnings, in source order. */
  getDiagnostics(): BridgeDiagnostic[] {
    return this.#current().diagnostics();
  }

  /** All that fits at the position. The editor filters by what has been typed. */
  getCompletions(position: Position): BridgeCompletion[] {
    return this.#current().completions(position);
  }

  /** The inputs of the call between whose parentheses the position is. */
  getSignature(position: Position): BridgeSignature | undefined {
    return this.#current().signature(position);
  }

  getHover(position: Position): BridgeHover | undefined {
    return this.#current().hover(position);
  }

  /** Where the name at the position is declared. */
  getDefinition(position: Position): Range | undefined {
    return this.#current().definition(position)?.range;
  }

  /** Every place where the name at the position stands with the same meaning, its declaration included. */
  getReferences(position: Position): Range[] {
    return this.#current()
      .references(position, true)
      .map(({ range }) => range);
  }

  /** The name at the position, if it can be renamed. */
  prepareRename(position: Position): { range: Range; placeholder: string } | undefined {
    return this.#current().prepareRename(position);
  }

  /** Edits that keep the file's meaning. Throws an `Error` whose message tells the user why there are none. */
  rename(position: Position, newName: string): BridgeTextEdit[] {
    return [...this.#current().rename(position, newName).values()].flat();
  }

  /** No edits when the text is already formatted, or has a syntax error. */
  format(): BridgeTextEdit[] {
    return this.#current().format();
  }

  /** Ranges for highlighting, in source order and never overlapping. */
  getTokens(): BridgeToken[] {
    return this.#current().tokens();
  }

  #current(): FileService {
    return (this.#service ??= new FileService(new Snapshot(this.#text), () => ({ tools: this.#tools })));
  }
}
