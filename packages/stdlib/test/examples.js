import assert from "node:assert/strict";
import { test } from "node:test";
import { inspect } from "node:util";
import { allTools } from "./all-tools.js";

/**
 * A test for each tool. An example is `in`, the other inputs, and the result or a pattern for the failure's message.
 * @param {Record<string, [value: unknown, otherInputs: object, result: unknown][]>} examples
 */
export function testExamples(examples) {
  for (const [name, rows] of Object.entries(examples)) {
    test(name, async () => {
      for (const [value, otherInputs, result] of rows) {
        const input = { in: value, ...otherInputs };
        const call = async () => allTools.get(name)(input);
        const shown = inspect(input, { maxStringLength: 80, maxArrayLength: 10 });
        if (result instanceof RegExp) await assert.rejects(call, { message: result }, shown);
        else assert.deepEqual({ shown, result: await call() }, { shown, result });
      }
    });
  }
}
