import { plain } from "../../../../src/text/keys";
import type { FunctionHelp } from "../catalogue";

/** Those with every word, in either language: first by name, then by description, then by an argument. */
export function search(functions: readonly FunctionHelp[], query: string): FunctionHelp[] {
  const words = query
    .split(/[\s=(]+/)
    .map(plain)
    .filter(Boolean);
  const wordsOf = (texts: readonly string[]) => texts.join(" ").split(" ").map(plain).join(" ");
  const rankOf = ({ name, description, parameters }: FunctionHelp) => {
    const fields = [[name], description, parameters.flatMap((each) => [each.name, ...each.description])].map(wordsOf);
    const places = words.map((word) => fields.findIndex((field) => field.includes(word)));
    if (places.includes(-1)) return Infinity;
    const isPhrase = fields[1].includes(words.join(" ")) && words.length > 1;
    return fields[0] === words.join(".") ? -2 : isPhrase ? -1 : places.reduce((sum, place) => sum + place, 0);
  };
  return functions
    .map((entry) => ({ entry, rank: rankOf(entry) }))
    .filter(({ rank }) => rank < Infinity)
    .sort((a, b) => a.rank - b.rank)
    .map(({ entry }) => entry);
}
