import assert from "node:assert/strict";
import { test } from "node:test";
import fc from "fast-check";
import { createHttpCall } from "../dist/index.js";
import { fuzzSettings } from "./fuzz-settings.js";

const ORIGIN = "https://api.test";
const pieces = ["/", "\\", ".", "..", "%2e", "%2E", "%2f", "%", "?", "#", "@", ":", "\t", "\n", " ", "\0", "\ud800"];
const text = fc.oneof(
  fc.string({ unit: fc.constantFrom(...pieces, "//", "https://", "other.test", "a"), maxLength: 6 }),
  fc.string({ unit: "binary" }),
);
const value = fc.oneof(text, fc.anything({ maxDepth: 2, withBigInt: true, withDate: true }));

/** The URLs that a call asks for, through a fetch that sends nothing. A refusal must be httpCall's own. */
async function requested(makeInput) {
  const urls = [];
  const httpCall = createHttpCall(async (url) => (urls.push(new URL(url)), new Response()));
  try {
    await httpCall({ cache: 0, ...makeInput(httpCall.bridge.escape.path) });
  } catch (error) {
    assert.match(error.message, /^httpCall: /);
    assert.deepEqual(urls, []);
  }
  return urls;
}

test("no input moves a request to another origin, or out of the base path", async () => {
  const input = fc.record(
    {
      baseUrl: fc.constantFrom(ORIGIN, `${ORIGIN}/`, `${ORIGIN}/v1`, `${ORIGIN}/v1/?k=1`),
      path: fc.oneof({ weight: 5, arbitrary: text }, value),
      method: fc.constantFrom("GET", "post"),
      headers: fc.dictionary(fc.constantFrom("host", "a"), text, { maxKeys: 1 }),
      http: fc.record({ query: fc.dictionary(text, value, { maxKeys: 2 }) }),
      field: value,
    },
    { requiredKeys: ["baseUrl", "path"] },
  );
  let sent = 0;
  const property = fc.asyncProperty(input, async (given) => {
    for (const url of await requested(() => given)) {
      sent++;
      assert.equal(url.origin, ORIGIN);
      assert.equal(url.username + url.password + url.hash, "");
      if (given.baseUrl.includes("/v1")) assert.match(url.pathname, /^\/v1(\/|$)/);
    }
  });
  await fc.assert(property, fuzzSettings(3000));
  assert.ok(sent > 0);
});

test("a placeholder arrives whole as one segment, or nothing is sent", async () => {
  const property = fc.asyncProperty(text, async (id) => {
    const urls = await requested((escape) => ({ baseUrl: ORIGIN, path: `/items/${escape(id, "/items/")}/notes` }));
    const isRefused = ["", ".", ".."].includes(id) || !id.isWellFormed();
    const arrived = urls.map((url) => [url.search, ...url.pathname.split("/").map(decodeURIComponent)]);
    assert.deepEqual(arrived, isRefused ? [] : [["", "", "items", id, "notes"]]);
  });
  await fc.assert(property, fuzzSettings(2000));
});

test("a reply parses as JSON.parse would, but for long integers", async () => {
  const digits = fc.bigInt(-(10n ** 25n), 10n ** 25n);
  const tricky = fc.string({ unit: fc.constantFrom('"', "\\", "12345678901234567890", ",") });
  const property = fc.asyncProperty(
    tricky,
    digits,
    fc.double({ min: -1e15, max: 1e15, noNaN: true }),
    async (s, n, x) => {
      const body = `[${JSON.stringify(s)},${n},${x},${n}.0,${n}e0]`;
      const expected = JSON.parse(body);
      if (!Number.isSafeInteger(Number(n))) expected[1] = String(n);
      assert.deepEqual(await createHttpCall(async () => new Response(body))({ baseUrl: ORIGIN, cache: 0 }), expected);
    },
  );
  await fc.assert(property, fuzzSettings(1000));
});
