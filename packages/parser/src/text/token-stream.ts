import type { Scanner } from "./scanner.js";
import { CloseBrace, End, OpenBrace, type Token } from "./tokens.js";

/** Scans on demand, so that a large file's tokens are never all in memory. */
export class TokenStream {
  next: Token;
  /** The token last consumed. */
  previous: Token;
  /** How many tokens have been consumed. */
  position = 0;
  /** How many of the consumed braces are open. */
  braces = 0;
  private readonly ahead: Token[] = [];
  private aheadStart = 0;

  constructor(
    private readonly scanner: Scanner,
    private readonly consumed?: Token[],
  ) {
    this.next = this.previous = scanner.next();
  }

  /** `peek(1)` is `next`. */
  peek(distance: number): Token {
    if (distance === 1) return this.next;
    const index = this.aheadStart + distance - 2;
    while (this.ahead.length <= index) this.ahead.push(this.scanner.next());
    return this.ahead[index]!;
  }

  advance(): void {
    const token = this.next;
    if (token.tokenType === End) return;
    if (token.tokenType === OpenBrace) this.braces++;
    else if (token.tokenType === CloseBrace) this.braces--;
    this.consumed?.push(token);
    this.previous = token;
    this.position++;
    this.next = this.ahead[this.aheadStart] ?? this.scanner.next();
    if (this.ahead.length > 0 && ++this.aheadStart === this.ahead.length) this.ahead.length = this.aheadStart = 0;
  }
}
