import { setTimeout as sleep } from "node:timers/promises";
import type { BatchToolFn, ScalarToolFn, ToolContext } from "@bridgelang/core";
import { isError } from "@bridgelang/stdlib/internal";
import { isPlainObject, type Fields } from "./values.js";

function withoutInstructions(value: unknown): unknown {
  if (Array.isArray(value)) return value.map(withoutInstructions);
  if (!isPlainObject(value)) return value;
  const kept = Object.entries(value).filter(([key]) => !key.startsWith("_"));
  return Object.fromEntries(kept.map(([key, inner]) => [key, withoutInstructions(inner)]));
}

/** An instruction that is wired but missing is no instruction, so one file can serve scenarios with and without it. */
function failureOf({ _error }: Fields): Error | undefined {
  if (!_error) return undefined;
  return isError(_error) ? _error : new Error(typeof _error === "string" ? _error : JSON.stringify(_error));
}

const delayOf = ({ _delay }: Fields): number => Math.max(0, Number(_delay) || 0);

function answer(input: Fields): unknown {
  const failure = failureOf(input);
  if (failure) throw failure;
  return withoutInstructions(input);
}

async function wait(ms: number, context?: ToolContext): Promise<void> {
  if (ms > 0) await sleep(Math.min(ms, 2 ** 31 - 1), undefined, { signal: context?.signal });
}

const asyncMultitool: ScalarToolFn = async (input, context) => {
  await wait(delayOf(input), context);
  return answer(input);
};

const multitool: ScalarToolFn = (input, context) =>
  delayOf(input) > 0 ? asyncMultitool(input, context) : answer(input);

const syncMultitool: ScalarToolFn = (input) => {
  // Blocking is the only way for a sync tool to be slow, and no signal can abort meanwhile.
  if (delayOf(input) > 0) Atomics.wait(new Int32Array(new SharedArrayBuffer(4)), 0, 0, delayOf(input));
  return answer(input);
};
syncMultitool.bridge = { sync: true };

const batchMultitool: BatchToolFn = async (inputs, context) => {
  const longest = inputs.reduce((most, input) => Math.max(most, delayOf(input)), 0);
  await wait(longest, context);
  return inputs.map((input) => failureOf(input) ?? withoutInstructions(input));
};
batchMultitool.bridge = { batch: true };

/**
 * Tools that a scenario steers through their input. Each returns its input, less the keys that start with `_`.
 * `_error` throws that message, and `_delay` first waits that many milliseconds.
 */
export const tools = {
  test: {
    multitool,
    sync: { multitool: syncMultitool },
    async: { multitool: asyncMultitool },
    batch: { multitool: batchMultitool },
  },
};
