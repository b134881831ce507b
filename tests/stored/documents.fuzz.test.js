// Generated programs are stored, and one thing in each is changed.
import assert from "node:assert/strict";
import { test } from "node:test";
import { checkBridge, parseBridge, parseBridgeDiagnostics, serializeBridge } from "@bridgelang/bridge";
import fc from "fast-check";
import { assertProperty, fuzzSettings } from "../fuzz/fuzz-programs.js";
import { trials } from "../fuzz/generate/program.js";
import { documentOf } from "../fuzz/properties.js";
import { inside } from "../fuzz/reference/syntax.js";
import { ENTRY_POINTS, storedCopy } from "./support.js";

const JUNK = [
  null,
  true,
  false,
  0,
  -1,
  1.5,
  2,
  "",
  "x",
  "a b",
  "1.5",
  "1.6",
  "__proto__",
  [],
  [null],
  {},
  { kind: "x" },
];

/** Every place in the blocks and files, but those inside locations and the user's JSON. */
function placesIn(holder, places = []) {
  for (const [key, value] of Object.entries(holder)) {
    places.push({ holder, key });
    const isJson = key === "value" && (holder.kind === "literal" || holder.kind === "const");
    if (typeof value === "object" && !isJson && key !== "loc") placesIn(value, places);
  }
  return places;
}

/** Each gives true when what it did can only be damage. */
const MUTATIONS = {
  junk({ holder, key }, pick) {
    holder[key] = structuredClone(pick(JUNK));
  },
  remove({ holder, key }) {
    if (Array.isArray(holder)) holder.splice(key, 1);
    else delete holder[key];
  },
  misspeltKey({ holder, key }, _pick, document) {
    if (Array.isArray(holder) || holder === document) return false;
    holder[key.toUpperCase()] = holder[key];
    return delete holder[key];
  },
  misspeltKind: ({ holder }) => "kind" in holder && Boolean((holder.kind = holder.kind.toUpperCase())),
  sameKeyElsewhere({ holder, key }, pick, document) {
    holder[key] = structuredClone(pick(placesIn(document).filter((place) => place.key === key)).holder[key]);
  },
  keyFromElsewhere({ holder }, pick, document) {
    const other = pick(placesIn(document));
    if (Array.isArray(holder) === Array.isArray(other.holder))
      holder[other.key] = structuredClone(other.holder[other.key]);
  },
};

const isDamage = (error) => error?.name === "BridgeRuntimeError" && /damaged at \w|BridgeDocument/.test(error.message);

async function failureOf(work) {
  try {
    await work();
    return undefined;
  } catch (error) {
    return error;
  }
}

/** JSON in a source reads back as lists and objects, and a placeholder may read back as text or as a fixed key. */
const RESPELT = ["literal", "list", "object", "entry", "template"];
const kindsIn = (nodes) =>
  nodes.flatMap((node) =>
    [RESPELT.includes(node.kind) ? [] : node.kind, kindsIn(node.kind === "const" ? [] : inside(node))].flat(),
  );

/** What passed for sound must be a program that could have been written: then no part of it can be passed over. */
function assertCouldBeWritten(document) {
  const versions = new Set([document.version, ...(document.files ?? []).map(({ version }) => version ?? "1.5")]);
  if (versions.size > 1 || checkBridge(document).length > 0) return;
  const text = serializeBridge(document);
  let again;
  try {
    again = parseBridge(text);
  } catch (error) {
    // The words that are reserved are the parser's business, and mean nothing to an engine.
    if (/reserved/.test(error.message)) return;
    throw error;
  }
  assert.deepEqual(kindsIn(again.instructions), kindsIn(document.instructions));
}

test("a changed document is refused everywhere as damaged, or else is a program like any other", async () => {
  const seen = { refused: 0, accepted: 0 };
  const choices = fc.noShrink(fc.array(fc.noBias(fc.nat()), { minLength: 24, maxLength: 24 }));
  const property = fc.asyncProperty(trials, choices, async (trial, [...numbers]) => {
    const pick = (options) => options[numbers.pop() % options.length];
    const original = documentOf(trial);
    const options = { operation: "Query.q", input: trial.input, context: trial.context };
    assert.ifError(await failureOf(() => checkBridge(storedCopy(original))));
    while (numbers.length >= 3) {
      const changed = storedCopy(original);
      const isSurelyDamaged = pick(Object.values(MUTATIONS))(pick(placesIn(changed)), pick, changed);
      const document = storedCopy(changed);
      const refusal = await failureOf(() => checkBridge(document));
      seen[refusal ? "refused" : "accepted"]++;
      assert.ok(refusal || !isSurelyDamaged, `damage passed: ${JSON.stringify(document)}`);
      if (refusal && !isDamage(refusal) && !/formatVersion/.test(refusal.message)) throw refusal;
      if (!refusal) assertCouldBeWritten(document);
      for (const use of Object.values(ENTRY_POINTS)) {
        const error = await failureOf(() => use(document, options));
        if (refusal) assert.equal(error?.message, refusal.message);
        else if (error && !error.name.startsWith("Bridge") && !/mixes versions/.test(error.message)) throw error;
      }
    }
  });
  await assertProperty(property, fuzzSettings(40), "documents.fuzz");
  assert.ok(seen.refused > 0 && seen.accepted > 0, JSON.stringify(seen));
});

test("what the parser saves of a broken file is never taken for damage", async () => {
  const cuts = fc.array(fc.tuple(fc.noBias(fc.nat()), fc.nat(12)), { minLength: 1, maxLength: 4 });
  const property = fc.property(trials, cuts, ({ source }, places) => {
    const cut = (text, [at, length]) => text.slice(0, at % text.length) + text.slice((at % text.length) + length);
    checkBridge(parseBridgeDiagnostics(places.reduce(cut, source)).document);
  });
  await assertProperty(property, fuzzSettings(200), "documents.fuzz");
});
