import type { Site } from "../../errors.js";
import { Failure, failureAmong, firstPartOf, LoopSignal, PartialFailure, thrown } from "./failure.js";
import { sortOutElements } from "./loops.js";
import { describeType } from "./types.js";

/** The place of a spread, and null for any other item. */
export type ListItem = Site | null;

/**
 * A copy of a list, null for any other value, or the failure to read it. Loops work on the copy, so nothing that a
 * list's getters do, or a tool does to the list, can trip them half way.
 */
export function itemsOf(site: Site, list: unknown): unknown[] | null | Failure {
  try {
    return Array.isArray(list) ? [...(list as unknown[])] : null;
  } catch (error) {
    return thrown("value", error, site);
  }
}

export function notAList(operator: string, value: unknown, site: Site): Failure {
  return new Failure("value", `"${operator}" needs a list, but this is ${describeType(value)}`, site);
}

function spreadItems(site: Site, value: unknown): unknown[] | Failure {
  if (value instanceof Failure) return value;
  return value == null ? [] : (itemsOf(site, value) ?? notAList("...", value, site));
}

/** The list, or its failure. The engines build one with no spread and no failure in place. */
export function buildList(items: ListItem[], values: unknown[]): unknown {
  const results = values.map((value, n) => (items[n] ? spreadItems(items[n], value) : value));
  const flattened = (): unknown[] => {
    const list: unknown[] = [];
    for (const [n, result] of results.entries()) {
      if (items[n]) for (const item of result as unknown[]) list.push(item);
      else list.push(result);
    }
    return list;
  };
  if (!results.some((result) => result instanceof Failure)) return flattened();

  const failure = failureAmong(results);
  if (failure instanceof LoopSignal) return failure;
  const failedSpread = results.find((result, n) => items[n] && result instanceof Failure) as Failure | undefined;
  // Nobody knows how many items a failed spread would have added, so none of the list stands.
  if (failedSpread) return new PartialFailure(firstPartOf(failure, 0), null, [firstPartOf(failedSpread, 0)]);
  return sortOutElements(flattened());
}
