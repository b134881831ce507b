import assert from "node:assert/strict";
import { test } from "node:test";
import { assertKnownKeys } from "./cases.js";

test("a case with a key that nothing reads fails", () => {
  assert.throws(() => assertKnownKeys({ body: "o <- 1", date: 1 }), /Unknown key "date"/);
  assert.throws(() => assertKnownKeys({ body: "o <-", syntaxError: /x/, data: 1 }), /Unknown key "data"/);
  assert.throws(() => assertKnownKeys({ source: "version 1.5", version: "1.6" }), /Unknown key "version"/);
  assertKnownKeys({ body: "o <- 1", version: "1.6", data: 1 });
});
