import type { TokenStream } from "../text/token-stream.js";
import type { Token } from "../text/tokens.js";

/** What a rule wanted, in a message's words. A single token is described by its label instead. */
export const EXPECTED = {
  block: "a block: bridge, tool, define or const",
  statement: "a statement",
  wiring: '"<-", "=" or "{"',
  onError: '"=" or "<-"',
  value: "a value",
  json: "a JSON value",
  constant: "a constant",
  key: "a key in double quotes",
  entry: "a key",
  entryColon: '":" and a value',
  argument: "an argument with a name",
  mappingTail: '"where", "=>" or "{"',
  control: '"throw", "panic", "continue" or "break"',
  thrown: "a message, an object or a caught failure",
  placeholderEnd: "the end of the placeholder",
} as const;

export interface Surroundings {
  /** The first token of the statement or block being read. */
  first: Token;
  /** The first token of the statement or block before it. */
  earlier?: Token;
  /** The token before `first`. */
  before: Token;
}

export interface Mismatch extends Surroundings {
  stream: TokenStream;
  expected: string;
  inPlaceholder: boolean;
  isLegacy: boolean;
  /** Of the innermost call that is open. */
  callee: string | undefined;
  /** The token after the latest `catch`. */
  afterCatch: Token | undefined;
  /** On this line an operator ended the condition of a `where`. */
  hasCutCondition: boolean;
}
