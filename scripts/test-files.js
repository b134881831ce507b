import { readdirSync } from "node:fs";
import { join } from "node:path";

export function testFiles(folder) {
  return readdirSync(folder, { withFileTypes: true }).flatMap((entry) => {
    const path = join(folder, entry.name);
    if (!entry.isDirectory()) return entry.name.endsWith(".test.js") ? [path] : [];
    return /^(node_modules|dist|\..*)$/.test(entry.name) ? [] : testFiles(path);
  });
}
