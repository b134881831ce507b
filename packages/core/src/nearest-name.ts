/** Edits between two names, a swap of neighbours counting as one. */
function editDistance(a: string, b: string): number {
  let older: number[] = [];
  let previous = Array.from({ length: b.length + 1 }, (_, n) => n);
  for (let i = 1; i <= a.length; i++) {
    const row = [i];
    for (let j = 1; j <= b.length; j++) {
      const swapped = i > 1 && j > 1 && a[i - 1] === b[j - 2] && a[i - 2] === b[j - 1];
      const replaced = previous[j - 1]! + Number(a[i - 1] !== b[j - 1]);
      row[j] = Math.min(replaced, swapped ? older[j - 2]! + 1 : Infinity, previous[j]! + 1, row[j - 1]! + 1);
    }
    older = previous;
    previous = row;
  }
  return previous[b.length]!;
}

const SEGMENT_END = /[./]/;
const WORD_END = /[./_ -]|(?<=\p{Ll})(?=\p{Lu})/u;

/** Letter case and the marks between words are matters of style, and cost nothing. */
const bare = (name: string): string => name.toLowerCase().replace(/[_-]/g, "");

const stemOf = (word: string): string => word.replace(/(?<=[a-z]{4})(ies|y|es|s|ed|ing)$/, "");

/** Two names less the parts that both start or end with: a long shared `std.arr.` makes nothing nearer. */
function differingParts(name: string, candidate: string, partEnd: RegExp): [string, string] {
  const [a, b] = [name.split(partEnd).map(bare), candidate.split(partEnd).map(bare)];
  while (a.length > 0 && a[0] === b[0]) for (const parts of [a, b]) parts.shift();
  while (a.length > 0 && a.at(-1) === b.at(-1)) for (const parts of [a, b]) parts.pop();
  return [a.join(""), b.join("")];
}

const KEYBOARD = "qwertyuiop asdfghjkl zxcvbnm";

/** For words of up to three letters that are one edit apart. Another letter makes another word, unless its key is the next. */
function isSlipInShortWord(typed: string, meant: string): boolean {
  if (typed.length !== meant.length) return typed.length + meant.length === 5 || typed === meant + meant;
  const at = typed.split("").findIndex((letter, n) => letter !== meant[n]);
  const [hit, aimed] = [typed.charAt(at), meant.charAt(at)];
  const isSwap = typed[at + 1] !== meant[at + 1];
  return isSwap || (typed.length === 3 && (KEYBOARD.includes(hit + aimed) || KEYBOARD.includes(aimed + hit)));
}

/** How far a slip of the fingers or of memory leads from `candidate` to `name`; infinitely, if none does. */
function remoteness(name: string, candidate: string): number {
  const [a, b] = [bare(name), bare(candidate)];
  const edits = Math.abs(a.length - b.length) > 2 ? Infinity : editDistance(a, b);
  if (edits === 0) return 0;
  if (edits <= 2) {
    const [typed, meant] = differingParts(name, candidate, edits === 1 ? SEGMENT_END : WORD_END);
    const length = Math.max(typed.length, meant.length);
    if (edits === 1 ? length > 3 || isSlipInShortWord(typed, meant) : length >= 7 && typed[0] === meant[0])
      return edits;
  }
  if (b.endsWith(`.${a}`) || stemOf(a) === stemOf(b)) return 3;
  const lastOf = (whole: string): string => whole.split(SEGMENT_END).at(-1)!;
  const isCutShort = b.startsWith(a) && !SEGMENT_END.test(b.slice(a.length));
  return isCutShort && lastOf(a).length >= Math.max(4, lastOf(b).length / 2) ? 4 : Infinity;
}

/** The candidate that `name` is most likely a misspelling of. None is better than one that is merely least unlike it. */
export function nearestName(name: string, candidates: Iterable<string>): string | undefined {
  if (name.length > 100) return undefined;
  let nearest: string | undefined;
  let least = Infinity;
  for (const candidate of candidates) {
    const found = remoteness(name, candidate);
    if (found < least) [nearest, least] = [candidate, found];
  }
  return nearest;
}

/** A sentence to append to a message, or nothing. */
export function didYouMean(name: string, candidates: Iterable<string>): string {
  const nearest = nearestName(name, candidates);
  return nearest === undefined ? "" : ` Did you mean "${nearest}"?`;
}
