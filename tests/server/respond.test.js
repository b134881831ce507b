import assert from "node:assert/strict";
import { describe, test } from "node:test";
import { ENGINES, heldTool, serve } from "./support.js";

const BLOCKS = `
  bridge Mutation.set {
    with http.respond
    respond.status <- input.status
    respond.headers <- input.headers
    force respond
    output.id <- input.fail ? throw { message: "No", code: "DENIED", status: 401, details: { left: 2 } } : 7
  }
  bridge Query.slow {
    with hold
    with http.respond after hold
    respond.headers.x-name <- input.name
    force respond
    output <- input.name
  }
  bridge Query.plain { output <- throw "Plainly not" }`;
const SDL = `scalar JSON type Made { id: Int } type Query { slow(name: String): String, plain: Int }
  type Mutation { set(status: Int, headers: JSON, fail: Boolean): Made }`;

for (const engine of ENGINES) {
  describe(`http.respond on the ${engine}`, () => {
    const start = (t, options) => serve(t, BLOCKS, { engine, tools: { hold: () => 1 }, ...options });

    test("it sets a route's status and headers, and a list repeats a header", async (t) => {
      const { post } = await start(t);
      const headers = { "Set-Cookie": ["a=1", "b=2"], "Cache-Control": "max-age=5", "x-n": 3, "x-none": null };
      const made = await post("/Mutation.set", { status: 201, headers });
      assert.deepEqual([made.status, made.body, made.headers.getSetCookie()], [201, { id: 7 }, ["a=1", "b=2"]]);
      assert.deepEqual(
        ["cache-control", "x-n", "x-none"].map((name) => made.headers.get(name)),
        ["max-age=5", "3", null],
      );
      const empty = await post("/Mutation.set", { status: 204 });
      assert.deepEqual([empty.status, empty.text, empty.headers.get("x-n")], [204, "", null]);
    });

    test("nothing that it is given can split or reframe the reply", async (t) => {
      const { post, logged } = await start(t);
      const texts = ["a\r\nSet-Cookie: stolen=1", "a\nb", "a\0b", "a\u010d\u010ab", { a: 1 }];
      const headers = [
        ...texts.map((text) => ({ "x-a": ["fine", text] })),
        ...["x-a: b\r\nx-b", "", "Content-Length", "transfer-encoding"].map((name) => ({ [name]: "1" })),
        { "content-type": "text/html" },
      ];
      const inputs = [
        ...headers.map((given) => ({ headers: given })),
        ...[100, 600, 200.5, "201"].map((status) => ({ status })),
      ];
      for (const input of inputs) {
        const reply = await post("/Mutation.set", input);
        assert.deepEqual([reply.status, reply.headers.get("x-a"), reply.headers.getSetCookie()], [502, null, []]);
        assert.match(logged.pop().message, /http\.respond: /);
      }
    });

    test("a throw gives its status, code and details, and of the headers only those that explain it", async (t) => {
      const { post, call } = await start(t);
      const headers = { "set-cookie": "session=1", "www-authenticate": "Bearer" };
      const refused = await post("/Mutation.set", { status: 201, headers, fail: true });
      assert.deepEqual(refused.body, {
        errors: [{ message: "No", extensions: { code: "DENIED", status: 401, details: { left: 2 } } }],
      });
      assert.deepEqual(
        [refused.status, refused.headers.getSetCookie(), refused.headers.get("www-authenticate")],
        [401, [], "Bearer"],
      );
      const plain = await call("/Query.plain");
      assert.deepEqual([plain.status, plain.body.errors[0].extensions], [422, { code: "BRIDGE_THROW" }]);
    });

    test("in GraphQL it sets headers only, and none for a field that failed", async (t) => {
      const { post } = await start(t, { schema: SDL });
      const query = `mutation ($a: JSON, $b: JSON, $c: JSON) {
        a: set(status: 201, headers: $a) { id }  b: set(headers: $b, fail: true) { id }  c: set(headers: $c) { id } }`;
      const variables = Object.fromEntries(
        ["a", "b", "c"].map((name) => [name, { "set-cookie": `${name}=1`, "x-last": name }]),
      );
      const { status, headers } = await post("/graphql", { query, variables });
      assert.deepEqual([status, headers.getSetCookie(), headers.get("x-last")], [200, ["a=1", "c=1"], "c"]);
    });

    test("requests that wait on one promise each get their own headers", async (t) => {
      const names = ["a", "b", "c", "d"];
      const { tool: hold, called, release } = heldTool(names.length);
      const { post } = await start(t, { schema: SDL, tools: { hold } });
      const query = "query ($name: String) { slow(name: $name) }";
      const replies = Promise.all(names.map((name) => post("/graphql", { query, variables: { name } })));
      await called;
      release();
      assert.deepEqual(
        (await replies).map(({ headers }) => headers.get("x-name")),
        names,
      );
    });
  });
}

test("tools that are a class's methods keep their object", async (t) => {
  class Tools {
    #name = "private";
    hold() {
      return this.#name;
    }
  }
  assert.equal(
    (await (await serve(t, "bridge Query.q with hold", { tools: new Tools() })).call("/Query.q")).body,
    "private",
  );
});
