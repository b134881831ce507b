import { operandsOf, type Plan, type Step } from "@bridgelang/core/internal";

const isParent = (step: Step | undefined): boolean => step?.kind === "root" && step.name === "parent";

/** The paths that a plan reads from `parent`, each up to its first index. An empty one is all of it. */
export function parentPathsOf({ body, scopes }: Plan): string[][] {
  const paths = new Map<string, string[]>();
  const steps = [body, ...scopes.flatMap(({ cells }) => cells.map((cell) => cell.body))];
  for (const step of steps) {
    let path: string[];
    if (step.kind === "path" && isParent(step.base)) {
      const keys = step.info.segments.map(({ key }) => String(key));
      // Demands pass through lists, so what is asked of a list itself must not be taken for a field of its elements.
      const end = keys.findIndex((key) => /^(-?\d+|length)$/.test(key));
      path = end < 0 ? keys : keys.slice(0, end);
    } else if (isParent(step)) {
      path = [];
    } else {
      for (const operand of operandsOf(step)) steps.push(operand);
      continue;
    }
    paths.set(JSON.stringify(path), path);
  }
  return [...paths.values()];
}
