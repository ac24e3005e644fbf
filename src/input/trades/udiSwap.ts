import { fail, within } from "../../messages";
import { bothLegs } from "../../products/crossCurrency";
import { days } from "../../time/term";
import { readName } from "../cells";
import { LEG_OPTIONS, OBSERVATION_OPTIONS, SCHEDULE_OPTIONS } from "../conventions";
import { readPositive } from "../numbers";
import { without } from "../options";
import { AMORTIZATION_OPTIONS, SCHEDULE_LINK } from "./amortization";
import { currencyTermsOn, XCCY_OPTIONS } from "./crossCurrency";
import { readRowCurvePair } from "./fxForward";
import type { TradeType } from "./row";
import { CONTRACT_OPTIONS } from "./swap";
import { terminationOf, UNWIND_OPTIONS } from "./termination";

const { fixedfrequency, floatfrequency, index } = LEG_OPTIONS;

const ROW_OPTIONS = {
  ...without(SCHEDULE_OPTIONS, "frequency"),
  ...OBSERVATION_OPTIONS,
  ...AMORTIZATION_OPTIONS,
  ...SCHEDULE_LINK,
  ...UNWIND_OPTIONS,
  ...{ fixedfrequency, floatfrequency, index },
  exchange: XCCY_OPTIONS.exchange,
  spread: CONTRACT_OPTIONS.spread,
  foreigncurve: readName,
  udi: readPositive,
};

/** The real leg pays as an Udibono does. */
const REAL_FREQUENCY = days(182);

export const UDI_SWAP_ROWS: TradeType = {
  options: ROW_OPTIONS,
  read(row) {
    const {
      index: homeindex,
      fixedfrequency: foreignfrequency = REAL_FREQUENCY,
      floatfrequency: homefrequency,
      ...options
    } = row.options(ROW_OPTIONS);
    const curves = readRowCurvePair(row, options.foreigncurve ?? "UDI");
    const { currency } = curves.foreign.spec.conventions;
    if (currency !== "UDI") within("foreigncurve", () => fail("tradeCurrency", { stated: "UDI", currency }));
    if ([row.cell("currency"), row.notionalCurrency()].includes("MXN")) row.read("notional", () => fail("udiNotional"));
    const deal = { ...row.deal(), notional: bothLegs(() => 0), rate: bothLegs(() => 0) };
    const legs = currencyTermsOn(curves, deal, {
      ...options,
      home: "floating",
      homeindex,
      homefrequency,
      foreignfrequency,
    });
    const { start, end, conventions, exchange, amortization } = legs;
    return {
      type: "udiswap",
      side: deal.side,
      notional: row.notional(),
      rate: row.rates(),
      udi: row.needed("udi", options.udi),
      spread: options.spread,
      ...{ start, end, conventions, exchange, amortization },
      curve: curves.home.spec.name,
      fixing: row.fixing(),
      real: { conventions: legs.foreign.conventions, curve: curves.foreign.spec.name },
      termination: terminationOf(options),
    };
  },
};
