// Where 1.6 is stricter than 1.5, and files of both together.
import assert from "node:assert/strict";
import { lintBridge } from "@bridgelang/parser/internal";
import { withMeta, wrap } from "../support/cases.js";

const takesValue = { find: withMeta({ inputs: ["in", "value"] }, async (input) => input) };
const lacksSearch = /Tool "find" has no input "search": it takes in, value/;

export default {
  "a 1.6 construct in a 1.5 file names 1.6": { version: "1.5", body: `o.x <- [i.a, i.b]`, syntaxError: /1\.6/ },
  "a new word is a name in 1.5": {
    version: "1.5",
    body: `alias where <- 1\nalias in <- 2\no.x <- where + in`,
    data: { x: 3 },
  },
  "a new word is a key in 1.6": { body: `o.in <- { where: i.when }`, input: { when: 1 }, data: { in: { where: 1 } } },
  "in 1.5 the strings of a list are text": { version: "1.5", body: `o <- ["{i.a}"]`, input: { a: 1 }, data: ["{i.a}"] },
  "a pattern's counts are text": { body: `o <- "a{3}b{2,}c{2,5}{i.a}"`, input: { a: 1 }, data: "a{3}b{2,}c{2,5}1" },
  "merged files keep their own rules": async ({ api, execute }) => {
    const old = api.parseBridge(`version 1.5\ndefine same { output.is <- input.a == input.b }`);
    const recent = api.parseBridge(wrap(`with same\no <- [same().is, i.a == i.b]`, "", "1.6"));
    for (const merged of [api.mergeBridgeDocuments(old, recent), api.mergeBridgeDocuments(recent, old)]) {
      const document = JSON.parse(JSON.stringify(merged));
      assert.deepEqual((await execute({ document, operation: "Query.q" })).data, [true, false]);
    }
  },

  "two absent values are not equal": {
    body: `o <- [i.a == i.b, i.a != i.b, i.a == null, null == i.a, i.a != null, i.a == i.n, i.n == i.n]`,
    input: { n: null },
    data: [false, true, true, true, false, false, true],
  },
  "other text is neither under nor over a numeric limit": {
    body: `o <- [i.a <= i.max, i.a > i.max, "a" < "b", "9" < "10"]`,
    input: { a: "1,000,000", max: "500" },
    data: [false, false, true, true],
  },
  "dividing by zero fails": {
    body: `o <- 1 / i.n`,
    input: { n: 0 },
    error: /"\/" gives no number: it divides by zero/,
    at: "1 / i.n",
  },
  "a remainder by zero fails": { body: `o <- 1 % 0`, error: /"%" gives no number/ },
  "a result past the largest number fails": { body: `o <- i.n * i.n`, input: { n: 1e200 }, error: /"\*".*too large/ },
  "arithmetic on other text fails, and on nothing gives null": {
    body: `o <- [i.a * 100 catch "bad", -i.a catch "bad", i.b * 100, "2" + 1]`,
    input: { a: "12,50" },
    data: ["bad", "bad", null, 3],
  },

  "a missing tool fails the operation before any call": {
    body: `with a\nwith blocklist\nforce a\no.allow <- not blocklist?.hit`,
    error: /No tool found for "blocklist"/,
    at: "blocklist",
    calls: {},
  },
  "a missing tool fails it though no requested field needs it": {
    blocks: `tool t from absent {}`,
    body: `o.x = 1\no.y <- t()`,
    fields: ["x"],
    error: /No tool found for "absent"/,
  },
  "a 1.5 define keeps its way with a missing tool": async ({ api, execute }) => {
    const old = api.parseBridge(`version 1.5\ndefine maybe { with absent output <- absent.v catch "none" }`);
    const document = api.mergeBridgeDocuments(old, api.parseBridge(wrap(`with maybe\no <- maybe`, "", "1.6")));
    assert.equal((await execute({ document, operation: "Query.q" })).data, "none");
  },
  "a tool that goes missing between runs is noticed": async ({ api, execute }) => {
    const options = { document: api.parseBridge(wrap(`with t\no <- t catch 0`, "", "1.6")), operation: "Query.q" };
    assert.equal((await execute({ ...options, tools: { t: () => 1 } })).data, 1);
    for (let n = 0; n < 2; n++) await assert.rejects(execute({ ...options, tools: {} }), /No tool found/);
  },
  ...Object.fromEntries(
    Object.entries({
      "a wire": [`with find\nfind.search = 1\no <- find catch 0`],
      "an argument": [`with find\no <- find(1, search: 1) catch 0`],
      "an object": [`with find\nfind <- i.on ? { ...{ search: 1 } } : {}\no <- find catch 0`],
      "a tool block's ancestor": [
        `o <- child() catch 0`,
        `tool base from find { .search.x = 1 }\ntool child from base {}`,
      ],
    }).map(([how, [body, blocks]]) => [
      `an unknown input given by ${how} fails the operation`,
      async ({ api, execute }) => {
        const document = api.parseBridge(wrap(body, blocks, "1.6"));
        await assert.rejects(execute({ document, operation: "Query.q", tools: takesValue }), lacksSearch);
        const [found, ...others] = api.checkBridge(document, { tools: takesValue });
        assert.deepEqual([found.code, found.severity, others], ["unknown-input", "error", []]);
      },
    ]),
  ),
  "an unknown input is only a warning in 1.5": async ({ api, execute }) => {
    const document = api.parseBridge(wrap(`with find\nfind.search = 1\no <- find`));
    assert.deepEqual((await execute({ document, operation: "Query.q", tools: takesValue })).data, { search: 1 });
    const found = lintBridge(document, { tools: takesValue }).find(({ code }) => code === "unknown-input");
    assert.equal(found.severity, "warning");
    assert.match(found.message, lacksSearch);
  },
};
