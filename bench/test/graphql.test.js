import { test } from "node:test";
import { checkAgreement } from "../lib/race.js";
import { races } from "../suites/graphql.js";

for (const race of races()) test(`all GraphQL contenders agree on ${race.name}`, () => checkAgreement(race));
