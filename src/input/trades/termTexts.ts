import { fail, PermutaError, shown } from "../../messages";
import { keyOf } from "../../text/keys";
import { termLabel } from "../../time/term";
import type { Cell, Reader } from "../cells";
import { lookup } from "../choices";
import type { Header } from "../columns/header";
import { currencyNamed } from "../conventions";
import { bareNumber, readTenor, readTerm } from "../terms";

// The words in which a trade table's cells give frequencies, profiles, currencies and states.

export function reads(reader: Reader<unknown>, cell: Cell): boolean {
  try {
    reader(cell);
    return true;
  } catch (error) {
    if (error instanceof PermutaError) return false;
    throw error;
  }
}

/** A dash or `N/A` says that a column does not apply to the row. `N/D` says that a figure is missing, and is no blank. */
export const isNotApplicable = (cell: Cell): boolean =>
  typeof cell === "string" && /^\s*([-–—]+|n\.? ?\/? ?a\.?|no aplica)\s*$/i.test(cell);

const findFrequency = lookup({
  "28D": "lunar 4weekly",
  "1M": "m mth mensualmente",
  "3M": "q qtr trim trimestralmente",
  "6M": "s sa semi semiannually semianual semestralmente",
  "1Y": "a pa annually yearly anualmente",
});
const PER_YEAR: Readonly<Record<number, string>> = { 1: "1Y", 2: "6M", 4: "3M", 12: "1M", 13: "28D" };

/** As a label such as `3M`, from `Cada 28 días`, `Q`, or a bare 3 under `Periodicidad (meses)`. Anything else stays as it is. */
export function frequencyText(cell: Cell, header?: Header): Cell {
  const count = bareNumber(cell);
  if (count === undefined)
    return findFrequency(cell) ?? (typeof cell === "string" ? cell.replace(/^\s*(cada|every|c\/)\s*/i, "") : cell);
  if (header?.concepts.has("perYear")) return PER_YEAR[count] ?? fail("notTenor", { value: shown(cell) });
  return header?.time ? termLabel(readTerm(count, header.time)) : cell;
}

export const isFrequencyText = (cell: Cell): boolean => reads(readTenor, frequencyText(cell));

const BULLET =
  /^(bullet|alvencimiento|vencimiento|atmaturity|maturity|unica|pagounico|no|none|ninguna|n|false|falso|constante?|constant|noamortiza(ble)?|nonamortizing|sinamortizacion(es)?|alfinal)$/;

export const isBullet = (cell: Cell): boolean => cell === false || BULLET.test(keyOf(cell));

export const isAmortizing = (cell: Cell): boolean =>
  !isBullet(cell) &&
  /^(amorti[sz](able|ing|ado)|lineal|linear|frances|aleman|decreciente|accreting)$/.test(keyOf(cell));

/** A trade so marked owes nothing, whatever its dates say. */
export const isCalledOff = (cell: Cell): boolean =>
  /cancel(ad|l?ed)|^(terminad|terminated|unwound|unwind|anulad|void|deleted|dead|baja|rechazad|rejected|liquidad|cerrad|closed|novad|novated|reversed|prepagad)/.test(
    keyOf(cell),
  );

/** The currencies of `USD`, `Pesos` or `USD/MXN`. Undefined for any other cell. */
export function currenciesIn(cell: Cell): string[] | undefined {
  if (typeof cell !== "string" || cell.length > 30) return undefined;
  const whole = currencyNamed(cell);
  const parts = whole ? [whole] : /^\s*([a-z]{3})[\s/.-]*([a-z]{3})\s*$/i.exec(cell)?.slice(1).map(currencyNamed);
  return parts?.every(Boolean) ? (parts as string[]) : undefined;
}

const LEG_WORDS = {
  fixed: /^\s*(tasa )?(fij[ao]|fixed|fix)( rate)?\b[\s:@]*|\s*\(?(fij[ao]|fixed)\)?\s*$/i,
  floating: /^\s*(tasa )?(variable|flotante|float(ing)?|flt)( rate)?\s*$/i,
};

/** What is left of `Fija 8%` or `8% fija` without the word. Undefined if the cell does not say fixed. */
export const afterFixed = (cell: Cell): string | undefined =>
  typeof cell === "string" && LEG_WORDS.fixed.test(cell) ? cell.replace(LEG_WORDS.fixed, "") : undefined;

export const saysFloating = (cell: Cell): boolean => typeof cell === "string" && LEG_WORDS.floating.test(cell);

/** How an option is settled. */
export const SETTLEMENTS = {
  cash: "efectivo enefectivo cashsettled diferencias pordiferencias",
  physical: "fisica fisico especie enespecie delivery entrega",
};
export const findSettlement = lookup(SETTLEMENTS);
