import assert from "node:assert/strict";
import { test } from "node:test";
import fc from "fast-check";
import { BridgeLanguageService, parseBridge, serializeBridge } from "../dist/index.js";
import { applyEdits, fuzzing } from "./support/helpers.js";
import { mutatedSample, soup, untidyProgram } from "./support/programs.js";

function open(text) {
  const service = new BridgeLanguageService({ tools: {} });
  service.update(text);
  return service;
}

test("every question has an answer, whatever the text and the position", () => {
  const texts = fc.oneof(
    soup,
    mutatedSample,
    untidyProgram.map(({ text }) => text),
  );
  const property = fc.property(texts, fc.array(fc.nat(), { minLength: 3 }), (text, picks) => {
    const service = open(text);
    service.getDiagnostics();
    service.format();
    const tokens = service.getTokens();
    tokens.forEach(({ range: { start, end } }, index) => {
      const before = tokens[index - 1]?.range.end ?? { line: 0, character: 0 };
      assert.ok(start.line === end.line && start.character < end.character);
      assert.ok(before.line < start.line || (before.line === start.line && before.character <= start.character));
    });
    for (const pick of picks) {
      const position = tokens[pick % (tokens.length + 1)]?.range.end ?? { line: pick % 70, character: pick % 41 };
      service.getCompletions(position);
      service.getHover(position);
      service.getSignature(position);
      service.getReferences(position);
      service.getDefinition(position);
      try {
        service.rename(position, "fresh");
      } catch (error) {
        assert.match(error.message, /^Only a handle|would clash|consts are read whole/);
      }
    }
  });
  fc.assert(property, fuzzing(250));
});

test("renaming a name and renaming it back gives the same program", () => {
  const property = fc.property(untidyProgram, fc.nat(), ({ text }, pick) => {
    const service = open(text);
    const names = service.getTokens().flatMap(({ range }) => service.prepareRename(range.start) ?? []);
    const own = names.filter(({ placeholder }) => !/^output$/i.test(placeholder));
    const { range, placeholder } = own[pick % own.length];
    const edits = service.rename(range.start, "fresh");
    const renamed = applyEdits(text, edits);
    parseBridge(renamed);
    const restored = applyEdits(renamed, open(renamed).rename(edits[0].range.start, placeholder));
    assert.equal(serializeBridge(parseBridge(restored)), serializeBridge(parseBridge(text)));
  });
  fc.assert(property, fuzzing(100));
});
