// A policy that gives all its reasons: lists, membership and a require, and no tools of the host.
import { program } from "./support.js";

const context = { blocked: ["KP", "IR", "SY", "CU"], limits: { basic: 100_000, plus: 2_500_000 } };
const payment = { tier: "basic", cents: 42_000, currency: "EUR", country: "SE", roles: ["reader", "payer"], age: 34 };

export const policy = {
  name: "policy",
  targets: { compiler: 3, interpreter: 15 },
  source: program(
    `
    require i.cents > 0 else throw { message: "The amount must be above zero", code: "BAD_AMOUNT", status: 400 }
    alias limit <- context.limits[i.tier]
    alias reasons <- arr.compact([
      "payer" in i.roles ? null : "The caller may not pay",
      i.currency in ["EUR", "SEK", "NOK"] ? null : "{i.currency} is not offered",
      i.country not in context.blocked ? null : "Payments to {i.country} are blocked",
      i.cents <= limit ? null : "The limit is {limit}",
      i.age >= 18 ? null : "The caller is under age",
    ])
    o <- { allowed: reasons.length == 0, reasons: reasons, review: i.cents * 2 > limit }`,
    "1.6",
  ),
  inputs: [payment, { ...payment, cents: 420_000, currency: "USD" }, { ...payment, tier: "plus", country: "IR" }],
  tools: {},
  context,
  async byHand(i, _tools, { blocked, limits }) {
    if (!(i.cents > 0))
      throw Object.assign(new Error("The amount must be above zero"), { code: "BAD_AMOUNT", status: 400 });
    const limit = limits[i.tier];
    const reasons = [];
    if (!i.roles.includes("payer")) reasons.push("The caller may not pay");
    if (!["EUR", "SEK", "NOK"].includes(i.currency)) reasons.push(`${i.currency} is not offered`);
    if (blocked.includes(i.country)) reasons.push(`Payments to ${i.country} are blocked`);
    if (!(i.cents <= limit)) reasons.push(`The limit is ${limit}`);
    if (!(i.age >= 18)) reasons.push("The caller is under age");
    return { allowed: reasons.length === 0, reasons, review: i.cents * 2 > limit };
  },
};
