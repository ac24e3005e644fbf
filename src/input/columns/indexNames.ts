import type { MarketName } from "../../market/conventions";
import { INDICES, type ListedIndexName } from "../../market/indices";
import { withoutAccents } from "./words";

/** An index that a text names. Its name and market are undefined if no market here floats on it, as for LIBOR. */
export interface NamedIndex {
  /** `TERMSOFR` is Term SOFR of no stated term. */
  readonly name?: ListedIndexName | "TERMSOFR";
  /** Whose curve projects it. */
  readonly market?: MarketName;
  /** A bare `TIIE`, which may be loosely said of F-TIIE too. */
  readonly isLoose?: boolean;
  /** The text without the index's name. */
  readonly rest: string;
  /** The text with a word in its place. */
  withWord(word: string): string;
}

const DAYS = "(?: ?(?:dias|days?|d))?";
const TIIE = "(?:mxn? ?)?tiie";

const tiieOf = (count: number, months: number) =>
  `${TIIE} ?(?:a ?|de ?)?(?:${count}${DAYS}|${count / 7} ?w|${months} ?m)|${count} ?days? tiie`;
const cetesOf = (count: number) => `cetes? ?(?:a ?|de ?)?${count}${DAYS}`;
const TERM_SOFR = "(?:usd ?)?(?:cme ?)?(?:term ?sofr|sofr (?:cme )?term|sofr a plazo)";

function termSofrOf(months: number): string {
  const term = `(?:${months} ?(?:m|months?|mes|meses)${months === 12 ? "|1 ?y" : ""})`;
  return `${TERM_SOFR} ?(?:a |de )?${term}|${term} ${TERM_SOFR}`;
}

/** The first that matches decides. */
const INDEX_PATTERNS = (
  [
    [`${tiieOf(91, 3)}|sf43878`, "TIIE91"],
    [`${tiieOf(182, 6)}|sf111916`, "TIIE182"],
    [termSofrOf(12), "TERMSOFR12M"],
    [termSofrOf(6), "TERMSOFR6M"],
    [termSofrOf(3), "TERMSOFR3M"],
    [termSofrOf(1), "TERMSOFR1M"],
    [TERM_SOFR, "TERMSOFR"],
    [cetesOf(28), "CETES28"],
    [cetesOf(91), "CETES91"],
    [cetesOf(182), "MXGOV"],
    [cetesOf(364), "CETES364"],
    // `SOFR 3M` may be the term rate, or the overnight one compounded over three months.
    ["sofr ?\\d+ ?m(?!\\w)|(?:usd ?)?libor(?: ?\\d+ ?m)?|euribor(?: ?\\d+ ?m)?|sonia|fed ?funds?|effr|prime"],
    ["(?:eur ?)?(?:€str|estr|ester)", "ESTR"],
    [
      `(?:mxn? ?)?f ?tiie|(?:overnight|funding) tiie|${TIIE} ?(?:(?:de ?)?fondeo|fon|f|on|o n|overnight|1 ?d|ois)(?: (?:a |de )?(?:1|un) ?(?:dia|d))?|fondeo|sf331451`,
      "FTIIE",
    ],
    [`${tiieOf(28, 1)}|sf43783|mxibtiie`, "TIIE28"],
    [TIIE, "TIIE28", true],
    ["(?:usd ?)?(?:daily )?sofr(?: ?rate| o n| on| overnight)?", "SOFR"],
  ] as [pattern: string, name?: NamedIndex["name"], isLoose?: boolean][]
).map(([pattern, name, isLoose]) => {
  const market = name && (name === "TERMSOFR" ? "SOFR" : INDICES[name].base);
  return [new RegExp(`(^|[^a-z])(?:${pattern})(?![a-z\\d])`, "i"), { name, market, isLoose }] as const;
});

export function indexIn(text: string): NamedIndex | undefined {
  const spaced = withoutAccents(text)
    .replace(/([a-z])(TIIE|SOFR)/g, "$1 $2")
    .replace(/[\s_/-]+/g, " ");
  for (const [pattern, index] of INDEX_PATTERNS) {
    const withWord = (word: string) => spaced.replace(pattern, `$1 ${word} `).trim();
    if (pattern.test(spaced)) return { ...index, rest: withWord(""), withWord };
  }
  return undefined;
}

/** Words that may stand beside an index's name and change nothing. */
const BESIDE_ANY =
  /\b(mxn?|usd|banxico|index|indice|curva|curve|tasa|rate|variable|flotante|float(ing)?|flat|de)\b|[().:]/gi;
const BESIDE_OVERNIGHT =
  /\b(ois|compound(ed)?|comp|cmp|compuesta|capitalizada|overnight|daily|diaria|1 ?d|in arrears)\b/gi;

/** An index, without a second name for it, as in `Overnight TIIE (F-TIIE)`. */
function indexOnce(text: string): NamedIndex | undefined {
  const index = indexIn(text);
  const again = index?.market && indexIn(index.rest);
  return again && again.name === index.name ? again : index;
}

const LONGEST_NAME = 100;

/** The index of a text that names one and says no more. */
export function indexNamedIn(cell: unknown): NamedIndex | undefined {
  const index = typeof cell === "string" && cell.length <= LONGEST_NAME ? indexOnce(cell) : undefined;
  const rest = index?.rest.replace(BESIDE_ANY, "") ?? "";
  const isOvernight = index?.name === index?.market && index?.name !== "TIIE28" && index?.name !== "MXGOV";
  return (isOvernight ? rest.replace(BESIDE_OVERNIGHT, "") : rest).trim() ? undefined : index;
}

/** Whether a text is an index's name, with no other word that could make it something else. */
export function isAboutIndex(text: string): boolean {
  const index = indexOnce(text);
  return !!index && !/[a-z]{3}/i.test(index.rest.replace(BESIDE_ANY, "").replace(BESIDE_OVERNIGHT, ""));
}
