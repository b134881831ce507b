// oxlint finds cycles between files; this finds them between packages, dev dependencies included.
import { readdirSync, readFileSync } from "node:fs";

const dependencies = new Map(
  readdirSync("packages").map((folder) => {
    const manifest = JSON.parse(readFileSync(`packages/${folder}/package.json`, "utf8"));
    return [manifest.name, Object.keys({ ...manifest.dependencies, ...manifest.devDependencies })];
  }),
);

function visit(name, trail) {
  if (trail.includes(name)) {
    console.error(`Packages depend on one another: ${[...trail, name].join(" -> ")}`);
    process.exit(1);
  }
  for (const next of dependencies.get(name) ?? []) visit(next, [...trail, name]);
}

for (const name of dependencies.keys()) visit(name, []);
