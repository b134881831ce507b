import { runInNewContext } from "node:vm";
import { testExamples } from "./examples.js";

const rows = [{ k: 1, v: "a" }, { k: "1", v: "b" }, { k: false, v: "c" }, { k: null }, {}, null];
const withProtoKey = (value) => Object.fromEntries([["__proto__", value]]);
const nested = (depth, leaf) => Array.from({ length: depth }).reduce((inner) => [inner], leaf);
const doubled = (depth) => Array.from({ length: depth }).reduce((inner) => [inner, inner], 1);
function cyclic(name) {
  const object = { name };
  return Object.assign(object, { self: object });
}

testExamples({
  "arr.any": [
    [[false, true], {}, true],
    [["true", 1, {}], {}, false],
    [[], {}, false],
    [undefined, {}, /std\.arr\.any needs a list as "in", but it is missing/],
  ],
  "arr.all": [
    [[true, true], {}, true],
    [[true, null], {}, false],
    [Object.assign([], { 1: true }), {}, false],
    [[], {}, true],
    [true, {}, /needs a list as "in", but it is of type boolean/],
  ],
  "arr.compact": [
    [[0, null, "", undefined, false], {}, [0, "", false]],
    ["a", {}, undefined],
  ],
  "arr.reverse": [
    [Object.freeze([1, 2, 3]), {}, [3, 2, 1]],
    ["abc", {}, undefined],
  ],
  "arr.groupBy": [
    [rows, { by: "k" }, { 1: [rows[0], rows[1]], false: [rows[2]] }],
    [["__proto__"], {}, withProtoKey(["__proto__"])],
    [["constructor", "constructor"], {}, { constructor: ["constructor", "constructor"] }],
    [[[1], [1], new Date(0)], {}, { "[1]": [[1], [1]], "1970-01-01T00:00:00.000Z": [new Date(0)] }],
    [{}, { by: "k" }, undefined],
  ],
  "arr.indexBy": [
    [rows, { by: "k" }, { 1: rows[0], false: rows[2] }],
    [[{ a: { b: "x" } }], { by: "a.b" }, { x: { a: { b: "x" } } }],
  ],
  "obj.keys": [
    [{ b: 1, a: 2 }, {}, ["b", "a"]],
    [[1], {}, undefined],
    [new Date(0), {}, undefined],
    ["ab", {}, undefined],
  ],
  "obj.values": [[{ b: 1, a: null }, {}, [1, null]]],
  "obj.entries": [[{ a: 1 }, {}, [{ key: "a", value: 1 }]]],
  "obj.fromEntries": [
    [
      [
        { key: 1, value: "a" },
        { key: "1", value: "b" },
      ],
      {},
      { 1: "b" },
    ],
    [[{ key: "__proto__", value: { admin: true } }], {}, withProtoKey({ admin: true })],
    [[{ key: "a", value: 1 }, { value: 2 }], {}, undefined],
    [[["a", 1]], {}, undefined],
  ],
  "obj.pick": [
    [{ a: 1, 2: 2, c: 3 }, { keys: ["a", 2, "gone", "toString", "__proto__"] }, { a: 1, 2: 2 }],
    [{ a: 1 }, {}, undefined],
  ],
  "obj.omit": [
    [{ a: 1, b: 2, ...withProtoKey({ x: 1 }) }, { keys: ["a"] }, { b: 2, ...withProtoKey({ x: 1 }) }],
    [{ password: 1 }, { keys: [undefined] }, undefined],
    [{ password: 1 }, { keys: "password" }, undefined],
  ],
  "obj.equal": [
    [{ a: [1, new Date(5)], b: null }, { value: runInNewContext("({ b: null, a: [1, new Date(5)] })") }, true],
    [{ a: 1, gone: undefined }, { value: { a: 1 } }, true],
    [{ a: null }, { value: {} }, false],
    [{ a: 1 }, { value: { a: "1" } }, false],
    [{ constructor: {} }, { value: { other: {} } }, false],
    [[1, 2], { value: [2, 1] }, false],
    [[undefined], { value: [] }, false],
    [[], { value: {} }, false],
    [new Date(1), { value: new Date(2) }, false],
    [null, { value: null }, true],
    [null, {}, false],
    [cyclic("a"), { value: cyclic("a") }, true],
    [cyclic("a"), { value: cyclic("b") }, false],
    [nested(20_000, 1), { value: nested(20_000, 2) }, false],
    [doubled(60), { value: doubled(60) }, true],
    [undefined, {}, /needs a value/],
    [new Map([[1, 2]]), { value: new Map() }, /compares plain data/],
  ],
  "type.of": [
    [undefined, {}, "null"],
    [null, {}, "null"],
    [false, {}, "boolean"],
    [1n, {}, "number"],
    ["1", {}, "string"],
    [runInNewContext("[]"), {}, "array"],
    [runInNewContext("new Date(0)"), {}, "date"],
    [Object.create(null), {}, "object"],
  ],
});
