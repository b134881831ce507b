import type { Declaration } from "../../bind/types.js";
import type { PathExpression, PathSegment, ReferenceExpression } from "../../document.js";
import type { PathInfo, Segment } from "../../runtime/values/paths.js";
import { EVERYTHING, type Demand } from "./demand.js";
import { instanceOf, siteIn, type Instance } from "./draft.js";
import { planOperand, type Expander, type Position } from "./expander.js";
import { planJson } from "./literals.js";
import { fallback, impliedBranch, literal, operate, read } from "../steps.js";
import type { Step } from "../types.js";

type Key = PathSegment["key"];
type Hop = Omit<Segment, "key"> & { key: Key };

const isFixed = (key: Key): boolean => typeof key === "string" || (typeof key === "number" && key >= 0);

export function planPath(base: Step, info: PathInfo): Step {
  return { kind: "path", base, info };
}

/** A path into a define demands only what it ends at. An index stops that, since demands pass through arrays. */
function demandThrough({ draft }: Expander, path: PathSegment[], demand: Demand): Demand {
  const keys: string[] = [];
  for (const { key } of path) {
    if (typeof key !== "string" || /^\d+$/.test(key)) return draft.demands.under(keys, EVERYTHING);
    keys.push(key);
  }
  return draft.demands.under(keys, demand);
}

function planAllConsts({ draft }: Expander): Step {
  const consts = [...draft.operation.document.consts.values()].filter(({ name }) => name !== "__proto__");
  const entries = consts.map(({ name }, rank) => ({ key: name, rank }));
  return { kind: "object", entries, values: consts.map(({ value }) => planJson(value)) };
}

function planBase(expander: Expander, declaration: Declaration, from: Instance, demand: () => Demand): Step {
  const instance = instanceOf(declaration, from);
  switch (declaration.kind) {
    case "iterator":
      return { kind: "item", scope: instance.scope };
    case "position":
      return { kind: "position", scope: instance.scope };
    case "failure":
      return read(instance.caught!.description);
    case "input": {
      let outermost = instance;
      while (outermost.outer) outermost = outermost.outer;
      return outermost.input?.(demand()) ?? { kind: "root", name: "input" };
    }
    case "context":
    case "parent":
      return { kind: "root", name: declaration.kind };
    case "const":
      return planAllConsts(expander);
    case "alias":
    case "tool":
      return expander.named(declaration, instance, EVERYTHING);
    case "define":
      return expander.named(declaration, instance, demand());
    case "output":
      throw new TypeError("The binder lets nothing read the output");
  }
}

/** Reads `hops[from...]` from `base`. Fixed keys make one step; each computed key, and a `?.` before one, splits it. */
function planHops(expander: Expander, base: Step, hops: Hop[], from: number, info: PathInfo, at: Position): Step {
  const { draft } = expander;
  const { scope } = at.instance;
  let computedAt = from;
  while (computedAt < hops.length && isFixed(hops[computedAt]!.key)) computedAt++;
  let splitAt = computedAt === hops.length ? computedAt : from;
  while (splitAt < computedAt && !hops[splitAt]!.skipsMissing) splitAt++;
  const reached = planPath(base, { ...info, segments: hops.slice(from, splitAt) as Segment[] });
  if (splitAt === hops.length) return reached;

  const holder = draft.factory.cell("unnamed", "holder", scope, reached);
  const hop = hops[splitAt]!;
  const rest = draft.nested(scope, () => {
    const { key, isOptional } = hop;
    const next: Step = isFixed(key)
      ? planPath(read(holder), { site: info.site, segments: [hop as Segment] })
      : {
          kind: "index",
          isOptional,
          site: info.site,
          holder: read(holder),
          key: typeof key === "object" ? planOperand(expander, key, at.instance) : literal(key),
        };
    return planHops(expander, next, hops, splitAt + 1, { site: info.site, segments: [] }, at);
  });
  return hop.skipsMissing
    ? impliedBranch(operate("equal", read(holder), literal(null)), literal(undefined), rest)
    : rest;
}

function hopsOf(path: PathSegment[], mayLackBase: boolean): Hop[] {
  return path.map(({ key, optional = false }, n) => {
    return { key, isOptional: optional, skipsMissing: optional || (n === 0 && mayLackBase) };
  });
}

export function planReference(expander: Expander, { name, path, loc }: ReferenceExpression, at: Position): Step {
  const declaration = at.instance.block.resolved.get(name)!;
  const { kind } = declaration;
  const hops = hopsOf(path, kind === "iterator");
  let base =
    kind === "const" && typeof hops[0]?.key === "string"
      ? planJson(expander.draft.operation.document.consts.get(hops.shift()!.key as string)!.value)
      : planBase(expander, declaration, at.instance, () => demandThrough(expander, path, at.demand));
  // A tool's failure gets its place from the path step, so there the step stays even with no keys.
  if (hops.length === 0 && kind !== "tool") return base;
  if (hops[0]?.isOptional && base.kind === "read") base = fallback("catch", base, literal(undefined));
  const entersParts = kind === "define" || kind === "input";
  return planHops(expander, base, hops, 0, { site: siteIn(at.instance, loc), segments: [], entersParts }, at);
}

export function planPathExpression(expander: Expander, { base, path, loc }: PathExpression, at: Position): Step {
  const { instance, escape } = at;
  const entersParts = base.kind === "call" && instance.block.resolved.get(base.callee)!.kind === "define";
  const demand = entersParts ? demandThrough(expander, path, at.demand) : EVERYTHING;
  const value = expander.expression(base, { instance, demand, escape });
  return planHops(
    expander,
    value,
    hopsOf(path, false),
    0,
    { site: siteIn(instance, loc), segments: [], entersParts },
    at,
  );
}
