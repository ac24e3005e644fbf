import { remember } from "../../../../src/math/remember";
import type { FunctionHelp } from "../catalogue";
import { VOCABULARY } from "./vocabulary";
import { holdsAt, isSameWord, wordsOf, type Word } from "./words";

/** A treasurer's term for a function, and the function's place among those that the term names. */
interface Term {
  readonly words: readonly Word[];
  readonly place: number;
}

interface Searchable {
  readonly terms: readonly Term[];
  readonly descriptions: readonly (readonly Word[])[];
  /** The words of its name, its descriptions, its terms and its arguments: the most telling first. */
  readonly fields: readonly (readonly Word[])[];
}

/** The best first: a whole word, its start, any part of it. */
const MATCHES: readonly ((sought: Word, word: Word) => boolean)[] = [
  isSameWord,
  (sought, [written]) => sought.some((form) => written.startsWith(form)),
  (sought, [written]) => sought.some((form) => written.includes(form)),
];

/** A rank is lower the better. One field is a step of 1, which these are measured against. */
const RANKS = { wholeName: -2000, startOfName: -1000, wordsInOrder: -0.5, placeInTerm: 0.01 };

const searchables = new WeakMap<FunctionHelp, Searchable>();

function searchableOf(entry: FunctionHelp): Searchable {
  const terms = VOCABULARY.flatMap(([phrases, functions]) => {
    const place = functions.split(" ").indexOf(entry.name);
    return place < 0 ? [] : phrases.split(",").map((phrase) => ({ words: wordsOf(phrase), place }));
  });
  const descriptions = entry.description.map(wordsOf);
  const ofArguments = entry.parameters.flatMap(({ name, description }) => [name, ...description]).flatMap(wordsOf);
  const fields = [wordsOf(entry.name), descriptions.flat(), terms.flatMap(({ words }) => words), ofArguments];

  return { terms, descriptions, fields };
}

function rankOfWord(sought: Word, { fields }: Searchable): number {
  for (const [quality, matches] of MATCHES.entries()) {
    const field = fields.findIndex((words) => words.some((word) => matches(sought, word)));
    if (field >= 0) return quality * fields.length + field;
  }
  return Infinity;
}

/** The best reading of the query as terms and single words. A long term counts for more than its words would. */
function rankOfWords(sought: readonly Word[], searchable: Searchable): number {
  const fromWord = new Array<number>(sought.length + 1).fill(0);
  for (let at = sought.length - 1; at >= 0; at--) {
    const asTerms = searchable.terms
      .filter(({ words }) => holdsAt(sought, words, at))
      .map(({ words, place }) => place * RANKS.placeInTerm - words.length ** 2 + fromWord[at + words.length]);
    fromWord[at] = Math.min(rankOfWord(sought[at], searchable) + fromWord[at + 1], ...asTerms);
  }
  const [rank] = fromWord;
  // A rank below 0 comes from a term, whose own order stands.
  if (rank < 0 || sought.length === 1) return rank;
  const isInOrder = searchable.descriptions.some((words) => words.some((_, at) => holdsAt(words, sought, at)));
  return isInOrder ? rank + RANKS.wordsInOrder : rank;
}

/** The functions that have every word, in either language, the best first. Equals keep their order. */
export function search(functions: readonly FunctionHelp[], query: string): FunctionHelp[] {
  const sought = wordsOf(query);
  if (sought.length === 0) return [];
  // A formula may be pasted whole, and with a namespace.
  const dotted = /[A-Z\d]+\.[A-Z\d]*(?![A-Z\d.])/.exec(query.toUpperCase())?.[0];
  const rankOf = (entry: FunctionHelp) => {
    if (dotted && entry.name.startsWith(dotted)) return entry.name === dotted ? RANKS.wholeName : RANKS.startOfName;
    return rankOfWords(sought, remember(searchables, entry, searchableOf));
  };
  return functions
    .map((entry) => ({ entry, rank: rankOf(entry) }))
    .filter(({ rank }) => rank < Infinity)
    .sort((a, b) => a.rank - b.rank)
    .map(({ entry }) => entry);
}
