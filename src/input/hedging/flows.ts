import type { FlowList } from "../../hedging/termFlows";
import { fail, say, within } from "../../messages";
import { readEach, readName, type Cells } from "../cells";
import { TERM_HEADERS, withZeroAsBlank } from "../curves/quotes";
import { columnsInOrder, readGrid } from "../grid";
import { readNumber } from "../numbers";
import { DATE_HEADERS, MAX_SERIES_ROWS } from "../series";
import { readBareUnit, readTermColumn, type BareUnit } from "../terms";
import { SIZE_OPTIONS } from "./constraints";

const FLOW_COLUMNS = {
  term: `${TERM_HEADERS} date ${DATE_HEADERS} year ano payment`,
  amount: "monto importe flow flujo cashflow pago",
};

export function readFlows(cells: Cells, unitOption?: BareUnit): FlowList & { readonly notes: readonly string[] } {
  const { term, amount } = columnsInOrder(readGrid(cells, MAX_SERIES_ROWS), FLOW_COLUMNS);
  // 2030, 2031… are calendar years, which would pass for days.
  const year = term.cells.findIndex(
    (cell, i) => typeof cell === "number" && cell > 1950 && cell < 2200 && term.cells[i + 1] === cell + 1,
  );
  if (year >= 0 && !unitOption && !term.cells.some((cell) => typeof cell === "number" && cell < 1950))
    within(term.rows[year], () => fail("calendarYear", { value: Number(term.cells[year]) }));
  const { terms, unit } = readTermColumn(withZeroAsBlank(term), unitOption);
  const amounts = readEach(amount.cells, readNumber, amount.rows);
  return {
    flows: terms.map((each, i) => ({ term: each, amount: amounts[i] })),
    placeOf: (position) => term.rows[position],
    notes: unit ? [say("bareTermsRead", { unit })] : [],
  };
}

export const LIABILITY_OPTIONS = { share: SIZE_OPTIONS.ratio, liabilitycurve: readName, terms: readBareUnit };
