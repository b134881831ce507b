import assert from "node:assert/strict";
import { test } from "node:test";
import fc from "fast-check";
import { std } from "../dist/index.js";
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
const names = ["separator", "search", "replacement", "value", "start", "end", "by", "desc", "digits", "level"];
const inputs = fc.tuple(value, fc.dictionary(fc.constantFrom(...names), single, { maxKeys: 4 }));
const tools = [std.audit, ...[std.str, std.arr, std.num, std.date].flatMap(Object.values)];

test("no tool crashes on any value, or changes it", () => {
  const property = fc.property(inputs, ([main, rest]) => {
    const input = Object.freeze({ ...rest, in: Array.isArray(main) ? Object.freeze(main) : main });
    for (const tool of tools) assert.ok(!(tool(input, { logger: {} }) instanceof Promise));
  });
  fc.assert(property, fuzzSettings(3000));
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
