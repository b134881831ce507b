// What is refused, and files as people save and type them.
import assert from "node:assert/strict";
import { wrap } from "../support/cases.js";

const clean = wrap(`o.name <- i.name ?? "Zoë" # fallback`);
const cleanData = { name: "Zoë" };
const fromBytes =
  (bytes) =>
  async ({ api, execute }) =>
    assert.deepEqual((await execute({ document: api.parseBridge(bytes), operation: "Query.q" })).data, cleanData);
const lines = (count, line) => Array.from({ length: count }, (_, n) => line(n)).join("\n");
const aliasChain = (count) =>
  `alias v0 <- i.n\n${lines(count, (n) => `alias v${n + 1} <- v${n} + 1`)}\no.x <- v${count}`;

export default {
  "file: byte-order mark and CRLF": { source: `\uFEFF${clean.replaceAll("\n", "\r\n")}`, data: cleanData },
  "file: CR line ends": { source: clean.replaceAll("\n", "\r"), data: cleanData },
  "file: no-break spaces from a web page": { source: clean.replaceAll(" ", "\u00A0"), data: cleanData },
  "file: a comment above the version": { source: `# Profile\n\n${clean}`, data: cleanData },
  "file: UTF-8 bytes": fromBytes(Buffer.from(clean)),
  "file: UTF-16 bytes": fromBytes(Buffer.from(`\uFEFF${clean}`, "utf16le")),
  "file: Latin-1 bytes are refused by cause": ({ api }) =>
    assert.throws(() => api.parseBridge(Buffer.from(clean, "latin1")), /encoding|UTF-8/i),
  "file: all on one line": {
    source: `version 1.5 bridge Query.q { with input as i with output as o o <- i.l[] as e { .a <- e.a .b <- e.b } }`,
    input: { l: [{ a: 1, b: 2 }] },
    data: [{ a: 1, b: 2 }],
  },
  "name: keywords in any letter case": {
    body: `o.x <- i.f OR i.t AND NOT i.f CATCH false`,
    input: { t: 1, f: 0 },
    data: { x: true },
  },
  "name: keywords, hyphens and other scripts in paths": {
    body: `o.break <- i.force.catch\no.User-Agent <- i.größe\no.名前 <- i.Alias`,
    input: { force: { catch: 1 }, größe: 2, Alias: 3 },
    data: { break: 1, "User-Agent": 2, 名前: 3 },
  },
  "name: context needs no with": {
    body: `o.ip <- context.request.ip`,
    context: { request: { ip: "::1" } },
    data: { ip: "::1" },
  },
  "name: a handle defaults to the last part": {
    body: `with std.str.trim\no.x <- trim:i.s`,
    input: { s: " a " },
    data: { x: "a" },
  },
  "name: JavaScript's words and quotes are only text": {
    body: `with a as class\nalias await <- i.this\nclass.v <- await\no["a'b\\"c\`\${1}\\n"] <- "\`$\\{x}\\u2028*/{class.v}"`,
    input: { this: 1 },
    data: { "a'b\"c`${1}\n": "`${x}\u2028*/1" },
  },

  "refused: no version line": { source: `bridge Query.q { with output as o }`, syntaxError: /version 1\.5/ },
  "refused: another major version": { source: `version 2.0`, syntaxError: /2\.0/ },
  "refused: a later minor version, when run": { source: clean.replace("1.5", "1.9"), error: /1\.9[^]*1\.5/ },
  "refused: curly quotes": { body: `o.x = “a”`, syntaxError: /quote/i },
  "refused: a // comment": { body: `// note\no.x = 1`, syntaxError: /#/ },
  "refused: &&": { body: `o.x <- i.a && i.b`, syntaxError: /\band\b/ },
  "refused: a block without its keyword": { source: `version 1.5\nQuery.q {\n}`, syntaxError: /\bbridge\b/ },
  "refused: an undeclared name, with the nearest": {
    body: `with a as weather\no.x <- wether.t`,
    syntaxError: /wether[^]*weather/,
  },
  "refused: an unknown const": {
    blocks: `const limit = 1`,
    body: `with const as k\no.x <- k.limt catch 0`,
    error: /limt/,
  },
  "refused: a duplicate handle": { body: `with a as t\nwith b as t`, syntaxError: /duplicate|already/i },
  "refused: a duplicate block": { blocks: `bridge Query.q with a`, body: `o.x = 1`, syntaxError: /Query\.q/ },
  "refused: writing the input": { body: `i.x = 1`, syntaxError: /read-only|cannot (be )?writ/i },
  "refused: writing an outer handle from a loop": {
    body: `with a as outer\no <- i.l[] as e {\nouter.v <- e\n}`,
    syntaxError: /outer/,
  },
  "refused: continue outside a loop": { body: `o.x <- i.a ?? continue`, syntaxError: /continue/ },
  "refused: break deeper than the loops": { body: `o <- i.l[] as e {\n.v <- e ?? break 2\n}`, syntaxError: /break/ },
  "refused: every problem in one pass, each at its place": ({ api }) => {
    const { diagnostics } = api.parseBridgeDiagnostics(wrap(`o.a <- nope.x\no.b <- <- 1\no.c <- nada.y`));
    const errors = diagnostics.filter((d) => d.severity === "error").map((d) => d.range.start);
    assert.deepEqual(
      errors,
      [5, 6, 7].map((line) => ({ line, character: 7 })),
    );
  },
  "refused: a cycle, before any call": {
    body: `with a\nwith b\nwith c\na.v <- b.v\nb.v <- a.v\no.c <- c.v\no.x <- a.v`,
    error: /BridgePanicError: Circular dependency detected/,
    calls: {},
  },
  "refused: a define that uses itself": {
    blocks: `define d {\nwith d as again\nwith output as o\no <- again\n}`,
    body: `with d\no <- d`,
    error: /Circular dependency detected/,
  },
  "refused: reading constructor": { body: `o.x <- i.constructor`, error: /Unsafe property traversal: constructor/ },
  "refused: writing __proto__": {
    body: `with a\na.__proto__.x = 1\no.x <- a.v`,
    error: /Unsafe assignment key: __proto__/,
    calls: {},
  },
  "refused: an unknown operation, with the known ones": {
    body: `o.x = 1`,
    operation: "Query.z",
    error: /Query\.z[^]*Query\.q/,
  },
  "refused: a stored document from a later format": async ({ api, execute }) => {
    const document = { ...api.parseBridge(clean), formatVersion: 999 };
    await assert.rejects(execute({ document, operation: "Query.q" }), /999/);
  },

  "limit: deep nesting is refused by name": {
    body: `o.x <- ${"(".repeat(5000)}i.a${")".repeat(5000)}`,
    syntaxError: /\b64\b/,
  },
  "limit: 300 chained aliases": { body: aliasChain(300), input: { n: 0 }, data: { x: 300 } },
  "limit: 300 chained nodes": {
    body: `with a as t0\nt0.v = 1\n${lines(300, (n) => `with a as t${n + 1}\nt${n + 1}.v <- t${n}.v`)}\no.x <- t300.v`,
    data: { x: 1 },
    calls: { a: 301 },
  },
  "limit: 900 operators in a row": { body: `o.x <- i.n${" + 1".repeat(900)}`, input: { n: 0 }, data: { x: 900 } },
  "limit: longer chains are refused by name": async ({ api, execute }) => {
    for (const body of [aliasChain(20_000), `o.x <- i.n${" + 1".repeat(20_000)}`]) {
      await assert.rejects(
        async () => execute({ document: api.parseBridge(wrap(body)), operation: "Query.q" }),
        /\b1,?000\b/,
      );
    }
  },
  "limit: 5,000 wires side by side": {
    body: lines(5000, (n) => `o.f${n} <- i.n ?? ${n}`),
    check: ({ data }) => assert.equal(data.f4999, 4999),
  },
};
