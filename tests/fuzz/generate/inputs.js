// Chaotic data. It is frozen, since no engine may change what it is given.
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
};

function value(choose, depth) {
  return choose.oneOf("value", {
    number: [20, () => choose.pick([1, 0, 2, -1, 2.5])],
    missing: [14, () => (choose.chance(50) ? undefined : null)],
    text: [14, () => choose.pick(["x", "", "a", "10", "9", " ", "a/b"])],
    boolean: [7, () => choose.chance(50)],
    odd: [10, () => Object.freeze(ODDITIES[choose.pick(Object.keys(ODDITIES))])],
    record: [depth > 0 && 30, () => record(choose, depth - 1)],
    list: [depth > 0 && 5, () => list(choose, depth)],
  });
}

function list(choose, depth) {
  const element = () => (choose.chance(75) ? record(choose, depth - 1) : value(choose, 0));
  return Object.freeze(choose.many(choose.chance(85) ? 2 : 0, 3, element));
}

export function record(choose, depth) {
  const entry = (key, percent, make) => choose.group("entry", () => (choose.chance(percent) ? [[key, make()]] : []));
  const entries = PLAIN_KEYS.flatMap((key) => entry(key, 80, () => value(choose, depth)));
  if (depth > 0) entries.push(...entry("list", 92, () => list(choose, depth)));
  return Object.freeze(Object.fromEntries(entries));
}
