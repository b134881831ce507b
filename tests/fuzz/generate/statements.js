// Bodies. A declaration reads only those made before it, so there are no cycles; the statements are then shuffled.
import { HOST, TOOL_NAMES } from "../host.js";
import { control, expression, templateOfCall } from "./expressions.js";
import { deeper, namesOf, reference, template } from "./forms.js";
import { condition } from "./newer.js";
import { freshName, isName, json, key, keyword, step } from "./words.js";

const source = (at) => expression(at).source;

export function braces({ choose, isQuoted }, statements) {
  const layout = choose.oneOf("layout", {
    lines: [20, () => "\n"],
    oneLine: [2, () => " "],
    comments: [!isQuoted && 1, () => ' # a "note" {\n'],
  });
  return `{${["", ...statements, ""].join(layout).replaceAll("\n", "\n  ").replace(/ {2}$/, "")}}`;
}

/** `handle` is empty for a target that starts with a dot. */
function target({ choose }, handle) {
  const path = choose.oneOf("target", {
    one: [80, () => [key(choose)]],
    list: [4, () => ["list"]],
    two: [16, () => [key(choose), key(choose)]],
  });
  return `${handle || (isName(path[0]) ? "" : ".")}${path.map(step).join("")}`;
}

function constant({ choose }) {
  return choose.oneOf("constant", { json: [5, () => json(choose)], bare: [1, () => choose.pick(["GET", "/v1/a-b"])] });
}

/** Several wires to one target, each from a node of its own, so that their costs decide. */
function rivals(at, handle) {
  const { choose } = at;
  const written = target(at, handle);
  const wire = () =>
    `${written} <- ${choose.pick(namesOf(at, "tool", "define", "alias"))}${choose.pick(["", ".a", "?.b"])}`;
  return choose.many(2, 3, wire).join(" ");
}

/** A template for an input that the tool escapes, by each way that an escape can reach one. */
function escaped(at, handle, name) {
  const { choose, isStrict } = at;
  const text = choose.group("template", () => (choose.chance(50) ? templateOfCall(at) : template(at)));
  const value = choose.oneOf("way", {
    direct: [8, () => text],
    fallback: [1, () => `${reference(at).source} ?? ${text}`],
    list: [isStrict && 1, () => `[${text}]`],
    entry: [isStrict && 1, () => `{ b: ${text} }`],
    mapping: [isStrict && 1, () => `[1][] as one => ${text}`],
    call: [isStrict && 1, () => `arr.toArray(in: ${text})`],
  });
  return isStrict && choose.chance(15) ? `${handle} <- { ${name}: ${value} }` : `${handle}.${name} <- ${value}`;
}

/** One statement that writes to `handle`, or with none to the enclosing object. */
export function write(at, handle, { isRoot = false, nesting = 0 } = {}) {
  const { choose } = at;
  const inner = () => write({ ...at, escapedKey: undefined }, "", { nesting: nesting + 1 });
  const block = (opening, least) => `${opening} ${braces(at, choose.many(least, 3, inner))}`;
  const spread = () => `... <- ${source(at)}`;
  return choose.oneOf("write", {
    wire: [70, () => `${target(at, handle)} <- ${source(at)}`],
    rivals: [namesOf(at, "tool", "define", "alias").length > 1 && 12, () => rivals(at, handle)],
    escaped: [
      at.escapedKey !== undefined && 45,
      () => escaped({ ...at, escapedKey: undefined }, handle, at.escapedKey),
    ],
    constant: [6, () => `${target(at, handle)} = ${constant(at)}`],
    whole: [handle !== "" && 6, () => `${handle} <- ${source(at)}`],
    spread: [7, () => (handle === "" || isRoot ? spread() : `${handle} { ${spread()} }`)],
    block: [nesting < 2 && 5, () => block(target(at, handle), 0)],
    handleBlock: [handle !== "" && 2, () => block(handle, 1)],
  });
}

/** In 1.6 a tool that is missing, or is given an input that it lacks, stops the whole operation. So that is rare. */
export function hostName({ choose, isStrict }, names) {
  const name = choose.pick(names);
  return isStrict && ["absent", "typed"].includes(name) && choose.chance(70) ? names[0] : name;
}

function declare(at, taken) {
  const { choose, defines, toolBlocks } = at;
  const [kind, what] = choose.oneOf("declaration", {
    alias: [25, () => ["alias"]],
    host: [50, () => ["tool", hostName(at, TOOL_NAMES)]],
    toolBlock: [toolBlocks.length > 0 && 150, () => ["tool", choose.pick(toolBlocks)]],
    define: [defines.length > 0 && 200, () => ["define", choose.pick(defines)]],
  });
  const implied = what?.replace(/@.*/, "").split(".").at(-1);
  const isImplied = choose.chance(15) && implied !== undefined && !taken.includes(implied);
  const name = isImplied ? implied : freshName(choose, taken);
  taken.push(name);
  return { kind: at.isStrict && what?.startsWith("std.") ? "std" : kind, what, name, isImplied };
}

function statementsFor(at, { kind, what, name, isImplied }, handle) {
  const { choose } = at;
  const word = (text) => keyword(choose, text);
  const alias = (value) => (choose.chance(25) ? `alias ${value} as ${name}` : `${word("alias")} ${name} <- ${value}`);
  const memoize = () => (kind === "tool" && !what.startsWith("std.arr") && choose.chance(25) ? " memoize" : "");
  const earlier = namesOf(at, "tool", "std", "define", "alias");
  const after = () =>
    at.isStrict && earlier.length > 0 && choose.chance(at.style.checks ?? 12)
      ? ` ${word("after")} ${choose.many(1, 2, () => choose.pick(earlier)).join(", ")}`
      : "";
  const when = () => (at.isStrict && choose.chance(35) ? ` ${word("when")} ${condition(deeper(at))}` : "");
  const head = choose.group("head", () =>
    kind === "alias"
      ? alias(source(at))
      : `${word("with")} ${what}${isImplied ? "" : ` as ${name}`}${memoize()}${after()}`,
  );
  // A path block is not a scope, so a name may be declared inside one.
  const placed = choose.chance(2) ? `${target(at, handle)} { ${head} }` : head;
  const force = choose.oneOf("force", {
    none: [80, () => []],
    critical: [at.style.checks ?? 12, () => [`${word("force")} ${name}${when()}`]],
    detached: [at.style.detached ?? 6, () => [`force ${name} catch null${when()}`]],
  });
  const [escapedKey] = Object.keys(HOST[what]?.metadata?.escape ?? {});
  const input = () =>
    kind === "std" && choose.chance(97)
      ? `${name}.in <- ${source(deeper(at))}`
      : write({ ...deeper(at), escapedKey }, name);
  const inputs = kind === "alias" ? [] : choose.many(0, kind === "std" ? 1 : 3, input);
  return [placed, ...inputs, ...force];
}

function requirements(at, handle) {
  const { choose } = at;
  const requirement = () => {
    const written = `${keyword(choose, "require")} ${condition(at)} else ${control(deeper(at)).source}`;
    return choose.chance(2) ? `${target(at, handle)} { ${written} }` : written;
  };
  return at.isStrict && choose.chance(at.style.checks ?? 12) ? choose.many(1, 2, requirement) : [];
}

/**
 * The statements of a scope whose object is `handle`. `own` are the names that it has without declaring them, and
 * `extra` adds statements that see every name.
 */
export function scope(outer, { handle, own, declarations, writes, extra = () => [] }) {
  const { choose } = outer;
  const taken = Object.keys(own).concat(handle);
  const declared = choose.many(...declarations, () => declare(outer, taken));
  // An inner name hides an outer one in all of the body, even above its declaration.
  const names = Object.assign(Object.create(null), outer.names, own);
  for (const { name } of declared) delete names[name];
  const at = { ...outer, escapedKey: undefined, names, declared: [...outer.declared, ...taken] };

  const statements = choose.group("declared", () =>
    declared.flatMap((declaration) => {
      const made = choose.group("declaration", () => statementsFor(at, declaration, handle));
      names[declaration.name] = declaration.kind;
      return made;
    }),
  );
  statements.push(...choose.many(...writes, () => write(at, handle, { isRoot: true })));
  statements.push(...choose.group("requirements", () => requirements(at, handle)));
  statements.push(...choose.group("extra", () => extra(at)));
  return shuffled(choose, statements, 25);
}

export function shuffled(choose, items, percent) {
  return choose.group("order", () => {
    if (!choose.chance(percent)) return items;
    const placed = items.map((item) => ({ item, place: choose.pick([0, 1, 2, 3]) }));
    return placed.sort((a, b) => a.place - b.place).map(({ item }) => item);
  });
}

/** From after the iterator on. A `where` can read the names of the body. */
export function arrayBody(at, own, where) {
  let opening;
  const statements = scope(at, {
    handle: "",
    own,
    declarations: [0, at.loops > 1 ? 1 : 2],
    writes: [at.choose.chance(5) ? 0 : 1, at.choose.chance(25) ? 3 : 2],
    extra: (inner) => ((opening = where(inner)), []),
  });
  return `${opening} ${braces(at, statements)}`;
}
