import { NUMBER_FORMATS, type Column } from "../sheets/plan";

export interface ColumnLook extends Omit<Column, "title"> {
  readonly width?: number;
}

const { date, rate, money, whole, factor } = NUMBER_FORMATS;

export const LOOKS = {
  date: { numberFormat: date, width: 88 },
  rate: { numberFormat: rate, width: 84 },
  money: { numberFormat: money, width: 120 },
  whole: { numberFormat: whole, width: 112 },
  count: { numberFormat: whole, width: 64 },
  factor: { numberFormat: factor, width: 112 },
  share: { numberFormat: "0.0%", width: 72 },
  scenario: { width: 150 },
  label: { width: 76 },
  note: { width: 360 },
} satisfies Record<string, ColumnLook>;

export const TRADE_LOOKS = {
  id: { width: 104 },
  type: { width: 56 },
  curve: { width: 64 },
  side: { width: 64 },
  notional: LOOKS.whole,
  rate: LOOKS.rate,
  start: LOOKS.date,
  end: LOOKS.date,
  options: { width: 120 },
} satisfies Record<string, ColumnLook>;

export const LADDER_LOOKS = { curve: LOOKS.label, term: LOOKS.label, dv01: LOOKS.money };
