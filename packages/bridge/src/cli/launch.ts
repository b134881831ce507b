import { fileURLToPath } from "node:url";
import { compileScript, runScript } from "./script.js";

const path = fileURLToPath(new URL(SCRIPT_NAME, import.meta.url));
runScript(compileScript(path), path);
