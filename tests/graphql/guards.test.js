// Access checks by real libraries, added before and after the transform. None of them may let a field through by mistake.
import assert from "node:assert/strict";
import { describe, test } from "node:test";
import { bridgeTransform, checkBridgeSchema } from "@bridgelang/graphql";
import { useOnResolve } from "@envelop/on-resolve";
import { getDirective, MapperKind, mapSchema } from "@graphql-tools/utils";
import { defaultFieldResolver, parse } from "graphql";
import { applyMiddleware } from "graphql-middleware";
import { rule, shield } from "graphql-shield";
import { post, startApollo, startYoga } from "./loopback.js";
import { documentOf, ENGINES, errorsOf, executors, plain, schemaOf } from "./support.js";

const SDL = `directive @guarded on FIELD_DEFINITION
  type Query { user: User, users: [User] }
  type User { name: String, isPrivate: Boolean, shares: Boolean, email: String @guarded, team: Team, blocked: [Member] }
  type Team { name: String, isSecret: Boolean }
  type Member { id: Int }`;

const document = documentOf({
  blocks: `define profile { with output as o with users with privacy with consent
    o.name <- users.name   o.email <- users.email   o.isPrivate <- privacy.isPrivate   o.shares <- consent.shares
    o.team { .name = "Core"  .isSecret <- privacy.isPrivate }
    o.blocked <- users.blocked[] as it { alias id <- it ?? throw "no id"  force id  .id <- id } }
    bridge Query.user with profile`,
  "Query.users": `with profile o <- context.two[] as it { ... <- profile }`,
});

const guardWith = (allows) => (resolve, parent, args, context, info) =>
  allows(parent) ? resolve(parent, args, context, info) : new Error("Not Authorised!");

const GUARDS = {
  "graphql-shield": (schema, allows) =>
    applyMiddleware(schema, shield({ User: { email: rule()(allows) } }, { debug: true })),
  "graphql-middleware": (schema, allows) => applyMiddleware(schema, { User: { email: guardWith(allows) } }),
  "a mapSchema directive": (schema, allows) =>
    mapSchema(schema, {
      [MapperKind.OBJECT_FIELD]: (field) =>
        getDirective(schema, field, "guarded")
          ? { ...field, resolve: guardWith(allows).bind(null, field.resolve ?? defaultFieldResolver) }
          : field,
    }),
};

function transformed(base, { isPrivate = true, ...options } = {}) {
  const calls = [];
  const warnings = [];
  const tools = {
    users: async () => ({ name: "Ada", email: "ada@example.com", blocked: [1, null] }),
    privacy: async () => (
      calls.push("privacy"),
      isPrivate instanceof Error ? Promise.reject(isPrivate) : { isPrivate }
    ),
    consent: async () => (calls.push("consent"), Promise.reject(new Error("consent is down"))),
  };
  const logger = { warn: ({ code }) => warnings.push(code) };
  return { calls, warnings, schema: bridgeTransform(base, document, { tools, logger, ...options }) };
}

async function ask(executor, schema, query, more) {
  const run = executors[executor].prepare(schema, parse(query));
  const result = await run({ contextValue: { two: [1, 2] }, ...more });
  return { data: plain(result.data), errors: errorsOf(result) };
}

const isPublic = (user) => !user.isPrivate;

/** Each would let the email through if it took a missing or failed value for an answer. */
const RULES = {
  "reads a field that is not selected": [isPublic, "{ user { email } }", /read "isPrivate" from a User.*parentFields/],
  "reads it in a list": [isPublic, "{ users { email } }", /read "isPrivate" from a User/],
  "reads below a selected field": [
    ({ team }) => !team.isSecret,
    "{ user { email team { name } } }",
    /parentFields: { Team: \["isSecret"\] }/,
  ],
  "tests for the key": [(user) => !("isPrivate" in user), "{ user { email } }", /"isPrivate"/],
  "tests for an own key": [(user) => !Object.hasOwn(user, "isPrivate"), "{ user { email } }", /"isPrivate"/],
  "reads a copy": [(user) => isPublic({ ...user }), "{ user { email } }", /copied.*{ User: \["\*"\] }/],
  "reads a field that failed": [(user) => Boolean(user.shares), "{ user { shares email } }", /consent is down/],
  "searches a list with a failed item": [
    ({ blocked }) => !blocked.some((member) => member?.id === 2),
    "{ user { email blocked { id } } }",
    /no id/,
  ],
};

for (const [library, guard] of Object.entries(GUARDS)) {
  for (const executor of ["graphql 16", "graphql-jit", "Yoga's executor"]) {
    describe(`${library} under ${executor}`, () => {
      for (const [name, [allows, query, message]] of Object.entries(RULES)) {
        test(`after the transform, a rule that ${name} fails`, async () => {
          for (const engine of ENGINES) {
            const schema = guard(transformed(schemaOf(SDL), { engine }).schema, allows);
            const { data, errors } = await ask(executor, schema, query);
            assert.doesNotMatch(JSON.stringify(data), /example\.com/);
            assert.match(errors.join(), message);
          }
        });
      }

      test("after the transform, a rule sees the parent fields that are named for it, and no more runs", async () => {
        for (const [isPrivate, email] of [
          [true, null],
          [false, "ada@example.com"],
          [new Error("privacy is down"), null],
        ]) {
          const parentFields = { "User.email": ["isPrivate"] };
          const { schema, calls, warnings } = transformed(schemaOf(SDL), { isPrivate, parentFields });
          const guarded = guard(schema, isPublic);
          assert.deepEqual(await ask(executor, guarded, "{ user { name } }"), {
            data: { user: { name: "Ada" } },
            errors: [],
          });
          assert.deepEqual(calls, []);
          const { data } = await ask(executor, guarded, "{ user { name email } }");
          assert.deepEqual([data.user, calls, warnings], [{ name: "Ada", email }, ["privacy"], []]);
        }
      });

      test("before the transform, a rule on a wired field sees the true value, and fails if that did", async () => {
        for (const [isPrivate, email, errors] of [
          [true, null, ["user.email: Not Authorised!"]],
          [false, "ada@example.com", []],
          [new Error("privacy is down"), null, ["user.email: privacy is down"]],
        ]) {
          const { schema } = transformed(guard(schemaOf(SDL), isPublic), { isPrivate });
          assert.deepEqual(await ask(executor, schema, "{ user { email } }"), { data: { user: { email } }, errors });
        }
      });
    });
  }
}

describe("a guard on a bridged field", () => {
  const refuse = () => new Error("Not Authorised!");
  const GUARDED = {
    "graphql-shield": (schema) => applyMiddleware(schema, shield({ Query: { user: rule()(() => false) } })),
    "graphql-middleware": (schema) => applyMiddleware(schema, { Query: { user: refuse } }),
    mapSchema: (schema) =>
      mapSchema(schema, { [MapperKind.QUERY_ROOT_FIELD]: (field) => ({ ...field, resolve: refuse }) }),
  };

  for (const [library, guard] of Object.entries(GUARDED)) {
    test(`${library}: is reported when the transform replaces it, and holds when it comes after`, async () => {
      const [problem] = checkBridgeSchema(document, guard(schemaOf(SDL)));
      assert.deepEqual([problem.code, problem.severity], ["replaces-resolver", "warning"]);
      assert.match(problem.message, /Query\.user .* the schema that bridgeTransform returns/);
      assert.equal(transformed(guard(schemaOf(SDL))).warnings[0], "replaces-resolver");

      const { schema, calls, warnings } = transformed(schemaOf(SDL));
      const { data } = await ask("graphql 16", guard(schema), "{ user { isPrivate } }");
      assert.deepEqual([data, calls, warnings], [{ user: null }, [], []]);
    });
  }

  test("is reported on the console when no logger takes warnings, for a routed document too", async (t) => {
    const { mock } = t.mock.method(console, "warn", () => {});
    const base = schemaOf(SDL, { "Query.user": refuse });
    bridgeTransform(schemaOf(SDL), document);
    assert.equal(mock.callCount(), 0);
    bridgeTransform(base, document);
    bridgeTransform(base, document, { logger: { error() {} } });
    await ask(
      "graphql 16",
      bridgeTransform(base, () => document),
      "{ user { name } }",
    );
    assert.equal(mock.callCount(), 3);
    for (const call of mock.calls) assert.match(call.arguments[0], /test\.bridge:\d+:\d+: .*replaces-resolver/);
  });

  for (const executor of ["graphql 16", "graphql-jit"]) {
    test(`that tests the result gets the same tripwires (${executor})`, async () => {
      const hidePrivate = async (resolve) => ((await resolve()).isPrivate ? null : resolve());
      const guard = ({ schema }) => applyMiddleware(schema, { Query: { user: hidePrivate } });
      const { errors } = await ask(executor, guard(transformed(schemaOf(SDL))), "{ user { email } }");
      assert.match(errors[0], /^user: A resolver read "isPrivate"/);
      const named = transformed(schemaOf(SDL), { parentFields: { User: ["isPrivate"] } });
      assert.deepEqual(await ask(executor, guard(named), "{ user { email } }"), { data: { user: null }, errors: [] });
    });
  }
});

test("a read that graphql-shield hides from the client is logged, once", async () => {
  const { schema, warnings } = transformed(schemaOf(SDL));
  const guarded = applyMiddleware(schema, shield({ User: { email: rule()(isPublic) } }));
  const { errors } = await ask("graphql 16", guarded, "{ users { email } }");
  assert.deepEqual(errors, ["users.0.email: Not Authorised!", "users.1.email: Not Authorised!"]);
  assert.deepEqual(warnings, ["unselected-parent-field"]);
});

test('graphql-shield\'s strict cache hashes the parent, which "*" allows', async () => {
  const { schema } = transformed(schemaOf(SDL), {
    parentFields: { "User.email": ["*"] },
    tools: { users: () => ({ email: "a", blocked: [] }), privacy: () => ({}), consent: () => ({}) },
  });
  const guarded = applyMiddleware(schema, shield({ User: { email: rule({ cache: "strict" })(isPublic) } }));
  assert.deepEqual(await ask("graphql 16", guarded, "{ user { email } }"), {
    data: { user: { email: "a" } },
    errors: [],
  });
});

test("the executor's fieldResolver is a later resolver too", async () => {
  const fieldResolver = (parent, args, context, { fieldName }) => (isPublic(parent) ? parent[fieldName] : null);
  const { errors } = await ask("graphql 16", transformed(schemaOf(SDL)).schema, "{ user { email } }", {
    fieldResolver,
  });
  assert.match(errors[0], /^user\.email: A resolver read "isPrivate"/);
});

test("a guard that is set in place after the first request is seen", async () => {
  const { schema } = transformed(schemaOf(SDL));
  const query = parse("{ user { email } }");
  const run = () => executors["graphql-jit"].prepare(schema, query)({ contextValue: {} });
  assert.equal((await run()).data.user.email, "ada@example.com");
  schema.getType("User").getFields().email.resolve = (user) => (isPublic(user) ? user.email : null);
  assert.match((await run()).errors[0].message, /"isPrivate"/);
});

test("a key that only a spread may bring is not taken for absent", async () => {
  const spread = documentOf({ "Query.user": `with users o { ... <- users .email = "a" }` });
  const tools = { users: () => ({ isBanned: true }) };
  const guard = (options) =>
    GUARDS["a mapSchema directive"](
      bridgeTransform(schemaOf(SDL), spread, { tools, logger: { warn() {} }, ...options }),
      (user) => !user.isBanned,
    );
  assert.match((await ask("graphql 16", guard(), "{ user { email } }")).errors[0], /"isBanned"/);
  const named = guard({ parentFields: { "User.email": ["isBanned"] } });
  assert.deepEqual((await ask("graphql 16", named, "{ user { email } }")).errors, ["user.email: Not Authorised!"]);
});

test("a list that is named for a guard fails whole when an item does", async () => {
  const { schema } = transformed(schemaOf(SDL), { parentFields: { "User.email": ["blocked.id"] } });
  const guarded = GUARDS["graphql-middleware"](schema, ({ blocked }) => [...blocked].every(({ id }) => id !== 2));
  assert.deepEqual((await ask("graphql 16", guarded, "{ user { email } }")).errors, ["user.email: no id"]);
});

test("parent fields make a hand-written resolver fail on a failed wire, with or without partialSuccess", async () => {
  for (const partialSuccess of [true, false]) {
    const base = schemaOf(`${SDL} extend type User { phone: String }`, {
      "User.phone": (user) => (user.shares === false ? null : "555"),
    });
    const { schema } = transformed(base, { partialSuccess, parentFields: { "User.phone": ["shares"] } });
    assert.match((await ask("graphql 16", schema, "{ user { phone } }")).errors[0], /consent is down/);
  }
});

test("a mistake in parentFields is refused at start", () => {
  for (const [parentFields, message] of [
    [{ Usr: ["id"] }, /"Usr".*Did you mean "User"/],
    [{ "User.emial": ["id"] }, /"User\.emial".*Did you mean "email"/],
    [{ "User.email": "isPrivate" }, /a list of dotted paths/],
    [{ "User.email": ["team..name"] }, /a list of dotted paths/],
    [["isPrivate"], /must be an object/],
  ]) {
    assert.throws(() => transformed(schemaOf(SDL), { parentFields }), { name: "TypeError", message });
  }
});

test("a wire that only a guard reads is no unknown field", () => {
  const hidden = documentOf({ "Query.user": `o.email = "a" o.ownerId = 7` });
  assert.equal(checkBridgeSchema(hidden, schemaOf(SDL))[0].code, "unknown-output-field");
  assert.deepEqual(checkBridgeSchema(hidden, schemaOf(SDL), { parentFields: { "User.email": ["ownerId"] } }), []);
});

const WRAPPING_SERVERS = {
  "Apollo Server": (t, schema, seen) => {
    const willResolveField = ({ info }) => (seen.add(info.fieldName), () => {});
    const plugin = { requestDidStart: async () => ({ executionDidStart: async () => ({ willResolveField }) }) };
    return startApollo(t, { schema, plugins: [plugin] });
  },
  Envelop: (t, schema, seen) =>
    startYoga(t, { schema, maskedErrors: false, plugins: [useOnResolve(({ info }) => void seen.add(info.fieldName))] }),
};

for (const [name, start] of Object.entries(WRAPPING_SERVERS)) {
  test(`${name} wraps every field, and selections stay lazy and failures partial`, async (t) => {
    const seen = new Set();
    const { schema, calls } = transformed(schemaOf(SDL));
    const url = await start(t, GUARDS["a mapSchema directive"](schema, isPublic), seen);
    assert.deepEqual(await post(url, "{ user { name team { name } } }"), {
      data: { user: { name: "Ada", team: { name: "Core" } } },
    });
    assert.deepEqual([calls, [...seen]], [[], ["user", "name", "team"]]);

    const reply = await post(url, "{ user { name shares email blocked { id } } }");
    assert.deepEqual(reply.data.user, { name: "Ada", shares: null, email: null, blocked: [{ id: 1 }, null] });
    assert.match(errorsOf(reply).join(), /^user\.blocked\.1: no id,user\.email: .*"isPrivate".*user\.shares: consent/);
  });
}
