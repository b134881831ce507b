import { type BoundBlock, didYouMean, type Shape, toolReferenceOf, walkBlock } from "@bridgelang/core/internal";
import type { Declaration, Wire } from "@bridgelang/core/internal";
import { type CallKey, HTTP_CALL, shapesOf } from "./http-calls.js";
import { mistakeInCall, mistakeInValue, namesIn } from "./http-option-mistakes.js";
import type { LintContext, LintRule } from "./rule.js";

type Mistake = [code: string, message: string];

function misspeltSetting([key = "", option]: string[]): string | undefined {
  const isBaseUrl = key !== "baseUrl" && /^base[-_]?ur[li]$/i.test(key);
  const isHeader =
    key !== "headers" && /^headers?$/i.test(key) && /^(authorization|content-type|accept|x-.*)$/i.test(option ?? "");
  const isOption = /^(auth\.(basic|bearer|oauth2)|batch\.param|pages\.by|breaker\.failures)$/.test(`${key}.${option}`);
  if (!isBaseUrl && !isHeader && !isOption) return undefined;
  const meant = isOption ? `http.${key}` : isHeader ? "headers" : "baseUrl";
  return `std.httpCall sends "${key}" as data, in the query or the body. Did you mean "${meant}"?`;
}

function unknownOption(path: string[]): string | undefined {
  for (let depth = 1; depth < path.length; depth++) {
    const names = namesIn(path.slice(0, depth).join("."));
    if (!names) return undefined;
    if (names.includes(path[depth]!)) continue;
    const hint = didYouMean(path[depth]!, names) || ` It has ${names.join(", ")}.`;
    return `std.httpCall has no option "${path.slice(1, depth + 1).join(".")}".${hint}`;
  }
  return undefined;
}

/** In a wire's target, and in what is known of its value. */
function mistakesAt(path: string[], shape: Shape | undefined): Mistake[] {
  const unknown = misspeltSetting(path) ?? unknownOption(path);
  if (unknown) return [["unknown-http-input", unknown]];
  if (!shape) return [];
  const isGroup = path.length < 2 || !!namesIn(path.join("."));
  const inside = isGroup ? [...shape.fields].flatMap(([key, field]) => mistakesAt([...path, key], field.shape)) : [];
  if (path[0] !== "http" || (path.length > 1 && !namesIn(path.slice(0, -1).join(".")))) return inside;
  const invalid = shape.forms
    .filter(({ kind, value }) => value != null && !(isGroup && kind === "object"))
    .map(({ value }) => mistakeInValue(path, value))
    .find(Boolean);
  return invalid ? [...inside, ["invalid-http-option", invalid]] : inside;
}

function rootOf(block: BoundBlock): string | undefined {
  const seen = new Set<BoundBlock>();
  while (block.base && !seen.has(block)) {
    seen.add(block);
    block = block.base;
  }
  return block.instruction.kind === "tool" ? block.instruction.from.text : undefined;
}

function checkBlock({ document, warn }: LintContext, block: BoundBlock): void {
  const checkWires = (wires: Wire[]): void => {
    for (const { path, value, loc } of wires) {
      const isSetting = path[0] === "http" || value?.kind === "literal" || value?.kind === "object";
      const shape = value && isSetting ? shapesOf(document, block).of(value) : undefined;
      for (const [code, message] of mistakesAt(path, shape)) warn(block, loc, code, message);
    }
  };
  const checkCall = (key: CallKey): void => {
    const call = shapesOf(document, block).callOf(key)!;
    const message = mistakeInCall(call);
    if (message) warn(block, call.site.loc, "invalid-http-option", message);
  };
  const isHttp = (node: Declaration | undefined): boolean =>
    node?.kind === "tool" && toolReferenceOf(node, block).fn === HTTP_CALL;

  if (rootOf(block) === HTTP_CALL) checkWires(block.scope.wires);
  for (const node of block.nodes.filter(isHttp)) {
    checkWires(node.wires);
    if (node.isRead) checkCall(node);
  }
  walkBlock(block, (node) => {
    if (node.kind !== "pipe" && node.kind !== "call") return;
    if (!isHttp(block.resolved.get(node.kind === "pipe" ? node.handle : node.callee))) return;
    checkWires(block.arguments.get(node)!);
    checkCall(node);
  });
}

/** httpCall takes any unknown input as payload, so a misspelt `headers` would put a credential in the URL. */
export const knownHttpInputs: LintRule = (context) => {
  for (const block of context.document.blocks) checkBlock(context, block);
};
