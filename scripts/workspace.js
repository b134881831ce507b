import { existsSync, readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { fileURLToPath } from "node:url";

const readManifest = (path) => JSON.parse(readFileSync(join(path, "package.json"), "utf8"));

export const root = fileURLToPath(new URL("..", import.meta.url));
export const rootManifest = readManifest(root);
export const PNPM = `npx --yes ${rootManifest.packageManager}`;

export const publicPackages = readdirSync(join(root, "packages"))
  .map((folder) => ({ folder, path: join(root, "packages", folder) }))
  .filter(({ path }) => existsSync(join(path, "package.json")))
  .map((entry) => ({ ...entry, manifest: readManifest(entry.path) }))
  .filter(({ manifest }) => !manifest.private);

export const umbrella = publicPackages.find(({ folder }) => folder === "bridge");

/** The umbrella and the packages that it re-exports. */
export const umbrellaParts = publicPackages.filter(
  (entry) => entry === umbrella || entry.manifest.name in umbrella.manifest.dependencies,
);

export const tarballName = ({ name, version }) => `${name.slice(1).replace("/", "-")}-${version}.tgz`;
