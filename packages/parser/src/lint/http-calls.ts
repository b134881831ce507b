import { BlockShapes, type BoundBlock, type BoundDocument, getOrCreate } from "@bridgelang/core/internal";
import { isMissing, type ToolCall } from "@bridgelang/core/internal";

export const HTTP_CALL = "std.httpCall";

/** A handle, or a pipe or call of one. */
export type CallKey = Parameters<BlockShapes["callOf"]>[0];

const shapesByDocument = new WeakMap<BoundDocument, Map<BoundBlock, BlockShapes>>();

/** Made once for the rules about HTTP calls, and only for a block that has any. */
export function shapesOf(document: BoundDocument, block: BoundBlock): BlockShapes {
  const byBlock = getOrCreate(shapesByDocument, document, () => new Map<BoundBlock, BlockShapes>());
  return getOrCreate(byBlock, block, () => new BlockShapes(document, block));
}

/** Whether a wire gives the call `http.batch`. Options that are not known before the run may well hold it. */
export function mayBatch({ input }: ToolCall): boolean {
  const options = input.fields.get("http")?.shape;
  return !!options && !options.at("batch").forms.every(isMissing);
}
