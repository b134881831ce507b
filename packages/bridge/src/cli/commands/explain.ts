import { bindOperation, callGraphOf, planOperation, printPlan } from "@bridgelang/core/internal";
import { defineCommand } from "../command.js";
import { renderMermaid, renderText } from "../explain/render.js";
import { FIELDS, readFields, TOOLS } from "../options.js";
import { print } from "../output.js";
import { loadOperation } from "../program.js";
import { loadTools } from "../tools.js";

export default defineCommand({
  usage: "FILE... [OPERATION] [OPTIONS]",
  about: `Shows an operation's plan without running it: what runs together, what is lazy and what batches.
Whether a host function batches is in its metadata, so give --tools.`,
  options: {
    ...FIELDS,
    ...TOOLS,
    format: {
      value: "NAME",
      choices: ["text", "mermaid", "plan"],
      help: "text (default), mermaid, or plan for the steps themselves",
    },
  },

  async run(positionals, values) {
    const { document, operation } = await loadOperation(positionals);
    const tools = (await loadTools(values.tools)) ?? {};
    const options = { operation, tools, requestedFields: readFields(values.fields) };
    if (values.format === "plan") {
      print(printPlan(planOperation(document, options, true)));
      return 0;
    }
    const render = values.format === "mermaid" ? renderMermaid : renderText;
    print(render(operation, callGraphOf(bindOperation(document, operation), options), tools));
    return 0;
  },
});
