import { silent, startServices, unavailable } from "../support/services.js";
import { createPolicy, type Transfer } from "./policy.js";
import { bankServices } from "./services.js";

const rent: Transfer = { account: "everyday", payee: "Harbour Lettings", cents: 95_000 };

const situations: [string, Transfer, Partial<typeof bankServices>?][] = [
  ["The rent", rent],
  ["More than the balance", { ...rent, cents: 150_000 }],
  ["A sanctioned payee", { ...rent, payee: "Embargoed Exports" }],
  ["A likely scam", { ...rent, payee: "Prize Claims Desk", cents: 900_000 }],
  ["The rent, with sanctions down", rent, { sanctions: unavailable }],
  ["The rent, with accounts down", rent, { accounts: unavailable }],
  ["The rent, with fraud hanging", rent, { fraud: silent }],
];

for (const [title, transfer, outages] of situations) {
  const services = await startServices({ ...bankServices, ...outages });
  const { decision, reasons } = await createPolicy({ urls: services.urls })(transfer);
  console.log(`${title.padEnd(32)}${decision.padEnd(9)}${reasons.join(", ")}`.trimEnd());
  await services.close();
}
