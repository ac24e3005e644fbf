import { keyOf } from "../../text/keys";
import type { Cell } from "../cells";
import type { Header } from "../columns/header";

/** `TIPO VALOR`, or `TV`, in a price vendor's vector. */
export const isSecurityType = ({ key }: Header): boolean => ["tipovalor", "tipodevalor", "tv"].includes(key);

export interface VectorLine {
  readonly type: Cell;
  readonly maturity: Cell;
}

/**
 * Whether each line of a price vector belongs on the government curve: CETES (`BI`) and Bonos M (`M`). A date can have
 * one quote, so a Bono M in its last months gives way to the bill that matures with it. The real curve takes Udibonos (`S`).
 */
export function onGovernmentCurve(lines: readonly VectorLine[], currency: string): boolean[] {
  if (currency === "UDI") return lines.map(({ type }) => keyOf(type) === "s");
  const billDates = new Set(lines.filter(({ type }) => keyOf(type) === "bi").map(({ maturity }) => maturity));
  return lines.map(({ type, maturity }) => keyOf(type) === "bi" || (keyOf(type) === "m" && !billDates.has(maturity)));
}
