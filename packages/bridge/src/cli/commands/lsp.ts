import { defineCommand } from "../command.js";
import { UsageError } from "../failures.js";
import { createConnection } from "../lsp/protocol.js";
import { serveLanguage } from "../lsp/server.js";
import { TOOLS } from "../options.js";
import { loadTools } from "../tools.js";

export default defineCommand({
  usage: "[OPTIONS]",
  about: `Speaks the Language Server Protocol on standard input and output: diagnostics, completion, signatures,
hover, go to definition, references, rename, formatting and semantic tokens. An editor starts it.`,
  options: {
    ...TOOLS,
    untrusted: { help: "Do not load the tools that a bridge.config.json names, which are code" },
    stdio: { help: "Accepted because editors pass it; there is no other transport" },
    clientProcessId: { value: "PID", help: "Exit when this process does" },
  },

  async run(positionals, values) {
    if (positionals.length > 0) throw new UsageError("The language server takes no files: the editor sends them.");
    const tools = await loadTools(values.tools);
    serveLanguage(createConnection(process.stdin, process.stdout), { tools, isTrusted: !values.untrusted });
    // The connection ends the process, when the editor says so or goes away.
    return new Promise(() => {});
  },
});
