import assert from "node:assert/strict";
import { readFileSync } from "node:fs";
import { join } from "node:path";
import { test } from "node:test";
import { std } from "@bridgelang/bridge";
import { root } from "./pages.js";

const lines = readFileSync(join(root, "docs/reference.md"), "utf8").split("\n");

test("the reference has every standard tool, with its inputs", () => {
  for (const [group, tools] of Object.entries(std).filter(([, member]) => typeof member === "object")) {
    const rows = lines.filter((line) => line.startsWith(`| \`${group}\` `)).join();
    for (const [name, { bridge }] of Object.entries(tools)) {
      const [listed, inputs] = new RegExp(`\`${name}(?:\\((.*?)\\))?\``).exec(rows) ?? [];
      assert.ok(listed, `${group}.${name} is missing`);
      const declared = bridge.inputs?.filter((input) => input !== "in") ?? [];
      assert.deepEqual(new Set(inputs?.split(", ")), new Set(declared), `${group}.${name}`);
    }
  }
});

test("the reference stays short enough for a prompt", () => assert.ok(lines.length < 300));
