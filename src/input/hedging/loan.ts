import { loanHedges, type HedgeKind } from "../../hedging/loanHedge";
import { fail, say, within } from "../../messages";
import { inPeriod } from "../../products/perPeriod";
import { iso } from "../../time/day";
import { readName, type Cell, type Cells } from "../cells";
import { choice, readFlag } from "../choices";
import { readDate } from "../dates";
import { LEVEL_OPTIONS } from "../market/history";
import type { GivenMarket } from "../market/market";
import { STRESS_OPTIONS } from "../market/stresses";
import { readPositive, readRate, readShare } from "../numbers";
import type { Options } from "../options";
import { TradeRows } from "../trades/rows";
import { columnsAs } from "../trades/table";
import { readVolatilitySources, VOLATILITY_OPTIONS, volatilityTermsOf } from "../trades/volatilities";

const LOAN_OPTIONS = {
  loan: readName,
  share: (cell: Cell) => readPositive(readShare(cell)),
  rate: readRate,
  capstrike: readRate,
  floorstrike: readRate,
  vol: (cell: Cell) => readVolatilitySources([cell]),
  ...VOLATILITY_OPTIONS,
  shifts: STRESS_OPTIONS.shifts,
};

export const LOAN_COMPARISON_OPTIONS = { ...LOAN_OPTIONS, by: choice({ hedge: "cobertura", path: "trayectoria" }) };

export const LOAN_TRADE_OPTIONS = {
  ...LOAN_OPTIONS,
  with: choice<HedgeKind>({ swap: "", cap: "techo floor piso", collar: "" }),
  hypothetical: readFlag,
};

export const RESERVE_OPTIONS = {
  ...LEVEL_OPTIONS,
  from: readDate,
  every: choice({ month: "mes", date: "day fecha dia" }),
  kind: choice({ "cash-flow": "flujo flujodeefectivo", "fair-value": "valorrazonable" }),
};

/** The loan that `loan=` names, or the table's only one. */
function positionOfLoan(rows: TradeRows, id?: string): number {
  if (id !== undefined) return within("loan", () => rows.positionOf(id));
  if (rows.count === 1) return 0;
  const loans = rows.findFloatingLoans();
  return loans.length === 1 ? loans[0] : fail("whichLoan", { count: loans.length });
}

export function readLoanHedges(trades: Cells, market: GivenMarket, options: Options<typeof LOAN_OPTIONS>) {
  const { share, rate, capstrike: cap, floorstrike: floor, vol } = options;
  const rows = new TradeRows("trades", trades, market);
  const position = positionOfLoan(rows, options.loan);
  const sigma = vol === undefined || typeof vol === "string" ? vol : inPeriod(vol, 0);
  const volatility = sigma === undefined ? undefined : within("options", () => volatilityTermsOf(sigma, options));
  try {
    const loan = rows.terms(position);
    if (loan.type !== "frn") fail("notFloatingLoan");
    const hedges = loanHedges(loan, market, { share, rate, cap, floor, volatility });
    const notes = [
      ...(loan.start < market.date && hedges.loan.start > market.date
        ? [say("hedgeFrom", { date: iso(hedges.loan.start) })]
        : []),
      ...(loan.limits ? [say("loanHasLimits")] : []),
    ];
    return { hedges, id: columnsAs(rows.table, "id").length > 0 ? rows.idOf(position) : "", notes };
  } catch (error) {
    throw rows.locate(error, position);
  }
}
