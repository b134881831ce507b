import { compareStarts } from "../text/positions.js";
import type { Token } from "../text/tokens.js";
import { type Group, hasItems, type Piece } from "./pieces.js";
import { breaksBefore, spaceBetween } from "./spacing.js";

const STEP = 2;

/** Sets pieces and comments out in lines. */
export class Layout {
  private readonly lines: string[] = [];
  private lineIndent = 0;
  /** The source line of what was last written. */
  private sourceLine = 0;
  private nextComment = 0;
  /** The indentation of the line on which each group opened. */
  private readonly outerIndents = new Map<Group, number>();

  constructor(private readonly comments: Token[]) {}

  print(pieces: Piece[]): string {
    pieces.forEach((piece, index) => this.place(piece, pieces[index - 1]));
    this.placeComments(this.comments.slice(this.nextComment), 0, true, false);
    return `${this.lines.join("\n")}\n`;
  }

  private place(piece: Piece, previous: Piece | undefined): void {
    const { token, group, role } = piece;
    if (!this.outerIndents.has(group)) this.outerIndents.set(group, group.kind === "file" ? -STEP : this.lineIndent);
    const comments = this.commentsBefore(token);
    if (previous && comments.length === 0 && !breaksBefore(previous, piece)) {
      this.append(token, spaceBetween(previous, piece) ? ` ${piece.text}` : piece.text);
      return;
    }
    const outer = this.outerIndents.get(group)!;
    const startsItem = !previous || ["block", "spacedBlock", "statement", "close"].includes(role);
    const wrapsItem = !startsItem && (!hasItems(group) || role === "operator" || previous.role === "operator");
    const inner = outer + (wrapsItem && group.kind !== "parentheses" ? 2 * STEP : STEP);
    const needsGap = role === "spacedBlock" && !this.hasBlankLineAmong([...comments, token]);
    const mayGap = previous !== undefined && previous.role !== "open";
    const hasOwnLines = this.placeComments(comments, inner, mayGap, needsGap);
    const gap =
      (needsGap && !hasOwnLines) || ((mayGap || hasOwnLines) && role !== "close" && this.followsBlankLine(token));
    this.startLine(token, piece.text, role === "close" ? outer : inner, gap);
  }

  private commentsBefore(token: Token): Token[] {
    const from = this.nextComment;
    while (this.nextComment < this.comments.length && compareStarts(this.comments[this.nextComment]!, token) < 0) {
      this.nextComment++;
    }
    return this.comments.slice(from, this.nextComment);
  }

  /** Returns whether any of them took a line of its own. */
  private placeComments(comments: Token[], indent: number, mayGap: boolean, needsGap: boolean): boolean {
    let hasOwnLines = false;
    for (const comment of comments) {
      const text = comment.image.trimEnd();
      if (comment.startLine === this.sourceLine) {
        this.append(comment, ` ${text}`);
        continue;
      }
      const gap = (needsGap && !hasOwnLines) || ((mayGap || hasOwnLines) && this.followsBlankLine(comment));
      this.startLine(comment, text, indent, gap);
      hasOwnLines = true;
    }
    return hasOwnLines;
  }

  private followsBlankLine(token: Token): boolean {
    return token.startLine > this.sourceLine + 1;
  }

  private hasBlankLineAmong(tokens: Token[]): boolean {
    return tokens.some((token, index) => token.startLine > (tokens[index - 1]?.startLine ?? this.sourceLine) + 1);
  }

  private startLine(token: Token, text: string, indent: number, gap: boolean): void {
    if (gap) this.lines.push("");
    this.lines.push(" ".repeat(indent) + text);
    this.lineIndent = indent;
    this.sourceLine = token.startLine;
  }

  private append(token: Token, text: string): void {
    this.lines[this.lines.length - 1] += text;
    this.sourceLine = token.startLine;
  }
}
