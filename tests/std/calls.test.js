// The standard tools as a program calls them. Their edge cases are tested in packages/stdlib.
import assert from "node:assert/strict";
import { createHmac } from "node:crypto";
import { testCases } from "../support/cases.js";

const gives = (source, data, input) => ({ body: `o <- ${source}`, input, data });
const fails = (source, input) => gives(`${source} catch "failed"`, "failed", input);
const part = (value) => Buffer.from(JSON.stringify(value)).toString("base64url");
const KEY = "k".repeat(32);
function token(claims, alg = "HS256") {
  const signed = `${part({ alg, typ: "JWT" })}.${part(claims)}`;
  return `${signed}.${alg === "none" ? "" : createHmac("sha256", KEY).update(signed).digest("base64url")}`;
}
const verify = `jwt.verify(i.token, secret: i.key).sub catch e => e.status`;
const rows = [{ k: 1, v: "a" }, { k: 2, v: "b" }, { k: 1, v: "c" }, { v: "d" }];

const cases = {
  "str: slice and pad": gives(`[str.slice("bridge", start: 1, end: -2), str.padStart(7, length: 3, fill: "0")]`, [
    "rid",
    "007",
  ]),
  "str: patterns": gives(
    `[str.matches(i.s, pattern: "^A-[0-9]+$"), str.extract(i.s, pattern: "-([0-9]+)"), str.replacePattern(i.s, pattern: "([A-Z])-", replacement: "$1/")]`,
    [true, "17", "A/17"],
    { s: "A-17" },
  ),
  "str: a count in a pattern is no placeholder": gives(`str.matches(i.s, pattern: "^[0-9]{3}-[a-z]{1,2}$")`, true, {
    s: "017-ab",
  }),
  "str: a pattern takes linear time": gives(`str.matches(i.s, pattern: "^(a+)+$")`, false, {
    s: `${"a".repeat(5000)}!`,
  }),
  "str: a test of nothing fails": fails(`not str.matches(i.s, pattern: "x")`),
  "arr: any and all": gives(
    `[arr.any(i.xs[] as x => x > 2), arr.all(i.xs[] as x => x > 2), arr.all([]), arr.any(["true"])]`,
    [true, false, true, false],
    { xs: [1, 3] },
  ),
  "arr: reasons as a list": gives(`arr.compact([i.n > 5 ? "large" : null, i.n < 0 ? "negative" : null])`, ["large"], {
    n: 9,
  }),
  "arr: group and index": gives(
    `[arr.groupBy(i.rows, by: "k")["1"][] as r => r.v, arr.indexBy(i.rows, by: "k")[2].v]`,
    [["a", "c"], "b"],
    { rows },
  ),
  "obj: entries and back": gives(
    `obj.fromEntries(obj.entries(i.o)[] as e => { key: str.toUpperCase(e.key), value: e.value + 1 })`,
    { A: 2, B: 3 },
    { o: { a: 1, b: 2 } },
  ),
  "obj: pick, omit, equal": gives(
    `[obj.pick(i.o, keys: ["a"]), obj.omit(i.o, keys: ["a"]), obj.equal(i.o, value: { b: [2], a: 1 })]`,
    [{ a: 1 }, { b: [2] }, true],
    { o: { a: 1, b: [2] } },
  ),
  "type: of": gives(`[i.none, 1, "1", [], {}][] as v => type.of(v)`, ["null", "number", "string", "array", "object"]),
  "date: a month after 31 January": gives(
    `date.format(date.add("2024-01-31T10:00:00Z", months: 1))`,
    "2024-02-29T10:00:00.000Z",
  ),
  "date: whole days": gives(`date.diff("2024-03-01T00:00:00Z", from: "2024-02-27T12:00:00Z", unit: "days")`, 2),
  "date: parts in a zone": gives(`date.parts("2024-07-07T22:30:00Z", zone: "Europe/Oslo")`, {
    year: 2024,
    month: 7,
    day: 8,
    hour: 0,
    minute: 30,
    second: 0,
    weekday: 1,
  }),
  "json: both ways": gives(`[json.parse(i.s).id, json.stringify({ a: [1] })]`, ["1234567890123456789", `{"a":[1]}`], {
    s: `{"id":1234567890123456789}`,
  }),
  "xml: a list of one": gives(
    `xml.parse(i.s, lists: ["row"])`,
    { rows: { row: [{ "@id": "1", zip: "0150" }] } },
    { s: `<rows><row id="1"><zip>0150</zip></row></rows>` },
  ),
  "base64 and url": gives(`[base64.encode("æ?>"), base64.decode("w6Y_Pg", url: true), url.encode("a b/c")]`, [
    "w6Y/Pg==",
    "æ?>",
    "a%20b%2Fc",
  ]),
  "crypto: hmac": gives(`crypto.hmac("body", key: i.key)`, createHmac("sha256", KEY).update("body").digest("hex"), {
    key: KEY,
  }),
  "crypto: no key fails": fails(`crypto.hmac("body", key: i.key)`),
  "crypto: nothing equals nothing": gives(`[crypto.equal(i.a, value: i.b), crypto.equal("x", value: "x")]`, [
    false,
    true,
  ]),
  "jwt: good": gives(verify, "ada", { key: KEY, token: `Bearer ${token({ sub: "ada", exp: 4e9 })}` }),
  "jwt: expired": gives(verify, 401, { key: KEY, token: token({ sub: "ada", exp: 1 }) }),
  "jwt: unsigned": gives(verify, 401, { key: KEY, token: token({ sub: "ada" }, "none") }),
  "net: ranges": gives(
    `["10.1.2.3", "::ffff:10.0.0.1", "11.0.0.1", "fd00::1"][] as ip => net.inCidr(ip, cidr: ["10.0.0.0/8", "fd00::/8"])`,
    [true, true, false, true],
  ),
  "net: what is no address fails": fails(`not net.inCidr("10.0.0", cidr: "10.0.0.0/8")`),
  "the new tools need no 1.6": async ({ api, execute }) => {
    const document = api.parseBridge(`version 1.5\nbridge Query.q { with std.obj.keys output <- keys:input }`);
    assert.deepEqual((await execute({ document, operation: "Query.q", input: { a: 1 } })).data, ["a"]);
  },
  "crypto: an input may be named as": gives(
    `crypto.hmac("body", key: i.key, as: "base64")`,
    createHmac("sha256", KEY).update("body").digest("base64"),
    { key: KEY },
  ),
  "crypto: each call of uuid is its own": gives(
    `arr.unique([crypto.uuid(), crypto.uuid(), ...([1, 2][] as n => crypto.uuid())]).length`,
    4,
  ),
  "jwt: an issuer that is wired but missing does not turn the check off": {
    body: `o <- jwt.verify(i.token, secret: i.key, issuer: context.issuer)`,
    input: { key: KEY, token: token({ sub: "ada" }) },
    error: /needs text or a list of texts as "issuer"/,
  },
  "jwt: a caller's object cannot bring its own secret": {
    blocks: `tool verify from std.jwt.verify { .secret = "another" }`,
    body: `with verify\nverify <- i\no <- verify catch e => e.status`,
    input: { in: token({ sub: "ada" }), secret: KEY },
    data: 401,
  },
  "a getter that throws inside a tool's input is a failure": fails(`[json.stringify(i.x)]`, {
    x: Object.defineProperty({}, "v", { enumerable: true, get: () => assert.fail("broken") }),
  }),
};

testCases(cases, { version: "1.6" });
