// Fills dist/ with the extension, and with the built `bridge` command as its language server.
import { cpSync, rmSync, writeFileSync } from "node:fs";
import { build } from "esbuild";
import { noticesFor } from "../../../packages/bridge/scripts/notices.js";

rmSync("dist", { recursive: true, force: true });
const { metafile } = await build({
  entryPoints: ["src/extension.ts"],
  outfile: "dist/extension.cjs",
  bundle: true,
  platform: "node",
  target: "node20",
  external: ["vscode"],
  metafile: true,
});
writeFileSync("dist/NOTICES.txt", noticesFor(metafile, "."));
cpSync("../../packages/bridge/dist/command", "dist/server", { recursive: true });
