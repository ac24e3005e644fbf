/** English, then Mexican Spanish. Formulas, options and labels stand between backticks, and are the same in both. */
export type Paragraph = readonly [english: string, spanish: string];

/** By function: its own paragraph, then those that it shares with others. */
export type Methods = Readonly<Record<string, readonly Paragraph[]>>;

export function piecesOf(text: string): { text: string; isCode: boolean }[] {
  return text.split("`").map((piece, at) => ({ text: piece, isCode: at % 2 === 1 }));
}
