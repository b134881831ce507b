import assert from "node:assert/strict";
import type { BridgeRuntimeError, ExecuteBridgeOptions, ExecuteBridgeResult } from "@bridgelang/core";
import { bridgeTransform } from "@bridgelang/graphql";
import { buildSchema, graphql, type GraphQLError, type GraphQLScalarType } from "graphql";
import { assertResult, callAssertion } from "../assertions.js";
import { engines } from "../engines.js";
import { assertMatches, formatPath, matchesText, type Judge, type Path } from "../match.js";
import { observe, type Outcome, type RunOptions } from "../run.js";
import type { Scenario } from "../types.js";
import { isRegExp, show, type Fields } from "../values.js";
import { requestFor, type Request } from "./request.js";
import { inferShape, JSON_SCALAR, project, type Shape } from "./shape.js";

interface Reply {
  /** The bridged field's value. */
  data: unknown;
  errors: readonly GraphQLError[] | undefined;
  /** The run behind the reply. Tools may answer differently each time, so the reply is held against this one. */
  outcome: Outcome;
  shape: Shape;
  request: Request;
}

/** Serves the operation on a schema that is inferred from `sample`, and selects all of it. */
async function send(options: RunOptions, sample: unknown): Promise<Reply> {
  const shape = inferShape(sample, options.requestedFields);
  const request = requestFor(options.operation, options.input ?? {}, shape);
  let outcome: Outcome | undefined;
  async function executeBridge(asked: ExecuteBridgeOptions): Promise<ExecuteBridgeResult> {
    // GraphQL drops an undefined argument, and the prototype of the arguments differs between its versions.
    const input = Object.fromEntries(
      Object.keys(options.input ?? {}).map((key) => [key, (asked.input as Fields)[key]]),
    );
    outcome = await observe(engines.compiler, { ...asked, input, parent: options.parent, http: options.http });
    if (outcome.error && !outcome.errors) throw outcome.error;
    return outcome as ExecuteBridgeResult;
  }
  const { document, tools, toolTimeoutMs, context = {} } = options;
  const contextMapper = (): unknown => context;
  const schema = buildSchema(request.sdl);
  // With an implementation of its own, the transform leaves its bigints as they are.
  (schema.getType(JSON_SCALAR) as GraphQLScalarType).serialize = (value) => value;
  const response = await graphql({
    schema: bridgeTransform(schema, document, { tools, toolTimeoutMs, contextMapper, executeBridge }),
    source: request.query,
    variableValues: request.variables,
    rootValue: { parent: {} },
    contextValue: {},
  });
  if (!outcome) assert.fail(`The request did not reach the bridge: ${show(response.errors)}\n\n${request.sdl}`);
  const data = request.path.reduce<unknown>((holder, key) => (holder as Fields | undefined)?.[key], response.data);
  return { data, errors: response.errors, outcome, shape, request };
}

function assertServed(expected: unknown, { data, errors = [], request }: Reply): void {
  const pathOf = (error: GraphQLError): Path => error.path?.slice(request.path.length) ?? [];
  const errorAt = (path: Path): GraphQLError | undefined =>
    errors.find((error) => formatPath("", pathOf(error)) === formatPath("", path));

  const judge: Judge = (actual, wanted, path) => {
    const error = errorAt(path);
    if (isRegExp(wanted)) {
      if (!error) return `is ${show(actual)}, expected an error that matches ${wanted}`;
      return matchesText(wanted, error.message) || `failed with ${show(error.message)}, expected ${wanted}`;
    }
    if (error) return `failed with ${show(error.message)}, expected ${show(wanted)}`;
    // The inferred schema has only the keys that this scenario gave; a real one would serve the others as null.
    return (wanted === null && actual === undefined) || undefined;
  };
  assertMatches("graphql", data, expected, judge);
}

/** What a `throw` says must reach the client. */
function assertExtensions(
  { message, code = "BRIDGE_THROW", status }: BridgeRuntimeError,
  errors: readonly GraphQLError[],
): void {
  const shown = errors.filter((error) => error.message === message).map(({ extensions }) => extensions);
  if (shown.some((extensions) => extensions.code === code && extensions.status === status)) return;
  assert.fail(`The run threw ${show({ code, status })}, but GraphQL reports ${show(shown)}`);
}

/** Runs the scenario through bridgeTransform. `direct` is what it gave without. */
export async function assertReplay(scenario: Scenario, options: RunOptions, direct: Outcome): Promise<void> {
  // A failed run shows the shape of its data only when it may succeed in part.
  const sample = direct.error ? await observe(engines.interpreter, { ...options, partialSuccess: true }) : direct;
  let reply = await send(options, sample.data);
  // Selecting fields by name can spare a spread that fails. A JSON scalar demands everything.
  if (direct.error && !reply.outcome.error) reply = await send(options, undefined);
  const { data, errors, outcome, shape, request } = reply;

  const messages = errors?.map(({ message }) => message) ?? [];
  if (!outcome.error) {
    if (errors) assert.fail(`The run succeeded, but GraphQL reports ${show(messages)}\n\n${request.sdl}`);
    assert.deepEqual(project(data, shape), project(outcome.data, shape));
  } else if (!messages.includes(outcome.error.message)) {
    assert.fail(`The run failed with ${show(outcome.error.message)}, but GraphQL reports ${show(messages)}`);
  } else if (outcome.error.kind === "throw") {
    assertExtensions(outcome.error, errors!);
  }

  // Where failures are per field, a failed object hides those inside it, so the error need not be the direct run's.
  const { assertGraphql, assertError } = scenario;
  const asReplayed = assertError ? { ...scenario, assertError: () => true } : scenario;
  await assertResult(asReplayed, outcome, { engine: "graphql" });

  if (assertGraphql === undefined) return;
  if (typeof assertGraphql !== "function") return assertServed(assertGraphql, reply);
  // Plain objects, so that assert.deepEqual can compare them with a literal.
  return callAssertion("assertGraphql", assertGraphql, project(data, shape), errors);
}
