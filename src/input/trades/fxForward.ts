import type { Curve } from "../../market/curve";
import { fail, within } from "../../messages";
import { checkTwoCurrencies, type BothLegs } from "../../products/crossCurrency";
import { deliveryDate, fxConventions } from "../../products/fxForward";
import { readName } from "../cells";
import { CALENDAR_OPTIONS, CONVENTION_OPTIONS, withConventions } from "../conventions";
import { readPositive } from "../numbers";
import type { TradeRow, TradeType } from "./row";
import { readForwardSide } from "./sides";

export const FX_OPTIONS = { ...CALENDAR_OPTIONS, spot: CONVENTION_OPTIONS.spot };

/** Where a row names neither curve, they are the only peso curve and the only one in the currency that it states. */
export function readRowCurvePair(row: TradeRow, foreignName: string | undefined): BothLegs<Curve> {
  const home = row.namedCurve("MXN");
  const { currency } = home.spec.conventions;
  const stated = [row.cell("currency"), row.notionalCurrency()].find((each) => each && each !== currency);
  const foreign = within("foreigncurve", () => row.readCurve(row.needed("foreigncurve", foreignName ?? stated)));
  row.refuse("discount");
  checkTwoCurrencies({ home, foreign });
  if (row.cell("currency") !== currency)
    row.checkCurrency("currency", row.cell("currency"), foreign.spec.conventions.currency);
  return { home, foreign };
}

/** An amount of the foreign currency, bought or sold. `size` is that of one contract. */
export function readForeignPosition(row: TradeRow, curves: BothLegs<Curve>, size?: number) {
  const { currency } = curves.foreign.spec.conventions;
  row.refuse("fixing");
  if ((row.notionalCurrency() ?? currency) !== currency)
    row.read("notional", () => fail("forwardNotional", { currency }));
  return {
    curve: curves.home.spec.name,
    foreignCurve: curves.foreign.spec.name,
    side: row.read("side", (cell) => readForwardSide(cell, currency)),
    notional: row.notional(size),
  };
}

const ROW_OPTIONS = { ...FX_OPTIONS, foreigncurve: readName, fxrate: readPositive };

export const FX_FORWARD_ROWS: TradeType = {
  options: ROW_OPTIONS,
  read(row) {
    const options = row.options(ROW_OPTIONS);
    const curves = readRowCurvePair(row, options.foreigncurve);
    const { currency } = curves.foreign.spec.conventions;
    const conventions = withConventions(fxConventions(curves), options);
    return {
      type: "fxforward",
      ...readForeignPosition(row, curves),
      conventions,
      delivery: deliveryDate(curves.home.date, row.end(), conventions, currency),
      rate: row.needed("fxrate", options.fxrate),
    };
  },
};
