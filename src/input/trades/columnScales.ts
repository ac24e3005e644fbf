import { remember } from "../../math/remember";
import { shiftDecimal } from "../../math/shiftDecimal";
import { fail, percent, shown } from "../../messages";
import { once, type Cell } from "../cells";
import type { Header } from "../columns/header";
import {
  judgeScale,
  LARGEST_DECIMAL,
  SCALE_PLACES,
  type BareFigure,
  type RateKind,
  type ScaleEvidence,
} from "../columns/scale";
import type { Scale } from "../columns/vocabulary";
import { readFigure, readRate } from "../numbers";
import { evidenceOf, refuseOpenScale } from "../rateColumn";
import { bareNumber } from "../terms";
import { MEASURES, type TradeColumn } from "./columns";
import { parseProduct, priceOptionOf } from "./productText";
import { columnsAs, type TradeTable } from "./table";
import { afterFixed } from "./termTexts";

export interface ColumnScale {
  /** Of its bare figures. Undefined if it has none, or if they leave it open. */
  readonly scale?: Scale;
  /** A figure that is out of its column's scale fails in its own row. */
  read(cell: Cell): number;
}

export const isList = (cell: Cell): cell is string => typeof cell === "string" && cell.includes("|");

interface Figures {
  /** All that the scale depends on: the least, the greatest, and the nearest in size on either side of 1. */
  readonly extremes: number[];
  /** How many more are over 1 than under it. */
  readonly lead: number;
}

function figuresIn(cells: readonly Cell[]): Figures {
  let least = Infinity;
  let greatest = -Infinity;
  let under = 0;
  let over = Infinity;
  let lead = 0;
  const take = (value?: number) => {
    if (!value) return;
    least = Math.min(least, value);
    greatest = Math.max(greatest, value);
    const size = Math.abs(value);
    if (size > 1 && size < Math.abs(over)) over = value;
    if (size <= 1 && size > Math.abs(under)) under = value;
    lead += size > 1 ? 1 : -1;
  };
  cells.forEach((cell) => {
    if (typeof cell === "number") take(cell);
    else if (isList(cell)) cell.split("|").map(bareNumber).forEach(take);
    else take(bareNumber(cell));
  });
  return { extremes: [least, greatest, under, over].filter(Number.isFinite), lead };
}

/** Where a column mixes scales, it is in that of most of its figures. */
function mixedScale(lead: number, header: Header): ColumnScale {
  const isPercent = lead > 0 || !!header.scale;
  const doubtful = header.scale ? LARGEST_DECIMAL.rate.formatted : 1;
  return {
    scale: isPercent ? "percent" : "decimal",
    read(cell) {
      const { value, isScaled } = readFigure(cell);
      if (isScaled || value === 0) return value;
      if (!isPercent)
        return Math.abs(readRate(value)) < LARGEST_DECIMAL.rate.plain
          ? value
          : refuseOpenScale(value, { choices: ["percent", "decimal"] }, header);
      return Math.abs(value) > doubtful
        ? shiftDecimal(value, -2)
        : fail("notInPercent", { value: shown(value), asPercent: percent(value) });
    },
  };
}

function columnScale(cells: readonly Cell[], header: Header, evidence: ScaleEvidence): ColumnScale {
  const { extremes, lead } = figuresIn(cells);
  const figures = extremes.map((value): BareFigure => ({ row: 0, value }));
  const verdict = judgeScale(figures, { ...evidence, ...evidenceOf(header) });
  if (verdict?.jump) return mixedScale(lead, header);
  const scale = verdict?.scale;
  const places = scale && SCALE_PLACES[scale];
  return {
    scale,
    read(cell) {
      if (places === 0 && typeof cell === "number") return cell;
      const { value, isScaled } = readFigure(cell);
      if (isScaled || value === 0) return value;
      return places === undefined
        ? refuseOpenScale(value, verdict ?? { choices: ["percent", "decimal"] }, header)
        : shiftDecimal(value, places);
    },
  };
}

export const isOfRates = ({ role, isDoubtful }: TradeColumn): boolean =>
  !isDoubtful && ["rate", "spread", "volatility"].includes(MEASURES[role!]);

export const rateKindOf = ({ role }: TradeColumn): RateKind => (MEASURES[role!] ?? "spread") as RateKind;

/** A cell for each row, without the prices that forwards and futures may have among the rates. */
export function ratesIn(table: TradeTable, { position, role }: TradeColumn): Cell[] {
  const [types] = columnsAs(table, "type");
  const isPriced = once((cell: Cell) => !!priceOptionOf(parseProduct(cell)?.type));
  return table.body.map((row) => {
    if (types && role !== "coupon" && MEASURES[role!] !== "volatility" && isPriced(row[types.position]))
      return undefined;
    return role === "leg" ? (afterFixed(row[position]) ?? row[position]) : row[position];
  });
}

/** The scale of each column of rates in one table. */
export class TableScales {
  private readonly known = new Map<TradeColumn, ColumnScale>();

  constructor(
    private readonly table: TradeTable,
    private readonly isPeso: boolean,
  ) {}

  of(column: TradeColumn): ColumnScale {
    return remember(this.known, column, () => {
      const kind = rateKindOf(column);
      const isInPercent = (rates: TradeColumn) => this.of(rates).scale === "percent";
      const isBesidePercent = kind === "spread" && columnsAs(this.table, "rate", "leg").some(isInPercent);
      return columnScale(ratesIn(this.table, column), column.header, { kind, isPeso: this.isPeso, isBesidePercent });
    });
  }
}
