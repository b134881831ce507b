import assert from "node:assert/strict";
import { inspect } from "node:util";
import { std } from "@bridgelang/stdlib";
import { startSdk } from "../telemetry/sdk.js";
import { fakeClock, httpTest, json, serve, until } from "./support.js";

const basic = (text) => `Basic ${Buffer.from(text).toString("base64")}`;
const echo = ({ headers }, response) => json(response, headers.authorization ?? null);
const tokenRequests = (seen) => seen.filter(({ path }) => path === "/token");

const asClient = (origin, client, http) => ({
  http: {
    auth: { oauth2: { tokenUrl: `${origin}/token`, clientId: "shop", clientSecret: "hush", ...client } },
    ...http,
  },
});

/** Issues tokens named by the number of their request. */
const issuing =
  (isValid = () => true, reply = {}) =>
  ({ path, headers }, response, nth) =>
    path === "/token"
      ? json(response, { access_token: `t${nth}`, token_type: "Bearer", expires_in: 3600, ...reply })
      : json(response, headers.authorization, {}, isValid(headers.authorization) ? 200 : 401);

httpTest("Basic and bearer, which replace a wired header", echo, async ({ call }) => {
  const as = (auth) => call({ headers: { Authorization: "wired" }, http: { auth } });
  assert.equal(await as({ basic: { user: "åda", password: "a@b/c:d#%41€" } }), basic("åda:a@b/c:d#%41€"));
  assert.equal(await as({ basic: null, bearer: "t" }), "Bearer t");
  assert.equal(await as(null), "wired");
});

httpTest("a credential that is missing, empty or unclear sends nothing", echo, async ({ run, call, origin, seen }) => {
  for (const target of ["auth", "auth.bearer", "auth.basic", "auth.oauth2"]) {
    await assert.rejects(run(`api.http.${target} <- i.absent o <- api`), /missing or empty/);
  }
  /** @type {[object, RegExp][]} */
  const refusals = [
    ...[null, "", " "].map((bearer) => [{ bearer }, /bearer is missing or empty/]),
    [{ bearer: "a\r\nb" }, /line break/],
    [{ bearer: {} }, /must be text/],
    [{ baerer: "t" }, /takes only basic, bearer, oauth2/],
    [{ basic: { user: "a", password: "" } }, /password is missing/],
    [{ basic: { password: "p" } }, /user is missing/],
    [{ basic: { user: "a:b", password: "p" } }, /colon/],
    [{ bearer: "t", basic: { user: "a", password: "p" } }, /takes one/],
    [asClient(origin, { clientSecret: "" }).http.auth, /clientSecret is missing/],
    [asClient("", {}).http.auth, /tokenUrl must be/],
  ];
  for (const [auth, message] of refusals) await assert.rejects(call({ http: { auth } }), message);
  assert.deepEqual(seen, []);
});

httpTest(
  "one token serves many runs, until shortly before it expires",
  issuing(),
  async ({ t, call, origin, seen }) => {
    const advance = fakeClock(t);
    const burst = async () => new Set(await Promise.all([1, 2, 3].map((n) => call({ n, ...asClient(origin) }))));
    assert.deepEqual(await burst(), new Set(["Bearer t1"]));
    advance(3500);
    assert.deepEqual(await burst(), new Set(["Bearer t1"]));
    advance(70);
    assert.deepEqual([await burst(), tokenRequests(seen).length], [new Set(["Bearer t8"]), 2]);
  },
);

httpTest(
  "each client, secret, scope and audience has its own token and cache entries",
  issuing(),
  async ({ call, origin, seen }) => {
    const clients = [
      {},
      { clientId: "a:b é" },
      { clientSecret: "x" },
      { scope: ["a", "b"], audience: "api" },
      { credentialsIn: "body" },
    ];
    const tokens = [];
    for (const client of [...clients, ...clients]) tokens.push(await call({ cache: 60, ...asClient(origin, client) }));
    assert.deepEqual([new Set(tokens).size, tokens.slice(5), seen.length], [5, tokens.slice(0, 5), 10]);
    const grant = "grant_type=client_credentials";
    assert.deepEqual(
      tokenRequests(seen).map(({ headers, body }) => [headers.authorization, body]),
      [
        [basic("shop:hush"), grant],
        [basic("a%3Ab+%C3%A9:hush"), grant],
        [basic("shop:x"), grant],
        [basic("shop:hush"), `${grant}&scope=a+b&audience=api`],
        [undefined, `${grant}&client_id=shop&client_secret=hush`],
      ],
    );
  },
);

httpTest(
  "a revoked token is replaced once for all its callers",
  issuing((by) => by !== "Bearer t1"),
  async ({ call, origin, seen }) => {
    const got = await Promise.all([1, 2, 3].map((n) => call({ method: "POST", n, ...asClient(origin) })));
    assert.deepEqual([new Set(got).size, tokenRequests(seen).length, seen.length], [1, 2, 8]);
  },
);

httpTest(
  "a second 401 is the call's failure",
  issuing(() => false),
  async ({ call, origin, seen }) => {
    await assert.rejects(call(asClient(origin)), ({ cause }) => cause.status === 401);
    assert.deepEqual(
      seen.map(({ path }) => path),
      ["/token", "/v1", "/token", "/v1"],
    );
  },
);

httpTest(
  "a token that is not issued fails the call, and is asked for again",
  (_, response, nth) =>
    [
      () => json(response, { error: "invalid_client", error_description: "hush" }, {}, 401),
      () => json(response, { error: "hush" }, {}, 400),
      () => response.end("hush"),
      () => json(response, { access_token: "hush\n" }),
      () => json(response, { access_token: "hush", token_type: "mac" }),
      () => response.writeHead(307, { location: "/elsewhere" }).end(),
    ][nth - 1](),
  async ({ call, origin, seen }) => {
    for (const end of ["status 401 (invalid_client)", "status 400", "to send", "to send", "not Bearer", "status 307"]) {
      await assert.rejects(call(asClient(origin, { credentialsIn: "body" })), (error) => {
        assert.ok(error.message.endsWith(end), error.message);
        return !inspect(error, { showHidden: true, depth: 4 })
          .replace(/source: .*/g, "")
          .includes("hush");
      });
    }
    assert.equal(tokenRequests(seen).length, seen.length);
  },
);

httpTest(
  "a caller that leaves does not take the token from the others",
  (request, response, nth) => nth > 1 && issuing()(request, response, nth),
  async ({ call, origin, seen }) => {
    const controller = new AbortController();
    const [leaves, stays] = [
      call(asClient(origin), { signal: controller.signal }),
      call({ n: 2, ...asClient(origin) }),
    ];
    await until(() => seen.length === 1);
    controller.abort();
    await assert.rejects(leaves);
    json(seen[0].response, { access_token: "late" });
    assert.equal(await stays, "Bearer late");
  },
);

httpTest(
  "no credential follows a redirect to another origin",
  (request, response, nth) =>
    request.query.has("to")
      ? response.writeHead(307, { location: request.query.get("to") }).end()
      : issuing()(request, response, nth),
  async ({ t, call, origin, seen }) => {
    const other = await serve(t, (_, response) => json(response, {}, {}, 401));
    for (const { http } of [asClient(origin), { http: { auth: { bearer: "t" } } }]) {
      await assert.rejects(call({ to: other.origin, http }), /status 401/);
    }
    assert.deepEqual(
      [other.seen.map(({ headers }) => headers.authorization), tokenRequests(seen).length],
      [[undefined, undefined], 1],
    );
  },
);

httpTest(
  "no credential or token reaches an error, a log, a trace, a span or the store",
  ({ path }, response) =>
    json(response, path === "/token" ? { access_token: "hush-token" } : {}, {}, path === "/v1/bad" ? 401 : 200),
  async ({ t, outcome, createClient, origin }) => {
    const sdk = startSdk(t);
    const shown = [];
    const note = (...given) => void shown.push(given);
    const httpCall = createClient({ cacheStore: { get: note, set: note } });
    const options = {
      tools: { std: { ...std, httpCall } },
      trace: "full",
      logger: { debug: note, warn: note, error: note },
    };
    for (const auth of [
      { bearer: "hush" },
      { basic: { user: "hush", password: "hush" } },
      asClient(origin).http.auth,
    ]) {
      for (const path of ["good", "bad"]) {
        await outcome(
          `api.cache = 60 api.path <- i.path api.http.auth <- i.auth o <- api`,
          { auth, path },
          options,
        ).then(note, note);
      }
    }
    const spans = sdk.spans().map(({ attributes, events, status }) => ({ attributes, events, status }));
    const text = inspect([shown, spans], { depth: null, maxArrayLength: null });
    assert.match(text, /status 401[^]*\[masked\]/);
    assert.doesNotMatch(text, /hush|aHVzaDpodXNo|c2hvcDpodXNo/);
  },
);
