// What a program written for the original Bridge counts on.
import assert from "node:assert/strict";
import { testCases, wrap } from "../support/cases.js";

const source = wrap(`o <- throw "no"`);
const failureOf = (execute, document) => execute({ document, operation: "Query.q" }).catch((error) => error);

testCases({
  "an error carries its source and filename, out of the sight of JSON": async ({ api, execute }) => {
    const error = await failureOf(execute, api.parseBridgeFormat(source, { filename: "a.bridge" }));
    assert.deepEqual([error.bridgeSource, error.bridgeFilename], [source, "a.bridge"]);
    assert.doesNotMatch(JSON.stringify(error), /version 1\.5|a\.bridge/);
    assert.match(api.formatBridgeError(error, { filename: "b.bridge" }), /b\.bridge:6:6/);
  },
  "formatBridgeError takes the source of a document that was stored without it": async ({ api, execute }) => {
    const error = await failureOf(execute, { ...api.parseBridge(source), source: undefined });
    assert.doesNotMatch(api.formatBridgeError(error), /throw "no"/);
    assert.match(api.formatBridgeError(error, { source, filename: "c.bridge" }), /c\.bridge:6:6[^]*throw "no"/);
  },
});
