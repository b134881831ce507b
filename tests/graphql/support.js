// A case is a schema, its bridges and a query, with what should come back. Each runs on both engines under every executor.
import assert from "node:assert/strict";
import { describe, test } from "node:test";
import { setImmediate as nextTask } from "node:timers/promises";
import { bridgeTransform, getBridgeTraces } from "@bridgelang/graphql";
import { parseBridge } from "@bridgelang/parser";
import * as graphql16 from "graphql";
import { compileQuery } from "graphql-jit";
import { createYoga } from "graphql-yoga";
import * as graphql17 from "graphql17";

export const ENGINES = ["interpreter", "compiler"];

const prepareFor = (execute) => (schema, document) => (request) => execute({ schema, document, ...request });

/** `prepare(schema, document)` gives a function that can serve many requests, as a server's cache of queries would. */
export const executors = {
  "graphql 16": { graphql: graphql16, prepare: prepareFor(graphql16.execute) },
  "graphql 17": { graphql: graphql17, prepare: prepareFor(graphql17.execute) },
  "graphql-jit": {
    graphql: graphql16,
    prepare: (schema, document) => {
      const compiled = compileQuery(schema, document);
      assert.ifError(compiled.errors?.[0]);
      return ({ rootValue, contextValue, variableValues }) => compiled.query(rootValue, contextValue, variableValues);
    },
  },
  "Yoga's executor": {
    graphql: graphql16,
    prepare: (schema, document) =>
      prepareFor(createYoga({ schema, maskedErrors: false }).getEnveloped({}).execute)(schema, document),
  },
};

export const plain = (value) => JSON.parse(JSON.stringify(value));
export const errorsOf = ({ errors = [] }) => errors.map(({ path, message }) => `${path?.join(".")}: ${message}`).sort();
export const asBatch = (tool) => Object.assign(tool, { bridge: { batch: true } });

/** From the bodies of operations by name, with `i` for the input and `o` for the output. `blocks` holds any others. */
export function documentOf({ version = "1.5", blocks = "", ...bodies }) {
  const bridges = Object.entries(bodies).map(
    ([operation, body]) => `bridge ${operation} {\nwith input as i\nwith output as o\n${body}\n}`,
  );
  return parseBridge([`version ${version}`, blocks, ...bridges].join("\n"), { filename: "test.bridge" });
}

/** `resolvers` has functions by `Type.field`, where the field may be `resolveType` or `isTypeOf`. */
export function schemaOf(sdl, resolvers = {}, graphql = graphql16) {
  const schema = graphql.buildSchema(sdl);
  for (const [coordinate, resolve] of Object.entries(resolvers)) {
    const [type, field] = coordinate.split(".");
    if (field === "resolveType" || field === "isTypeOf") schema.getType(type)[field] = resolve;
    else schema.getType(type).getFields()[field].resolve = resolve;
  }
  return schema;
}

/** A tool that answers only when told to. `started` gives the signal of its first call, and `aborted` waits for it. */
export function heldTool() {
  const held = {};
  const answer = new Promise((resolve) => (held.answer = resolve));
  held.started = new Promise((resolve) => {
    held.tool = (_, { signal }) => {
      resolve(signal);
      return answer;
    };
  });
  held.aborted = held.started.then(
    (signal) => signal.aborted || new Promise((resolve) => signal.addEventListener("abort", resolve)),
  );
  return held;
}

const echo = async (input) => input;

const STOCK_TOOLS = {
  a: echo,
  b: echo,
  c: echo,
  later: (input) => nextTask(input),
  many: asBatch(async (inputs) => inputs),
  down: () => Promise.reject(new Error("service down")),
};

function recorded(tools, log) {
  const spy = (name, tool) => (input, context) => {
    log.push({ name, input });
    return tool(input, context);
  };
  return Object.fromEntries(
    Object.entries(tools).map(([name, tool]) => [name, Object.assign(spy(name, tool), { bridge: tool.bridge })]),
  );
}

function serve({ graphql, prepare }, engine, { sdl, resolvers, bridges, router, tools, options }) {
  const log = [];
  const schema = bridgeTransform(schemaOf(sdl, resolvers, graphql), router ?? documentOf(bridges), {
    engine,
    tools: recorded({ ...STOCK_TOOLS, ...tools }, log),
    ...options,
  });
  const prepared = new Map();

  async function ask(query, { variables, context = {}, rootValue } = {}) {
    if (!prepared.has(query)) {
      const document = graphql.parse(query);
      assert.deepEqual(graphql.validate(schema, document), []);
      prepared.set(query, prepare(schema, document));
    }
    const before = log.length;
    const result = await prepared.get(query)({ variableValues: variables, contextValue: context, rootValue });
    const calls = {};
    for (const { name } of log.slice(before)) calls[name] = (calls[name] ?? 0) + 1;
    return { result, data: plain(result.data), errors: errorsOf(result), calls, traces: getBridgeTraces(context) };
  }
  return { schema, ask, log };
}

/** `body` gets the executor's `graphql`, and `serve(setUp)`, whose `ask(query)` runs one request. */
export function testEverywhere(name, body) {
  describe(name, () => {
    for (const [executorName, executor] of Object.entries(executors)) {
      for (const engine of ENGINES) {
        test(`${executorName}, ${engine}`, { timeout: 60_000 }, () =>
          body({ graphql: executor.graphql, serve: (setUp) => serve(executor, engine, setUp) }),
        );
      }
    }
  });
}

/** Each case runs with its document fixed, and again with a router that gives it. */
export function testQueries(cases) {
  for (const [name, spec] of Object.entries(cases)) {
    testEverywhere(name, async ({ serve }) => {
      const document = documentOf(spec.bridges);
      for (const router of [undefined, () => document]) {
        const { ask, log } = serve({ ...spec, router });
        const reply = await ask(spec.query, { ...spec, context: { ...spec.context } });
        assert.deepEqual(reply.errors, spec.errors ?? []);
        assert.deepEqual(reply.data, spec.data);
        if (spec.calls) assert.deepEqual(reply.calls, spec.calls);
        await spec.check?.({ ...reply, log });
      }
    });
  }
}
