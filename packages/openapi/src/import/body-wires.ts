// The wires that send the argument `input` as a request's body.

import { postOrder } from "@bridgelang/core/internal";
import { isOnly, presentForms, type Encoding, type Schema } from "../description.js";
import type { Endpoint } from "./endpoints.js";
import { innermost, type GraphqlType } from "./graphql-types.js";
import { block, constant, grouped, memberWire, readOwn } from "./source.js";
import type { Spellings } from "./spellings.js";
import { asField, type ListStyle, type Styled } from "./styles.js";

type TypedBody = NonNullable<Endpoint["body"]>;

function holdsLongIntegers(root: GraphqlType): boolean {
  const inner = (type: GraphqlType): GraphqlType[] =>
    type.kind === "object" ? type.fields.map((field) => innermost(field.type)) : [];
  return postOrder([innermost(root)], inner).some((type) => type.kind === "scalar" && type.name === "BigInt");
}

/** An object is JSON in a multipart form. In a plain form it is `name[key]`, which is what services read. */
function encodingOf({ kind, offer }: TypedBody, key: string, schema: Schema): Encoding {
  const described = offer.encodings.get(key);
  const holdsObjects = [schema, ...presentForms(schema).flatMap(({ items }) => items ?? [])].some((each) =>
    isOnly(each, "object"),
  );
  if (!holdsObjects) return described ?? { style: "form", explode: true };
  return { style: kind === "multipart" || described?.style === "json" ? "json" : "deepObject", explode: true };
}

export function formFieldsOf(body: TypedBody, spellings: Spellings): Styled[] {
  if ((body.kind !== "form" && body.kind !== "multipart") || body.type.kind !== "object") return [];
  return body.type.fields.map(({ key, name, type }) => {
    const { schema } = presentForms(body.offer.schema).flatMap((form) => form.properties?.get(key) ?? [])[0]!;
    const value = spellings.toService(readOwn("input.input", name, !body.isRequired), type, false);
    return { name: key, schema, value, ...encodingOf(body, key, schema) };
  });
}

function mediaTypeOf({ kind, offer: { mediaType } }: TypedBody): string {
  if (!mediaType.includes("*")) return mediaType;
  return kind === "json" ? "application/json" : kind === "text" ? "text/plain" : "application/octet-stream";
}

/** The wires that replace those fields of a form which the client would not write as they are described. */
function restyled(fields: Styled[], lists: ListStyle): string[] {
  return fields.flatMap((styled) => {
    const { key, value } = asField(styled, lists);
    if (key === styled.name) return value === styled.value ? [] : memberWire(key, value);
    return [memberWire(styled.name, "null"), memberWire(key, value)];
  });
}

export function bodyWires(api: string, body: TypedBody, spellings: Spellings, lists: ListStyle): string[] {
  const { kind, offer, type, isRequired } = body;
  const value = spellings.toService("input.input", type, isRequired);
  // The client sends text as it is, where JSON needs quotes around it.
  const mayBeText =
    kind === "json" && presentForms(offer.schema).some((form) => form.type === "string" || form.type === "any");
  const whole = mayBeText ? `type.of(input.input) == "string" ? json.stringify(${value}) : ${grouped(value)}` : value;
  const fields = restyled(formFieldsOf(body, spellings), lists);
  const mediaType = mediaTypeOf(body);
  return [
    ...(mediaType === "application/json" && !mayBeText ? [] : [`${api}.headers.Content-Type ${constant(mediaType)}`]),
    ...(kind === "json" && holdsLongIntegers(type) ? [`${api}.http.longIntegers = bigint`] : []),
    fields.length > 0
      ? block(`${api}.http.body`, [memberWire(undefined, value), ...fields])
      : `${api}.http.body <- ${whole}`,
  ];
}
