// The three services that the policy asks.
import { foundOr404, type Handler } from "../support/services.js";

export type BankService = "sanctions" | "accounts" | "fraud";

const accounts = [
  { id: "everyday", balanceCents: 120_000, frozen: false },
  { id: "savings", balanceCents: 2_500_000, frozen: false },
  { id: "disputed", balanceCents: 80_000, frozen: true },
];

export const bankServices: Record<BankService, Handler> = {
  sanctions: ({ query }) => ({ body: { listed: query.get("name") === "Embargoed Exports" } }),
  accounts: ({ path }) => foundOr404(accounts.find(({ id }) => id === path[1])),
  fraud: ({ body }) => ({ body: { score: JSON.parse(body).payee === "Prize Claims Desk" ? 92 : 8 } }),
};
