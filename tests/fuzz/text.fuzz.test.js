import { test } from "node:test";
import fc from "fast-check";
import { assertProperty, fuzzSettings } from "./fuzz-programs.js";
import { trials } from "./generate/program.js";
import { checkCode, checkText } from "./properties.js";

const holds = (check) => assertProperty(fc.asyncProperty(trials, check), fuzzSettings(300), "text.fuzz");

test("a generated program has no errors, and means the same once serialized or formatted", () => holds(checkText));

test("compiled code is a valid module, is the same each time, and keeps hostile text as data", () => holds(checkCode));
