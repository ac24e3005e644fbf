import { readEach, single, type Cells, type Table } from "../../input/cells";
import { readDayCount } from "../../input/conventions";
import { TERM_HEADERS, withZeroAsBlank } from "../../input/curves/quotes";
import { readCurve } from "../../input/curves/readCurve";
import { readDate } from "../../input/dates";
import { columnsInOrder, readGrid } from "../../input/grid";
import { readNumber, readRate } from "../../input/numbers";
import { readOptions, refuseWith } from "../../input/options";
import { DATE_HEADERS, MAX_SERIES_ROWS } from "../../input/series";
import { notBefore, readBareUnit, readTermColumn, yearsTo, type BareUnit } from "../../input/terms";
import type { Curve } from "../../market/curve";
import { sum } from "../../math/arrays";
import { fail, say, within } from "../../messages";
import type { Payment } from "../../products/flows";
import type { Day } from "../../time/day";
import { ACT_365 } from "../../time/dayCount";
import { dateAfter, type Term } from "../../time/term";

const FLOW_COLUMNS = {
  term: `${TERM_HEADERS} date ${DATE_HEADERS} year ano payment`,
  amount: "monto importe flow flujo cashflow pago",
};

export interface Flows {
  readonly terms: readonly Term[];
  readonly amounts: readonly number[];
  readonly rows: readonly number[];
  readonly notes: string[];
}

export function readFlows(cells: Cells, unitOption?: BareUnit): Flows {
  const { term, amount } = columnsInOrder(readGrid(cells, MAX_SERIES_ROWS), FLOW_COLUMNS);
  // 2030, 2031… are calendar years, which would pass for days.
  const year = term.cells.findIndex(
    (cell, i) => typeof cell === "number" && cell > 1950 && cell < 2200 && term.cells[i + 1] === cell + 1,
  );
  if (year >= 0 && !unitOption && !term.cells.some((cell) => typeof cell === "number" && cell < 1950))
    within(term.rows[year], () => fail("calendarYear", { value: Number(term.cells[year]) }));
  const { terms, unit } = readTermColumn(withZeroAsBlank(term), unitOption);
  return {
    terms,
    amounts: readEach(amount.cells, readNumber, amount.rows),
    rows: term.rows,
    notes: unit ? [say("bareTermsRead", { unit })] : [],
  };
}

export function paymentsOf({ terms, amounts, rows }: Flows, today: Day): Payment[] {
  return terms.map((term, i) => ({
    date: within(rows[i], () => notBefore(today, dateAfter(today, term))),
    amount: amounts[i],
  }));
}

/** The arguments of ALM.MOMENTS. Moments and derivatives in the yield have names of their own. */
export function momentTable(flowCells: Cells, rateCells: Cells, optionCells: Cells): Table {
  const options = readOptions(optionCells, { date: readDate, daycount: readDayCount, terms: readBareUnit });
  const flows = within("flows", () => readFlows(flowCells, options.terms));
  const curve: Curve | undefined = (rateCells?.length ?? 0) > 1 ? readCurve(rateCells, "rate").discounting : undefined;
  if (curve) refuseWith(options, ["date"], "curve");
  const rate = curve ? 0 : single("rate", rateCells, readRate);
  if (rate <= -1) fail("yieldTooLow");
  const times = within("flows", () =>
    flows.terms.map((term, i) =>
      within(flows.rows[i], () => yearsTo(term, curve?.date ?? options.date, options.daycount ?? ACT_365)),
    ),
  );
  const factors = curve
    ? within("flows", () => paymentsOf(flows, curve.date)).map(({ date }) => curve.discount(date))
    : times.map((time) => (1 + rate) ** -time);
  const values = flows.amounts.map((amount, i) => amount * factors[i]);
  const value = sum(values) || fail("worthNothing");
  const [first, second, third, fourth] = [1, 2, 3, 4].map(
    (power) => sum(values.map((each, i) => each * times[i] ** power)) / value,
  );
  return [
    ["value", value],
    ["duration", first],
    ["convexity", second],
    ["third moment", third],
    ["fourth moment", fourth],
    ["dispersion", second - first ** 2],
    ...(curve
      ? []
      : [
          ["modified duration", first / (1 + rate)],
          ["yield convexity", (second + first) / (1 + rate) ** 2],
        ]),
    ["note", flows.notes.join(" ")],
  ];
}
