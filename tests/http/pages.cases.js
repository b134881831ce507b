import assert from "node:assert/strict";
import { httpTest, json, serve, until } from "./support.js";

const numbers = [1, 2, 3, 4, 5];
const urls = (seen) => seen.map(({ url }) => url);
const paged = (pages, inputs, http) => ({ path: "/items", ...inputs, http: { pages, ...http } });

function numbered({ query }, response) {
  const page = +(query.get("page") ?? 1);
  const link = page < 3 ? { link: `</v1/items?page=3>; rel="last", </v1/items?page=${page + 1}>; rel="next"` } : {};
  const start = +(query.get("offset") ?? page * 2 - 2);
  json(response, numbers.slice(start, start + 2), link);
}

httpTest("by Link, with the headers on every page", numbered, async ({ outcome, seen }) => {
  const wires = `api.http.pages.by = link api.http.auth.bearer = t o <- api`;
  const { data, traces } = await outcome(wires, {}, { trace: "basic" });
  assert.deepEqual([data, traces.map(({ pages }) => pages)], [numbers, [3]]);
  assert.deepEqual(
    seen.map(({ headers }) => headers.authorization),
    Array(3).fill("Bearer t"),
  );
});

httpTest("by number and by offset, up to the first empty page", numbered, async ({ call, seen }) => {
  assert.deepEqual(await call(paged({ by: "page", param: "page", start: 2 })), [3, 4, 5]);
  assert.deepEqual(await call(paged({ by: "offset", param: "offset" }, { size: 2 })), numbers);
  const offsets = [0, 2, 4, 5].map((offset) => `/v1/items?size=2&offset=${offset}`);
  assert.deepEqual(urls(seen), [...[2, 3, 4].map((page) => `/v1/items?page=${page}`), ...offsets]);
});

httpTest("limit stops early, and more than maxPages is a failure", numbered, async ({ call, seen }) => {
  assert.deepEqual([await call(paged({ by: "link", limit: 3 })), seen.length], [[1, 2, 3], 2]);
  assert.deepEqual(await call(paged({ by: "link", limit: 4, maxPages: 2 })), [1, 2, 3, 4]);
  assert.deepEqual(await call(paged({ by: "link", maxPages: 3 })), numbers);
  await assert.rejects(call(paged({ by: "link", maxPages: 2 })), /maxPages \(2\)/);
  await assert.rejects(call(paged({ by: "page", param: "page", maxPages: 3 })), /maxPages/);
});

httpTest("maxBytes counts all pages together", numbered, async ({ call }) => {
  assert.deepEqual(await call(paged({ by: "link" }, {}, { maxBytes: 13 })), numbers);
  await assert.rejects(call(paged({ by: "link" }, {}, { maxBytes: 12 })), /maxBytes \(12 bytes\)/);
});

httpTest("in full, it has the last page's headers", numbered, async ({ call }) => {
  const { status, headers, body } = await call(paged({ by: "link" }, {}, { full: true }));
  assert.deepEqual([status, headers.link, body], [200, undefined, numbers]);
});

httpTest(
  "by cursor, in the query or the body",
  ({ query, body }, response) =>
    json(
      response,
      query.has("after") || body.includes("after")
        ? { data: [2], meta: { next: "" } }
        : { data: [1], meta: { next: "a+b" } },
    ),
  async ({ call, seen }) => {
    const pages = { by: "cursor", items: "data", next: "meta.next", param: "after" };
    assert.deepEqual(await call(paged(pages)), [1, 2]);
    assert.deepEqual(
      await call(paged({ ...pages, param: "variables.after" }, { method: "POST", variables: { n: 1 } })),
      [1, 2],
    );
    assert.deepEqual([seen[1].url, seen[3].body], ["/v1/items?after=a%2Bb", `{"variables":{"n":1,"after":"a+b"}}`]);
  },
);

httpTest(
  "a cursor or an address seen before is a failure",
  (_, response) => json(response, { data: [1], next: "same" }),
  async ({ call, seen }) => {
    await assert.rejects(
      call(paged({ by: "cursor", items: "data", next: "next", param: "after" })),
      /cursor was seen before/,
    );
    await assert.rejects(call(paged({ by: "url", items: "data", next: "next" })), /seen before/);
    assert.deepEqual(urls(seen), ["/v1/items", "/v1/items?after=same", "/v1/items", "/v1/same"]);
  },
);

httpTest(
  "a next address must be on the same origin",
  ({ query }, response) => json(response, { data: [1], next: query.get("next") }),
  async ({ t, call, origin }) => {
    const other = await serve(t);
    const to = (next) => call(paged({ by: "url", items: "data", next: "next" }, { next }));
    assert.deepEqual(
      [await to(`${origin}/b`), await to("?end")],
      [
        [1, 1],
        [1, 1],
      ],
    );
    for (const next of [other.origin, other.origin.slice(5)]) await assert.rejects(to(next), /another origin/);
    await assert.rejects(to("data:,[]"), /not an http or https URL/);
    assert.deepEqual(other.seen, []);
  },
);

httpTest(
  "the forms of a Link header",
  ({ query }, response) => json(response, [query.get("at")], query.has("link") ? { link: query.getAll("link") } : {}),
  async ({ call }) => {
    const next = async (link) => (await call(paged({ by: "link" }, { link })))[1];
    assert.equal(await next("<?at=a,b>;rel=next"), "a,b");
    assert.equal(await next([`<?at=1>; rel="prev"`, `<?at=2>; REL="last NEXT"`]), "2");
    assert.equal(await next(`<?at=1>; title="<x>; rel=next, \\""; rel=prev, <?at=2>; title=";"; rel = "next"`), "2");
    assert.equal(await next(`<?at=1>; rel="next-archive"`), undefined);
  },
);

httpTest(
  "a relative address follows a redirect",
  ({ path }, response) => {
    if (path === "/v1/items") response.writeHead(307, { location: "/v2/items" }).end();
    else json(response, [path], path === "/v2/items" ? { link: "<more>; rel=next" } : {});
  },
  async ({ call }) => assert.deepEqual(await call(paged({ by: "link" })), ["/v2/items", "/v2/more"]),
);

httpTest(
  "a page that fails or has no list fails the call, but for an accepted 404 past the end",
  ({ query }, response) =>
    json(response, query.get("page") === "1" ? [1] : {}, {}, query.get("page") === "1" ? 200 : +query.get("end")),
  async ({ call }) => {
    const ending = (status, http) =>
      call({ http: { pages: { by: "page", param: "page" }, query: { end: status }, ...http } });
    await assert.rejects(ending(500), /status 500/);
    await assert.rejects(ending(404), /status 404/);
    await assert.rejects(ending(200), /is not a list: http\.pages\.items/);
    await assert.rejects(ending(429, { accept: [429] }), /is not a list/);
    assert.deepEqual([await ending(404, { accept: [404] }), await ending(204)], [[1], [1]]);
  },
);

httpTest(
  "an abort ends the paging",
  (_, response, nth) => nth < 3 && json(response, [nth]),
  async ({ call, seen }) => {
    const controller = new AbortController();
    const aborted = assert.rejects(call(paged({ by: "page", param: "page" }), { signal: controller.signal }), {
      name: "BridgeAbortError",
    });
    await until(() => seen.length === 3);
    controller.abort();
    await aborted;
    await until(() => seen[2].closed);
  },
);
