// How values are ordered and written as text. Both versions agree on these.
import { runInNewContext } from "node:vm";
import { describe } from "node:test";
import { testCases } from "../support/cases.js";

const BEFORE = [true, true, false, false];
const SAME = [false, true, false, true];
const UNORDERED = [false, false, false, false];

const PAIRS = {
  "long integers as text": ["1234567890123456789", "1234567890123456790", BEFORE],
  "negative long integers": ["-1234567890123456790", "-1234567890123456789", BEFORE],
  "a number and a longer integer as text": [2 ** 53, "9007199254740993", BEFORE],
  "a bigint and text": [9007199254740992n, "9007199254740993", BEFORE],
  "one long integer in two spellings": ["+01234567890123456789", 1234567890123456789n, SAME],
  "integers past the largest number": [`1${"0".repeat(400)}`, `2${"0".repeat(400)}`, BEFORE],
  "times with zones": ["2024-05-01T10:00:00+02:00", "2024-05-01T09:00:00Z", BEFORE],
  "one instant in two zones": ["2024-05-01T10:00+02:00", "2024-05-01T08:00:00.000Z", SAME],
  "times a microsecond apart": ["2024-05-01T10:00:00.000001+02:00", "2024-05-01T08:00:00.000002Z", BEFORE],
  "times without zones": ["2024-05-01T09:00", "2024-05-01T10:00", BEFORE],
  "ISO text and a Date": ["2020-01-01T00:00:00Z", new Date("2024-01-01"), BEFORE],
  "a Date and a day": [new Date("2024-01-01T00:00Z"), "2024-01-01", SAME],
  "another realm's Date and ISO text": [runInNewContext("new Date(0)"), "1970-01-01T00:00:01Z", BEFORE],
  "a Date and other text": [new Date(0), "tomorrow", UNORDERED],
  "a Date and a day that does not exist": [new Date(0), "2024-02-30", UNORDERED],
};

const refuse = () => {
  throw new Error("broken");
};

const cases = {
  ...Object.fromEntries(
    Object.entries(PAIRS).map(([name, [a, b, [lt, le, gt, ge]]]) => [
      `order: ${name}`,
      {
        body: `o.lt <- i.a < i.b\no.le <- i.a <= i.b\no.gt <- i.a > i.b\no.ge <- i.a >= i.b\no.back <- i.b > i.a`,
        input: { a, b },
        data: { lt, le, gt, ge, back: lt },
      },
    ]),
  ),
  "a URL in a template has no quotes": {
    body: `o <- "see {i.link}"`,
    input: { link: new URL("https://a.test/x") },
    data: "see https://a.test/x",
  },
  "values from another realm": {
    body: `o.text <- "{i.d}"\no.l <- i.l[] as x {\nwith a memoize\na.q <- x\n.v <- a.q.n\n}`,
    input: runInNewContext(`({ d: new Date(0), l: [{ n: 1 }, { n: 1 }] })`),
    data: { text: "1970-01-01T00:00:00.000Z", l: [{ v: 1 }, { v: 1 }] },
    calls: { a: 1 },
  },
  "an element whose getter throws fails its mapping": {
    body: `o.r <- i.l[] as e { .v <- e } catch 7`,
    input: { l: Object.defineProperty([1], 0, { get: refuse }) },
    data: { r: 7 },
  },
};

for (const version of ["1.5", "1.6"]) describe(version, () => testCases(cases, { version }));
