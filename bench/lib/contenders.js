import { executeBridge as compiler } from "@bridgelang/compiler";
import { executeBridge as interpreter } from "@bridgelang/core";
import { parseBridge } from "@bridgelang/parser";

const operation = "Query.run";

/** The baseline and both engines on one workload, through `executeBridge` with its default options. */
export function contendersFor({ source, tools, toolsForCall, context = {}, byHand, targets }) {
  const document = parseBridge(source);
  const engines = Object.entries({ compiler, interpreter }).map(([name, execute]) => ({
    name,
    target: targets[name],
    run: toolsForCall
      ? (input) => execute({ document, operation, input, tools: toolsForCall(), context })
      : (input) => execute({ document, operation, input, tools, context }),
    read: (result) => result.data,
  }));
  const run = toolsForCall
    ? (input) => byHand(input, toolsForCall(), context)
    : (input) => byHand(input, tools, context);
  return [{ name: "by hand", run }, ...engines];
}
