import assert from "node:assert/strict";
import { once } from "node:events";
import { after, before } from "node:test";
import { bridgeTransform, parseBridge } from "@bridgelang/bridge";
import { buildSchema, graphql } from "graphql";
import jsonServer from "json-server";
import { OAuth2Server } from "oauth2-mock-server";
import { clientTest } from "./support.js";

const range = (length) => Array.from({ length }, (_, n) => n + 1);
const users = range(80).map((id) => ({ id, name: `User ${id}` }));
const posts = range(100).map((id) => ({ id, userId: ((id * 7) % 80) + 1 }));
const comments = range(50).map((id) => ({ id, postId: (id % 4) + 1 }));
const withAuthors = posts.map(({ id, userId }) => ({ id, author: { name: `User ${userId}` } }));

const requests = [];
const issuer = new OAuth2Server();
let server;

before(async () => {
  const app = jsonServer.create();
  app.use((request, _, next) => (requests.push(request), next()));
  app.use(jsonServer.defaults({ logger: false }), jsonServer.router({ users, posts, comments }));
  await once((server = app.listen(0, "127.0.0.1")), "listening");
  await issuer.issuer.keys.generate("ES256");
  await issuer.start(0, "127.0.0.1");
});

after(async () => {
  server.close().closeAllConnections();
  await issuer.stop();
});

function programOf(blocks) {
  requests.length = 0;
  return parseBridge(`version 1.6
    tool api from std.httpCall { .baseUrl = "http://127.0.0.1:${server.address().port}" }
    tool userById from api { .path = /users .http.batch = { "param": "id", "key": "id" } }
    ${blocks}`);
}

const run = async ({ execute, tools }, blocks, input) =>
  (await execute({ document: programOf(blocks), operation: "Query.q", tools, input })).data;

clientTest("json-server: 100 posts with their authors take two requests in one bridge", async (given) => {
  const bridge = `bridge Query.q {
    output <- api(path: "/posts")[] as post => { id: post.id, author: { name: userById(id: post.userId).name } }
  }`;
  assert.deepEqual([await run(given, bridge), requests.length], [withAuthors, 2]);
});

clientTest("json-server: and two as a nested GraphQL field", async ({ execute, tools }) => {
  const document = programOf(`
    bridge Query.posts { output <- api(path: "/posts") }
    bridge Post.author { with parent output <- userById(id: parent.userId) }`);
  const base = buildSchema(
    "type Query { posts: [Post] } type Post { id: Int author: User } type User { name: String }",
  );
  const schema = bridgeTransform(base, document, { tools, executeBridge: execute });
  const result = await graphql({ schema, source: "{ posts { id author { name } } }", contextValue: {} });
  assert.deepEqual([structuredClone(result), requests.length], [{ data: { posts: withAuthors } }, 2]);
});

clientTest("json-server: a list is read to its end by Link, by number and by offset", async (given) => {
  const bridge = `bridge Query.q { output <- api(path: "/posts", _limit: 40, http: input) }`;
  for (const [http, count] of [
    [{ pages: { by: "link" }, query: { _page: 1 } }, 3],
    [{ pages: { by: "page", param: "_page" } }, 4],
    [{ pages: { by: "offset", param: "_start" } }, 4],
  ]) {
    assert.deepEqual([await run(given, bridge, http), requests.length], [posts, count]);
  }
});

clientTest("json-server: a batch of many rows is paged", async (given) => {
  const blocks = `tool commentsOf from api {
      .path = /comments ._page = 1 ._limit = 10
      .http.batch = { "param": "postId", "key": "postId", "many": true }
      .http.pages.by = link
    }
    bridge Query.q { output <- [1, 2, 9][] as id => commentsOf(postId: id) }`;
  const expected = [1, 2, 9].map((id) => comments.filter(({ postId }) => postId === id));
  assert.deepEqual([await run(given, blocks), requests.length], [expected, 3]);
});

for (const credentialsIn of ["header", "body"]) {
  clientTest(`oauth2-mock-server: one token for all pages, with the client in the ${credentialsIn}`, async (given) => {
    const asked = [];
    const note = (_, { headers, body }) => asked.push([headers.authorization, body.client_secret]);
    issuer.service.on("beforeResponse", note);
    given.t.after(() => issuer.service.off("beforeResponse", note));
    const tokenUrl = `http://127.0.0.1:${issuer.address().port}/token`;
    const oauth2 = { tokenUrl, clientId: "shop", clientSecret: "s", scope: "read write", credentialsIn };
    const bridge = `bridge Query.q { output <- api(path: "/users", _page: 1, _limit: 30, http: input) }`;
    assert.deepEqual(await run(given, bridge, { auth: { oauth2 }, pages: { by: "link" } }), users);

    assert.deepEqual(asked, [credentialsIn === "body" ? [undefined, "s"] : [`Basic ${btoa("shop:s")}`, undefined]]);
    const [header, ...others] = new Set(requests.map(({ headers }) => headers.authorization));
    const { scope, iss } = JSON.parse(Buffer.from(header.split(".")[1], "base64url"));
    assert.deepEqual([scope, iss, others], ["read write", issuer.issuer.url, []]);
  });
}
