import assert from "node:assert/strict";
import { test } from "node:test";
import { bindDocument, BlockShapes, inputAsRead, listOf, Outline, scalar } from "@bridgelang/core/internal";
import { Shape, TypePrinter } from "@bridgelang/core/internal";
import { parseBridge } from "@bridgelang/parser";

const block = (header, body) => `${header} {\nwith input as i\nwith output as o\n${body}\n}\n`;

function bind(body, blocks = "", version = "1.5") {
  const document = bindDocument(parseBridge(`version ${version}\n${blocks}\n${block("bridge Query.q", body)}`));
  return { document, bridge: document.bridges.get("Query.q") };
}

const shapesOf = ({ document, bridge }, given) => new BlockShapes(document, bridge, given);
const typeOf = (shape) => new TypePrinter().print(shape).replace(/\s+/g, " ");
const record = (fields, name) =>
  new Shape(() => [
    { kind: "object", name, fields: new Map(Object.entries(fields()).map(([key, shape]) => [key, { shape }])) },
  ]);
const pathsOf = (outline, prefix = "") =>
  [...outline.fields].flatMap(([key, inner]) => [prefix + key, ...pathsOf(inner, `${prefix}${key}.`)]);

const user = record(() => ({ id: scalar("number"), boss: user }), "User");
const page = record(() => ({ rows: listOf(user), next: scalar("string") }));
const api = (options = "") => `tool api from std.httpCall {\n.baseUrl = "https://api.example"\n${options}\n}\n`;
const described = { replyOf: () => page };

test("the output has the types of its wires", () => {
  const body = `o.a = 1\no.b.c <- "x{i.x}"\no.d <- i.x > 1\no.e <- i.l[] as x {\n.f <- x.f ?? "none"\n}`;
  assert.equal(
    typeOf(shapesOf(bind(body)).output),
    "{ a: 1; b: { c: string; }; d: boolean; e: { f: unknown; }[] | null; }",
  );
});

test("a define that passes its input through gives what each use wires to it", () => {
  const bound = bind(
    `with same as a\nwith same as b\na.x.y = 1\nb.z = 2\no.a <- a\no.b <- b`,
    block("define same", "o <- i"),
  );
  assert.equal(typeOf(shapesOf(bound).output), "{ a: { x: { y: 1; }; }; b: { z: 2; }; }");
  assert.deepEqual(pathsOf(Outline.of(bound)), ["a", "a.x", "a.x.y", "b", "b.z"]);
});

test("the outline ends at what arrives whole, and a spread leaves it open", () => {
  const bound = bind(`alias rows <- i.l[] as x {\n.id <- x\n}\no.whole <- rows\no.mixed {\n... <- i.more\n.k = 1\n}`);
  const outline = Outline.of(bound);
  assert.deepEqual(pathsOf(outline), ["whole", "mixed", "mixed.k"]);
  assert.deepEqual([outline.isOpen, outline.fields.get("mixed").isOpen], [false, true]);
});

for (const [options, type] of [
  ["", "{ rows: User[]; next: string; }"],
  [`.http.as = text`, "string"],
  [`.http.as <- context.as`, "unknown"],
  [`.http.pages = { "by": "cursor", "items": "rows" }`, "User[]"],
  [`.http.batch = { "param": "id", "key": "id", "items": "rows" }`, "User | null"],
  [`.http.batch = { "param": "id", "key": "id", "items": "rows", "many": true }`, "User[]"],
  [`.http.batch.param = id\n.http.pages.items = rows`, "User | null"],
  [`.http.batch <- context.batch`, "unknown"],
]) {
  test(`a reply with ${options || "no options"} is ${type}`, () => {
    assert.equal(typeOf(shapesOf(bind(`with api\no <- api`, api(options)), described).output), type);
  });
}

test("a read of what the reply lacks is found through aliases, mappings, defines and std tools", () => {
  const body = `with api\nwith name\nwith std.arr.first as first\nalias rows <- api.rows\nalias one <- first:rows
    o.a <- rows[] as row {\n.id <- row.boss.boss.idd\n.n <- name:row\n}\no.b <- one.bos\no.c <- rows.length\no.d <- i.any`;
  const shapes = shapesOf(bind(body, api() + block("define name", "o <- i.in.nmae")), described);
  assert.deepEqual(
    shapes.strayReads().map(({ key, holder }) => `${key} of ${typeOf(holder)}`),
    ["idd of User", "bos of User | undefined", "nmae of User"],
  );
});

test("the body of a full reply is the reply", () => {
  const shapes = shapesOf(bind(`with api\no.a <- api.body.next\no.b <- api.next`, api(".http.full = true")), described);
  assert.equal(typeOf(shapes.output), "{ a: string; b: undefined; }");
});

test("a call's input has all its layers, and a whole object cannot set what is pinned", () => {
  const [call] = shapesOf(bind(`with api\napi <- i\napi.path = /users\no <- api`, api())).calls();
  assert.equal(call.input.at("baseUrl").value, "https://api.example");
  assert.equal(call.input.at("path").value, "/users");
  assert.equal(typeOf(call.input.at("http")), "undefined");
  assert.equal(typeOf(call.input.at("q")), "unknown");
});

test("the input is what the wires read of it", () => {
  const shapes = shapesOf(bind(`alias a <- i.a\no.x <- i.n\no.y <- i.l[] as e {\n.v <- e.v\n}\no.z <- a`));
  assert.equal(typeOf(inputAsRead(shapes)), "{ a?: unknown; n?: unknown; l?: { v?: unknown; }[]; }");
});

test("a recursive type is printed by its name", () => {
  const printer = new TypePrinter();
  assert.equal(printer.print(listOf(user)), "User[]");
  assert.deepEqual(printer.declarations(), ["export type User = {\n  id: number;\n  boss: User;\n};"]);
});

test("a chain of 5,000 aliases does not overflow the stack", () => {
  const chain = Array.from({ length: 5000 }, (_, n) => `alias a${n + 1} <- a${n}`).join("\n");
  assert.equal(typeOf(shapesOf(bind(`alias a0 <- i.x > 1\n${chain}\no <- a5000`)).output), "boolean");
});

for (const [call, type] of [
  [`obj.entries({ a: 1, b: 2 })`, "{ key: string; value: 1 | 2; }[] | undefined"],
  [`obj.pick({ a: 1 }, keys: i.keys)`, "{ a?: 1; } | undefined"],
  [`obj.fromEntries([{ key: "a", value: 1 }])`, "{ [key: string]: 1; } | undefined"],
  [`date.parts(0)?.weekday`, "number | undefined"],
]) {
  test(`${call} is ${type}`, () => assert.equal(typeOf(shapesOf(bind(`o <- ${call}`, "", "1.6")).output), type));
}

test("a key that one arm of a spread names may hold anything from an arm that is not known", () => {
  const shapes = shapesOf(bind(`o <- { ...(i.c ? { a: 1 } : i.x), b: 2 }`, "", "1.6"));
  assert.equal(typeOf(shapes.output), "{ a?: unknown; b: 2; [key: string]: unknown; }");
});

test("the constructs of 1.6 have shapes", () => {
  const body = `o.rows <- api().rows[] as (row, n) where row.id in [1, 2] => { n: n, boss: row.boss }
    o.list <- ["a", ...[i.a > 1]]  o.status <- (throw "no") catch e => e.status  o.id <- same(x: { y: 1 }).x.y`;
  assert.equal(
    typeOf(shapesOf(bind(body, api() + block("define same", "o <- i"), "1.6"), described).output),
    '{ rows: { n: number; boss: User; }[]; list: ("a" | boolean)[]; status: number | undefined; id: 1; }',
  );
});

test("the body of a full reply that is paged is the list of all items", () => {
  const options = `.http.full = true\n.http.pages = { "by": "link", "items": "rows" }`;
  assert.equal(typeOf(shapesOf(bind(`with api\no <- api.body`, api(options)), described).output), "User[]");
});

test("a part of the input that is also used whole may have other keys", () => {
  const inputOf = (body) => typeOf(inputAsRead(shapesOf(bind(body))));
  assert.doesNotMatch(inputOf("o.a <- i.user.id"), /\[key: string\]/);
  assert.match(inputOf("o.a <- i.user.id\no.b <- i.user"), /\[key: string\]/);
});

test("a key that a spread may lack keeps its earlier type too", () => {
  const body = `o.a = 1\no { ... <- i.x ? { a: "x" } : {} }`;
  assert.equal(typeOf(shapesOf(bind(body, "", "1.6")).output), '{ a: 1 | "x"; }');
});

test("a literal type goes into the wider one beside it, and a number that JSON cannot write is any number", () => {
  const union = (...shapes) => new Shape(() => shapes.flatMap(({ forms }) => forms));
  const literal = (value) => new Shape(() => [{ kind: "scalar", type: typeof value, value }]);
  assert.equal(typeOf(union(literal("a"), scalar("string"))), "string");
  assert.equal(typeOf(union(literal(Infinity), literal("a"))), 'number | "a"');
});
