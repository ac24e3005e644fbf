import { filled, optional, single, type Cell, type Cells, type Table, type Value } from "../input/cells";
import { readDate } from "../input/dates";
import {
  parseNumber,
  readNotNegative,
  readNumber,
  readPositive,
  readRate,
  readRatio,
  wholeNumber,
} from "../input/numbers";
import { parseTenor } from "../input/terms";
import { fail, shown, within } from "../messages";
import { dated, figures, optionally, spill } from "../output/spill";
import { BONO_M, makeBond, yieldDiscounts, type Bond, type CouponRule } from "../products/bond";
import type { Day } from "../time/day";
import type { ExcelBasis } from "../time/excelBasis";
import { lengthInDays } from "../time/term";

type Frequency = 1 | 2 | 4 | { readonly days: number } | undefined;

/** Excel truncates a frequency and a basis. A blank that arrives as 0 means a Bono M. */
export function readBondFrequency(cell: Cell): Frequency {
  const value = filled(cell);
  const count = Math.trunc(typeof value === "number" ? value : (parseNumber(String(value)) ?? NaN));
  if (value === 0) return undefined;
  if (count === 1 || count === 2 || count === 4) return count;
  const tenor = typeof value === "string" ? parseTenor(value) : undefined;
  const days = tenor && lengthInDays(tenor);
  return days ? { days } : fail("bondFrequency", { value: shown(value) });
}

export function readExcelBasis(cell: Cell): ExcelBasis {
  return wholeNumber(0, 4)(Math.trunc(readNumber(cell))) as ExcelBasis;
}

export function couponRule(frequency: Frequency, basis: ExcelBasis | undefined): CouponRule {
  if (typeof frequency === "number") return { perYear: frequency, basis: basis ?? 0 };
  // 0 may be a blank, and 2 is the actual/360 that these bonds use anyway.
  if (basis && basis !== 2) fail("basisNeedsFrequency");
  return frequency ?? BONO_M;
}

/** With Excel's arguments a rate may be any size, as in Excel. */
export function readBondRate(name: string, cell: Cell, rule: CouponRule): number {
  return within(name, () => ("perYear" in rule ? readRatio(cell) : readRate(cell)));
}

export interface BondCells {
  readonly settlement: Cells;
  readonly maturity: Cells;
  readonly coupon: Cells;
  readonly redemption?: Cells;
  readonly frequency: Cells;
  readonly basis: Cells;
}

export function bondOf(
  settlement: Day,
  maturity: Day,
  couponCell: Cell,
  redemption: number | undefined,
  rule: CouponRule,
): Bond {
  const rate = readBondRate("coupon", couponCell, rule);
  const coupon = within("coupon", () => readNotNegative(rate));
  return makeBond({ settlement, maturity, coupon, redemption: redemption ?? 100, rule });
}

/** A blank that arrives as 0 means 100. */
export const readRedemption = (cell: Cell): number | undefined => (cell === 0 ? undefined : readPositive(cell));

/** Computes for each bond of the ranges, with one more figure: its yield or its price. */
export function spillBonds(
  cells: BondCells,
  name: "yield" | "price",
  figure: Cells,
  compute: (bond: Bond, figure: number) => Value,
): Table {
  return spill(
    [
      dated("settlement", cells.settlement, readDate),
      dated("maturity", cells.maturity, readDate),
      figures("coupon", cells.coupon, filled),
      figures(name, figure, filled),
      optionally("redemption", cells.redemption, readRedemption),
      optionally("frequency", cells.frequency, readBondFrequency),
      optionally("basis", cells.basis, readExcelBasis),
    ],
    (settlement, maturity, coupon, given, redemption, frequency, basis) => {
      const rule = couponRule(frequency, basis);
      const value = name === "yield" ? readBondRate(name, given, rule) : within(name, () => readPositive(given));
      return compute(bondOf(settlement, maturity, coupon, redemption, rule), value);
    },
  );
}

export function readBond(
  cells: BondCells,
  settlement = single("settlement", cells.settlement, readDate),
): { bond: Bond; rule: CouponRule } {
  const rule = couponRule(
    optional("frequency", cells.frequency, readBondFrequency),
    optional("basis", cells.basis, readExcelBasis),
  );
  const maturity = single("maturity", cells.maturity, readDate);
  const coupon = single("coupon", cells.coupon, filled);
  return {
    bond: bondOf(settlement, maturity, coupon, optional("redemption", cells.redemption, readRedemption), rule),
    rule,
  };
}

export function bondCashFlowTable(cells: BondCells, bondYield: Cells): Table {
  const { bond, rule } = readBond(cells);
  const factors = yieldDiscounts(bond, readBondRate("yield", single("yield", bondYield, filled), rule));
  return [
    ["payment", "years", "amount", "discount factor", "value"],
    ...bond.flows.map(({ date, amount }, k) => [
      date,
      (bond.lead + k) * bond.period,
      amount,
      factors[k],
      amount * factors[k],
    ]),
  ];
}
