// The operators of both versions, on values.
import { isDate } from "node:util/types";
import { failure } from "./results.js";
import { guarded, isMissing, notAList, typeName } from "./values.js";

const ARITHMETIC = {
  "+": (a, b) => a + b,
  "-": (a, b) => a - b,
  "*": (a, b) => a * b,
  "/": (a, b) => a / b,
  "%": (a, b) => a % b,
};
const ORDER = { "<": (a, b) => a < b, "<=": (a, b) => a <= b, ">": (a, b) => a > b, ">=": (a, b) => a >= b };
const ISO_TIME = /^(\d{4}-\d\d-\d\d)(?:T(\d\d:\d\d:\d\d)(?:\.(\d+))?(Z|[+-]\d\d:\d\d)?)?$/;

const isText = (value) => typeof value === "string";

function asNumber(value) {
  if (isText(value)) return value.trim() === "" ? NaN : Number(value);
  return ["number", "boolean", "bigint"].includes(typeof value) || isDate(value) ? Number(value) : NaN;
}

const isNumeric = (value) => !Number.isNaN(asNumber(value));

/** JavaScript compares a bigint with a number exactly. */
const exactly = (value) =>
  typeof value === "bigint" || (isText(value) && /^-?\d+$/.test(value)) ? BigInt(value) : asNumber(value);

/** In nanoseconds, for a Date or ISO text. */
function instantOf(value, needsZone) {
  if (isDate(value)) return isNumeric(value) ? BigInt(value.getTime()) * 1_000_000n : undefined;
  const [, day, clock = "00:00:00", decimals = "", zone] = (isText(value) && ISO_TIME.exec(value)) || [];
  if (!day || (needsZone && !zone)) return undefined;
  return BigInt(Date.parse(`${day}T${clock}${zone ?? "Z"}`)) * 1_000_000n + BigInt(decimals.padEnd(9, "0"));
}

/** What stands for the two sides in a comparison; nothing when they have no order. */
function comparable(sides, { run, isStrict }) {
  const areText = sides.every(isText);
  if (sides.some((side) => isText(side) && side.trim() === "") && sides.some(isNumeric))
    run.note("order of blank text");
  if (sides.every(isNumeric)) {
    const [a, b] = sides.map(exactly);
    if (Number.isInteger(Number(a)) && Number(a) === Number(b) && BigInt(a) !== BigInt(b))
      run.note("order of long integers");
    return [a, b];
  }
  const instants = sides.map((side) => instantOf(side, areText));
  if (!instants.includes(undefined)) {
    run.note("order of instants");
    return instants;
  }
  if (!areText || !isStrict || !sides.some(isNumeric)) return areText ? sides : [];
  run.note("numeric text left unordered");
  return [];
}

function finite(result, { operator, loc }, scope, divisor) {
  if (!scope.isStrict || Number.isFinite(result)) return result;
  scope.run.note("arithmetic refused");
  const cause = Number.isNaN(result) ? "an operand is not a number" : "the result is too large";
  return failure(`"${operator}" gives no number: ${divisor === 0 ? "it divides by zero" : cause}`, loc);
}

function areEqual({ left, right }, { run, isStrict }, a, b) {
  if (!isMissing(a) || !isMissing(b)) return a === b;
  if (!isStrict || [left, right].some(({ kind, value }) => kind === "literal" && value === null)) return true;
  if (a === null && b === null) return true;
  run.note("absent side not equal");
  return false;
}

function membership({ operator, loc }, { run }, value, list) {
  if (!Array.isArray(list)) return notAList(operator, list, loc);
  if (isMissing(value)) return false;
  return guarded(loc, () => {
    const isFound = list.some((item) => item === value);
    if (isFound) run.note("member found");
    return isFound === (operator === "in");
  });
}

export function binary(node, scope, a, b) {
  const { operator } = node;
  if (operator in ORDER) return ORDER[operator](...comparable([a, b], scope));
  if (operator.endsWith("in")) return membership(node, scope, a, b);
  if (!(operator in ARITHMETIC)) return areEqual(node, scope, a, b) === (operator === "==");
  if (isMissing(a) || isMissing(b)) return null;
  const divisor = "/%".includes(operator) ? asNumber(b) : undefined;
  return finite(ARITHMETIC[operator](asNumber(a), asNumber(b)), node, scope, divisor);
}

export function unary(node, scope, a) {
  if (node.operator === "not") return !a;
  return isMissing(a) ? null : finite(-asNumber(a), node, scope);
}

/** The condition of a `require`, `where` or `when`. */
export function asCondition(value, loc) {
  if (isMissing(value) || typeof value === "boolean") return Boolean(value);
  return failure(`A condition must be true or false, but this is ${typeName(value)}`, loc);
}
