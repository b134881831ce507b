// Whatever options are combined, and whoever else is calling, each call gets the rows that it would have got alone.
import assert from "node:assert/strict";
import { test } from "node:test";
import { createRunScope, parseBridge, std } from "@bridgelang/bridge";
import fc from "fast-check";
import { fuzzSettings } from "../../packages/stdlib/test/fuzz-settings.js";
import { engines } from "../support/engines.js";
import { createService, rowsOf } from "./fuzz/service.js";
import { jsonStore, serve, transports } from "./support.js";

const document = parseBridge(`version 1.6
  bridge Query.q { output <- input.calls[] as call { with std.httpCall as api api <- call .result <- api } }`);

const oneOf = fc.constantFrom;
const sometimes = (value) => oneOf(undefined, undefined, value);

const setting = fc.record({
  method: oneOf("GET", "POST"),
  arrays: oneOf("repeat", "comma", "brackets"),
  cache: oneOf("auto", 0, 60),
  signIn: oneOf("header", "basic", "bearer", "oauth2"),
  batch: fc.option(fc.record({ many: fc.boolean(), max: oneOf(1, 2, 3, 100) }), { freq: 4 }),
  limit: oneOf(undefined, undefined, 0, 1, 2, 3),
  full: fc.boolean(),
  timeoutMs: sometimes(60_000),
  breaker: sometimes({ failures: 1000, seconds: 1 }),
  by: oneOf(undefined, "link", "url", "cursor", "page", "offset"),
  shape: oneOf("list", "wrapped", "lines"),
  control: oneOf("max-age=60", "no-store", "public"),
  gzip: fc.boolean(),
  redirects: oneOf(undefined, undefined, 307, 308),
  fault: oneOf(...Array(10).fill(undefined), "reset", "busy"),
});

const call = fc.record({
  setting: fc.nat(1),
  tenant: oneOf("ann", "bob"),
  lang: oneOf("en", "en", "fr"),
  key: oneOf(0, 1, "1", 2, 3, 4, "4", null),
});

const scenario = fc.record({
  engine: oneOf(...Object.keys(engines)),
  transport: oneOf(...Object.keys(transports)),
  hasStore: fc.boolean(),
  settings: fc.tuple(setting, setting),
  rounds: fc.array(
    fc.record({
      before: oneOf("nothing", "a write", "tokens are revoked"),
      sharesScope: fc.boolean(),
      runs: fc.array(fc.array(call, { minLength: 1, maxLength: 6 }), { minLength: 1, maxLength: 2 }),
    }),
    { minLength: 1, maxLength: 3 },
  ),
});

function inputOf(origin, { tenant, lang, key }, { by, control, gzip, redirects, fault, batch, signIn, ...given }) {
  const shape = by === "url" || by === "cursor" ? "wrapped" : given.shape;
  const items = shape === "wrapped" ? "data.rows" : undefined;
  const auth = {
    header: null,
    basic: { basic: { user: "user", password: tenant } },
    bearer: { bearer: tenant },
    oauth2: { oauth2: { tokenUrl: `${origin}/token`, clientId: "client", clientSecret: tenant } },
  }[signIn];
  const { method, cache, arrays, full, timeoutMs, breaker, limit } = given;
  const style = JSON.stringify({ by, shape, control, gzip, redirects, fault });
  return {
    baseUrl: origin,
    path: "/rows",
    method,
    cache,
    lang,
    key,
    headers: { "x-style": style, "x-run": fault, "x-api-key": auth ? null : tenant },
    http: {
      arrays,
      full,
      timeoutMs,
      breaker,
      auth,
      idempotent: true,
      retry: 1,
      as: shape === "lines" ? "lines" : null,
      batch: batch && { param: "key", key: "of.key", items, ...batch },
      pages: by && { by, items, limit, param: "at", next: "next" },
    },
  };
}

/** The model. It knows nothing of requests. */
function expectedFor({ tenant, lang, key }, { batch, by, limit, shape }, edition) {
  const rows = rowsOf({ tenant, lang, edition }, [String(key)]).slice(0, by ? limit : undefined);
  if (batch) return batch.many ? rows : (rows[0] ?? null);
  return !by && shape === "wrapped" ? { data: { rows }, next: null } : rows;
}

test("each call gets the rows that it would have got alone", async (t) => {
  let service;
  const { origin, seen } = await serve(t, (request, response) => service.answer(request, response));
  let mergedRequests = 0;

  const property = fc.asyncProperty(scenario, async ({ engine, transport, hasStore, settings, rounds }) => {
    service = createService();
    seen.length = 0;
    const { state } = service;
    const httpCall = transports[transport]({ cacheStore: hasStore ? jsonStore() : undefined, cacheTimeoutMs: 60_000 });
    const tools = { std: { ...std, httpCall } };
    for (const { before, sharesScope, runs } of rounds) {
      if (before === "a write")
        await httpCall({ baseUrl: origin, path: "/rows", method: "PUT", headers: { "x-api-key": "ann" } });
      if (before === "tokens are revoked") state.tokens.clear();
      const scope = sharesScope ? createRunScope() : undefined;
      const check = async (calls) => {
        const input = { calls: calls.map((one) => inputOf(origin, one, settings[one.setting])) };
        const { data } = await engines[engine]({ document, operation: "Query.q", input, tools, scope });
        for (const [n, one] of calls.entries()) {
          const own = settings[one.setting];
          const hasEnvelope = own.full && !(own.batch && one.key === null);
          assert.deepEqual(hasEnvelope ? data[n].result.body : data[n].result, expectedFor(one, own, state.edition));
        }
      };
      // All of them end before a failure is reported, so that no request strays into the next scenario.
      const failure = (await Promise.allSettled(runs.map(check))).find(({ reason }) => reason);
      if (failure) throw failure.reason;
    }
    assert.ok(state.largestBatch <= Math.max(...settings.map(({ batch }) => batch?.max ?? 1)));
    if (state.largestBatch > 1) mergedRequests++;
  });
  await fc.assert(property, fuzzSettings(60));
  assert.ok(mergedRequests > 0);
});
