import assert from "node:assert/strict";
import { test } from "node:test";
import { install } from "@sinonjs/fake-timers";
import { parseBridge } from "@bridgelang/parser";
import { wrap } from "../support/cases.js";
import { engines } from "../support/engines.js";
import { Census } from "./census.js";
import { fuzzPrograms, fuzzSettings } from "./fuzz-programs.js";
import { describeCall, observe } from "./observe.js";
import { startedEarly } from "./order.js";
import { referenceRun } from "./reference/run.js";

test("the engines agree with one another and with the reference, in whatever order calls settle", async (t) => {
  const census = await fuzzPrograms(fuzzSettings(1000));
  for (const line of String(census).split("\n")) t.diagnostic(line);
  assert.deepEqual(census.rare(), [], "the generator hardly ever makes these");
});

test("the census exposes a generator that writes constructs but never runs them", () => {
  const document = parseBridge(wrap("o.rows <- i.list[] as it { .id <- it.id ?? continue }"));
  const run = referenceRun(document, { input: {} });
  const census = new Census();
  for (let n = 0; n < 1000; n++) census.add({ document, all: run, some: run });
  const rare = census.rare();
  assert.deepEqual(
    ["continue", "run: continue by a guard", "define"].filter((name) => rare.includes(name)),
    ["run: continue by a guard", "define"],
  );
});

test("a call that does not wait for its require, where or after is noticed", async (t) => {
  const clock = install({ toFake: ["setTimeout", "clearTimeout"] });
  t.after(() => clock.uninstall());
  const documentOf = (body) =>
    parseBridge(wrap(`with slow force slow catch null with batchEcho as b ${body}`, "", "1.6"));
  const early = async (written, run) => {
    const { calls } = referenceRun(documentOf(written), { input: {} });
    const { log } = await observe(engines.interpreter, { document: documentOf(run), operation: "Query.q" }, { clock });
    return startedEarly(log, calls, ({ name, input }) => describeCall(name, input));
  };
  for (const written of [
    `require slow?.a != 7 else throw "no" o <- b()`,
    `o <- [1][] as n where slow?.a != 7 => b()`,
    `with batchEcho as c after slow o <- c`,
  ]) {
    assert.deepEqual(await early(written, written), []);
    assert.deepEqual(await early(written, `o <- b()`), ["batchEcho {}"]);
  }
});
