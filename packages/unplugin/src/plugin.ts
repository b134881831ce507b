import { readFile } from "node:fs/promises";
import { relative, sep } from "node:path";
import { createUnplugin } from "unplugin";
import { moduleOf } from "./module.js";

export interface BridgePluginOptions {
  /** True by default. False leaves the file's text out of the bundle: errors then name a line without showing it. */
  source?: boolean | undefined;
}

// oxlint-disable-next-line typescript/no-explicit-any -- unplugin's own types need the types of every bundler installed
type ForBundler = (options?: BridgePluginOptions) => any;

export type BridgePlugin = Record<"vite" | "webpack" | "esbuild", ForBundler>;

/** Imports a .bridge file as its document: `bridgePlugin.vite()`, `.webpack()` or `.esbuild()`. */
export const bridgePlugin: BridgePlugin = createUnplugin<BridgePluginOptions | undefined>(({ source = true } = {}) => ({
  name: "bridge",
  enforce: "pre",
  load: {
    // With a query, such as Vite's `?raw`, the importer asks for something else.
    filter: { id: /\.bridge$/ },
    async handler(id) {
      this.addWatchFile(id);
      // Relative, so that a bundle holds no path of the machine that built it.
      const filename = relative("", id).replaceAll(sep, "/");
      const result = moduleOf(await readFile(id), filename, source);
      if (typeof result === "string") return { code: result, map: null };
      const { message, line, column } = result;
      this.error({ message, id, loc: { file: id, line, column } });
      // Only Vite's `error` throws. A development server goes on, and must not run the file as if it were sound.
      return `throw new SyntaxError(${JSON.stringify(message)});\nexport default undefined;\n`;
    },
  },
}));
