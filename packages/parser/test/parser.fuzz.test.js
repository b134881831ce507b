import assert from "node:assert/strict";
import { test } from "node:test";
import fc from "fast-check";
import { BridgeSyntaxError, parseBridge, parseBridgeDiagnostics, serializeBridge } from "../dist/index.js";
import { fuzzing, meaning } from "./support/helpers.js";
import { mutatedSample, programWords, soup, untidyProgram } from "./support/programs.js";

function assertHandled(source) {
  const { document, diagnostics } = parseBridgeDiagnostics(source);
  const lines = document.source?.split(/\r\n?|\n/) ?? [""];
  let previous = { line: 0, character: 0 };
  for (const { message, range } of diagnostics) {
    const { start, end } = range;
    assert.doesNotMatch(message, /undefined|something else|\[object/);
    assert.ok(start.line > previous.line || (start.line === previous.line && start.character >= previous.character));
    assert.ok(start.character <= lines[start.line].length && end.character <= lines[end.line].length + 1);
    previous = start;
  }
  try {
    parseBridge(source);
  } catch (error) {
    if (!(error instanceof BridgeSyntaxError)) throw error;
    assert.deepEqual(error.diagnostics, diagnostics);
    assert.match(error.message, /--> <source>:\d+:\d+/);
    return;
  }
  assert.deepEqual(meaning(parseBridge(serializeBridge(document))), meaning(document));
}

test("token soup gives diagnostics, never a crash", () => {
  fc.assert(fc.property(soup, assertHandled), fuzzing(3000));
});

test("so does a damaged file", () => {
  fc.assert(fc.property(mutatedSample, assertHandled), fuzzing(1000));
});

test("so do random bytes", () => {
  fc.assert(fc.property(fc.uint8Array(), assertHandled), fuzzing(500));
});

test("a valid program is plain JSON, and serializes to itself", () => {
  const property = fc.property(programWords, (words) => {
    const document = parseBridge(words.join(" "));
    assert.deepEqual(JSON.parse(JSON.stringify(document)), document);
    const printed = serializeBridge(document);
    const again = parseBridge(printed);
    assert.equal(JSON.stringify(meaning(again)), JSON.stringify(meaning(document)));
    assert.equal(serializeBridge(again), printed);
  });
  fc.assert(property, fuzzing(300));
});

test("white space and comments between words mean nothing", () => {
  const property = fc.property(untidyProgram, ({ text, comments }) => {
    const oneLine = comments.reduce((rest, comment) => rest.replace(comment, ""), text).replace(/[\r\n]/g, " ");
    assert.deepEqual(meaning(parseBridge(text)), meaning(parseBridge(oneLine)));
  });
  fc.assert(property, fuzzing(200));
});
