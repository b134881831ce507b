import assert from "node:assert/strict";
import { test } from "node:test";
import { FILES } from "./fixtures.js";
import { program, project } from "./support.js";

async function explain(t, body, args = "") {
  const { code, stdout, stderr } = await project(t, {
    "a.bridge": program(`bridge Query.q { with a with b ${body} }`),
    "tools.mjs": "export const a = () => {}, b = a;",
  }).bridge(`explain a.bridge --tools tools.mjs ${args}`);
  assert.equal(code, 0, stderr);
  return stdout;
}

test("it shows what runs together, what waits and what batches, and calls nothing", async (t) => {
  const { stdout, stderr } = await project(t, FILES).bridge("explain shop.bridge Query.order --tools tools.mjs");
  const expected = `Query.order: 3 calls in 2 stages

Stage 1, together
  #1 orders
       needed by id, lines
  #2 reviews
       needed by stars

Stage 2
  #3 prices
       for each sku; batched
       after #1 orders
       needed by lines[].cents
`;
  assert.deepEqual([stdout, stderr], [expected, ""]);
});

test("--fields shows the calls that are saved", async (t) => {
  const { stdout } = await project(t, FILES).bridge("explain shop.bridge Query.order --fields stars");
  assert.match(stdout, /1 call in 1 stage[^]*not loaded \(see --tools\)[^]*Never called: orders, prices\n$/);
});

const OF_B = [
  ["output.x <- a.x || b.x", "after #1 a", "lazy: only if a.x is falsy", "needed by x"],
  ["output.x <- a.x ?? b.x", "after #1 a", "lazy: only if a.x is missing", "needed by x"],
  ["output.x <- a.x catch b.x", "after #1 a", "lazy: only if a.x fails", "needed by x"],
  ["output.x <- a.x output.x <- b.x", "after #1 a", "lazy: only if a.x is missing", "needed by x"],
  ["output.x <- input.n * 2 > 5 ? a.x : b.x", "lazy: only if not (input.n * 2 > 5)", "needed by x"],
  ["output.x <- (a.x or input.y) and b.x", "after #1 a", "lazy: only if (a.x or input.y)", "needed by x"],
  ["output.x <- a.x || b.x output.y <- b.y", "needed by x, y"],
  [
    "output.x <- (input.c ? b.x : a.x) || b.y",
    "lazy: only if input.c",
    "or if (input.c ? b.x : a.x) is falsy",
    "needed by x",
  ],
  ["output.x <- a.list[] as it { .y <- b.y }", "after #1 a", "lazy: only if a.list has an element", "needed by x[].y"],
  ["output.x <- a.list[] as it { .y <- b:it }", "for each it; not batched", "after #1 a", "needed by x[].y"],
  ["output.x <- a.x b.x <- a.y force b", "after #1 a", "needed by (force)"],
  ["output.x <- a.x force b catch null", "needed by (force, not waited for)"],
];

for (const [body, ...expected] of OF_B) {
  test(`it says when b is called in: ${body}`, async (t) => {
    const [, details] = /#\d b\n((?: {7}.*\n)+)/.exec(await explain(t, body));
    assert.deepEqual(details.trim().split(/\n +/), expected);
  });
}

const explainLatest = async (t, body, args = "") => {
  const source = `version 1.6\ntool api from std.httpCall { .baseUrl <- context.url }\nbridge Mutation.m { ${body} }`;
  const { code, stdout, stderr } = await project(t, { "a.bridge": source }).bridge(`explain a.bridge ${args}`);
  assert.equal(code, 0, stderr);
  return stdout;
};

test("it shows require, after, when, where, calls and a caught failure", async (t) => {
  const body = `with api as refund  with api as notice after refund
    require "support" in context.roles else throw "Not allowed"
    alias order <- api(path: "/orders/{input.id}") catch e => e.status == 404 ? api(path: "/archive") : throw e
    require order != null else throw { message: "No order", status: 404 }
    refund.method = POST  refund.path = /refunds  force refund
    notice.method = POST  notice.path = /mail  force notice catch null when input.notify
    output <- { id: refund.id, stock: order.lines[] as line where line.open => [api(path: "/stock", sku: line.sku)] }`;
  const expected = `Mutation.m: 5 calls in 4 stages

Stage 1
  #1 api (std.httpCall)
       GET /orders/{…}
       requires "support" in context.roles
       needed by (require), stock

Stage 2
  #2 api (std.httpCall)
       GET /archive
       after #1 api
       requires "support" in context.roles
       lazy: only if api(path: "/orders/{input.id}") fails and e.status == 404
       needed by (require), stock

Stage 3, together
  #3 api (std.httpCall)
       POST /refunds
       after #1 api, #2 api
       requires "support" in context.roles
       requires order != null
       needed by (force), id, (force, not waited for)
  #4 api (std.httpCall)
       GET /stock
       for each line; not batched; at most 64 at once
       after #1 api, #2 api
       requires "support" in context.roles
       requires order != null
       lazy: only if line.open
       needed by stock[][]

Stage 4
  #5 api (std.httpCall)
       POST /mail
       after #1 api, #2 api, #3 api
       requires "support" in context.roles
       requires order != null
       lazy: only if input.notify
       needed by (force, not waited for)
`;
  assert.equal(await explainLatest(t, body), expected);
});

test("it shows HTTP batches and pages", async (t) => {
  const body = `alias posts <- api(path: "/posts", http.pages: { by: "link", limit: 50 })
    output <- posts[] as post => api(path: "/users", id: post.userId, http.batch: { param: "id", key: "id", max: 20 })`;
  const text = await explainLatest(t, body);
  assert.match(text, /GET \/posts\n +paged by link, at most 100 pages or 50 items\n/);
  assert.match(text, /GET \/users\n +for each post; batched by id, at most 20 a request;.*\n +after #1 api\n/);
  assert.match(await explainLatest(t, body, "--format mermaid"), /call1\["[^]*call2\[\["/);
});

test("--format plan prints the steps of the requested fields", async (t) => {
  const text = await explain(t, "output.x <- a.x output.y <- b.y", "--format plan --fields y");
  assert.match(text, /^output\n[^]*call b/);
  assert.doesNotMatch(text, /call a/);
});

test("Mermaid has the same graph, and the file's text stays text in it", async (t) => {
  const expected = `flowchart LR
  subgraph stage1["Stage 1"]
    call1["a"]
  end
  subgraph stage2["Stage 2"]
    call2["b<br>only if a.x == #34;#60;b#62;#34;"]:::lazy
  end
  output(["Query.q"])
  call1 -->|"x#124;y"| output
  call1 -.-> call2
  call2 -->|"x#124;y"| output
  classDef lazy stroke-dasharray: 4 4
`;
  assert.equal(await explain(t, 'output["x|y"] <- a.x == "<b>" ? b.x : 0', "--format mermaid"), expected);
});

test("aliases that double the paths to a call at each level do not double the work", async (t) => {
  const level = (n) => `alias v${n + 1} <- input.c${n} ? v${n} + 1 : v${n} - 1`;
  const aliases = Array.from({ length: 100 }, (_, n) => level(n)).join("\n");
  assert.match(await explain(t, `alias v0 <- a.x ${aliases} output <- v100`), /1 call in 1 stage/);
});
