import type { TraceEntry } from "@bridgelang/core";
import { BridgeError } from "@bridgelang/core/internal";
import { executeBridge } from "../../execute.js";
import { defineCommand } from "../command.js";
import { readContext } from "../context.js";
import { readJsonOption } from "../json.js";
import { FIELDS, readFields, readInteger, RUNNING } from "../options.js";
import { createLogger, describeError, hasColor, print, tell, toJson } from "../output.js";
import { loadOperation } from "../program.js";
import { renderTimeline } from "../timeline.js";
import { loadToolsToRun } from "../tools-to-run.js";

export default defineCommand({
  usage: "FILE... [OPERATION] [OPTIONS]",
  about: `Runs an operation and prints its data as JSON. OPERATION may be left out when there is only one.

  bridge run shop.bridge Query.account --input '{ "id": 7 }' --trace`,
  options: {
    input: { value: "JSON", short: "i", help: "The input: JSON, @FILE or - for standard input" },
    ...FIELDS,
    ...RUNNING,
    partial: { help: "Print the data even if some fields fail, with null for those" },
    trace: { help: "Draw a timeline of the tool calls on standard error" },
  },

  async run(positionals, values) {
    const toolTimeoutMs = readInteger("--timeout", values.timeout);
    const input = await readJsonOption("--input", values.input);
    const context = await readContext(values);
    const { document, operation } = await loadOperation(positionals);
    const tools = await loadToolsToRun(values);
    const background: Promise<void>[] = [];
    let traces: TraceEntry[] = [];

    try {
      const result = await executeBridge({
        document,
        operation,
        input,
        context,
        tools,
        toolTimeoutMs,
        requestedFields: readFields(values.fields),
        engine: values.engine,
        partialSuccess: values.partial,
        // Only a full trace shows the size of a batch. No payload is printed.
        trace: values.trace ? "full" : "off",
        // A failed call is either handled by the program, or reported below with its place.
        logger: createLogger((message) => message !== "[bridge] tool failed"),
        waitUntil: (work) => background.push(work),
      });
      ({ traces } = result);
      print(toJson(result.data, 2));
      for (const { path, error } of result.errors ?? []) tell(`${path.join(".") || "output"}: ${describeError(error)}`);
      return result.errors?.length ? 1 : 0;
    } catch (error) {
      if (!(error instanceof BridgeError)) throw error;
      ({ traces } = error);
      tell(describeError(error));
      if (!values.tools && error.message.startsWith("No tool found")) tell("Load host functions with --tools MODULE.");
      return 1;
    } finally {
      await Promise.allSettled(background);
      if (values.trace) tell(renderTimeline(traces, { color: hasColor(process.stderr) }));
    }
  },
});
