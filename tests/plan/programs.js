import { readdirSync, readFileSync } from "node:fs";
import { parseBridge } from "@bridgelang/bridge";

const folder = new URL("programs/", import.meta.url);

/** Each has one operation, `Query.q`. */
export const programs = readdirSync(folder).map((filename) => ({
  name: filename.replace(".bridge", ""),
  document: parseBridge(readFileSync(new URL(filename, folder), "utf8"), { filename }),
}));
