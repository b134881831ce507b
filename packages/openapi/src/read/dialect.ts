import type { Body, Encoding, Parameter, Reply, Schema, SecurityScheme } from "../description.js";
import type { Node } from "./nodes.js";
import { textOf } from "./members.js";

/** What Swagger 2.0 and OpenAPI 3 spell differently. */
export interface Dialect {
  /** The places that a parameter can have. */
  places: readonly string[];
  /** The first that the root, a path or an operation names itself. */
  serverOf(holder: Node): string | undefined;
  securitySchemes(): SecurityScheme[];
  valueOf(parameter: Node, place: Parameter["place"]): Encoding & { schema: Schema };
  bodiesOf(operation: Node, parameters: Node[]): Body[];
  contentOf(operation: Node, response: Node): Omit<Reply, "status">[];
}

export const describedBy = (node: Node): string | undefined => textOf(node.description)?.trim() || undefined;
