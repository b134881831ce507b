// The types of a schema in core's account of shapes.

import { getOrCreate, listOf, objectOf, scalar, Shape, shapeOf, UNKNOWN, unionOf } from "@bridgelang/core/internal";
import type { BoundDocument, BridgeBlock, Field as ShapeField, Form } from "@bridgelang/core/internal";
import type {
  GraphQLEnumType,
  GraphQLInputField,
  GraphQLNamedType,
  GraphQLObjectType,
  GraphQLSchema,
  GraphQLType,
} from "graphql";
import { coordinateOf } from "./coordinates.js";
import {
  isAbstractType,
  isInputObjectType,
  isListType,
  isNonNullType,
  isObjectType,
  type Field,
} from "./type-system.js";

type Member = Pick<GraphQLInputField, "name" | "description" | "deprecationReason"> & {
  type: GraphQLType;
  defaultValue?: unknown;
  default?: unknown;
};

const SCALARS = new Map([
  ["String", scalar("string")],
  ["ID", scalar("string")],
  ["Int", scalar("number")],
  ["Float", scalar("number")],
  ["Boolean", scalar("boolean")],
  ["BigInt", unionOf([scalar("number"), scalar("string"), scalar("bigint")])],
]);

export class SchemaShapes {
  private readonly named = new Map<GraphQLNamedType, Shape>();

  constructor(
    private readonly schema: GraphQLSchema,
    private readonly document: BoundDocument,
  ) {}

  /** The arguments and the result of the field that a bridge resolves, if the schema has it. */
  of(bridge: BridgeBlock): { input: Shape; data: Shape } | undefined {
    const field = coordinateOf(this.schema, bridge)?.field;
    return field && { input: objectOf(this.fieldsOf(field.args)), data: this.shapeOf(field.type) };
  }

  private fieldsOf(members: readonly Member[]): Map<string, ShapeField> {
    const fieldOf = (member: Member): ShapeField => ({
      shape: this.shapeOf(member.type),
      isOptional: !isNonNullType(member.type) || (member.default ?? member.defaultValue) !== undefined,
      isDeprecated: member.deprecationReason != null,
      description: member.description ?? undefined,
    });
    return new Map(members.map((member) => [member.name, fieldOf(member)]));
  }

  private shapeOf(type: GraphQLType): Shape {
    const present: GraphQLType = isNonNullType(type) ? type.ofType : type;
    const named = present as GraphQLNamedType;
    const shape = isListType(present)
      ? listOf(this.shapeOf(present.ofType))
      : getOrCreate(this.named, named, () => new Shape(() => this.formsOf(named)));
    return isNonNullType(type) ? shape : unionOf([shape, scalar("null")]);
  }

  private formsOf(type: GraphQLNamedType): readonly Form[] {
    const about = { name: type.name, description: type.description ?? undefined };
    if (isObjectType(type)) return [{ kind: "object", fields: this.outputFieldsOf(type), ...about }];
    if (isInputObjectType(type))
      return [{ kind: "object", fields: this.fieldsOf(Object.values(type.getFields())), ...about }];
    if (isAbstractType(type)) {
      const members = this.schema.getPossibleTypes(type).flatMap((member) => this.shapeOf(member).forms);
      return members.filter(({ kind }) => kind === "object");
    }
    const values = (type as Partial<GraphQLEnumType>).getValues?.();
    return (
      values?.map(({ name }) => ({ kind: "scalar", type: "string", value: name })) ??
      (SCALARS.get(type.name) ?? UNKNOWN).forms
    );
  }

  /** A field that has a bridge of its own gets its value from that, and so is not in the data of the one above. */
  private outputFieldsOf(type: GraphQLObjectType): Map<string, ShapeField> {
    const members: Field[] = Object.values(type.getFields());
    const fields = this.fieldsOf(members);
    for (const [name, field] of fields) {
      if (this.document.bridges.has(`${type.name}.${name}`))
        fields.set(name, { ...field, shape: UNKNOWN, isOptional: true });
    }
    return fields.set("__typename", {
      shape: shapeOf({ kind: "scalar", type: "string", value: type.name }),
      isOptional: true,
    });
  }
}
