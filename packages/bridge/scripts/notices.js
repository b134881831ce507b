import { readdirSync, readFileSync } from "node:fs";
import { resolve } from "node:path";

/** The licences of the packages that went into an esbuild bundle, which must travel with it. */
export function noticesFor(metafile, workingFolder) {
  const folders = Object.keys(metafile.inputs).flatMap(
    (path) => /^.*node_modules\/(?:@[^/]+\/)?[^/]+/.exec(path)?.[0] ?? [],
  );
  const notices = [...new Set(folders)].map((folder) => {
    const read = (name) => readFileSync(resolve(workingFolder, folder, name), "utf8");
    const { name, version, license } = JSON.parse(read("package.json"));
    const texts = readdirSync(resolve(workingFolder, folder)).filter((file) => /^(licen[cs]e|notice)/i.test(file));
    return [`${name} ${version} (${license})`, ...texts.map(read)].join("\n\n").trim();
  });
  return `${notices.sort((a, b) => a.localeCompare(b, "en")).join(`\n\n${"-".repeat(80)}\n\n`)}\n`;
}
