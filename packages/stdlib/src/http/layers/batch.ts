// The engine gathers the calls that are ready together and asks `mergeCalls` what to make of them. It then calls the
// tool once for each merged input, as for any call, so that a request has one timeout, one trace entry and one span.

import type { MergedCall } from "../../engine-call.js";
import { isPlainObject, timeOf } from "../../realm.js";
import { type Inputs, isObject } from "../../sync-tool.js";

import { locateParam, valueAt, withValueAt } from "../build/fields.js";
import { readBatch, readOptions } from "../build/options.js";
import { MAX_DEPTH } from "../build/values.js";
import { areEqual } from "../equal-inputs.js";
import { refuse } from "../errors.js";
import { resultOf } from "../read/result.js";
import type { BatchSettings, HttpOptions } from "../types.js";
import { listAt, type Reader, readPages } from "./pages.js";

/** Keys are compared as text. Undefined for a value that can be no key. */
function keyTextOf(value: unknown): string | undefined {
  if (isObject(value)) return typeof value.toJSON === "function" ? keyOfPrimitive(value.toJSON()) : undefined;
  return keyOfPrimitive(value);
}

function keyOfPrimitive(value: unknown): string | undefined {
  const isKey = typeof value === "number" ? Number.isFinite(value) : /^(string|bigint|boolean)$/.test(typeof value);
  return isKey ? String(value) : undefined;
}

const checkedKeyOf = (value: unknown): string =>
  keyTextOf(value) ?? refuse("the field that http.batch.param names must be text or a finite number");

/** Equal only for inputs that make the same request. What is not plain data is told apart by `identities`. */
function fingerprint(value: unknown, identities: Map<unknown, number>, depth = 0): string {
  if (typeof value === "string") return JSON.stringify(value);
  if (!isObject(value) && typeof value !== "function") return `${typeof value} ${String(value)}`;
  if (depth > MAX_DEPTH) refuse("a value is circular or nested too deep");
  if (Array.isArray(value)) return `[${value.map((item) => fingerprint(item, identities, depth + 1)).join()}]`;
  if (!isPlainObject(value)) {
    if (!identities.has(value)) identities.set(value, identities.size);
    return `@${timeOf(value) ?? `#${identities.get(value)}`}`;
  }
  const names = Object.keys(value);
  // Of two headers that differ only in case the later counts, so there the order stays.
  if (new Set(names.map((name) => name.toLowerCase())).size === names.length) names.sort();
  return `{${names.map((name) => JSON.stringify(name) + fingerprint(value[name], identities, depth + 1)).join()}}`;
}

/** Calls that are equal but for their values. */
interface Group {
  /** The request that takes the next new value. */
  open: { values: unknown[]; call: MergedCall } | undefined;
  places: Map<string, { call: MergedCall; position: number }>;
}

export function mergeCalls(inputs: unknown[]): MergedCall[] {
  const calls: MergedCall[] = [];
  const groups = new Map<string, Group>();
  const identities = new Map<unknown, number>();

  let last: { rest: Inputs; group: Group } | undefined;

  function groupOf(rest: Inputs): Group {
    // The calls of a loop come in a row, and comparing two is much cheaper than a fingerprint.
    if (last && areEqual(last.rest, rest)) return last.group;
    const print = fingerprint(rest, identities);
    const group = groups.get(print) ?? { open: undefined, places: new Map() };
    groups.set(print, group);
    last = { rest, group };
    return group;
  }

  function add(input: Inputs, member: number): void {
    const http = input.http as Inputs;
    const { param, max, many } = readBatch(http.batch);
    const place = locateParam(input, param, "http.batch.param");
    const value = valueAt(input, place);
    if (value == null) {
      readOptions(http);
      return void calls.push({ members: [member], answer: many ? [] : null });
    }
    const key = checkedKeyOf(value);
    const group = groupOf(withValueAt(input, place, null));
    if (!group.places.has(key)) {
      if (!group.open || group.open.values.length === max) {
        const values: unknown[] = [];
        const merged = withValueAt(withValueAt(input, place, values), ["http", "batch", "merged"], true);
        group.open = { values, call: { input: merged, members: [], positions: [] } };
        calls.push(group.open.call);
      }
      group.places.set(key, { call: group.open.call, position: group.open.values.push(value) - 1 });
    }
    const { call, position } = group.places.get(key)!;
    call.members.push(member);
    call.positions!.push(position);
  }

  inputs.forEach((input, member) => {
    try {
      add(input as Inputs, member);
    } catch {
      // It goes alone, and fails there as any call does, which spares the others.
      calls.push({ input, members: [member] });
    }
  });
  return calls;
}

export const isBatched = (input: unknown): boolean => (input as { http?: Inputs } | undefined)?.http?.batch != null;

/** The rows of a reply, under the keys that were asked for. */
class RowsByKey {
  readonly rows: Map<string | undefined, unknown[]>;
  /** How many keys would still take a row. */
  unfilled: number;

  constructor(
    keys: string[],
    private readonly keyPath: string[],
    private readonly limit: number,
  ) {
    this.rows = new Map(keys.map((key) => [key, []]));
    this.unfilled = limit > 0 ? this.rows.size : 0;
  }

  add(list: unknown[]): this {
    for (const row of list) {
      const rows = this.rows.get(keyTextOf(valueAt(row, this.keyPath)));
      if (rows && rows.length < this.limit && rows.push(row) === this.limit) this.unfilled--;
    }
    return this;
  }
}

/** Gives a merged call one result for each of its values, and any other call its own. */
export async function readBatched(
  input: Inputs,
  options: HttpOptions,
  { param, key, items, many, isMerged }: BatchSettings,
  reader: Reader,
): Promise<unknown> {
  const place = locateParam(input, param, "http.batch.param");
  const given = valueAt(input, place);
  if (given == null) return many ? [] : null;
  const values = isMerged && Array.isArray(given) ? given : [given];
  const keys = values.map(checkedKeyOf);
  const listed = withValueAt(input, place, values);

  // `limit` counts the rows of each call, so that one call's rows cannot crowd out another's.
  const found = new RowsByKey(keys, key, Math.min(options.pages?.limit ?? Infinity, many ? Infinity : 1));
  let reply;
  if (options.pages) {
    ({ reply } = await readPages(listed, options.pages, reader, (rows) => found.add(rows).unfilled === 0));
  } else {
    const request = reader.build(listed);
    const page = await reader.read(request);
    // An empty reply has given `http.empty`, which may be the list itself.
    const path = page.reply.size === 0 && Array.isArray(page.body) ? [] : items;
    found.add(listAt(page.body, path, request, "http.batch.items"));
    ({ reply } = page);
  }
  const results = keys.map((text) => {
    const rows = found.rows.get(text)!;
    return resultOf(options, reply, many ? rows : (rows[0] ?? null));
  });
  return values === given ? results : results[0];
}
