// node make-bytecode.js SCRIPT: runs the command once, and keeps the bytecode of all that V8 has compiled by then.
import { renameSync, writeFileSync } from "node:fs";
import { fileURLToPath } from "node:url";
import { bytecodePathOf, compileScript, runScript } from "../dist/cli/script.js";

const path = process.argv[2];
const script = compileScript(path);
process.on("exit", () => {
  const draft = `${path}.${process.pid}`;
  writeFileSync(draft, script.createCachedData());
  renameSync(draft, bytecodePathOf(path));
});
process.argv.splice(2, 1, "run", fileURLToPath(new URL("warm-up.bridge", import.meta.url)));
runScript(script, path);
