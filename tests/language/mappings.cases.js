// Mappings to values, `where`, positions and membership.
import assert from "node:assert/strict";
import { rows } from "./rows.js";

const input = { rows };

export default {
  "a mapping gives values": { body: `o <- i.rows[] as r => r.cents * r.n`, input, data: [1300, 1200, 3000] },
  "a mapping leaves its list as it was": {
    body: `o <- [i.l[] as x where x > 1 => x * 2, i.l]`,
    input: { l: Object.freeze([1, 2]) },
    data: [[4], [1, 2]],
  },
  "where alone gives the elements as they are": {
    body: `o <- i.rows[] as r where r.cents > 1000 and r.n == 1`,
    input,
    check: ({ data }) => assert.ok(data.length === 2 && data[0] === rows[1] && data[1] === rows[2]),
  },
  "the position is in the list as given": {
    body: `o <- i.rows[] as (r, n) where n != 1 => "{n}:{r.sku}"`,
    input,
    data: ["0:tea", "2:tray"],
  },
  "the position is known after a wait, and in an inner mapping": {
    body: `with batch\no <- i.rows[] as (r, n) where n > 0 => [batch(v: n).v, n, ...[7][] as (x, m) => n + m]`,
    input,
    data: [
      [1, 1, 1],
      [2, 2, 2],
    ],
    calls: { batch: 1 },
  },
  "the position is the same for two demands on one mapping": {
    blocks: `define list { output <- input.rows[] as (r, n) => { a: n, b: n * 2 } }`,
    body: `with list\nlist.rows <- i.rows\no.x <- list\no.y <- list`,
    input,
    fields: ["x.a", "y.b"],
    data: { x: [{ a: 0 }, { a: 1 }, { a: 2 }], y: [{ b: 0 }, { b: 2 }, { b: 4 }] },
  },
  "a where that calls holds the body back": {
    body: `with a\no <- i.rows[] as r where a(keep: r.n == 2).keep {\nwith b\nb.v <- r.sku\nforce b\n.v <- b.v\n}`,
    input,
    data: [{ v: "tea" }],
    calls: { a: 3, b: 1 },
  },
  "where drops null and absent": {
    body: `o <- i.l[] as x where x.on => x.id`,
    input: { l: [{ id: 1, on: true }, { on: null }, {}] },
    data: [1],
  },
  "a where that is text fails": { body: `o <- i.rows[] as r where r.sku`, input, error: /true or false/, at: "r.sku" },
  "a failed where fails its element alone": {
    body: `o.l <- i.l[] as x where x => 1`,
    input: { l: [true, 0, false] },
    options: { partialSuccess: true },
    data: { l: [1, null] },
    errors: ["l.1: A condition must be true or false, but this is a number"],
  },
  "break in a value": { body: `o <- i.rows[] as r => r.cents > 2000 ? break : r.sku`, input, data: ["tea", "cup"] },
  "continue in an entry drops the element, whatever is requested": {
    body: `o <- i.rows[] as r => { sku: r.sku, one: r.n == 1 ? true : continue }`,
    input,
    fields: ["sku"],
    data: [{ sku: "cup" }, { sku: "tray" }],
  },
  "calls in a mapping batch": {
    body: `with batch\no <- i.rows[] as r => batch(v: r.sku).v`,
    input,
    data: ["tea", "cup", "tray"],
    calls: { batch: 1 },
  },
  "an object that a mapping gives is lazy": {
    body: `with a\no <- i.rows[] as r => { sku: r.sku, more: a(v: 1) }`,
    input: { rows: rows.slice(0, 1) },
    fields: ["sku"],
    data: [{ sku: "tea" }],
    calls: {},
  },

  "in and not in": {
    body: `o <- ["a" in i.xs, "c" in i.xs, "c" not in i.xs, "a" not in i.xs, 1 in ["1"], i.a in ["b", "a"], i.a not in ["a"], 1 in []]`,
    input: { a: "a", xs: ["a", "b"] },
    data: [true, false, true, false, false, true, false, false],
  },
  "nothing is neither in nor out": {
    body: `o <- [i.x in i.xs, i.x not in i.xs, i.n in i.xs, i.n not in i.xs, i.x not in [1], i.n not in [1], i.n in [null]]`,
    input: { n: null, xs: [null, undefined] },
    data: Array(7).fill(false),
  },
  "NaN is in nothing": { body: `o <- i.x in i.xs`, input: { x: NaN, xs: [NaN] }, data: false },
  "a list that is missing is no empty list": {
    body: `o <- "eve" not in i.banned`,
    error: /"not in" needs a list, but this is absent/,
  },
  "text is no list, even for an absent value": {
    body: `o <- i.x in i.xs`,
    input: { xs: "eve" },
    error: /"in" needs a list, but this is text/,
  },
};
