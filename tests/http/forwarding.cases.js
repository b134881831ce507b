// A gateway passes on the headers of its own callers, whatever they are.
import assert from "node:assert/strict";
import { httpTest, json } from "./support.js";

const ok = (_, response) => json(response, {});

httpTest("the headers of one connection are the client's own", ok, async ({ call, seen }) => {
  const hopByHop = {
    Connection: "upgrade, x-tenant",
    "Keep-Alive": "1",
    "Transfer-Encoding": "chunked",
    TE: "trailers",
    Trailer: "a",
    Upgrade: "h2c",
    Expect: "100-continue",
    "Proxy-Authorization": "a",
  };
  for (const length of ["5", "90"]) {
    await call({ method: "POST", name: "tea", headers: { ...hopByHop, "Content-Length": length, "X-Tenant": "kept" } });
    const { body, headers } = seen.at(-1);
    assert.deepEqual([body, headers["content-length"], headers["x-tenant"]], [`{"name":"tea"}`, "14", "kept"]);
    assert.deepEqual(
      Object.keys(hopByHop).filter((name) => headers[name.toLowerCase()] === hopByHop[name]),
      [],
    );
  }
});

httpTest("Accept-Encoding is cut to what can be decoded", ok, async ({ call, seen }) => {
  for (const wired of ["made-up, gzip;q=0.5, br, zstd, *", "zstd"])
    await call({ headers: { "Accept-Encoding": wired } });
  assert.deepEqual(
    seen.map(({ headers }) => headers["accept-encoding"]),
    ["gzip;q=0.5, br", "identity"],
  );
});

httpTest(
  "Host is sent by undici, and refused by name where fetch would drop it",
  ok,
  async ({ call, transport, origin, seen }) => {
    await call({ headers: { Host: new URL(origin).host } });
    const foreign = call({ headers: { Host: "shop.test" } });
    if (transport === "fetch") await assert.rejects(foreign, /Host header/);
    else assert.equal(await foreign.then(() => seen[1].headers.host), "shop.test");
  },
);

httpTest("a list is joined as its header joins lists, and the defaults can be replaced", ok, async ({ call, seen }) => {
  await call({ headers: { Cookie: ["a=1", null, "b=2"], Accept: ["text/csv", "text/plain"] } });
  await call({ headers: { "User-Agent": "shop" } });
  assert.deepEqual(
    seen.map(({ headers }) => [headers.cookie, headers.accept, headers["user-agent"]]),
    [
      ["a=1; b=2", "text/csv, text/plain", "node"],
      [undefined, "*/*", "shop"],
    ],
  );
});

httpTest("a space is %20 in a query, and a plus sign in a form", ok, async ({ call, seen }) => {
  await call({
    method: "POST",
    headers: { "content-type": "application/x-www-form-urlencoded" },
    q: "a b+",
    http: { query: { "a b": "c d+" } },
  });
  assert.deepEqual([seen[0].url, seen[0].body], ["/v1?a%20b=c%20d%2B", "q=a+b%2B"]);
});

httpTest(
  "a Location in raw UTF-8 is encoded once",
  ({ url }, response) =>
    url === "/v1"
      ? response.writeHead(302, { location: Buffer.from("/café/%C3%A9?q=€").toString("latin1") }).end()
      : json(response, url),
  async ({ call }) => {
    for (const headers of [{}, { a: 1 }]) assert.equal(await call({ headers }), "/caf%C3%A9/%C3%A9?q=%E2%82%AC");
  },
);

httpTest(
  "a redirect is followed without waiting for its body, and drops the headers about a body that it drops",
  ({ url, headers }, response) =>
    url === "/v1" ? response.writeHead(303, { location: "/next" }).write("never ends") : json(response, headers),
  async ({ call }) => {
    const headers = await call({ method: "PUT", a: 1, headers: { "Content-Language": "en", "X-Kept": "1" } });
    assert.deepEqual(
      [headers["content-language"], headers["content-type"], headers["x-kept"]],
      [undefined, undefined, "1"],
    );
  },
);

httpTest(
  "an interim reply is passed over",
  (_, response) => (response.writeEarlyHints({ link: "</a.css>; rel=preload" }), json(response, "final")),
  async ({ call }) => assert.equal(await call(), "final"),
);
