import { arrays } from "./arrays.js";
import { batching } from "./batching.js";
import { defines } from "./defines.js";
import { demand } from "./demand.js";
import type { Example } from "./example.js";
import { fallbacks } from "./fallbacks.js";
import { graphql } from "./graphql.js";
import { pages } from "./pages.js";
import { policy } from "./policy.js";
import { rules } from "./rules.js";
import { tools } from "./tools.js";
import { wires } from "./wires.js";

/** In teaching order: each uses only what it or an earlier one explains. */
export const EXAMPLES: Example[] = [
  wires,
  tools,
  demand,
  fallbacks,
  arrays,
  batching,
  pages,
  defines,
  rules,
  policy,
  graphql,
];
