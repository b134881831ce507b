import assert from "node:assert/strict";
import { test } from "node:test";
import { inspect } from "node:util";
import { std } from "../dist/index.js";

const rows = Object.freeze([{ id: 1, p: { n: 10 } }, { id: 2, p: { n: 9 } }, { id: 3 }, { id: 4, p: { n: 10 } }]);
const ids = (...wanted) => wanted.map((id) => rows[id - 1]);
const day = Date.UTC(2024, 1, 29);

/** @type {Record<string, [value: unknown, otherInputs: object, result: unknown][]>} */
const examples = {
  "str.toUpperCase": [
    ["aß", {}, "ASS"],
    [1, {}, undefined],
  ],
  "str.toLowerCase": [["AÉ", {}, "aé"]],
  "str.trim": [["\n a b\u00a0", {}, "a b"]],
  "str.length": [
    ["a😀", {}, 3],
    [[1], {}, undefined],
  ],
  "str.split": [
    ["a.b..c", { separator: "." }, ["a", "b", "", "c"]],
    ["a", {}, undefined],
  ],
  "str.replace": [
    ["a.b.c", { search: ".", replacement: "$&" }, "a$&b$&c"],
    ["a", { search: "a" }, undefined],
  ],
  "str.includes": [
    ["abc", { search: "b" }, true],
    ["abc", { search: "." }, false],
    ["undefined", {}, undefined],
  ],
  "str.startsWith": [
    ["abc", { search: "ab" }, true],
    ["abc", { search: "b" }, false],
  ],
  "str.endsWith": [
    ["abc", { search: "bc" }, true],
    ["abc", { search: "b" }, false],
  ],
  "arr.filter": [
    [[{ a: 1, b: 2 }, { a: 1 }, { a: "1", b: 2 }], { a: 1, b: 2 }, [{ a: 1, b: 2 }]],
    [[null, "x", 1, {}], {}, [{}]],
    [["x"], { length: 1 }, []],
  ],
  "arr.find": [
    [rows, { id: 2 }, rows[1]],
    [rows, { id: 9 }, undefined],
  ],
  "arr.first": [
    [[1, 2], {}, 1],
    [[], {}, undefined],
    [[1], { strict: true }, 1],
    [[1, 2], { strict: "false" }, 1],
  ],
  "arr.toArray": [
    [[1], {}, [1]],
    [null, {}, [null]],
    ["a", {}, ["a"]],
  ],
  "arr.includes": [
    [[1, NaN], { value: NaN }, true],
    [[1], { value: "1" }, false],
  ],
  "arr.join": [
    [[1, null, "a"], {}, "1,,a"],
    [[1, 2], { separator: "" }, "12"],
    [[Symbol("s")], {}, undefined],
  ],
  "arr.slice": [
    [[1, 2, 3], { start: 1 }, [2, 3]],
    [[1, 2, 3], { start: -2, end: -1 }, [2]],
    [[1, 2, 3], { start: null, end: null }, [1, 2, 3]],
    [[1], { start: 1n }, undefined],
  ],
  "arr.flatten": [[[1, [2, [3]]], {}, [1, 2, [3]]]],
  "arr.pluck": [
    [rows, { by: "p.n" }, [10, 9, undefined, 10]],
    [[null, {}], { by: "constructor" }, [undefined, undefined]],
  ],
  "arr.sort": [
    [Object.freeze([10, 9, 1]), {}, [1, 9, 10]],
    [rows, { by: "p.n" }, ids(2, 1, 4, 3)],
    [rows, { by: "p.n", desc: true }, ids(1, 4, 2, 3)],
    [["10", "9.5"], {}, ["9.5", "10"]],
    [["9", "b", null, "10", 3], {}, [3, "10", "9", "b", null]],
    [["9007199254740993", "9007199254740992"], {}, ["9007199254740992", "9007199254740993"]],
    [[new Date(2), new Date(1)], {}, [new Date(1), new Date(2)]],
  ],
  "arr.unique": [
    [[1, "1", 1, NaN, NaN], {}, [1, "1", NaN]],
    [rows, { by: "p.n" }, ids(1, 2, 3)],
  ],
  "arr.sum": [
    [rows, { by: "p.n" }, 29],
    [[], {}, 0],
    [["1.5", 2], {}, 3.5],
    [[1, "x"], {}, undefined],
  ],
  "arr.min": [
    [rows, { by: "p.n" }, 9],
    [[], {}, undefined],
    [[null, 3], {}, 3],
  ],
  "arr.max": [
    [rows, { by: "p.n" }, 10],
    [["2024-01-02", "2024-01-10"], {}, "2024-01-10"],
  ],
  "num.round": [
    [1.005, { digits: 2 }, 1.01],
    [-1.005, { digits: 2 }, -1.01],
    [2.5, {}, 3],
    [-2.5, {}, -3],
    [-0.4, {}, 0],
    [0.49999999999999994, {}, 0],
    [1250, { digits: -2 }, 1300],
    [1.5e-7, { digits: 7 }, 2e-7],
    [1e21, { digits: 2 }, 1e21],
    [Infinity, {}, Infinity],
    [1, { digits: 0.5 }, undefined],
    ["1.5", {}, undefined],
  ],
  "num.floor": [[-1.5, {}, -2]],
  "num.ceil": [[1.2, {}, 2]],
  "num.abs": [[-3, {}, 3]],
  "num.parse": [
    [" -1.5e2 ", {}, -150],
    [7, {}, 7],
    ["", {}, undefined],
    ["12px", {}, undefined],
  ],
  "date.parse": [
    ["2024-02-29", {}, day],
    ["2024-02", {}, Date.UTC(2024, 1)],
    ["2024-02-29T01:00", {}, day + 3_600_000],
    ["2024-02-29 00:00:01.250999", {}, day + 1250],
    ["2024-02-29T02:00:00+02:00", {}, day],
    ["2024-02-28T22:30:00-0130", {}, day],
    ["2023-02-29", {}, undefined],
    ["2024-02-29T25:00", {}, undefined],
    ["March 1", {}, undefined],
  ],
  "date.format": [
    [day, {}, "2024-02-29T00:00:00.000Z"],
    [0, {}, "1970-01-01T00:00:00.000Z"],
    [1e20, {}, undefined],
  ],
};

// A zone other than UTC, so that reading a date as local time shows.
process.env.TZ = "Asia/Tokyo";

for (const [name, cases] of Object.entries(examples)) {
  const [group, member] = name.split(".");
  const tool = std[group][member];
  test(`std.${name}`, () => {
    assert.deepEqual([tool.bridge.sync, tool.bridge.trace], [true, false]);
    for (const [value, rest, expected] of cases) {
      assert.deepEqual(tool(Object.freeze({ in: value, ...rest })), expected, inspect([value, rest]));
    }
    if (member === "toArray") return;
    const circular = {};
    circular.self = circular;
    for (const value of [undefined, null, true, Symbol("s"), 1n, circular]) {
      assert.equal(tool({ ...cases[0][1], in: value }), undefined, inspect(value));
    }
  });
}

test("a strict first fails unless there is exactly one item", () => {
  assert.throws(() => std.arr.first({ in: [], strict: true }), /exactly one item, but got 0/);
  assert.throws(() => std.arr.first({ in: [1, 2], strict: "true" }), /but got 2/);
  assert.throws(() => std.arr.first({ in: null, strict: true }), /no array/);
});

test("date.now is the clock", (t) => {
  t.mock.method(Date, "now", () => 42);
  assert.equal(std.date.now({}), 42);
});

test("audit logs at its level, or else at info, and returns its input", () => {
  const logger = {
    lines: [],
    info(...line) {
      this.lines.push(["info", ...line]);
    },
    warn(...line) {
      this.lines.push(["warn", ...line]);
    },
  };
  for (const level of [undefined, "warn", "constructor", "debug"]) {
    const input = { level, who: "x" };
    assert.equal(std.audit(input, { logger }), input);
  }
  assert.deepEqual(
    logger.lines,
    ["info", "warn", "info"].map((level) => [level, { who: "x" }, "[bridge:audit]"]),
  );
});
