// Paths, operators, templates and objects: written in place, with the runtime's helpers behind the uncommon cases.

import type { ObjectStep, OperatorStep, PathStep, SiteStep, TemplateStep } from "@bridgelang/core/internal";
import { join, js, member, propertyName, type Code } from "./code.js";
import { captureAll, checked, consume, consumeAll } from "./operands.js";
import type { Fail, Writer } from "./writer.js";

/** Beyond this many pieces, one expression would nest too deeply for a JavaScript parser. */
const MAX_CHAIN = 200;
/** Each key of a path that is read in place takes a local. */
const MAX_KEYS_IN_PLACE = 16;

const ON_NUMBERS: Partial<Record<OperatorStep["operator"], Code>> = {
  add: js`+`,
  subtract: js`-`,
  multiply: js`*`,
  divide: js`/`,
  remainder: js`%`,
  less: js`<`,
  lessOrEqual: js`<=`,
  greater: js`>`,
  greaterOrEqual: js`>=`,
};

export function emitPath(writer: Writer, { args, info }: PathStep, fail: Fail, into?: Code): Code {
  const { unit } = writer;
  const { segments } = info;
  const path = (): Code => unit.constant(info, "path");
  const given = writer.value(args[0]!, (failure) => fail(js`${unit.helper("failPath")}(${failure}, ${path()})`));
  if (segments.length === 0) return given;
  if (segments.length > MAX_KEYS_IN_PLACE)
    return checked(writer, js`${unit.helper("readPath")}(${given}, ${path()})`, fail);

  const base = writer.hold(given, "base");
  const keys = segments.map(({ key }) => key);
  const value = into ?? writer.variable(String(keys.at(-1)));
  if (segments.every(({ isOptional }) => isOptional)) {
    const chain = join(
      keys.map((key) => member(key, { isOptional: true })),
      js``,
    );
    writer.block(js`try`, () => writer.add(js`${value} = ${base}${chain};`));
  } else {
    // Not `?.`: its undefined joins the value, and the JavaScript engine then forgets what it knew of both objects.
    const holders = [base, ...keys.slice(0, -1).map((key) => writer.variable(String(key)))];
    const stops = holders.map((holder, n) =>
      n === 0 ? js`${base} == null` : js`(${holder} = ${holders[n - 1]}${member(keys[n - 1]!)}) == null`,
    );
    stops.push(js`(${value} = ${holders.at(-1)}${member(keys.at(-1)!)}) === undefined`);
    const explain = js`${unit.helper("explainUndefined")}(${holders.at(-1)}, ${base}, ${path()})`;
    writer.block(js`try`, () =>
      writer.block(js`if ((${join(stops, js` || `)}) && (${value} = ${explain}))`, () => fail(value)),
    );
  }
  writer.block(js`catch (error)`, () => fail(js`${unit.helper("thrown")}("value", error, ${path()}.site)`));
  return value;
}

export function emitOperator(writer: Writer, { operator, args }: OperatorStep, fail: Fail): Code {
  const given = consumeAll(writer, args, fail);
  if (operator === "not") return js`!${given[0]}`;
  if (operator === "truthy") return js`!!${given[0]}`;
  if (
    (operator === "equal" || operator === "notEqual") &&
    args.some((arg) => arg.kind === "literal" && arg.value != null)
  ) {
    return operator === "equal" ? js`(${given[0]} === ${given[1]})` : js`(${given[0]} !== ${given[1]})`;
  }
  const symbol = ON_NUMBERS[operator];
  const operands = given.map((operand, n) => (args[n]!.kind === "literal" ? operand : writer.hold(operand)));
  const general = js`${writer.unit.helper(operator)}(${operands})`;
  const tests = operands.filter((_, n) => !(args[n]!.kind === "literal" && typeof args[n]!.value === "number"));
  if (!symbol || tests.length === 0) return general;
  const areNumbers = join(
    tests.map((operand) => js`typeof ${operand} === "number"`),
    js` && `,
  );
  return js`(${areNumbers} ? ${operands[0]} ${symbol} ${operands[1]} : ${general})`;
}

export function emitText(writer: Writer, { args, site }: SiteStep, fail: Fail): Code {
  const text = writer.variable("text", consume(writer, args[0]!, fail));
  writer.block(js`if (typeof ${text} !== "string")`, () => {
    writer.add(js`${text} = ${writer.unit.helper("toText")}(${text}, ${writer.unit.constant(site, "site")});`);
    writer.block(js`if (typeof ${text} !== "string")`, () => fail(text));
  });
  return text;
}

export function emitTemplate(writer: Writer, { args, info }: TemplateStep, fail: Fail): Code {
  const { unit } = writer;
  const values = consumeAll(writer, args, fail);
  if (info.escape) {
    const joined = js`${unit.helper("joinEscaped")}(${writer.run}.tools, ${unit.constant(info, "template")}, [${values}])`;
    return checked(writer, joined, fail);
  }
  const pieces = info.texts.flatMap((text, n) => [...(text ? [js`${text}`] : []), ...values.slice(n, n + 1)]);
  return writer.hold(pieces.length > MAX_CHAIN ? js`[${pieces}].join("")` : join(pieces, js` + `), "text");
}

export function emitObject(writer: Writer, { args, entries }: ObjectStep, fail: Fail): Code {
  const { unit } = writer;
  const { values, list, hasFailed } = captureAll(
    writer,
    args,
    entries.map(({ key }) => key),
  );
  const entryList = (): Code => unit.constant(entries, "entries");
  const general = (): Code => js`${unit.helper("buildObject")}(${entryList()}, ${list})`;
  if (hasFailed) writer.block(js`if (${hasFailed})`, () => fail(general()));
  if (entries.length === 0) return js`{}`;

  // V8 skips a plain key that comes again, and after a spread that loses its place. It keeps a computed one.
  const lastPlaces = new Map(entries.map(({ key }, n) => [key, n]));
  const members = entries.map(({ key }, n) =>
    key === undefined
      ? js`...${unit.helper("spreadable")}(${values[n]}, ${entryList()}[${n}].omit)`
      : js`${lastPlaces.get(key) === n ? propertyName(key) : js`[${key}]`}: ${values[n]}`,
  );
  if (entries.every(({ key }) => key !== undefined)) return js`{ ${members} }`;
  const object = writer.variable("object");
  writer.block(js`try`, () => writer.add(js`${object} = { ${members} };`));
  writer.block(js`catch`, () => writer.add(js`${object} = ${checked(writer, general(), fail)};`));
  return object;
}
