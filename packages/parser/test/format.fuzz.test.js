import assert from "node:assert/strict";
import { test } from "node:test";
import fc from "fast-check";
import { BridgeSyntaxError, parseBridge, prettyPrintToSource } from "../dist/index.js";
import { fuzzing, meaning } from "./support/helpers.js";
import { mutatedSample, untidyProgram } from "./support/programs.js";

function assertFaithful(text) {
  const formatted = prettyPrintToSource(text);
  assert.deepEqual(meaning(parseBridge(formatted)), meaning(parseBridge(text)));
  assert.equal(prettyPrintToSource(formatted), formatted);
  assert.doesNotMatch(formatted, /[ \t]\n|\n\n\n|\r|^\n/);
  return formatted;
}

test("formatting keeps meaning and comments, and is idempotent", () => {
  const property = fc.property(untidyProgram, ({ text, comments }) => {
    assert.deepEqual(assertFaithful(text).match(/# note .*/g) ?? [], comments);
  });
  fc.assert(property, fuzzing(300));
});

test("a damaged file is formatted faithfully or refused", () => {
  const property = fc.property(mutatedSample, (text) => {
    try {
      parseBridge(text);
    } catch {
      return assert.throws(() => prettyPrintToSource(text), BridgeSyntaxError);
    }
    assertFaithful(text);
  });
  fc.assert(property, fuzzing(1000));
});
