import type { MarketName } from "../../market/conventions";
import type { Cell } from "../cells";

export interface QuoteLabel {
  /** Such as `13x1`. */
  readonly term: string;
  /** Where the label is a ticker. */
  readonly market?: MarketName;
}

const TICKER = /^(MPSWF|MPSW|USOSFR)(\d{0,2})([A-KZ]?)(?: [A-Z]{3,4})??(?: CURNCY)?$/;
const FIXINGS: Readonly<Record<string, QuoteLabel>> = {
  "SOFRRATE INDEX": { term: "1D", market: "SOFR" },
  "MXIBTIIE INDEX": { term: "1x1", market: "TIIE28" },
};

/** Bloomberg counts twelves and a letter: of periods for pesos, so that 1A is 13x1, and of months for dollars. */
function tickerLabel(text: string): QuoteLabel | undefined {
  if (Object.hasOwn(FIXINGS, text)) return FIXINGS[text];
  const [, root, digits, letter] = TICKER.exec(text) ?? [];
  if (!root) return undefined;
  // The F of MPSWF alone is the letter for six, and not the one for Fondeo.
  if (!digits && !letter) return root === "MPSWF" ? { term: "6x1", market: "TIIE28" } : undefined;
  if (letter === "Z") return root === "USOSFR" && digits ? { term: `${Number(digits)}W`, market: "SOFR" } : undefined;
  const count = 12 * Number(digits) + (letter ? letter.charCodeAt(0) - 64 : 0);
  if (root === "USOSFR") return { term: letter ? `${count}M` : `${Number(digits)}Y`, market: "SOFR" };
  return { term: `${count}x1`, market: root === "MPSWF" ? "FTIIE" : "TIIE28" };
}

/** The term that `ON` or a Bloomberg ticker stands for. Undefined for any other cell. */
export function quoteLabelOf(cell: Cell): QuoteLabel | undefined {
  if (typeof cell !== "string" || cell.length > 30 || /^\d/.test(cell)) return undefined;
  const text = cell.trim().toUpperCase().replace(/\s+/g, " ");
  return /^(O ?\/? ?N|OVERNIGHT)$/.test(text) ? { term: "1D" } : tickerLabel(text);
}
