// Servers see neither the same input nor the same `tools` object twice.
import { GENERAL_TARGETS, listOf } from "./support.js";

// The query loads a second copy of each module. With shared functions, what V8 learnt from these variants would slow
// the baselines of the originals, and flatter the engines there.
const { chain, fanout } = await import("./calls.js?varying");
const { mixed } = await import("./mixed.js?varying");
const { rules } = await import("./rules.js?varying");

const VARIANTS = 64;

function variantOf(workload, prefix, changes) {
  return {
    ...workload,
    name: `${prefix}-${workload.name}`,
    targets: GENERAL_TARGETS,
    ...changes,
  };
}

/** Takes both sides of every branch, with whole and fractional numbers, and with the keys in three orders. */
function driver(n) {
  const values = {
    ...rules.inputs[0],
    age: 18 + n,
    licenceYears: n % 14,
    identified: n % 5 !== 0,
    rating: (n * 29) % 101,
    carValue: 9000 + n * 1700.5,
    claims: n % 3,
    country: ["NO", "SE", "DK", "PT"][n % 4],
    premium: 400 + n * 12.25,
    usage: n % 6 ? "private" : "trade",
  };
  const entries = Object.entries(values);
  return JSON.parse(JSON.stringify(Object.fromEntries([...entries.slice(n % 3), ...entries.slice(0, n % 3)])));
}

const smallMixed = mixed(10);

export const varying = [
  variantOf(rules, "new-inputs", { inputs: listOf(VARIANTS, driver) }),
  variantOf(chain, "new-inputs", { inputs: listOf(VARIANTS, (n) => ({ reference: n % 2 ? n * 977 : `R${n}` })) }),
  variantOf(fanout, "new-tools", { toolsForCall: () => ({ ...fanout.tools }) }),
  variantOf(smallMixed, "new-tools", { toolsForCall: () => ({ ...smallMixed.tools }) }),
  // Here the functions are new too, as when they close over a request.
  variantOf(chain, "new-closures", {
    toolsForCall: () => ({
      getBooking: (input) => chain.tools.getBooking(input),
      getFlight: (input) => chain.tools.getFlight(input),
      getAirport: (input) => chain.tools.getAirport(input),
    }),
  }),
];
