// What the standard tools give, so that a shape can be followed through them.

import { isMissing, listOf, NEVER, objectOf, orUndefined, scalar, shapeOf, UNKNOWN, unionOf } from "./shape.js";
import type { Form, Shape } from "./shape.js";

/** From the shape of a call's input. */
type Result = (input: Shape) => Shape;

const isList = (form: Form): boolean => form.kind === "list";
const isText = (form: Form): boolean => form.kind === "scalar" && form.type === "string";

/** A value of the wrong type gives `undefined`. */
function taking(fits: (form: Form) => boolean, result: Result): Result {
  return (input) => (input.at("in").forms.every(fits) ? result(input) : orUndefined(result(input)));
}

const itemsOf: Result = (input) => input.at("in").items;

/** Each item's value at the dotted path `by`. */
function valuesOf(input: Shape): Shape {
  if (!input.fields.has("by") && !input.isOpen) return itemsOf(input);
  const by = input.at("by").value;
  if (typeof by !== "string" || by === "") return UNKNOWN;
  const step = (shape: Shape, key: string): Shape =>
    shape.flatMap((form) => (isMissing(form) ? scalar("undefined") : shapeOf(form).at(key)));
  return by.split(".").reduce(step, itemsOf(input));
}

const flattened = (form: Form): Shape =>
  form.kind === "list" ? form.items : form.kind === "unknown" ? UNKNOWN : shapeOf(form);
const dictionaryOf = (values: Shape): Shape => objectOf(new Map(), values);
const fieldsOf = (shapes: Record<string, Shape>): Shape =>
  objectOf(new Map(Object.entries(shapes).map(([key, shape]) => [key, { shape }])));

const DATE_PARTS = ["year", "month", "day", "hour", "minute", "second", "weekday"];

const RESULTS: [names: string, result: Result][] = [
  ["arr.filter arr.sort arr.unique arr.reverse", taking(isList, (input) => listOf(itemsOf(input)))],
  ["arr.slice", (input) => orUndefined(listOf(itemsOf(input)))],
  ["arr.compact", taking(isList, (input) => listOf(itemsOf(input).filter((form) => !isMissing(form))))],
  ["arr.find arr.first", (input) => orUndefined(itemsOf(input))],
  ["arr.min arr.max", (input) => orUndefined(valuesOf(input))],
  ["arr.pluck", taking(isList, (input) => listOf(valuesOf(input)))],
  ["arr.flatten", taking(isList, (input) => listOf(itemsOf(input).flatMap(flattened)))],
  ["arr.toArray", (input) => listOf(input.at("in").flatMap(flattened))],
  ["arr.groupBy", (input) => orUndefined(dictionaryOf(listOf(itemsOf(input))))],
  ["arr.indexBy", (input) => orUndefined(dictionaryOf(itemsOf(input)))],
  ["obj.values", (input) => orUndefined(listOf(input.at("in").flatMap(heldIn)))],
  [
    "obj.entries",
    (input) => orUndefined(listOf(fieldsOf({ key: scalar("string"), value: input.at("in").flatMap(heldIn) }))),
  ],
  ["obj.pick obj.omit", (input) => orUndefined(input.at("in").flatMap(withSomeFields))],
  ["obj.fromEntries", (input) => orUndefined(dictionaryOf(itemsOf(input).at("value")))],
  ["date.parts", () => orUndefined(fieldsOf(Object.fromEntries(DATE_PARTS.map((name) => [name, scalar("number")]))))],
  ["xml.parse", () => orUndefined(dictionaryOf(UNKNOWN))],
  ["jwt.verify", () => dictionaryOf(UNKNOWN)],
  ["str.toUpperCase str.toLowerCase str.trim", taking(isText, () => scalar("string"))],
  ["str.length", taking(isText, () => scalar("number"))],
  ["str.split obj.keys", () => orUndefined(listOf(scalar("string")))],
  ["str.matches arr.any arr.all obj.equal crypto.equal net.inCidr", () => scalar("boolean")],
  ["str.includes str.startsWith str.endsWith arr.includes", () => orUndefined(scalar("boolean"))],
  ["type.of crypto.uuid", () => scalar("string")],
  ["date.now", () => scalar("number")],
  [
    "str.replace str.slice str.padStart str.padEnd str.extract str.replacePattern arr.join date.format json.stringify " +
      "base64.encode url.encode url.decode crypto.sha256 crypto.hmac",
    () => orUndefined(scalar("string")),
  ],
  [
    "arr.sum num.round num.floor num.ceil num.abs num.parse date.parse date.add date.diff",
    () => orUndefined(scalar("number")),
  ],
  ["audit", (input) => input],
];

function withSomeFields(form: Form): Shape {
  if (form.kind !== "object") return form.kind === "unknown" ? UNKNOWN : NEVER;
  return objectOf(new Map(Array.from(form.fields, ([key, field]) => [key, { ...field, isOptional: true }])), form.rest);
}

function heldIn(form: Form): Shape {
  if (form.kind !== "object") return form.kind === "scalar" ? NEVER : UNKNOWN;
  return unionOf([...[...form.fields.values()].map(({ shape }) => shape), form.rest ?? NEVER]);
}

export const STD_RESULTS: ReadonlyMap<string, Result> = new Map(
  RESULTS.flatMap(([names, result]) => names.split(" ").map((name) => [`std.${name}`, result] as const)),
);
