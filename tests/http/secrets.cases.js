import assert from "node:assert/strict";
import { inspect } from "node:util";
import { createHttpCall, std } from "@bridgelang/stdlib";
import { startSdk } from "../telemetry/sdk.js";
import { documentFor, httpTest, json } from "./support.js";

const leaksIn = (value) =>
  inspect(value, { depth: null, maxStringLength: null, maxArrayLength: null }).match(/.*hush.*/g) ?? [];

/** Each way to fail, with the request echoed wherever a careless server would echo it. */
function failing({ url, headers }, response) {
  const echo = `${url} ${headers.authorization}`;
  const replies = {
    fine: () => json(response, {}, { "set-cookie": "s=hush", "x-api-key": headers["x-api-key"] }),
    status: () => response.writeHead(401, echo).end(echo),
    reset: () => response.socket.resetAndDestroy(),
    cut: () => response.write(echo, () => response.destroy()),
    json: () => response.writeHead(200, { "content-type": "application/json" }).end(headers.authorization),
    long: () => response.end(echo.repeat(1000)),
    loop: () => response.writeHead(302, { location: url }).end(),
    scheme: () => response.writeHead(302, { location: "data:,hush" }).end(),
    hang: () => {},
  };
  replies[/\w+(?=\?)/.exec(url)[0]]();
}

const wires = `
  api.baseUrl <- i.baseUrl
  api.path <- i.path
  api.cache = 60
  api.http.maxBytes = 1000
  api.headers.Authorization <- i.token
  api.headers.X-Api-Key <- i.token
  api.password <- i.token
  o <- api`;

httpTest(
  "no header value or query reaches an error, log, span, basic trace or store",
  failing,
  async ({ t, execute, origin }) => {
    const sdk = startSdk(t);
    const seen = { errors: [], lines: [], stored: [] };
    const log = (...line) => seen.lines.push(line);
    const store = { get: (key) => void seen.stored.push(key), set: (...entry) => seen.stored.push(entry) };
    const options = {
      document: documentFor(origin, wires),
      operation: "Query.q",
      tools: { std: { ...std, httpCall: createHttpCall(undefined, store) } },
      logger: { debug: log, info: log, warn: log, error: log },
      trace: "basic",
    };
    const inputs = [
      ...["fine", "status", "reset", "cut", "json", "long", "loop", "scheme", "hang"].map((name) => ({
        path: `/${name}?k=hush`,
      })),
      { path: "/status", baseUrl: `${origin.replace("//", "//me:hush@")}?k=hush` },
      { path: "/..?k=hush" },
      { baseUrl: "http://me:hush@[?k=hush" },
      { token: "hush\nhush" },
      { token: "hush€" },
    ];
    for (const input of inputs) {
      const toolTimeoutMs = input.path?.startsWith("/hang") ? 50 : 15_000;
      const run = execute({ ...options, toolTimeoutMs, input: { baseUrl: origin, token: "hush", ...input } });
      await run.catch((error) => seen.errors.push(error));
    }
    const spans = sdk.spans().map(({ attributes, events, status }) => ({ attributes, events, status }));
    const failures = inputs.length - 1;
    assert.deepEqual([seen.errors.length, seen.lines.length, spans.length], [failures, failures, inputs.length]);
    assert.ok(seen.stored.some(Array.isArray));
    assert.deepEqual(leaksIn([seen, spans, await sdk.metrics()]), []);
  },
);

httpTest("a full trace masks credentials, going out and coming back", failing, async ({ execute, origin }) => {
  const { traces } = await execute({
    document: documentFor(origin, `${wires} api.http.full = true api.deep.list <- i.list`),
    operation: "Query.q",
    input: { baseUrl: origin, path: "/fine", token: "hush", list: [{ clientSecret: "hush", shown: "visible" }] },
    trace: "full",
  });
  assert.deepEqual([traces[0].input.deep.list[0].shown, traces[0].output.status], ["visible", 200]);
  assert.deepEqual(leaksIn(traces), []);
});
