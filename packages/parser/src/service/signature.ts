import type { Position } from "@bridgelang/core";
import type { CallExpression } from "@bridgelang/core/internal";
import { summaryOf } from "@bridgelang/stdlib/internal";
import { startKey } from "../text/positions.js";
import * as T from "../text/tokens.js";
import { FILLER, finishAt, type Spot } from "./cursor.js";
import { callOf, declaredInputOf } from "./destinations.js";
import type { FileView } from "./file-view.js";
import { endKey } from "./snapshot.js";
import type { BridgeSignature } from "./types.js";

/** The innermost call between whose parentheses the cursor stands, when it is just after the spot's token. */
export function callAround({ nodes, token }: Spot): CallExpression | undefined {
  const key = startKey(token);
  return nodes
    .filter((node) => node.kind === "call")
    .findLast(({ callee, loc }) => endKey(callee.loc) < key && key < endKey(loc));
}

/** The input that is being given at the spot. */
function activeInput(call: CallExpression, { nodes }: Spot): string | undefined {
  const item = nodes[nodes.indexOf(call) + 1];
  return item?.kind === "argument" ? item.name.text.split(".")[0] : "in";
}

export function signatureAt(view: FileView, position: Position): BridgeSignature | undefined {
  const before = view.snapshot.tokenBefore(position);
  if (!before || !view.placeAfter(before)?.block.isStrict) return undefined;
  const endsItem =
    [T.Head, T.JsonWord, T.AnyStep, T.Text, T.Numeral].some((type) => T.is(before, type)) ||
    /[)\]}]$/.test(before.image);
  const spot = finishAt(view, position, endsItem ? "" : FILLER);
  const call = spot && callAround(spot);
  if (!call || !spot.block.resolved.has(call.callee)) return undefined;

  const toolCall = callOf(spot.view, spot.block, call);
  const { fields } = declaredInputOf(spot.view, spot.block, call);
  // The one without a name comes first.
  const names = [...fields.keys()].sort((a, b) => Number(b === "in") - Number(a === "in"));
  const active = names.indexOf(activeInput(call, spot)!);
  const route = toolCall && view.setting.described?.routeOf(toolCall);
  return {
    name: call.callee.text,
    documentation: route?.description ?? (toolCall && summaryOf(toolCall.fn)?.summary),
    inputs: names.map((name) => ({ name, documentation: fields.get(name)!.description })),
    activeInput: active < 0 ? undefined : active,
  };
}
