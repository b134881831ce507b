// Sources that write a value in one of OpenAPI's styles.

import { presentForms, type Encoding, type Schema, type Style } from "../description.js";
import { grouped, ifPresent, quoted, template } from "./source.js";

export interface Styled extends Encoding {
  name: string;
  schema: Schema;
  /** A source for the value. */
  value: string;
}

/** The values of `http.arrays`. */
export type ListStyle = "repeat" | "comma" | "brackets";

const SEPARATORS: Partial<Record<Style, string>> = { spaceDelimited: " ", pipeDelimited: "|", tabDelimited: "\t" };

export const mayBe = ({ schema }: Styled, type: "array" | "object"): boolean =>
  presentForms(schema).some((form) => form.type === type);

const join = (list: string, separator: string): string => `arr.join(${list}, separator: ${quoted(separator)})`;

export const asJson = (value: string): string => ifPresent(value, `json.stringify(${value})`);

export const percentEncoded = (value: string): string => `url.encode(${template({ source: value })})`;

/** A list or an object as one text. */
function joined(styled: Styled, separator: string, escape?: (value: string) => string): string {
  const { schema, explode } = styled;
  const value = grouped(styled.value);
  const piece = (source: string): { source: string } => ({ source: escape?.(source) ?? source });
  const pair = template(piece("entry.key"), explode ? "=" : separator, piece("entry.value"));
  const isScalar = presentForms(schema).some(({ type }) => type !== "array" && type !== "object");
  const ways = [
    mayBe(styled, "array") && join(escape ? `${value}[] as item => ${escape("item")}` : value, separator),
    mayBe(styled, "object") && join(`obj.entries(${value})[] as entry where entry.value != null => ${pair}`, separator),
    isScalar && (escape?.(value) ?? value),
  ];
  return ways.filter(Boolean).join(" ?? ") || value;
}

export const isCompound = (styled: Styled): boolean =>
  styled.style !== "json" && (mayBe(styled, "array") || mayBe(styled, "object"));

export function asText(styled: Styled): string {
  if (styled.style === "json") return asJson(styled.value);
  return isCompound(styled) ? joined(styled, SEPARATORS[styled.style] ?? ",") : styled.value;
}

/** What stands before the value in a path. */
export function pathPrefixOf(styled: Styled): string {
  if (styled.style !== "matrix") return styled.style === "label" ? "." : "";
  return styled.explode && mayBe(styled, "object") ? ";" : `;${styled.name}=`;
}

/** With every piece percent-encoded, but not what separates them. */
export function asPathText(styled: Styled): string {
  if (!isCompound(styled)) return percentEncoded(asText(styled));
  const separator = (styled.explode && pathPrefixOf(styled)) || encodeURI(SEPARATORS[styled.style] ?? ",");
  return joined(styled, separator, percentEncoded);
}

/** The client's own way to write this list, if it has one. */
export function listStyleOf({ style, explode }: Styled): ListStyle | undefined {
  if (style === "json") return undefined;
  if (style === "deepObject") return "brackets";
  return explode ? "repeat" : style === "form" ? "comma" : undefined;
}

/** A field of a query or a form, whose lists the client writes as `lists` says. Without a key it is to be spread. */
export function asField(styled: Styled, lists: ListStyle): { key?: string; value: string } {
  const { name: key, value, style, explode } = styled;
  if (mayBe(styled, "array") && style === "deepObject" && lists !== "brackets")
    return { key: `${key.replace(/\[\]$/, "")}[]`, value };
  if (style === "deepObject" || (listStyleOf(styled) === lists && !mayBe(styled, "object"))) return { key, value };
  if (style === "json" || !explode) return { key, value: asText(styled) };
  return presentForms(styled.schema).every(({ type }) => type === "object") && mayBe(styled, "object")
    ? { value }
    : { key, value };
}
