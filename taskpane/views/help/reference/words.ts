import { plain } from "../../../../src/text/keys";

/** A word as it is written, and each singular that it may be the plural of. */
export type Word = readonly string[];

const FILLERS = new Set("a al an at con de del el en for in la las los of on para por the to un una y".split(" "));

const PLURALS = [
  [/^(.{2,}[^s])s$/, "$1"],
  [/^(.{2,}(?:[lnrsx]|dad))es$/, "$1"],
  [/^(.{3,})ies$/, "$1y"],
] as const;

const wordOf = (written: string): Word => [
  ...new Set([written, ...PLURALS.map(([end, by]) => written.replace(end, by))]),
];

/** Without case, accents or punctuation. Articles and prepositions are left out, unless there is nothing else. */
export function wordsOf(text: string): Word[] {
  const all = text.split(/\s+/).flatMap((piece) => plain(piece).match(/[a-z\d]+/g) ?? []);
  const telling = all.filter((word) => !FILLERS.has(word));
  return (telling.length > 0 ? telling : all).map(wordOf);
}

export const isSameWord = (one: Word, other: Word): boolean => one.some((form) => other.includes(form));

export function holdsAt(words: readonly Word[], phrase: readonly Word[], start: number): boolean {
  return start + phrase.length <= words.length && phrase.every((word, at) => isSameWord(word, words[start + at]));
}
