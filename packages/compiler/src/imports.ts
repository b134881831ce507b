// A standalone module imports only the parts of the runtime that it uses, and the std tools that it names.

import { getOrCreate, helperGroups, moduleImports, type Plan } from "@bridgelang/core/internal";
import { js, propertyName, type Code } from "./code.js";
import type { Unit } from "./unit.js";

type Tree = Map<string, Tree | Code>;

export interface Imports {
  names: Code[];
  /** The last argument of `$link`. */
  value: Code;
}

/** Core's export for each std tool: `$std_str_trim` for `std.str.trim`. */
const STD_EXPORTS = new Map(
  Object.keys(moduleImports)
    .filter((name) => name.startsWith("$std_"))
    .map((name) => [name.slice(1).replaceAll("_", "."), name]),
);

const objectOf = (members: Code[]): Code => (members.length > 0 ? js`{ ${members} }` : js`{}`);

function printTree(tree: Tree): Code {
  return objectOf(
    Array.from(
      tree,
      ([key, member]) => js`${propertyName(key)}: ${member instanceof Map ? printTree(member) : member}`,
    ),
  );
}

export function importsOf(unit: Unit, plan: Plan): Imports {
  const groups = Object.entries(helperGroups)
    .filter(([, group]) => [...unit.helpers].some((helper) => helper in group))
    .map(([name]) => propertyName(name));
  if (plan.tools.length > 0) groups.push(js`$observe`);
  if (plan.tools.some(({ mode }) => mode === "batch")) groups.push(js`$batches`);
  // Told by `pinned` and not by `merge`, since only that is sure to be the same when the module runs.
  if (plan.tools.some(({ pinned }) => pinned.includes("http"))) groups.push(js`$merge`);
  if (unit.usesMemoize) groups.push(js`$memoize`);

  const names = [js`$link`, ...groups];
  const std: Tree = new Map();
  for (const [fn, exported] of STD_EXPORTS) {
    if (!plan.tools.some((tool) => tool.fn === fn)) continue;
    const name = propertyName(exported);
    const path = fn.split(".").slice(1);
    const parent = path.slice(0, -1).reduce((tree, key) => getOrCreate(tree, key, () => new Map()) as Tree, std);
    parent.set(path.at(-1)!, name);
    names.push(name);
  }
  return { names, value: js`{ runtime: ${objectOf(groups.map((group) => js`...${group}`))}, std: ${printTree(std)} }` };
}
