import type { Value } from "../input/cells";
import { PermutaError, type Language } from "../messages";
import { SPANISH_LABELS } from "./spanishLabels";

type Cell = Value | PermutaError;

/** Other labels only gain a capital. */
const ENGLISH_LABELS: Readonly<Record<string, string>> = {
  npv: "Value",
  dv01: "DV01",
  clean: "Clean value",
  mark: "Bank's mark",
  "gap bp": "Gap (bp)",
  fx: "Exchange rates",
  paid: "Net received",
  pnl: "Gain",
  var: "VaR",
  es: "Expected shortfall",
  horizon: "Horizon (days)",
  "var date": "Day that sets the VaR",
  gaps: "Dates with gaps",
  buckets: "Each bucket",
  met: "Target met",
  left: "Share left unhedged",
  binding: "Limits that bind",
  "dv01 before": "DV01 before",
  "dv01 after": "DV01 after",
  pass: "Passes",
  r2: "R²",
  "to profit": "To profit or loss",
  reserve: "Cumulative reserve",
  balance: "Reserve balance",
  zero: "Zero rate",
  forward: "Forward rate",
  epe: "Expected positive exposure",
  ene: "Expected negative exposure",
  pfe: "Potential future exposure",
  error: "Standard error",
  cva: "CVA",
  dva: "DVA",
  "cva error": "CVA's error",
  "dva error": "DVA's error",
  "spread dv01": "Spread DV01",
  vol: "Volatility",
  "rms error": "RMS error",
  true: "Yes",
  false: "No",
};

const PRODUCT_WORDS = ["swap", "cap", "collar", "forwards", "kupiec"];

/** The labels under which, or beside which, the cells are words of ours and not the user's. */
const OF_WORDS = ["side", "leg", "status", "method", "target", "hedge", "path"];

const isLabel = (cell: unknown): cell is string =>
  typeof cell === "string" && (Object.hasOwn(SPANISH_LABELS, cell) || PRODUCT_WORDS.includes(cell));

/** A label in words. What is no label of ours stays as it is. */
export function labelIn(language: Language, label: string): string {
  const [, shape = "", size] = /^(?:(parallel|steepen|flatten) )?([+-]?[\d.]+)bp$/.exec(label) ?? [];
  if (size) return `${labelIn(language, shape)} ${size} ${language === "es" ? "pb" : "bp"}`.trim();
  if (!isLabel(label)) return label;
  return (language === "es" ? SPANISH_LABELS : ENGLISH_LABELS)[label] ?? label[0].toUpperCase() + label.slice(1);
}

/** A result with its labels, its yes and no, and its other fixed words in a language. */
export function withLabels(language: Language, table: readonly (readonly Cell[])[]): Cell[][] {
  const word = (cell: Cell) =>
    typeof cell === "string" || typeof cell === "boolean" ? labelIn(language, String(cell)) : cell;
  const under = (label: Cell, cell: Cell) => {
    const isStandardScenario = label === "scenario" && /^(parallel|steepen|flatten) /.test(String(cell));
    return typeof cell === "boolean" || isStandardScenario || OF_WORDS.includes(label as string) ? word(cell) : cell;
  };
  const [header] = table;
  const hasHeader =
    header.every((cell) => typeof cell === "string") &&
    (header.length > 2 || table.slice(1).some(([first]) => !isLabel(first)));
  const areRowsLabelled = !hasHeader || header[0] === "measure";
  return table.map((row, at) => {
    if (at === 0 && hasHeader) return row.map(word);
    return row.map((cell, column) =>
      areRowsLabelled && column === 0 ? word(cell) : under(areRowsLabelled ? row[0] : header[column], cell),
    );
  });
}
