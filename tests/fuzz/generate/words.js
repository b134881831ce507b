// Names, keys and literals. Most come from a few plain ones, so that reads find what was written; the rest are hostile.

/** Set on globalThis by any hostile text that gets to run as code. */
export const CANARY = "bridgeFuzzCanary";
const ATTACK = `globalThis.${CANARY}=1`;

export const HOSTILE_TEXTS = [
  `"+(${ATTACK})+"`,
  `'+(${ATTACK})+'`,
  `\${${ATTACK}}`,
  `\`+(${ATTACK})+\``,
  `*/${ATTACK}/*`,
  `\n${ATTACK}//`,
  `\u2028${ATTACK}//`,
  "\\",
  "</script><!--",
  "\0\r\t",
  "\ud800",
  "$&$1",
  "# {😀",
];

const PLAIN_NAMES = ["p", "q", "r", "s", "t", "u", "v", "w"];
const HOSTILE_NAMES = "__proto__ constructor run frame runtime start class await undefined eval x-y größe".split(" ");
export const PLAIN_KEYS = ["a", "b", "c"];
const OTHER_KEYS = "in list length toString then from break class User-Agent 名前 0 1 a.b".split(" ");

export function freshName(choose, taken, plain = PLAIN_NAMES) {
  const free = (names) => names.filter((name) => !taken.includes(name));
  return choose.pick(free(choose.chance(8) ? [...HOSTILE_NAMES, ...plain] : plain));
}

export function key(choose) {
  return choose.oneOf("key", {
    plain: [90, () => choose.pick(PLAIN_KEYS)],
    other: [8, () => choose.pick(OTHER_KEYS)],
    hostile: [2, () => choose.pick(["", ...HOSTILE_TEXTS])],
    unsafe: [0.06, () => choose.pick(["prototype", "constructor", "__proto__"])],
  });
}

export const isName = (text) => /^[\p{L}_][\p{L}\d_-]*$/u.test(text);
export const escapeText = (text) => JSON.stringify(text).slice(1, -1).replace(/[{}]/g, "\\$&");
export const quote = (text) => `"${escapeText(text)}"`;
export const step = (name) => (isName(name) ? `.${name}` : `[${quote(name)}]`);

/** Keywords ignore letter case. */
export const keyword = (choose, word) => (choose.chance(3) ? word.toUpperCase() : word);

export function text(choose) {
  return choose.oneOf("text", {
    plain: [5, () => choose.pick(["x", "", "a", "b", "7", "01", " ", "true", "2024-05-01", "a/b c"])],
    hostile: [1, () => choose.pick(HOSTILE_TEXTS)],
  });
}

/** With `isSource` it is also a list or an object of 1.6, which has no key twice and none that is `__proto__`. */
export function json(choose, depth = 2, isSource = false) {
  const inner = () => json(choose, depth - 1, isSource);
  const member = () => [choose.chance(4) && !isSource ? "__proto__" : key(choose), inner()];
  const members = () => {
    const all = choose.many(0, 3, member);
    return (isSource ? [...new Map(all)] : all).map(([name, value]) => `${JSON.stringify(name)}: ${value}`);
  };
  return choose.oneOf("json", {
    number: [6, () => choose.pick(["1", "0", "2", "-1", "0.5", "100", "1e21", "-2.5E-3"])],
    word: [5, () => choose.pick(["null", "true", "false"])],
    string: [4, () => quote(text(choose))],
    array: [depth > 0 && 2, () => `[${choose.many(0, 3, inner).join(", ")}]`],
    object: [depth > 0 && 3, () => `{ ${members().join(", ")} }`],
  });
}
