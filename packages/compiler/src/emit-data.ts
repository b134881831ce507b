// Paths, templates, lists and objects: written in place, with the runtime's helpers behind the uncommon cases.

import type { IndexStep, ListStep, ObjectStep, PathStep, TemplateStep, TextStep } from "@bridgelang/core/internal";
import { comment, join, js, member, propertyName, type Code } from "./code.js";
import { captureAll, unlessFailure, consume, consumeAll } from "./operands.js";
import type { Fail, Writer } from "./writer.js";

/** Beyond this many pieces, one expression would nest too deeply for a JavaScript parser. */
const MAX_CHAIN = 200;
/** Each key of a path that is read in place takes a local. */
const MAX_KEYS_IN_PLACE = 16;

export function emitPath(writer: Writer, step: PathStep, fail: Fail, into?: Code): Code {
  const { unit } = writer;
  const { info } = step;
  const { segments } = info;
  const path = (): Code => unit.constant(info, "path");
  const given = writer.value(step.base, (failure) => fail(js`${unit.helper("failPath")}(${failure}, ${path()})`));
  if (segments.length === 0) return given;
  writer.from(info.site);
  if (segments.length > MAX_KEYS_IN_PLACE)
    return unlessFailure(writer, js`${unit.helper("readPath")}(${given}, ${path()})`, fail);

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

/** A table that has the key is read in place, where the JavaScript engine learns its shape. */
export function emitIndex(writer: Writer, step: IndexStep, fail: Fail): Code {
  const { unit } = writer;
  const [holder, key] = consumeAll(writer, [step.holder, step.key], fail).map((operand) => writer.hold(operand));
  const site = unit.constant(step.site, "site");
  const value = writer.variable("value");
  writer.from(step.site);
  writer.block(js`try`, () => {
    const hasKey = js`typeof ${key} === "string" && ${holder} != null && Object.hasOwn(${holder}, ${key})`;
    writer.add(js`if (${hasKey}) ${value} = ${holder}[${key}];`);
    writer.block(js`else`, () => {
      writer.add(js`${value} = ${unit.helper("readIndex")}(${holder}, ${key}, ${step.isOptional}, ${site});`);
      unlessFailure(writer, value, fail);
    });
  });
  writer.block(js`catch (error)`, () => fail(js`${unit.helper("thrown")}("value", error, ${site})`));
  return value;
}

export function emitText(writer: Writer, { value, site }: TextStep, fail: Fail): Code {
  const text = writer.variable("text", consume(writer, value, fail));
  writer.block(js`if (typeof ${text} !== "string")`, () => {
    writer.add(js`${text} = ${writer.unit.helper("toText")}(${text}, ${writer.unit.constant(site, "site")});`);
    writer.block(js`if (typeof ${text} !== "string")`, () => fail(text));
  });
  return text;
}

export function emitTemplate(writer: Writer, { placeholders, info }: TemplateStep, fail: Fail): Code {
  const { unit } = writer;
  const values = consumeAll(writer, placeholders, fail);
  if (info.escape) {
    const joined = js`${unit.helper("joinEscaped")}(${writer.run}.tools, ${unit.constant(info, "template")}, [${values}])`;
    return unlessFailure(writer, joined, fail);
  }
  const pieces = info.texts.flatMap((text, n) => [...(text ? [js`${text}`] : []), ...values.slice(n, n + 1)]);
  return writer.hold(pieces.length > MAX_CHAIN ? js`[${pieces}].join("")` : join(pieces, js` + `), "text");
}

export function emitList(writer: Writer, step: ListStep, fail: Fail): Code {
  const { unit } = writer;
  const hasSpread = step.items.some(Boolean);
  const { list, hasFailed } = captureAll(writer, step.values, { hasFlag: !hasSpread });
  const general = (): Code => js`${unit.helper("buildList")}(${unit.constant(step.items, "items")}, ${list})`;
  if (hasSpread) return unlessFailure(writer, general(), fail);
  if (hasFailed) writer.block(js`if (${hasFailed})`, () => fail(general()));
  return list;
}

export function emitObject(writer: Writer, step: ObjectStep, fail: Fail): Code {
  const { unit } = writer;
  const { entries } = step;
  const keys = entries.map(({ key }) => key);
  const fitsLiteral = !entries.some(({ computed, hides }) => computed ?? hides);
  const { values, list, hasFailed } = captureAll(writer, step.values, { hints: keys, hasFlag: fitsLiteral });
  const entryList = (): Code => unit.constant(entries, "entries");
  const general = (): Code => js`${unit.helper("buildObject")}(${entryList()}, ${list})`;
  if (entries.length === 0) return js`{}`;
  if (!fitsLiteral) return unlessFailure(writer, general(), fail);

  // V8 skips a plain key that comes again, and after a spread that loses its place. It keeps a computed one.
  const lastPlaces = new Map(keys.map((key, n) => [key, n]));
  const members = keys.map((key, n) =>
    key === undefined
      ? js`...${unit.helper("spreadable")}(${values[n]}, ${entryList()}[${n}].omit)`
      : js`${lastPlaces.get(key) === n ? propertyName(key) : js`[${key}]`}: ${values[n]}`,
  );
  if (!lastPlaces.has(undefined)) {
    if (hasFailed) writer.block(js`if (${hasFailed})`, () => fail(general()));
    return js`{ ${members} }`;
  }
  const object = writer.variable("object");
  const build = (): void => {
    writer.block(js`try`, () => writer.add(js`${object} = { ${members} };`));
    writer.block(js`catch`, () => writer.add(comment("buildObject tells which spread threw")));
  };
  if (hasFailed) writer.block(js`if (!${hasFailed})`, build);
  else build();
  writer.block(js`if (${object} === undefined)`, () => {
    writer.add(js`${object} = ${general()};`);
    unlessFailure(writer, object, fail);
  });
  return object;
}
