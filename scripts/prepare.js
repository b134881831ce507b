// `npm install git+…` can install only a repository's root, so the root package stands in for the umbrella.
// npm runs this in its clone, to make a dist/ that needs none of the sibling packages.
import { execSync } from "node:child_process";
import { copyFileSync, mkdirSync, readdirSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { dirname, join, posix, sep } from "node:path";
import { root, rootManifest, umbrella, umbrellaParts } from "./workspace.js";

// pnpm runs `prepare` after every install, the one that the build starts included.
if (process.env.npm_config_user_agent?.startsWith("pnpm/")) process.exit(0);

const dist = join(root, "dist");
const entries = { index: join(umbrella.path, "dist/index.js"), node: join(umbrella.path, "dist/node.js") };

async function bundleLibrary() {
  const { build } = await import("esbuild");
  await build({
    entryPoints: entries,
    outdir: dist,
    bundle: true,
    splitting: true,
    format: "esm",
    platform: "neutral",
    external: ["node:*", ...Object.keys({ ...rootManifest.dependencies, ...rootManifest.peerDependencies })],
  });
}

/** Copies a package's declarations to dist/types/FOLDER, with its imports of the others made relative. */
function copyTypes({ folder, path }) {
  const files = readdirSync(join(path, "dist"), { recursive: true }).filter(
    (file) => file.endsWith(".d.ts") && !/^cjs\b/.test(file),
  );
  for (const file of files) {
    const toTypes = "../".repeat(file.split(sep).length);
    const text = readFileSync(join(path, "dist", file), "utf8").replace(
      /"@bridgelang\/(\w+)(?:\/(\w+))?"/g,
      (_, sibling, entry = "index") => `"${posix.join(toTypes, sibling, entry)}.js"`,
    );
    const target = join(dist, "types", folder, file);
    mkdirSync(dirname(target), { recursive: true });
    writeFileSync(target, text);
  }
}

// npm passes its own options down, and those of the user's install are not meant for the build's.
const isInstallOption = (name) => /^npm_config_(global|prefix|location|omit|production|only|force)$/i.test(name);
const env = Object.fromEntries(Object.entries(process.env).filter(([name]) => !isInstallOption(name)));
execSync("npm run --silent build", { cwd: root, env, stdio: ["ignore", 2, 2] });
copyFileSync(join(umbrella.path, "bridge.config.schema.json"), join(root, "bridge.config.schema.json"));

rmSync(dist, { recursive: true, force: true });
await bundleLibrary();
umbrellaParts.forEach(copyTypes);
// It imports esbuild, which the build has only just installed.
const { bundleCommonJs, copyDeclarations } = await import("./bundle-commonjs.js");
await bundleCommonJs(entries, join(dist, "cjs"), rootManifest);
copyDeclarations(join(dist, "types"), join(dist, "cjs/types"));
