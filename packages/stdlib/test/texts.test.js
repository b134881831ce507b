// The long texts here are hostile: work that grew with their square would not end.
import { testExamples } from "./examples.js";

const LONG = 200_000;
// With `toJSON`, since newer versions of V8 write plain data of any depth.
const nested = (depth) => ({ toJSON: () => (depth > 0 ? [nested(depth - 1)] : 1) });
const cyclic = {};
cyclic.self = cyclic;
const laughs = `<!DOCTYPE a [<!ENTITY x "ha"><!ENTITY y "&x;&x;">]>`;

testExamples({
  "str.slice": [
    ["bridge", { start: -3 }, "dge"],
    ["bridge", { end: "2" }, "br"],
    ["bridge", { start: "x" }, undefined],
    [[1], {}, undefined],
  ],
  "str.padStart": [
    [7, { length: 3, fill: 0 }, "007"],
    ["a", { length: 2 }, " a"],
    ["abc", { length: -1 }, "abc"],
    ["a", { length: 1e9 }, undefined],
    ["a", {}, undefined],
    [null, { length: 2 }, undefined],
  ],
  "str.padEnd": [["a", { length: 4, fill: "xy" }, "axyx"]],
  "str.matches": [
    ["An Apple", { pattern: "(?i)apple$" }, true],
    ["ok\nevil", { pattern: "^[a-z]+$" }, false],
    ["ok\n", { pattern: "^[a-z]+$" }, false],
    ["😀", { pattern: "^.$" }, true],
    [`${"a".repeat(LONG)}!`, { pattern: "^(a+)+$" }, false],
    [`${" ".repeat(LONG)}!`, { pattern: "\\s+$" }, false],
    [7, { pattern: "7" }, /needs text as "in", but it is of type number/],
    ["a", {}, /needs text as "pattern", but it is missing/],
    ["a", { pattern: "(?=a)" }, /not in RE2's syntax: .*\(\?=/],
  ],
  "str.extract": [
    ["a12b345", { pattern: "\\d+" }, "12"],
    ["k=v", { pattern: "(\\w)=(\\w)" }, "k"],
    ["b", { pattern: "(a)?b" }, undefined],
    ["b", { pattern: "a" }, undefined],
    [null, { pattern: "a" }, undefined],
    ["a", { pattern: "(" }, /not in RE2's syntax/],
  ],
  "str.replacePattern": [
    ["a1 b2", { pattern: "(\\w)(\\d)", replacement: "$2$$$1\\" }, "1$a\\ 2$b\\"],
    ["a😀", { pattern: "x*", replacement: "-" }, "-a-😀-"],
    ["aaa", { pattern: "^a", replacement: "" }, "aa"],
    ["a", { pattern: "a" }, undefined],
    ["é1,".repeat(10_000), { pattern: "(\\pL)(\\d)", replacement: "$2$1" }, "1é,".repeat(10_000)],
    ["fbar1y".repeat(10_000), { pattern: "foo\\d+x|bar\\d+y", replacement: "" }, "f".repeat(10_000)],
    ["<b>&</b>".repeat(5000), { pattern: "<[^>]*>|&", replacement: "" }, ""],
    ["<&".repeat(20_000), { pattern: "<[^>]*>|&", replacement: "" }, /gave up: the pattern reads far past its matches/],
  ],
  "json.parse": [
    ['[9007199254740993, 9007199254740991, "x"]', {}, ["9007199254740993", 9007199254740991, "x"]],
    ['{"__proto__": {"admin": true}}', {}, JSON.parse('{"__proto__": {"admin": true}}')],
    ["{12345678901234567890 : 1}", {}, /not valid JSON$/],
    ["", {}, /not valid JSON$/],
    [1, {}, undefined],
  ],
  "json.stringify": [
    [{ at: new Date(0), id: 2n ** 64n }, {}, '{"at":"1970-01-01T00:00:00.000Z","id":"18446744073709551616"}'],
    [null, {}, "null"],
    [undefined, {}, undefined],
    [cyclic, {}, undefined],
    [nested(LONG), {}, /too deep or too long/],
  ],
  "xml.parse": [
    [`<?xml version="1.0"?>\n<a>\n <b>1</b>\n <c/>\n <b> 2 </b>\n</a>`, {}, { a: { b: ["1", " 2 "], c: "" } }],
    [
      `<s:a x="&lt;1">t<!-- no --><b/><![CDATA[<u>]]>&#65;</s:a>`,
      {},
      { "s:a": { "@x": "<1", "#text": "t<u>A", b: "" } },
    ],
    [
      `<a><p c="EUR">5</p><q c="x"/></a>`,
      { lists: ["p"] },
      { a: { p: [{ "@c": "EUR", "#text": "5" }], q: { "@c": "x" } } },
    ],
    [
      `<a><__proto__><x>1</x></__proto__><constructor/></a>`,
      {},
      JSON.parse('{"a":{"__proto__":{"x":"1"},"constructor":""}}'),
    ],
    [`${laughs}<a>1</a>`, {}, { a: "1" }],
    [`${laughs}<a>&y;</a>`, {}, /entity isn't defined: &y;/],
    [`<!DOCTYPE a [<!ENTITY x SYSTEM "other.xml">]><a>&x;</a>`, {}, /entity isn't defined/],
    [
      `<a>\n<b>private</a>`,
      {},
      /^std\.xml\.parse: the text is not XML at line 2, column 11: Missing end tag for element b$/,
    ],
    ["", {}, /not XML/],
    [`${"<a>".repeat(501)}${"</a>".repeat(501)}`, {}, /nested more than 500 deep/],
    ["<a>".repeat(LONG), {}, /nested more than 500 deep/],
    [`<a>${"\r".repeat(10 * LONG)}</a>`, {}, { a: "\n".repeat(10 * LONG) }],
    [`<!DOCTYPE a [${"] ".repeat(LONG)}`, {}, /not XML/],
    [{}, {}, undefined],
  ],
  "base64.encode": [
    ["æ?>", { url: true }, "w6Y_Pg"],
    [new Uint8Array([0, 255, 254, 0]).subarray(1, 3), {}, "//4="],
    ["é".repeat(LONG), {}, Buffer.from("é".repeat(LONG)).toString("base64")],
    ["", {}, ""],
    ["\ud800", {}, undefined],
    [1, {}, undefined],
  ],
  "base64.decode": [
    ["w6Y/\r\nPg==", {}, "æ?>"],
    ["77u/YQ==", {}, "\ufeffa"],
    ["//4=", {}, new Uint8Array([255, 254])],
    ["w6Y_Pg", {}, undefined],
    ["a", {}, undefined],
  ],
  "url.encode": [
    ["é&=?", {}, "%C3%A9%26%3D%3F"],
    ["\ud800", {}, undefined],
  ],
  "url.decode": [
    ["%C3%A9+%2F", {}, "é+/"],
    ["%E9", {}, undefined],
  ],
});
