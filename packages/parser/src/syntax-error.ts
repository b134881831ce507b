import type { BridgeDiagnostic } from "@bridgelang/core";

/** Source that does not parse. The message shows the first problem that stops it, with its place. */
export class BridgeSyntaxError extends Error {
  override readonly name = "BridgeSyntaxError";

  constructor(
    message: string,
    /** Every problem in the source, in order. */
    readonly diagnostics: BridgeDiagnostic[],
  ) {
    super(message);
  }
}
