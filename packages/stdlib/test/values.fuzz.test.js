import assert from "node:assert/strict";
import { test } from "node:test";
import { inspect } from "node:util";
import fc from "fast-check";
import { std } from "../dist/index.js";
import { allTools } from "./all-tools.js";
import { fuzzSettings } from "./fuzz-settings.js";

const circularObject = { a: 1 };
circularObject.b = circularObject;
const circularArray = [1];
circularArray.push(circularArray);

const single = fc.oneof(
  fc.anything({
    maxDepth: 2,
    key: fc.constantFrom("a", "b", "toString", "valueOf", "length", "__proto__"),
    withBigInt: true,
    withBoxedValues: true,
    withDate: true,
    withMap: true,
    withNullPrototype: true,
    withSparseArray: true,
    withTypedArray: true,
    withUnicodeString: true,
  }),
  fc.constantFrom(Symbol("s"), circularObject, circularArray, () => {}, new Date(NaN), "a", "a.b", "2", "\ud800"),
);
const value = fc.oneof(single, fc.array(single, { maxLength: 5 }));
const MEANINGFUL = [
  "__proto__",
  "constructor.prototype",
  "<a b='1'><__proto__/></a>",
  '{"__proto__":{"a":1}}',
  "(a",
  "days",
];
MEANINGFUL.push(
  "2024-01-31",
  "Europe/Oslo",
  "10.0.0.1",
  "::/0",
  "base64",
  "YQ==",
  "%",
  "e30.e30.",
  "$1",
  true,
  1e15,
  -1,
);
const meaningful = fc.constantFrom(...MEANINGFUL);
const entry = fc.record({ key: meaningful, value: single });
const anyInput = fc.oneof(value, meaningful, fc.array(fc.oneof(meaningful, entry), { maxLength: 3 }));

const TESTS = ["str.matches", "arr.any", "arr.all", "obj.equal", "crypto.equal", "net.inCidr"];
const MAY_FAIL = [
  ...TESTS,
  "arr.first",
  "str.extract",
  "str.replacePattern",
  "json.parse",
  "xml.parse",
  "crypto.hmac",
  "jwt.verify",
];
const prototypes = () => [Object, Array, String, Function].map(({ prototype }) => Reflect.ownKeys(prototype));
const picture = (input) => inspect(input, { depth: 6 });

for (const [name, tool] of allTools) {
  if (name === "httpCall") continue;
  // Without `jwksUrl`, which would be fetched.
  const names = (tool.bridge.inputs ?? ["in", "a", "level"]).filter((each) => each !== "jwksUrl");
  const inputs = fc.record(Object.fromEntries(names.map((each) => [each, anyInput])), {
    requiredKeys: names.slice(0, 1),
  });

  test(`${name} crashes on no value, and changes none`, async () => {
    const untouched = prototypes();
    const property = fc.asyncProperty(inputs, async (input) => {
      const before = picture(input);
      try {
        const answer = tool(input, { logger: {} });
        if (tool.bridge.sync) assert.ok(!(answer instanceof Promise));
        const result = await answer;
        if (TESTS.includes(name)) assert.equal(typeof result, "boolean");
        if (/^(obj\.(pick|omit|from)|arr\.(group|index)|xml)/.test(name) && result) {
          assert.equal(Object.getPrototypeOf(result), Object.prototype);
        }
      } catch (error) {
        // A tool's own failure is a plain Error. Any other class is a crash.
        if (error.constructor !== Error || !MAY_FAIL.includes(name)) throw error;
      }
      assert.equal(picture(input), before);
    });
    await fc.assert(property, fuzzSettings(120));
    assert.deepEqual(prototypes(), untouched);
  });
}

test("the encodings undo one another", () => {
  const property = fc.property(fc.string({ unit: "binary" }), fc.boolean(), (text, url) => {
    const encoded = std.base64.encode({ in: text, url });
    assert.equal(encoded, Buffer.from(text).toString(url ? "base64url" : "base64"));
    assert.equal(std.base64.decode({ in: encoded, url }), text);
    assert.equal(std.url.decode({ in: std.url.encode({ in: text }) }), text);
  });
  fc.assert(property, fuzzSettings(500));
});

test("round agrees with exact decimal arithmetic", () => {
  const units = fc.bigInt(-(10n ** 14n), 10n ** 14n);
  const property = fc.property(units, fc.nat(12), fc.integer({ min: 1, max: 4 }), (whole, places, dropped) => {
    const step = 10n ** BigInt(dropped);
    const rounded = (whole + (whole < 0n ? -step : step) / 2n) / step;
    const digits = places - dropped;
    assert.equal(std.num.round({ in: Number(`${whole}e${-places}`), digits }), Number(`${rounded}e${-digits}`));
  });
  fc.assert(property, fuzzSettings(10_000));
});

test("date.parse undoes date.format", () => {
  const property = fc.property(fc.date({ noInvalidDate: true }), (date) => {
    assert.equal(std.date.parse({ in: std.date.format({ in: date.getTime() }) }), date.getTime());
  });
  fc.assert(property, fuzzSettings(2000));
});
