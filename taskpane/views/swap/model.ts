import { swapAccrued, swapCashFlows, swapDv01, swapLadder, swapNpv, swapRate } from "../../../functions/swap";
import { parseNumber } from "../../../src/input/numbers";
import type { ChoiceFormat } from "../../components/study/choice-store";
import {
  amountEntry,
  inPercent,
  option,
  optionCells,
  optionsIn,
  rateEntry,
  termEntry,
} from "../../components/study/entries";
import type { Input, Job } from "../../components/study/job";
import { records, type Row, type Table } from "../../components/study/tables";
import { translator, type Language, type Translate } from "../../text";
import { settingOf } from "../curve/model";
import { rateCell } from "../data/columns";
import { SWAP_TEXT } from "./text";

const DEFAULTS = {
  curve: "",
  side: "pay",
  notional: "100,000,000",
  /** Blank for the par rate. */
  rate: "",
  start: "spot",
  end: "5Y",
  fixings: "",
  spread: "",
  discount: "",
  frequency: "",
  daycount: "",
  notionals: "",
  rates: "",
  options: "",
};

export type SwapChoices = typeof DEFAULTS;
export const SWAP_CHOICES: ChoiceFormat<SwapChoices> = { key: "permuta.swap", defaults: DEFAULTS };

/** A bare 1.80 is in percent. A bare 35 may be in basis points, and is left for the function to refuse. */
function spreadText(text: string): string {
  const size = Math.abs(parseNumber(text) ?? 0);
  return size >= 1 && size < 10 ? inPercent(text) : text;
}

function optionsOf({ spread, frequency, daycount, options }: SwapChoices, t: Translate<keyof typeof SWAP_TEXT>) {
  return [
    ...option(t("spread"), spreadText(spread)),
    ...option(t("frequency"), frequency),
    ...option(t("dayCount"), daycount),
    ...optionsIn(options),
  ];
}

export async function priceTicket(choices: SwapChoices, job: Job, language: Language) {
  const t = translator(SWAP_TEXT, language);
  const curve = await job.curves([choices.curve]);
  const discount = await job.optionalCurve(choices.discount);
  const fixings = await job.valueOrRange(t("fixings"), choices.fixings, rateEntry);
  const notional: Input = (await job.optionalRange(t("notionals"), choices.notionals)) ?? {
    cells: [[amountEntry(choices.notional)]],
  };
  const rates = await job.optionalRange(t("rates"), choices.rates);
  const [start, end, options] = [
    termEntry(choices.start, language),
    termEntry(choices.end, language),
    optionsOf(choices, t),
  ];
  const side = choices.side === "pay" ? t("payCell") : choices.side === "receive" ? t("receiveCell") : choices.side;

  const par = await job.attempt(async () =>
    Number(
      swapRate(
        curve.cells,
        [[start]],
        [[end]],
        optionCells(options),
        discount?.cells,
        fixings.cells,
        notional.cells,
      )[0][0],
    ),
  );
  const isAtPar = !rates && !choices.rate.trim();
  if (isAtPar && par.value === undefined) throw new Error(par.error);
  const rate: Input = rates ?? { cells: [[isAtPar ? rateCell(par.value!) : rateEntry(choices.rate)]] };

  const terms: Parameters<typeof swapNpv> = [
    curve.cells,
    notional.cells,
    rate.cells,
    [[start]],
    [[end]],
    [[side]],
    fixings.cells,
    optionCells(options),
    discount?.cells,
    undefined,
    undefined,
  ];
  return {
    inputs: { curve, discount, notional, rate, start, end, side, fixings, options },
    date: Number(settingOf(curve.cells, "date")),
    currency: String(settingOf(curve.cells, "currency")),
    par,
    value: swapNpv(...terms),
    dv01: swapDv01(...terms),
    accrued: swapAccrued(...terms),
    flows: (await job.step(t("pricing"), () => swapCashFlows(...terms))) as Table,
    ladder: await job.attempt<Table>(() =>
      job.step(t("ladder"), (progress) => swapLadder(...(terms as Required<typeof terms>), progress)),
    ),
  };
}

export type Ticket = Awaited<ReturnType<typeof priceTicket>>;

/** A row for each payment date: `payment`, `fixed`, `floating` and `net`, which also holds any fee. */
export function flowsByDate(flows: Table): Row[] {
  const dates = new Map<number, { payment: number; fixed: number; floating: number; net: number }>();
  for (const { leg, payment, amount } of records(flows)) {
    const row = dates.get(Number(payment)) ?? { payment: Number(payment), fixed: 0, floating: 0, net: 0 };
    if (leg === "fixed" || leg === "floating") row[leg] += Number(amount);
    row.net += Number(amount);
    dates.set(row.payment, row);
  }
  return [...dates.values()];
}
