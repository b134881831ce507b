// Rules that a small slip in the source would break, and that the tests of whole features do not reach.
import assert from "node:assert/strict";
import { testCases, withMeta, wrap } from "../support/cases.js";

const find = withMeta({ escape: { q: (text) => `<${text}>` } }, async ({ q }) => q);
const costing = (cost) => withMeta({ cost }, async () => `cost ${cost}`);
const DEFINE = `define d { output <- "define" }`;

testCases({
  "what a pipe gives is escaped, even when it was given only a constant": {
    blocks: `const k = 2`,
    body: `with find\nwith double\nfind.q <- "{double:1} {double:const.k} {const.k}"\no <- find`,
    tools: { find },
    data: "<2> <4> 2",
  },
  "what a call gives is escaped, even when it was given only a constant": {
    version: "1.6",
    body: `with find\no <- find(q: "{str.trim(\\" a \\")}")`,
    tools: { find },
    data: "<a>",
  },
  "the nearest on error wins over an ancestor's": {
    blocks: `tool root from fail { on error = 1 } tool parent from root { on error = 2 } tool child from parent`,
    body: `with root\nwith child\no.root <- root\no.child <- child`,
    data: { root: 1, child: 2 },
  },
  "a define costs 2: it is tried after a cheaper tool, before a dearer one, and in source order with an equal": {
    blocks: DEFINE,
    body: `with d with cheaper with equal with dearer
      o.cheaper <- d  o.cheaper <- cheaper
      o.dearer <- dearer  o.dearer <- d
      o.first <- d  o.first <- equal
      o.second <- equal  o.second <- d`,
    tools: { cheaper: costing(1.9), equal: costing(2), dearer: costing(2.1) },
    data: { cheaper: "cost 1.9", dearer: "define", first: "define", second: "cost 2" },
  },
  "a caller may change its requestedFields array and pass it again": async ({ api, execute }) => {
    const document = api.parseBridge(wrap(`o.a = 1\no.b = 2`));
    const requestedFields = ["a"];
    const run = async () => (await execute({ document, operation: "Query.q", requestedFields })).data;
    assert.deepEqual(await run(), { a: 1 });
    requestedFields[0] = "b";
    assert.deepEqual(await run(), { b: 2 });
    requestedFields.push("a");
    assert.deepEqual(await run(), { a: 1, b: 2 });
  },
});

for (const version of ["1.5", "1.6"]) {
  for (const blank of ["", " ", "\n\t"]) {
    testCases({
      [`${version}: the blank text ${JSON.stringify(blank)} is no number`]: {
        version,
        body: `o.less <- i.blank < 1\no.more <- i.blank > -1\no.zero <- i.blank >= 0\no.sum <- i.blank + 1 >= 1 catch false`,
        input: { blank },
        data: { less: false, more: false, zero: false, sum: false },
      },
    });
  }
}

for (const key of ["prototype", "constructor", "__proto__"]) {
  const refused = (body, use) => ({ version: "1.6", body, error: new RegExp(`Unsafe ${use}: ${key}`), calls: {} });
  testCases({
    [`${key} cannot be read`]: refused(`with a\nforce a\no <- i.x.${key}`, "property traversal"),
    [`${key} cannot be read after a call`]: refused(`with a\no <- a()["${key}"]`, "property traversal"),
    [`${key} cannot be written`]: refused(`o.x.${key}.y = 1`, "assignment key"),
    [`${key} cannot take a piped value`]: refused(`with a\no <- a.${key}:1`, "assignment key"),
    [`${key} cannot be an argument`]: refused(`with a\no <- a(x.${key}: 1)`, "assignment key"),
  });
}
