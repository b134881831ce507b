import assert from "node:assert/strict";
import { describe, test } from "node:test";
import { mergeBridgeDocuments } from "@bridgelang/core";
import { parseBridge } from "@bridgelang/parser";
import { assertFailed, report } from "./support.js";

const PASSED = { failed: {}, skipped: {} };

/** The failures of one scenario, by check name. */
async function failuresOf(block, scenario) {
  const { failed } = await report({ ...block, scenarios: { "Query.q": { one: { input: {}, ...scenario } } } });
  delete failed["Query.q > every branch is taken"];
  return Object.fromEntries(Object.entries(failed).map(([path, text]) => [path.split(" > ").at(-1), text]));
}

describe("errors with codes", () => {
  const bridge = `version 1.6
    bridge Query.q {
      require input.id in [1, 2] else throw { message: "No order", code: "NOT_FOUND", status: 404, details: { id: input.id } }
      output <- { id: input.id }
    }`;
  const missing = { input: { id: 3 }, assertTraces: 0 };

  test("an object lists what matters of the error, and GraphQL shows the same", async () => {
    const assertError = { message: /order/, code: "NOT_FOUND", status: 404, details: { id: 3 } };
    const assertGraphql = (data, [error]) => data === null && error.extensions.details.id === 3;
    const found = { input: { id: 1 }, assertData: { id: 1 }, assertTraces: 0 };
    const scenarios = { "Query.q": { found, missing: { ...missing, assertError, assertGraphql } } };
    assert.deepEqual(await report({ bridge, scenarios }), PASSED);
  });

  test("another code fails", async () => {
    const failures = await failuresOf({ bridge }, { ...missing, assertError: { code: "FORBIDDEN" } });
    assertFailed(failures, ["interpreter", "compiler"], /error\.code is 'NOT_FOUND', expected 'FORBIDDEN'/);
  });

  test("an object that would check nothing is refused", async () => {
    for (const assertError of [{}, { cdoe: undefined }]) {
      assertFailed(await failuresOf({ bridge }, { ...missing, assertError }), ["is well formed"], /"assertError" must/);
    }
  });
});

test("a document that is merged from both versions prints back, and its bigints pass through GraphQL", async () => {
  const bridge = mergeBridgeDocuments(
    parseBridge("version 1.5\nconst n = 2\ndefine same { output <- input }"),
    parseBridge("version 1.6\nbridge Query.q { with same output <- [same(input.big).in, const.n] }"),
  );
  const one = { input: { big: 2n ** 60n }, assertData: [2n ** 60n, 2], assertTraces: 0 };
  assert.deepEqual(await report({ bridge, scenarios: { "Query.q": { one } } }), PASSED);
});

describe("the http stand-in", () => {
  const bridge = `version 1.6
    tool api from std.httpCall { .baseUrl = "https://blog.test" }
    tool posts from api { .path = /posts  .http.pages = { "by": "link" } }
    tool user from api { .path = /users  .http.batch = { "param": "id", "key": "id" } }
    bridge Query.q { output <- posts()[] as post => str.toUpperCase(user(id: post.by).name catch "unknown") }`;

  function http({ url }) {
    const { pathname, searchParams } = new URL(url);
    const headers = { "cache-control": "max-age=600" };
    if (pathname === "/users") return searchParams.getAll("id").map((id) => ({ id, name: `user ${id}` }));
    if (searchParams.has("page")) return Response.json([{ by: 1 }], { headers });
    return Response.json([{ by: 1 }, { by: 2 }], { headers: { ...headers, link: '</posts?page=2>; rel="next"' } });
  }

  const listed = {
    assertData: ["USER 1", "USER 2", "USER 1"],
    assertTraces: 2,
    assertRequests: ["GET https://blog.test/posts", /page=2$/, "GET https://blog.test/users?id=1&id=2"],
  };

  test("pages and batches run for real, and no run is answered from another's cache", async () => {
    assert.deepEqual(await failuresOf({ bridge, http }, listed), {});
  });

  test("other requests than those listed fail", async () => {
    const failures = await failuresOf({ bridge, http }, { ...listed, assertRequests: [/posts/] });
    assertFailed(failures, ["interpreter", "compiler"], /requests has length 3, expected 1/);
  });

  const usersAnswering = (answer) => ({
    http: (request) => (request.url.includes("/users") ? answer() : http(request)),
    assertData: ["UNKNOWN", "UNKNOWN", "UNKNOWN"],
    assertTraces: 2,
  });

  test("a scenario's own can be down", async () => {
    for (const answer of [() => new Response("", { status: 503 }), () => Promise.reject(new Error("reset"))]) {
      assert.deepEqual(await failuresOf({ bridge, http }, usersAnswering(answer)), {});
    }
  });

  test("no catch hides a request without a reply, or an assertion that failed in it", async () => {
    const all = ["interpreter", "compiler", "same branches on both", "graphql"];
    const unanswered = usersAnswering(() => undefined);
    assertFailed(await failuresOf({ bridge }, unanswered), all, /no reply to GET https:\/\/blog\.test\/users/);
    const asserting = usersAnswering(() => assert.fail("No token"));
    assertFailed(await failuresOf({ bridge }, asserting), all, /No token/);
  });

  test("assertRequests needs it", async () => {
    assertFailed(await failuresOf({ bridge }, listed), ["is well formed"], /"http" stand-in/);
  });
});
