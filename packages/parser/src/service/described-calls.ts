import type { BridgeDiagnostic, ToolMap } from "@bridgelang/core";
import type { BoundDocument, Shape, ToolCall } from "@bridgelang/core/internal";

export interface DescribedRoute {
  method: string;
  /** As described, with its parameters: `/pet/{petId}`. */
  path: string;
  description?: string | undefined;
  isDeprecated?: boolean | undefined;
}

/** What descriptions of services know of a program's calls. Each method gives nothing for a call that none describes. */
export interface DescribedCalls {
  /** The body of one reply. */
  replyOf(call: ToolCall): Shape | undefined;
  /** An object of all that the call takes. */
  inputOf(call: ToolCall): Shape | undefined;
  /** The routes that the call's `path` may name. */
  routesOf(call: ToolCall): DescribedRoute[];
  routeOf(call: ToolCall): DescribedRoute | undefined;
  diagnose(document: BoundDocument, tools?: ToolMap): BridgeDiagnostic[];
}
