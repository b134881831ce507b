import assert from "node:assert/strict";
import { test } from "node:test";
import { listReadersFor, racesFor, withUpstream } from "../http/contenders.js";
import { checkAgreement } from "../lib/race.js";

test("all HTTP contenders agree, and the lists are read whole", () =>
  withUpstream(async (origin) => {
    for (const race of racesFor(origin)) await checkAgreement(race);
    for (const read of Object.values(listReadersFor(origin))) assert.equal(await read(120), 120);
  }));
