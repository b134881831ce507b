import assert from "node:assert/strict";
import { test } from "node:test";
import { applyEdits, openMarked, textInRange, wrap } from "./support/helpers.js";

const tools = { find: Object.assign(() => [], { bridge: { inputs: ["query", "limit"] } }) };
const blocks = `const rows = [{ "sku": "a", "price": { "cents": 1 } }]
define area { output.size <- input.w * input.h }
tool search from find { .limit = 1 }`;

const open = (body) => openMarked(body.startsWith("version") ? body : wrap(body, blocks, "1.6"), { tools });

function labels(body) {
  const { service, position } = open(body);
  return service.getCompletions(position).map(({ label }) => label);
}

for (const [body, offered, withheld] of [
  ["‸", ["require", "with"], ["str.trim"]],
  ["version 1.5 define d {\n‸\n}", ["with"], ["require"]],
  ["o.x <- ‸", ["i", "parent", "str.trim", "area", "search"], ["find", "std.str.trim"]],
  ["version 1.5 define d { .x <- ‸ }", ["input"], ["str.trim"]],
  ["o.x <- str.‸", ["str.trim", "str.split"], ["arr.sum", "i"]],
  ["o.x <- std.arr.s‸", ["std.arr.sum"], ["arr.sum"]],
  ["o.x <- i.l[] as (e, n) => ‸", ["e", "n", "continue"], []],
  ["o.x <- arr.sum(i.l[] as e where ‸", ["e"], []],
  ["o.x <- [i.l[] as e => e, ‸]", ["i"], ["e"]],
  ["o.x <- [...‸]", ["i"], []],
  ["o.x <- i.a catch failure => ‸", ["failure"], ["continue"]],
  ["o.x <- i.a catch failure => 1\no.y <- ‸", ["i"], ["failure"]],
  ["o.x <- area(‸)", ["w", "h", "i"], []],
  ["o.x <- str.split(i.a, separator: ‸", ["i"], ["separator"]],
  ["require ‸", ["i", "not"], ["with"]],
  ["require i.a ‸", ["else", "in"], []],
  ["with find\nforce find ‸", ["when", "catch"], ["after"]],
  ["with find alias v <- 1\nwith search after find, ‸", ["v"], ["i", "not"]],
]) {
  test(`completes ${JSON.stringify(body)}`, () => {
    const found = labels(body);
    const wrong = [
      ...offered.filter((label) => !found.includes(label)),
      ...withheld.filter((label) => found.includes(label)),
    ];
    assert.deepEqual(wrong, []);
  });
}

for (const [body, expected] of [
  ["o.x <- str.split(i.a, ‸)", ["separator"]],
  ["o.x <- str.split(i.a, sep‸", ["separator"]],
  ['o.x <- str.replace(i.a,\n  search: "a",\n  ‸\n)', ["replacement"]],
  ["with find o.x <- find(limit: 1, ‸)", ["query"]],
  ["o.x <- area(w: 1, ‸)", ["h"]],
  ["with std.str.split as s\ns.‸", ["in", "separator"]],
  ["with find\nfind {\n  .‸\n}", ["query", "limit"]],
  ["with find\nfind <- { query: 1, ‸ }", ["limit"]],
  ["version 1.6\ntool t from std.arr.join {\n  .‸\n}", ["in", "separator"]],
  ["o.x <- const.rows[] as row => row.‸", ["sku", "price"]],
  ["o.x <- arr.sum(const.rows[] as row where row.price.‸", ["cents"]],
  ["o.x <- const.rows[0].price.‸", ["cents"]],
  ["o.x <- area(w: 1, h: 2).‸", ["size"]],
  ["o.x <- { a: { b: 1 } }.a.‸", ["b"]],
  ["o.x <- i.a catch e => e.‸", ["kind", "message", "code", "status", "body", "details"]],
  ["o.x <- i.a catch e => throw ‸", ["e"]],
  ["require i.a else ‸", ["throw", "panic"]],
]) {
  test(`completes exactly ${JSON.stringify(body)}`, () => assert.deepEqual(labels(body), expected));
}

test("std's tools and inputs come with what they are for", () => {
  const documentationOf = (body, label) => {
    const { service, position } = open(body);
    return service.getCompletions(position).find((choice) => choice.label === label).documentation;
  };
  assert.match(documentationOf("o.x <- str.‸", "str.split"), /between separators/);
  assert.match(documentationOf("o.x <- str.split(i.a, ‸)", "separator"), /split at/);
});

for (const [body, expected] of [
  ["o.x <- str.split(‸", "str.split: *in separator"],
  ["o.x <- str.split(i.a‸)", "str.split: *in separator"],
  ["o.x <- str.split(i.a, ‸)", "str.split: in separator"],
  ["o.x <- str.split(i.a, separator: ‸", "str.split: in *separator"],
  ['o.x <- str.split(i.a, separator: ",‸")', "str.split: in *separator"],
  ["o.x <- str.split(arr.first(‸), separator: 1)", "arr.first: *in strict"],
  ["o.x <- str.split(arr.first(i.l)‸, separator: 1)", "str.split: *in separator"],
  ["o.x <- area(h: [1, ‸", "area: w *h"],
  ["o.x <- search(query: ‸)", "search: *query limit"],
  ["o.x <- str.trim(i.a)‸", undefined],
  ["o.x <- str.tr‸im(i.a)", undefined],
  ["o.x <- (i.a‸)", undefined],
  ["o.x <- nope(‸)", undefined],
]) {
  test(`signature in ${body}`, () => {
    const { service, position } = open(body);
    const signature = service.getSignature(position);
    const inputs = signature?.inputs.map(({ name }, n) => (n === signature.activeInput ? `*${name}` : name));
    assert.equal(signature && `${signature.name}: ${inputs.join(" ")}`, expected);
  });
}

for (const [body, at, contents] of [
  ["o.x <- str.sp‸lit(i.a)", "str.split", /std\.str\.split[^]*between separators[^]*- `separator`/],
  ['o.x <- str.split(i.a, sep‸arator: ",")', "separator", /split at/],
  ["with std.str.split as s s.sep‸arator = x", "separator", /split at/],
  ["with fi‸nd", "find", /It takes `query`, `limit`/],
  ["o.x <- ar‸ea(w: 1)", "area", /define area/],
  ["o.x <- i.l[] as (e, n) => ‸n", "n", /position/],
  ["o.x <- i.a catch e => throw ‸e", "e", /caught failure/],
  ["o.x <- const.rows[0].pr‸ice.cents", "price", /price: object/],
  ["with find with search as s after find o.x <- ‸s", "s", /with search as s after find/],
]) {
  test(`hovers over ${body}`, () => {
    const { service, text, position } = open(body);
    const hover = service.getHover(position);
    assert.equal(textInRange(text, hover.range), at);
    assert.match(hover.contents, contents);
  });
}

function renamed(marked, newName) {
  const { service, text, position } = open(`version 1.6 ${marked}`);
  return applyEdits(text, service.rename(position, newName)).slice("version 1.6 ".length);
}

for (const [before, after] of [
  [
    "define d { with a as ‸x with b after x force x when x.ok .v <- x(x: { x: x }) }",
    "define d { with a as y with b after y force y when y.ok .v <- y(x: { x: y }) }",
  ],
  [
    "define d { .v <- input[] as (e, ‸x) where x > 0 => [x] }",
    "define d { .v <- input[] as (e, y) where y > 0 => [y] }",
  ],
  ["define d { .v <- input[] as ‸x where x }", "define d { .v <- input[] as y where y }"],
  ["define d { .v <- input catch x => x.a ?? throw ‸x }", "define d { .v <- input catch y => y.a ?? throw y }"],
  ["define x {} define d { .v <- ‸x(1) + x(2) }", "define y {} define d { .v <- y(1) + y(2) }"],
  ["define ‸x {} define d { .v <- x(1) +\n}", "define y {} define d { .v <- y(1) +\n}"],
  ['define d { alias ‸x <- 1 require x else throw "{x}" }', 'define d { alias y <- 1 require y else throw "{y}" }'],
]) {
  test(`renames in ${JSON.stringify(before)}`, () => assert.equal(renamed(before, "y"), after));
}

for (const [marked, newName, message] of [
  ["define d { with a as ‸x }", "where", /reserved/],
  ["define ‸x {} define d { with a as y .v <- x(1) + y }", "y", /clash/],
  ["tool ‸x from f define d { .v <- str.trim(1) }", "str.trim", /clash/],
  ["define d { .v <- str.tr‸im(1) }", "y", /Only a handle/],
]) {
  test(`refuses ${newName} in ${marked}`, () => assert.throws(() => renamed(marked, newName), message));
}

test("references are the uses of one declaration, whatever else has its name", () => {
  const columnsOf = (body) => {
    const { service, position } = open(body);
    return service.getReferences(position).map(({ start }) => start.character);
  };
  assert.deepEqual(columnsOf("alias e <- 1 o.x <- ‸e[] as e => e o.y <- e"), [6, 20, 41]);
  assert.deepEqual(columnsOf("o.x <- ‸str.trim(std.str.trim(i))"), [7, 16]);
});

test("an input or a tool that is not there is an error in 1.6 and a warning in 1.5, told once", () => {
  const found = (version) => {
    const body = "with std.arr.includes as has with std.arr.nope has.search <- i o.x <- has ?? nope";
    const { service } = open(wrap(body, "", version));
    return service.getDiagnostics().map(({ code, severity }) => `${severity} ${code}`);
  };
  assert.deepEqual(found("1.6"), ["error unknown-tool", "error unknown-input"]);
  assert.deepEqual(found("1.5"), ["warning unknown-std-tool", "warning unknown-input"]);
});

test("callees, keys and the new words are classified", () => {
  const { service, text } = open(
    "version 1.6 define d { .v <- input[] as e where e in [] => { from: str.trim(in: e) } }",
  );
  const found = service.getTokens().map(({ kind, range }) => `${textInRange(text, range)} ${kind}`);
  assert.equal(
    found.slice(10).join(", "),
    "where keyword, e variable, in keyword, [] operator, => operator, from property, : operator, " +
      "str.trim function, in property, : operator, e variable",
  );
});
