import assert from "node:assert/strict";
import { once } from "node:events";
import { createServer } from "node:http";
import { test } from "node:test";
import { TOOLS } from "./fixtures.js";
import { program, project, until } from "./support.js";

const CALLING = program(`bridge Query.up {
  with std.httpCall as api
  api.baseUrl <- context.upstream
  api.path = /thing
  output <- api
}`);

/** It answers with the request's target and headers, so it also stands for a forward proxy. */
async function startEcho(t) {
  const server = createServer(({ url, headers }, response) => {
    response.writeHead(200, { "content-type": "application/json" }).end(JSON.stringify({ url, headers }));
  }).listen(0, "127.0.0.1");
  t.after(() => server.close().closeAllConnections());
  await once(server, "listening");
  return `http://127.0.0.1:${server.address().port}`;
}

test("a tool's stray rejection or exception is logged, and costs no request its answer", async (t) => {
  const { serve, write } = project(t, {
    "p.bridge": program("bridge Query.held with hold bridge Query.stray with stray"),
    "tools.mjs": `${TOOLS}
      export function stray() {
        Promise.reject(new Error("metrics are down"));
        Promise.reject(Object.create(null));
        setTimeout(() => { throw new Error("a timer broke"); });
        return 2;
      }`,
  });
  const { call, logged } = await serve("p.bridge --tools tools.mjs");
  const held = call("/Query.held?until=go");
  await logged(/holding go/);
  assert.equal((await call("/Query.stray")).body, 2);
  await logged(/metrics are down[^]*a timer broke/);
  write("go", "");
  assert.equal((await held).status, 200);
});

test("--log json writes a line for each request, with nothing that a client sent as a credential", async (t) => {
  const { serve } = project(t, {
    "s.graphql": "type Query { no(key: String): Int }",
    "p.bridge": program('bridge Query.no { output <- throw "Not {input.key}" }'),
  });
  const { call, post, child, exited } = await serve("p.bridge -s s.graphql --log json --context-header authorization");
  const headers = { authorization: "Bearer hunter2", cookie: "s=hunter2" };
  await post("/graphql?token=hunter2", { query: 'query Try { no(key: "hunter2") }' }, { headers });
  await call("/missing?token=hunter2");
  child.kill("SIGTERM");
  const { stdout, stderr } = await exited;
  assert.doesNotMatch(stdout + stderr, /hunter2/);
  const lines = stdout
    .trimEnd()
    .split("\n")
    .map((line) => JSON.parse(line));
  assert.ok(lines.every(({ time, durationMs, pid }) => Date.parse(time) > 0 && durationMs >= 0 && pid === child.pid));
  assert.deepEqual(
    lines.map(({ method, path, status, operation, errors }) => [method, path, status, operation, errors]),
    [
      ["POST", "/graphql", 200, "Try", 1],
      ["GET", "/missing", 404, undefined, undefined],
    ],
  );
});

test("with the OpenTelemetry SDK, each request's trace runs from its caller to the upstream call", async (t) => {
  const { serve } = project(t, {
    "s.graphql": "scalar JSON type Query { up: JSON }",
    "p.bridge": CALLING,
    "telemetry.mjs": `
      import { NodeTracerProvider, SimpleSpanProcessor } from "@opentelemetry/sdk-trace-node";
      const write = (span) => console.error("span", JSON.stringify({ ...span.spanContext(), kind: span.kind, parent: span.parentSpanContext?.spanId }));
      const exporter = { export: (spans, done) => (spans.forEach(write), done({ code: 0 })), shutdown: async () => {} };
      new NodeTracerProvider({ spanProcessors: [new SimpleSpanProcessor(exporter)] }).register();`,
  });
  const env = { NODE_OPTIONS: "--import=./telemetry.mjs", UPSTREAM: await startEcho(t) };
  const flags = "--context-env upstream=UPSTREAM";
  const { post, log } = await serve(`p.bridge -s s.graphql ${flags}`, { env });
  const spans = () => [...log().matchAll(/^span (.*)\n/gm)].map(([, text]) => JSON.parse(text));
  const caller = "00f067aa0ba902b7";
  // The later ones run compiled, on connections that the first has opened.
  for (const traceId of ["a", "b", "c"].map((digit) => digit.repeat(32))) {
    const { body } = await post(
      "/graphql",
      { query: "{ up }" },
      { headers: { traceparent: `00-${traceId}-${caller}-01` } },
    );
    const [, sentTrace, sentParent] = body.data.up.headers.traceparent.split("-");
    const served = await until(() => spans().find((span) => span.traceId === traceId && span.parent === caller), log);
    const called = spans().find(({ spanId }) => spanId === sentParent);
    const SERVER = 1;
    assert.deepEqual([sentTrace, served.kind, called.parent], [traceId, SERVER, served.spanId]);
  }
});

test("--proxy carries std.httpCall, and is refused where it would have no effect", async (t) => {
  const [upstream, proxy] = [await startEcho(t), await startEcho(t)];
  const { bridge } = project(t, {
    "p.bridge": CALLING,
    "mock.mjs": `globalThis.fetch = async () => Response.json({ url: "mocked" });`,
    "own.mjs": `export const std = { httpCall: async () => ({ url: "own" }) };`,
  });
  const run = (flags, env) => bridge(`run p.bridge --context {"upstream":"${upstream}"} ${flags}`, { env });
  const proxied = { http_proxy: proxy, https_proxy: proxy, no_proxy: "", NO_PROXY: "" };
  const runs = [
    run("", proxied),
    run(`--proxy ${proxy}`),
    run("--proxy env", proxied),
    run("-t mock.mjs"),
    run("-t own.mjs"),
  ];
  const targets = (await Promise.all(runs)).map(({ stdout }) => JSON.parse(stdout).url);
  assert.deepEqual(targets, ["/thing", `${upstream}/thing`, `${upstream}/thing`, "mocked", "own"]);
  for (const flags of [`-t mock.mjs --proxy ${proxy}`, `-t own.mjs --proxy ${proxy}`, "--proxy nonsense"]) {
    const { code, stderr } = await run(flags);
    assert.deepEqual([code, stderr.startsWith("error: --proxy")], [2, true]);
  }
});

test("check and run know http.respond", async (t) => {
  const responding = (name) =>
    `version 1.6\nbridge Query.q { with http.respond respond.${name} = 201 force respond output = 7 }`;
  const { bridge } = project(t, {
    "good.bridge": responding("status"),
    "bad.bridge": responding("statsu"),
    "t.mjs": "",
  });
  assert.equal((await bridge("check good.bridge --tools t.mjs --strict")).code, 0);
  assert.match((await bridge("check bad.bridge")).stdout, /unknown-input.*Did you mean "status"/);
  assert.equal((await bridge("run good.bridge")).stdout, "7\n");
});
