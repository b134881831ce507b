// The expressions that only 1.6 has, but for its mappings.
import { STD_CALLEES } from "../host.js";
import { deeper, form, head, LEVEL, namesOf, operand, pathStep, reference, separated, template } from "./forms.js";
import { within } from "./forms.js";
import { freshName, isName, json, key, keyword, quote } from "./words.js";

const source = (at) => operand(at, LEVEL.source);
const likelyList = (at) => `${head(at).replace(/^\((.*)\)$/, "context")}?.list`;

export function list(at) {
  const { choose } = at;
  const item = () =>
    choose.oneOf("list item", {
      value: [14, () => source(at)],
      spread: [3, () => `...${likelyList(at)}`],
      anySpread: [1, () => `... ${source(at)}`],
      listSpread: [at.depth > 0 && 1, () => `...${list(deeper(at))}`],
    });
  return `[${separated(at, choose.many(choose.chance(90) ? 1 : 0, 3, item))}]`;
}

export function object(at) {
  const { choose } = at;
  const taken = new Set();
  const value = () => choose.group("value", () => within(LEVEL.source, at.arm(at)));
  const fixed = () => {
    const name = key(choose);
    if (taken.has(name)) return [];
    taken.add(name);
    return `${isName(name) && choose.chance(85) ? name : quote(name)}: ${value()}`;
  };
  const computedKey = () =>
    choose.oneOf("computed key", {
      text: [5, () => quote(choose.chance(4) ? "__proto__" : key(choose))],
      either: [3, () => `${operand(at, LEVEL.or)} ? "a" : "b"`],
      any: [2, () => source(at)],
    });
  const entry = () =>
    choose.oneOf("entry", {
      fixed: [14, fixed],
      computed: [3, () => `[${computedKey()}]: ${value()}`],
      spread: [2, () => `... ${source(at)}`],
      objectSpread: [at.depth > 0 && 1.5, () => `...${object(deeper(at))}`],
    });
  return `{ ${separated(at, choose.many(choose.chance(92) ? 2 : 0, 3, entry).flat())} }`;
}

/** A name that is declared anywhere around would be taken for the callee, and might close a cycle. */
function calleesOf(at) {
  const blocks = [...at.defines, ...at.toolBlocks];
  return blocks.filter((name) => at.fileOf[name] === at.file && !at.declared.includes(name));
}

export function call(at, argument = source) {
  const { choose } = at;
  const [handles, blocks] = [namesOf(at, "tool", "define"), calleesOf(at)];
  const [callee, isStd] = choose.oneOf("callee", {
    handle: [handles.length > 0 && 12, () => [choose.pick(handles)]],
    block: [blocks.length > 0 && 12, () => [choose.pick(blocks)]],
    std: [2, () => [choose.pick([...STD_CALLEES, ...namesOf(at, "std")]), true]],
  });
  // At the start of an argument, `name:` is its name and not a pipe.
  const first = choose.group("first", () => (choose.chance(60) ? [argument(at)] : []));
  const given = first.map((text) => (text.includes(":") ? `(${text})` : text));
  const taken = new Set(first.length > 0 ? ["in"] : []);
  const named = () => {
    const name = choose
      .many(1, choose.chance(15) ? 2 : 1, () => key(choose))
      .filter(isName)
      .join(".");
    if (name === "" || taken.has(name)) return [];
    taken.add(name);
    return `${name}: ${argument(at)}`;
  };
  given.push(...choose.many(0, isStd && choose.chance(98) ? 0 : 2, named).flat());
  return `${callee}(${separated(at, given)})`;
}

export function pathFromValue(at) {
  const base = at.choose.oneOf("base", {
    call: [6, () => call(at)],
    object: [2, () => object(at)],
    list: [1, () => list(at)],
    parentheses: [2, () => `(${source(at)})`],
  });
  return base + at.choose.many(1, at.choose.chance(20) ? 2 : 1, () => pathStep(at, 40)).join("");
}

export function membership(at) {
  const { choose } = at;
  const value = choose.chance(50) ? `(${operand(at, LEVEL.chain)} ?? 1)` : operand(at, LEVEL.compare);
  const candidates = choose.oneOf("candidates", {
    literals: [4, () => `[${choose.many(1, 4, () => choose.pick(["1", "1", "0", "2", '"x"', "null"])).join(", ")}]`],
    likely: [2, () => likelyList(at)],
    written: [2, () => list(at)],
    any: [1, () => operand(at, LEVEL.sum)],
  });
  const operator = choose.chance(40) ? `not ${keyword(choose, "in")}` : keyword(choose, "in");
  return form("compare", `${value} ${operator} ${candidates}`);
}

/** For `require`, `where` and `when`. Most hold, since otherwise nothing after them would run. */
export function condition(at) {
  const { choose } = at;
  const nodes = namesOf(at, "tool", "define");
  const rarely = () => `${choose.pick(nodes)}?.${choose.pick(["a", "b", "c"])}`;
  return choose.oneOf("condition", {
    waits: [nodes.length > 0 && 12, () => `${rarely()} != ${choose.pick(["7", "1", "null"])}`],
    calls: [3, () => `${call(at)} != 0`],
    unequal: [6, () => `${reference(at).source} != ${json(choose, 0)}`],
    negated: [2, () => `not ${operand(at, LEVEL.not)}`],
    either: [3, () => `${operand(at, LEVEL.or)} or ${choose.pick(["true", "false"])}`],
    member: [2, () => membership(at).source],
    any: [2, () => operand(at, LEVEL.or)],
  });
}

export function namedCatch(at) {
  const { choose } = at;
  const tools = namesOf(at, "tool");
  const left = choose.oneOf("caught", {
    any: [4, () => operand(at, LEVEL.chain)],
    tool: [tools.length > 0 && 4, () => `${choose.pick(tools)}.a`],
    call: [2, () => call(at)],
    thrown: [1, () => throwObject(at)],
    object: [1, () => object(at)],
  });
  const name = freshName(choose, [], ["e", "p"]);
  const inner = { ...at, names: Object.assign(Object.create(null), at.names, { [name]: "failure" }) };
  inner.declared = [...at.declared, name];
  return form(
    "source",
    `${left} ${keyword(choose, "catch")} ${name} => ${choose.group("arm", () => at.arm(inner)).source}`,
  );
}

/** A literal that is no status is an error of the file, so the ones that are wrong are computed. */
export function throwObject(at) {
  const { choose } = at;
  const either = (usual) => (choose.chance(15) ? `${operand(at, LEVEL.chain)} ?? ${usual}` : usual);
  const optional = (name, value) => choose.group(name, () => (choose.chance(50) ? [`${name}: ${value()}`] : []));
  const entries = [
    `message: ${either(template(at, 0))}`,
    ...optional("code", () => either('"NO"')),
    ...optional("status", () => either(choose.pick(["404", "400", "599", "400 - 1", "599 + 1"]))),
    ...optional("details", () => source(at)),
  ];
  return `throw { ${separated(at, entries)} }`;
}
