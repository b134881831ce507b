import { planOperation } from "@bridgelang/core/internal";
import { defineCommand } from "../command.js";
import { outlineOf } from "../explain/outline.js";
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
    format: { value: "NAME", choices: ["text", "mermaid"], help: "text (default) or mermaid" },
  },

  async run(positionals, values) {
    const { document, operation } = await loadOperation(positionals);
    const tools = (await loadTools(values.tools)) ?? {};
    const plan = planOperation(document, { operation, tools, requestedFields: readFields(values.fields) });
    const render = values.format === "mermaid" ? renderMermaid : renderText;
    print(render(outlineOf(operation, plan, tools)));
    return 0;
  },
});
