import type { BridgeDiagnostic, BridgeDocument } from "@bridgelang/core";
import { assertReadable, bindOperation, didYouMean, toDiagnostic } from "@bridgelang/core/internal";
import type { BoundOperation, BridgeBlock, Site } from "@bridgelang/core/internal";
import type { GraphQLSchema } from "graphql";
import { checkArguments } from "./arguments.js";
import { checkCallsPerParent, typesInLists } from "./calls-per-parent.js";
import { checkOutput, type Report } from "./output.js";
import { coordinateOf, hasOwnResolver, RESOLVE_REFERENCE, subscriptionRefusal } from "../schema/coordinates.js";
import type { BridgeTransformOptions } from "../options.js";
import { ParentFields } from "../schema/parent-fields.js";
import { assertSchema, isInterfaceType, isObjectType } from "../schema/type-system.js";

function missingType(schema: GraphQLSchema, name: string): string {
  const type = schema.getType(name);
  if (isInterfaceType(type)) return `"${name}" is an interface. Bridge the field on each type that implements it.`;
  if (type) return `"${name}" is not one of the schema's own object types, so it has no field to bridge.`;
  const root = name === "Query" ? schema.getQueryType() : name === "Mutation" ? schema.getMutationType() : undefined;
  const names = Object.values(schema.getTypeMap()).flatMap((each) => (isObjectType(each) ? each.name : []));
  return `The schema has no type "${name}".${root ? ` Did you mean "${root.name}"?` : didYouMean(name, names)}`;
}

function missingField(schema: GraphQLSchema, { type, field }: BridgeBlock): [code: string, message: string] {
  const owner = schema.getType(type);
  if (!isObjectType(owner) || type.startsWith("__")) return ["unknown-type", missingType(schema, type)];
  const nearest = didYouMean(field, [...Object.keys(owner.getFields()), RESOLVE_REFERENCE]);
  return ["unknown-field", `The schema has no field "${type}.${field}".${nearest}`];
}

/** checkBridge reports why an operation cannot run. */
function boundOrNothing(document: BridgeDocument, operation: string): BoundOperation | undefined {
  try {
    return bindOperation(document, operation);
  } catch {
    return undefined;
  }
}

const siteOf = (document: BridgeDocument, { loc, file }: BridgeBlock): Site => ({
  loc: loc.name,
  file: document.files?.[file ?? -1] ?? document,
});

export function checkReplacedResolvers(document: BridgeDocument, schema: GraphQLSchema): BridgeDiagnostic[] {
  return document.instructions.flatMap((instruction) => {
    if (instruction.kind !== "bridge") return [];
    const coordinate = coordinateOf(schema, instruction);
    if (!coordinate || !hasOwnResolver(coordinate)) return [];
    const message =
      `The bridge replaces the resolver that ${coordinate.operation} has, and any guard around it. ` +
      "Add guards to the schema that bridgeTransform returns, and remove a resolver that is no longer used.";
    return toDiagnostic({ code: "replaces-resolver", message, ...siteOf(document, instruction) }, "warning");
  });
}

/** Where a document and a schema disagree. `options` are those of bridgeTransform. */
export function checkBridgeSchema(
  document: BridgeDocument,
  schema: GraphQLSchema,
  options: Pick<BridgeTransformOptions, "parentFields" | "tools"> = {},
): BridgeDiagnostic[] {
  assertReadable(document);
  assertSchema(schema);
  const parentFields = new ParentFields(schema, options.parentFields);
  const repeated = typesInLists(schema);
  // A define that several wires use would repeat its problems.
  const found = new Map<string, BridgeDiagnostic>();
  const report: Report = (code, message, site, severity) => {
    const diagnostic = toDiagnostic({ code, message, ...site }, severity);
    found.set(JSON.stringify(diagnostic), diagnostic);
  };

  for (const instruction of document.instructions) {
    if (instruction.kind !== "bridge") continue;
    const site = siteOf(document, instruction);
    const coordinate = coordinateOf(schema, instruction);
    if (!coordinate) {
      report(...missingField(schema, instruction), site);
    } else if (coordinate.owner === schema.getSubscriptionType()) {
      report("subscription-bridge", subscriptionRefusal(coordinate.operation), site);
    } else {
      const bound = boundOrNothing(document, coordinate.operation);
      if (!bound) continue;
      checkArguments(bound.bridge, coordinate, report);
      checkCallsPerParent(bound, coordinate, repeated, options.tools, report);
      checkOutput({ schema, document, parentFields, report }, bound, coordinate);
    }
  }
  return [...found.values(), ...checkReplacedResolvers(document, schema)];
}
