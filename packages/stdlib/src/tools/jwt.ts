import { onDemandTool } from "../on-demand/on-demand.js";

export const verify = /* @__PURE__ */ onDemandTool(
  {
    inputs: ["in", "secret", "jwksUrl", "issuer", "audience"],
    pinned: ["secret", "jwksUrl", "issuer", "audience"],
    cost: 2,
    // Any caller can cause a refusal.
    log: { errors: "warn" },
  },
  () => import("../on-demand/tokens.js"),
  (tokens, input) => tokens.verify(input),
);
