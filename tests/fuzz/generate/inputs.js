// Chaotic data. It is frozen, since no engine may change what it is given.
import { runInNewContext } from "node:vm";
import { HOSTILE_TEXTS, PLAIN_KEYS } from "./words.js";

class Account {
  a = 3;
  get b() {
    return "inherited";
  }
  get c() {
    throw new Error("an inherited getter failed");
  }
}

class Trap {
  constructor() {
    const get = () => {
      throw new Error("an own getter failed");
    };
    Object.defineProperty(this, "b", { enumerable: true, get });
  }
}

function refuse() {
  throw new Error("a getter or a Proxy failed");
}

const EVERY_TRAP = Object.fromEntries(Object.getOwnPropertyNames(Reflect).map((trap) => [trap, refuse]));
const THROWING = { enumerable: true, get: refuse };
const FOREIGN = runInNewContext("({ date: new Date(86_400_000), list: [{ a: 1 }, 2], record: { a: 1 } })");

/** Values that are close to one another in order, or that only look it. */
export const COMPARABLE = {
  numbers: {
    one: 1,
    zero: 0,
    blank: " ",
    empty: "",
    nine: "9",
    ten: "10",
    grouped: "1,000",
    word: "x",
    yes: true,
    nothing: null,
  },
  "long integers": {
    text: "9007199254740993",
    lowerText: "9007199254740992",
    negativeText: "-9007199254740993",
    number: 2 ** 53,
    negative: -(2 ** 53),
    bigint: 2n ** 53n + 1n,
  },
  times: {
    east: "2024-05-01T10:00:00+02:00",
    utc: "2024-05-01T09:00:00Z",
    fine: "2024-05-01T08:00:00.0001Z",
    west: "2024-04-30T23:00:00-09:00",
    local: "2024-05-01T08:30:00",
    day: "2024-05-01",
    date: new Date("2024-05-01T08:00:00Z"),
    foreignDate: runInNewContext('new Date("2024-05-01T08:45:00Z")'),
  },
};

const ODDITIES = {
  NaN: NaN,
  "-0": -0,
  Infinity: Infinity,
  bigint: 12n,
  date: new Date(86_400_000),
  equalDate: new Date(86_400_000),
  invalidDate: new Date(NaN),
  instance: new Account(),
  trap: new Trap(),
  map: new Map([["a", 1]]),
  function: Object.assign(() => 1, { a: 1 }),
  symbol: Symbol("odd"),
  bare: Object.assign(Object.create(null), { a: 1 }),
  polluted: JSON.parse('{ "__proto__": { "a": "polluted" }, "b": 1 }'),
  sparse: Object.assign([], { 1: { a: 1 } }),
  hostile: HOSTILE_TEXTS[0],
  longInteger: COMPARABLE["long integers"].text,
  time: COMPARABLE.times.east,
  url: new URL("https://example.com/a?b=%22"),
  foreignDate: FOREIGN.date,
  foreignList: FOREIGN.list,
  foreignRecord: FOREIGN.record,
  throwingRecord: Object.defineProperty({ a: 1 }, "b", THROWING),
  throwingList: Object.defineProperty([1, 2], 1, THROWING),
};
for (const oddity of Object.values(ODDITIES)) Object.freeze(oddity);
Object.assign(ODDITIES, { proxy: new Proxy({}, EVERY_TRAP), proxyList: new Proxy([], EVERY_TRAP) });

function value(choose, depth) {
  return choose.oneOf("value", {
    number: [20, () => choose.pick([1, 0, 2, -1, 2.5])],
    missing: [14, () => (choose.chance(50) ? undefined : null)],
    text: [14, () => choose.pick(["x", "", "a", "10", "9", " ", "a/b"])],
    boolean: [7, () => choose.chance(50)],
    odd: [13, () => ODDITIES[choose.pick(Object.keys(ODDITIES))]],
    record: [depth > 0 && 30, () => record(choose, depth - 1)],
    list: [depth > 0 && 5, () => list(choose, depth)],
  });
}

function list(choose, depth) {
  if (choose.chance(3)) return ODDITIES[choose.pick(["foreignList", "throwingList", "proxyList", "sparse"])];
  const element = () => (choose.chance(75) ? record(choose, depth - 1) : value(choose, 0));
  return Object.freeze(choose.many(choose.chance(85) ? 2 : 0, 3, element));
}

export function record(choose, depth) {
  const entry = (key, percent, make) => choose.group("entry", () => (choose.chance(percent) ? [[key, make()]] : []));
  const entries = PLAIN_KEYS.flatMap((key) => entry(key, 80, () => value(choose, depth)));
  if (depth > 0) entries.push(...entry("list", 92, () => list(choose, depth)));
  return Object.freeze(Object.fromEntries(entries));
}

/** A record, with `x` and `y` from one family of `COMPARABLE`. */
export function contextOf(choose, family) {
  const comparable = () => COMPARABLE[family][choose.pick(Object.keys(COMPARABLE[family]))];
  return Object.freeze({ ...record(choose, 1), x: comparable(), y: comparable() });
}
