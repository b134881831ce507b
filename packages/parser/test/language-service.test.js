import assert from "node:assert/strict";
import { test } from "node:test";
import { applyEdits, openMarked, textInRange, wrap } from "./support/helpers.js";

const tools = { geo: { find: Object.assign(() => [], { bridge: { batch: true } }) } };

const open = (marked, options = { tools }) => openMarked(marked, options);

const blocks = `const rates = { "EUR": 1, "USD": { "buy": 2 } }
tool api from geo.find { .baseUrl = "x" }
define money { output.amount <- input.cents }`;

function labels(body) {
  const { service, position } = open(body.includes("version") ? body : wrap(body, blocks));
  return service.getCompletions(position).map(({ label }) => label);
}

for (const [body, offered, withheld] of [
  ["with ‸", ["input", "parent", "money", "api", "geo.find", "std.httpCall"], ["i"]],
  ["with api as a\no.x <- ‸", ["a", "i", "context", "not"], ["o", "with", "continue"]],
  ["with api as a\n‸", ["a", "o", "with", "force"], ["i", "on error"]],
  ["with api as a alias v <- 1\nforce ‸", ["a", "v"], ["i", "o"]],
  ["o.x <- i.l[] as e {\n.a <- ‸\n}", ["e", "i", "continue"], []],
  ["o.x <- i.l[] as e {}\no.y <- ‸", ["i"], ["e"]],
  ['alias v <- 1 o.x <- "a {‸}"', ["v"], ["with"]],
  ['o.y <- i.name o.x <- "a {i.‸', ["name"], []],
  ["version 1.5\ndefine d {\n  .x <- input.l[] as e {\n    .a <- ‸", ["e", "input"], []],
  ["version 1.5\ntool t from ‸", ["std.httpCall", "geo.find"], ["input"]],
  ["version 1.5\ntool t from x {\n‸\n}", ["on error"], ["output"]],
]) {
  test(`completes ${JSON.stringify(body)}`, () => {
    const found = labels(body);
    assert.deepEqual(
      offered.filter((label) => !found.includes(label)),
      [],
    );
    assert.deepEqual(
      withheld.filter((label) => found.includes(label)),
      [],
    );
  });
}

for (const [body, expected] of [
  ["o.x <- const.‸", ["rates"]],
  ["with const as c\no.x <- c.rates?.USD.b‸", ["buy"]],
  ["with money as m\no.x <- m.‸", ["amount"]],
  ["with money as m\nm.‸", ["cents"]],
  ["with api\napi.‸", ["baseUrl"]],
  ["o.a <- i.user.name\no.b <- i.user.n‸", ["name"]],
  ["version 1.5\ndefine d {}\n‸", ["bridge", "tool", "define", "const"]],
  ["# with ‸", []],
  ['o.x <- "text ‸"', []],
  ["with api as ‸", []],
]) {
  test(`completes exactly ${JSON.stringify(body)}`, () => assert.deepEqual(labels(body), expected));
}

test("a completion replaces a whole dotted tool name, but one step of a path", () => {
  for (const [body, replaced] of [
    ["with std.ht‸", "std.ht"],
    ["o.x <-const.ra‸", "ra"],
  ]) {
    const { service, text, position } = open(wrap(body, blocks));
    assert.equal(textInRange(text, service.getCompletions(position)[0].range), replaced);
  }
});

for (const [body, at, contents] of [
  ["with api as a o.x <- a‸.y", "a", /with api as a[^]*`geo\.find`.*`baseUrl`.*batched/],
  ["with std.str.tr‸im", "std.str.trim", /standard library \(sync/],
  ["o.x <- const.ra‸tes", "rates", /const rates = \{ "EUR": 1/],
  ['alias v <- i.a ?? 1 o.x <- "{‸v}"', "v", /alias v <- i\.a \?\? 1/],
  ["with money o.x <- ‸money +", "money", /define.*`amount`/],
]) {
  test(`hovers over ${body}`, () => {
    const { service, text, position } = open(wrap(body, blocks));
    const hover = service.getHover(position);
    assert.equal(textInRange(text, hover.range), at);
    assert.match(hover.contents, contents);
  });
}

test("backticks in the source cannot end a hover's code block", () => {
  const { service, position } = open('version 1.5 const ‸k = "```"');
  assert.equal(service.getHover(position).contents, '````bridge\nconst k = "```"\n````');
});

for (const [body, line, name] of [
  ["with api as a\no.x <- ‸a", 2, "a"],
  ["with a‸pi", 5, "api"],
  ["o.x <- const.‸rates", 4, "rates"],
  ["alias e <- 1\no.x <- e[] as e {\n.a <- ‸e }", 3, "e"],
  ["alias e <- 1\no.x <- ‸e[] as e {}", 2, "e"],
]) {
  test(`finds the definition in ${JSON.stringify(body)}`, () => {
    const { service, text, position } = open(wrap(body, blocks));
    const range = service.getDefinition(position);
    assert.deepEqual([range.start.line, textInRange(text, range)], [line, name]);
  });
}

function renamed(marked, newName) {
  const { service, text, position } = open(`version 1.5 ${marked}`);
  return applyEdits(text, service.rename(position, newName)).slice("version 1.5 ".length);
}

for (const [before, after] of [
  ['define d { with a as ‸x x.x <- "x {x:x.x}" force x }', 'define d { with a as y y.x <- "x {y:y.x}" force y }'],
  ["define d { with a.x@1.0 memoize .v <- ‸x }", "define d { with a.x@1.0 as y memoize .v <- y }"],
  ["define d { with a.‸x .v <- x }", "define d { with a.x as y .v <- y }"],
  ["define d { with input .v <- ‸input }", "define d { with input as y .v <- y }"],
  ["define d { alias ‸x <- 1 .a <- x[] as x { .b <- x } }", "define d { alias y <- 1 .a <- y[] as x { .b <- x } }"],
  ["tool ‸x from f tool z from x bridge Q.q with x", "tool y from f tool z from y bridge Q.q with y"],
  ["define x {} define d { with ‸x with x as z .v <- x }", "define y {} define d { with y as x with y as z .v <- x }"],
  [
    'const ‸x = 1 define d { .a <- const?.x + "{const[\\"x\\"]}" }',
    'const y = 1 define d { .a <- const?.y + "{const[\\"y\\"]}" }',
  ],
  ["define d { alias ‸x <- 1\n.a <- x +\n.b <- x }", "define d { alias y <- 1\n.a <- y +\n.b <- y }"],
]) {
  test(`renames in ${JSON.stringify(before)}`, () => assert.equal(renamed(before, "y"), after));
}

for (const [marked, newName, message] of [
  ["define d { with a as ‸x }", "1y", /not a name/],
  ["define d { with a as ‸x }", "a.b", /not a name/],
  ["define d { with a as ‸x }", "Catch", /reserved/],
  ["define d { with a as ‸x with b as y }", "y", /clash/],
  ["define d { alias ‸x <- 1 .a <- input[] as y { .b <- x } }", "y", /clash/],
  ["define d { alias y <- 1 .a <- input[] as ‸x { .b <- y } }", "y", /clash/],
  ["define ‸x {} define d { with y }", "y", /clash/],
  ["const ‸x = 1 const y = 2", "y", /clash/],
  ["const ‸x = 1 define d { .a <- const[input.k] }", "y", /computed key/],
  ["bridge Query.‸q {}", "y", /Only a handle/],
]) {
  test(`refuses ${newName} in ${marked}`, () => assert.throws(() => renamed(marked, newName), message));
}

test("prepareRename gives the name, and nothing for a name that is not the file's", () => {
  const at = (body) => {
    const { service, position } = open(wrap(body));
    return service.prepareRename(position)?.placeholder;
  };
  assert.deepEqual(["with geo.fi‸nd", "with g‸eo.find as f", "o.x <- ‸context", "o.‸x = 1"].map(at), [
    "find",
    undefined,
    undefined,
    undefined,
  ]);
});

test("diagnostics join errors, missing tools and lints, and follow updates", () => {
  const { service } = open(wrap("with geo.fnd with std.htpCall as h\no.x <- nope + fnd + h"));
  const codes = () => service.getDiagnostics().map(({ code }) => code);
  assert.deepEqual(codes(), ["unused-handle", "unknown-tool", "unknown-std-tool", "undeclared-name"]);
  service.update(wrap("o.x <- i.a +"));
  assert.deepEqual(codes(), ["unexpected-token"]);
  service.update("version 1.9");
  assert.deepEqual(codes(), ["unsupported-version"]);
});

test("without tools, a host function is taken on trust", () => {
  assert.deepEqual(open(wrap("with mine o.x <- mine:i"), {}).service.getDiagnostics(), []);
});

test("format gives one edit, or none", () => {
  const { service, text } = open("version 1.5\r\ndefine d {.a=1}");
  const formatted = applyEdits(text, service.format());
  assert.equal(formatted, "version 1.5\n\ndefine d {\n  .a = 1\n}\n");
  for (const other of [formatted, "version 1.5 define d {.a="]) {
    service.update(other);
    assert.deepEqual(service.format(), []);
  }
});

test("tokens are classified, inside placeholders too", () => {
  const { service, text } = open(
    'version 1.5 const k = null bridge Q.q { with a.b as t .from <- "x{t:const.k}y" ?? 1 } # c',
  );
  const found = service.getTokens().map(({ kind, range }) => `${textInRange(text, range)} ${kind}`);
  assert.equal(
    found.join(", "),
    "version keyword, 1.5 number, const keyword, k constant, = operator, null constant, bridge keyword, Q.q type, " +
      "with keyword, a.b function, as keyword, t variable, from property, <- operator, " +
      '"x{ string, t variable, : operator, const keyword, . operator, k constant, }y" string, ?? operator, 1 number, # c comment',
  );
});
