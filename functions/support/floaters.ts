import { optional, single, type Cell, type Cells, type Table } from "../../src/input/cells";
import { parseDate, readDate } from "../../src/input/dates";
import { openFixings } from "../../src/input/fixingTables";
import { readRate } from "../../src/input/numbers";
import { readOptions } from "../../src/input/options";
import { FLOATER_OPTIONS, floaterKindOf } from "../../src/input/trades/floater";
import type { Fixings } from "../../src/market/fixings";
import { fail, within } from "../../src/messages";
import { dated, figures, optionally, spill, type SpillArgument } from "../../src/output/spill";
import {
  isOvernightPaper,
  makeFloater,
  type Floater,
  type FloaterDetails,
  type FloaterKind,
} from "../../src/products/floaters";
import { FIRST_DAY } from "../../src/time/day";

type FloaterCells = Readonly<Record<"settlement" | "maturity" | "rate" | "coupon" | "options", Cells>>;

/** A table of fixings has dates or a header, where a range of coupons has rates alone. */
function couponFixings({ coupon }: FloaterCells, { index }: FloaterKind): Fixings | undefined {
  const isOfDates = (cell: Cell) =>
    typeof cell === "number" ? cell >= FIRST_DAY : typeof cell === "string" && !!parseDate(cell);
  const isTable = coupon && coupon[0].length > 1 && coupon.some((row) => row.some(isOfDates));
  return isTable ? openFixings(coupon, "coupon").read(index) : undefined;
}

/** A blank that arrives as 0 would leave out the accrued interest. On a coupon's first day there is none. */
function floaterOf(details: FloaterDetails): Floater {
  const floater = makeFloater(details);
  const needsCoupon = floater.bond.lead < 1 || !isOvernightPaper(details);
  return details.coupon === 0 && needsCoupon ? within("coupon", () => fail("blank")) : floater;
}

/** Computes for each security of the ranges, with one more figure: its margin or its price. */
export function spillFloaters(
  cells: FloaterCells,
  figure: SpillArgument<number>,
  compute: (floater: Floater, figure: number) => number,
): Table {
  const kind = floaterKindOf(readOptions(cells.options, FLOATER_OPTIONS));
  const fixings = couponFixings(cells, kind);
  return spill(
    [
      dated("settlement", cells.settlement, readDate),
      dated("maturity", cells.maturity, readDate),
      figures("rate", cells.rate, readRate),
      figure,
      optionally("coupon", fixings ? null : cells.coupon, readRate),
    ],
    (settlement, maturity, rate, given, coupon = 0) =>
      compute(floaterOf({ ...kind, settlement, maturity, rate, coupon: fixings ?? coupon }), given),
  );
}

export function readFloater(cells: FloaterCells): Floater {
  const kind = floaterKindOf(readOptions(cells.options, FLOATER_OPTIONS));
  return floaterOf({
    ...kind,
    settlement: single("settlement", cells.settlement, readDate),
    maturity: single("maturity", cells.maturity, readDate),
    rate: single("rate", cells.rate, readRate),
    coupon: couponFixings(cells, kind) ?? optional("coupon", cells.coupon, readRate) ?? 0,
  });
}
