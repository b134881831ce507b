import assert from "node:assert/strict";
import { test } from "node:test";
import { deflateSync, inflateSync } from "node:zlib";
import { fromFragment, toFragment } from "../lib/state/share-link.js";
import { projectOf } from "./helpers.js";

const project = { ...projectOf("tools"), input: '{ "name": "Zoë 🌉" }' };
const fragmentOf = (value) => `#share=${deflateSync(JSON.stringify(value)).toString("base64url")}`;

test("a link restores the project, also with a full stop after it", async () => {
  const fragment = await toFragment(project, { withContext: true });
  assert.deepEqual(await fromFragment(fragment), project);
  assert.deepEqual(await fromFragment(`${fragment}).`), project);
});

test("the context is not in a link unless it is asked for", async () => {
  const unpack = async (withContext) => {
    const fragment = await toFragment(project, { withContext });
    return inflateSync(Buffer.from(fragment.slice("#share=".length), "base64url")).toString();
  };
  assert.match(await unpack(true), /demo-token/);
  assert.doesNotMatch(await unpack(false), /demo-token/);
});

test("a bad link is refused with its cause", async () => {
  await assert.rejects(fromFragment(fragmentOf(project).slice(0, -30)), /damaged or was cut short/);
  await assert.rejects(fromFragment(fragmentOf([])), /holds no project/);
  await assert.rejects(fromFragment(fragmentOf({ engine: "steam" })), /"engine" is not valid/);
  await assert.rejects(fromFragment(fragmentOf({ routes: [{ delayMs: -1 }] })), /route's "delayMs" is not valid/);
  await assert.rejects(fromFragment(fragmentOf({ source: " ".repeat(3_000_000) })), /over 2 MiB/);
});
