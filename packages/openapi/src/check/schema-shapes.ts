// A description's schemas in core's account of shapes.

import { getOrCreate, objectOf, Shape, shapeOf, UNKNOWN, unionOf } from "@bridgelang/core/internal";
import type { Field, Form, ScalarType } from "@bridgelang/core/internal";
import { isOnly, type Operation, type Schema, type SchemaForm } from "../description.js";
import { typeNameOf } from "../import/names.js";
import { kindOf, preferred } from "../media-types.js";

type Side = "request" | "reply";

/** The `origin` of every form that a reply has. */
export const REPLY = "the reply";

const known = { request: new WeakMap<SchemaForm, Form[]>(), reply: new WeakMap<SchemaForm, Form[]>() };

function formsOf({ type, name, description, values, items, properties, rest }: SchemaForm, side: Side): Form[] {
  const origin = side === "reply" ? REPLY : undefined;
  const scalars = (scalarType: ScalarType): Form[] =>
    values?.map((value) => ({ kind: "scalar", type: scalarType, value, origin })) ?? [
      { kind: "scalar", type: scalarType, origin },
    ];
  switch (type) {
    case "any":
    case "bytes":
      return [...UNKNOWN.forms];
    case "integer":
      return scalars("number");
    case "null":
    case "boolean":
    case "number":
    case "string":
      return scalars(type);
    case "array":
      return [{ kind: "list", items: shapeOfSchema(items!, side), origin }];
    case "object": {
      const fields = [...properties!].flatMap(([key, { schema, isRequired }]): [string, Field][] => {
        if (side === "reply" && schema.isWriteOnly) return [];
        const isOptional =
          !isRequired || (side === "request" && (schema.isReadOnly || schema.hasDefault || key === "__proto__"));
        return [
          [
            key,
            {
              shape: shapeOfSchema(schema, side),
              isOptional,
              description: schema.description,
              isDeprecated: schema.isDeprecated,
            },
          ],
        ];
      });
      const typeName = name && typeNameOf(name) + (side === "request" ? "Input" : "");
      return [
        {
          kind: "object",
          fields: new Map(fields),
          rest: rest && shapeOfSchema(rest, side),
          name: typeName,
          description,
          origin,
        },
      ];
    }
  }
}

export function shapeOfSchema(schema: Schema, side: Side): Shape {
  return new Shape(() => schema.forms.flatMap((form) => getOrCreate(known[side], form, () => formsOf(form, side))));
}

const NO_CONTENT = shapeOf({ ...objectOf(new Map()).forms[0]!, origin: REPLY });

export function replyShapeOf({ replies }: Operation): Shape {
  const mediaType = preferred(replies)?.mediaType;
  if (mediaType === undefined)
    return replies.length > 0 && replies.every(({ status }) => status === "204") ? NO_CONTENT : UNKNOWN;
  if (kindOf(mediaType) !== "json" && kindOf(mediaType) !== "any") return UNKNOWN;
  const schemas = replies.flatMap((reply) => (reply.mediaType === mediaType ? reply.schema : []));
  const told = schemas.filter((schema) => !isOnly(schema, "any"));
  return told.length > 0 ? unionOf(told.map((schema) => shapeOfSchema(schema, "reply"))) : UNKNOWN;
}
