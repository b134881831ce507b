// The input and the data of each operation: from the schema, or else from the wires and the descriptions.

import type { BridgeDocument, ToolMap } from "@bridgelang/core";
import { bindDocument, BlockShapes, inputAsRead, type BridgeBlock, type Shape } from "@bridgelang/core/internal";
import { loadDescribedCalls, readDescriptionPaths, requireToolBlocks } from "../descriptions.js";
import { loadSchema } from "../schema.js";

export interface OperationShapes {
  input: Shape;
  data: Shape;
}

export async function loadOperationShapes(
  document: BridgeDocument,
  values: { schema?: string[]; openapi?: string[] },
  tools: ToolMap | undefined,
): Promise<(operation: string) => OperationShapes> {
  const bound = bindDocument(document);
  const descriptions = readDescriptionPaths(values.openapi);
  requireToolBlocks(descriptions, [document]);
  const described = values.openapi && (await loadDescribedCalls(descriptions));
  const schema = values.schema && (await loadSchema(values.schema));
  const fromSchema = schema && new (await import("@bridgelang/graphql/internal")).SchemaShapes(schema, bound);

  return (operation) => {
    const bridge = bound.bridges.get(operation)!;
    const declared = fromSchema?.of(bridge.instruction as BridgeBlock);
    if (declared) return declared;
    const given = { tools, replyOf: described?.replyOf };
    const untyped = new BlockShapes(bound, bridge, given);
    const input = inputAsRead(untyped, described && untyped.calls().flatMap((call) => described.expectationsOf(call)));
    return { input, data: new BlockShapes(bound, bridge, { ...given, input }).output };
  };
}
