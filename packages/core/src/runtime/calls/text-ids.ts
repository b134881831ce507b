import { getOrCreate } from "../../collections.js";

/** V8 hashes a longer text by its length alone, so a Map of many such keys takes quadratic time. */
const MAX_HASHED_LENGTH = 16_383;
const RECENT_PER_LENGTH = 8;

/** Numbers texts, so that two have the same id exactly when they are equal. */
export class TextIds {
  private readonly ids = new Map<string, number>();
  /** A text that every input shares is found here at once, since a string compares with itself by address. */
  private recentByLength: Map<number, { text: string; id: number }[]> | undefined = undefined;

  of(text: string): number {
    if (text.length <= MAX_HASHED_LENGTH) return getOrCreate(this.ids, text, () => 2 * this.ids.size);
    this.recentByLength ??= new Map();
    const recent = getOrCreate(this.recentByLength, text.length, () => []);
    const known = recent.find((entry) => entry.text === text);
    if (known) return known.id;
    const id = this.ofLong(text);
    if (recent.unshift({ text, id }) > RECENT_PER_LENGTH) recent.pop();
    return id;
  }

  /** Known by the ids of its pieces. Long texts get the odd ids, and short ones the even. */
  private ofLong(text: string): number {
    const pieces: number[] = [];
    for (let at = 0; at < text.length; at += MAX_HASHED_LENGTH) {
      pieces.push(this.of(text.slice(at, at + MAX_HASHED_LENGTH)));
    }
    return 2 * this.of(pieces.join()) + 1;
  }
}
