import { execute, getVariableValues } from "graphql";
import type { DocumentNode, ExecutionResult, GraphQLResolveInfo, OperationDefinitionNode } from "graphql";
import type { CompiledOperation, CompilingSchema } from "./compile/compiling-schema.js";
import { conditionsOf, withoutConditions } from "./compile/conditions.js";
import { fieldResolverWithin } from "./error-budget.js";
import { RequestError } from "./errors.js";
import type { Variables } from "./parameters.js";

/** Each variable of a `@skip` or `@include` doubles the forms that a query can take. */
const MAX_VARIANTS = 16;
const MAX_VARIABLE_ERRORS = 50;
const NO_VARIABLES: Variables = {};

type VariableValues = GraphQLResolveInfo["variableValues"];

/** graphql 16 gives the values themselves, and 17 an object that holds them. */
interface Coercion {
  errors?: RequestError["errors"];
  coerced?: Variables;
  variableValues?: VariableValues & { coerced: Variables };
}

/** One operation of a valid query. Compiling takes as long as dozens of runs, so it waits for a second request. */
export class Operation {
  private wasRun = false;
  private conditions: string[] | undefined = undefined;
  /** By the values of the conditions. Null for one that is left to graphql-js. */
  private readonly variants = new Map<string, CompiledOperation | null>();

  constructor(
    private readonly compiling: CompilingSchema,
    /** This operation and its fragments. */
    private readonly document: DocumentNode,
    readonly node: OperationDefinitionNode,
    private readonly onGrowth: (bytes: number) => void,
  ) {}

  /** Throws a RequestError for variables that do not fit. */
  run(context: unknown, variables = NO_VARIABLES): ExecutionResult | Promise<ExecutionResult> {
    const { schema, maxErrors } = this.compiling;
    const definitions = this.node.variableDefinitions ?? [];
    const coercion = getVariableValues(schema, definitions, variables, { maxErrors: MAX_VARIABLE_ERRORS }) as Coercion;
    if (coercion.errors) throw new RequestError(coercion.errors, "BAD_USER_INPUT");
    const compiled = this.wasRun ? this.variantFor(coercion.variableValues?.coerced ?? coercion.coerced!) : null;
    this.wasRun = true;
    if (compiled) return compiled.run(context, variables, coercion.variableValues ?? coercion.coerced!);
    const fieldResolver = fieldResolverWithin(maxErrors);
    return execute({
      schema,
      document: this.document,
      contextValue: context,
      variableValues: variables,
      fieldResolver,
    });
  }

  private variantFor(values: Variables): CompiledOperation | null {
    let key = "";
    this.conditions ??= conditionsOf(this.document);
    for (const name of this.conditions) {
      // A null is an error, at the field that it belongs to.
      if (typeof values[name] !== "boolean") return null;
      key += values[name] ? "1" : "0";
    }
    let variant = this.variants.get(key);
    if (variant !== undefined) return variant;
    if (this.variants.size >= MAX_VARIANTS) return null;
    variant = this.compiling.compile(withoutConditions(this.document, values));
    this.variants.set(key, variant);
    this.onGrowth(variant?.bytes ?? 0);
    return variant;
  }
}
