import { EXAMPLES } from "../../functions/help/examples";
import { byFamily } from "../../functions/help/families";
import { readDate } from "../../src/input/dates";
import { search } from "../../taskpane/views/help/reference/search";
import { examplePlan, exampleResult } from "../../taskpane/views/help/reference/sheet";
import { calculated, catalogue } from "./help-support";

const names = catalogue.functions.map(({ name }) => name);
const results = {};
const one = (name: string) => results[name][0][0];
const row = (name: string, label: string, at = 1) => results[name].find(([first]) => first === label)[at];
const column = (name: string, label: string) =>
  results[name].slice(1).map((cells) => cells[results[name][0].indexOf(label)]);
const total = (name: string, label: string) => column(name, label).reduce((sum, value) => sum + value, 0);
const exp = Math.exp;

test("every function has an example and a family", () => {
  expect(Object.keys(EXAMPLES).sort()).toEqual([...names].sort());
  expect(byFamily(catalogue.functions).flatMap(({ entries }) => entries)).toHaveLength(names.length);
});

beforeAll(async () => {
  for (const name of Object.keys(EXAMPLES))
    results[name] = await exampleResult(name, catalogue).catch((error) => [[error]]);
});

test.each(names)("the sheet of %s calculates to its preview, with no error and no overlap", async (name) => {
  const { result } = await calculated(await examplePlan(name, catalogue, [], "es"));
  expect(result).toEqual(results[name]);
  expect(result.flat().filter((cell) => typeof cell === "object")).toEqual([]);
});

/** The result, then a published figure, QuantLib's, a closed form or another function's result, then the tolerance. */
const CHECKS: Record<string, () => [number, number, number?]> = {
  "CURVE.BUILD": () => [row("CURVE.BUILD", "195x1"), 0.0713],
  "CURVE.FROMZEROS": () => [row("CURVE.FROMZEROS", "3Y", 3), exp(-3 * 0.0715)],
  "CURVE.DF, QuantLib": () => [results["CURVE.DF"][2][0], 0.9520991918654106],
  "CURVE.ZERO, MexDer": () => [results["CURVE.ZERO"][3][0], 0.07887, 1e-5],
  "CURVE.FORWARD, MexDer": () => [one("CURVE.FORWARD"), 0.077954, 1e-6],
  "CURVE.GRID, MexDer": () => [column("CURVE.GRID", "zero")[11], 0.08136, 1e-5],
  "CURVE.INTERPOLATE, Escamilla": () => [one("CURVE.INTERPOLATE"), 0.047933, 1e-6],
  "CURVE.CHECK": () => [row("CURVE.CHECK", "repricing error"), 0],
  "CURVE.COMPARE": () => [total("CURVE.COMPARE", "repricing error"), 0],
  "NS.FIT, Escamilla refitted": () => [row("NS.FIT", "mse"), 9.12007e-8, 2e-12],
  "NSS.FIT contains NS.FIT": () => [Math.max(row("NSS.FIT", "mse") - row("NS.FIT", "mse"), 0), 0, 0],
  "VASICEK.FIT, Escamilla refitted": () => [row("VASICEK.FIT", "mse"), 3.1e-7, 5e-9],
  "CIR.FIT, Escamilla refitted": () => [row("CIR.FIT", "mse"), 3.1e-7, 5e-9],
  "FIT.RATE, Escamilla": () => [one("FIT.RATE"), 0.064704, 1.5e-5],
  "FIT.FORWARD": () => [one("FIT.FORWARD"), 0.0878 - (0.03992 + (0.04068 * 10) / 3.28327) * exp(-10 / 3.28327)],
  "FIT.RESIDUALS": () => [total("FIT.RESIDUALS", "residual"), 0],
  "FIT.BONDRESIDUALS": () => [column("FIT.BONDRESIDUALS", "price")[0], 100 / (1 + (0.043 * 93) / 360)],
  "CAL.HOLIDAYS, the inauguration": () => [results["CAL.HOLIDAYS"][7][0], readDate("2024-10-01")],
  "CAL.YEARFRAC": () => [one("CAL.YEARFRAC"), 180 / 360],
  "CAL.ADDDAYS, over 16 September": () => [one("CAL.ADDDAYS"), readDate("2026-09-18")],
  "CAL.SCHEDULE": () => [total("CAL.SCHEDULE", "days"), 13 * 28],
  "TIIE.FROMFUNDING, Banco de México": () => [one("TIIE.FROMFUNDING"), 0.103078],
  "RATE.CONVERT": () => [one("RATE.CONVERT"), (1 + (0.07 * 28) / 360) ** (360 / 28) - 1],
  "SWAP.NPV, QuantLib": () => [one("SWAP.NPV"), 1922065.36, 0.05],
  "SWAP.DV01, QuantLib": () => [one("SWAP.DV01"), 37540.98, 0.05],
  "SWAP.CASHFLOWS, QuantLib": () => [total("SWAP.CASHFLOWS", "value"), 1922065.36, 0.05],
  "SWAP.LADDER, to first order": () => [total("SWAP.LADDER", "dv01"), 37540.98, 10],
  "SWAP.LEGS, QuantLib": () => [total("SWAP.LEGS", "value"), -34110509.21, 0.05],
  "SWAP.RATE, MexDer": () => [one("SWAP.RATE"), 0.078825, 5e-7],
  "SWAP.ACCRUED": () => [one("SWAP.ACCRUED"), (217e6 * (0.047725 - 0.0908) * 10) / 360, 1e-6],
  "SWAP.PARSPREAD": () => [one("SWAP.PARSPREAD"), 0.06 - 0.0555],
  "SWAP.SETTLEMENTS": () => [column("SWAP.SETTLEMENTS", "net")[0], (36e6 * 0.0025 * 28) / 360],
  "SWAP.ADVANTAGE": () => [row("SWAP.ADVANTAGE", "gain"), 0.0025],
  "FRA.NPV, Coronado": () => [one("FRA.NPV"), 3992.44, 0.05],
  "FRA.RATE": () => [one("FRA.RATE"), 2 * (exp(1.5 * 0.0712 - 0.0767) - 1)],
  "FRA.SETTLEMENT": () => [row("FRA.SETTLEMENT", "at start"), 7000 / (1 + (0.0725 * 28) / 360), 0.005],
  "XCCY.RATE, Coronado": () => [one("XCCY.RATE"), 0.112313, 5e-7],
  "XCCY.NPV": () => [
    one("XCCY.NPV"),
    128e6 * (one("XCCY.RATE") - 0.11) * [1, 2, 3, 4, 5, 6].reduce((sum, n) => sum + exp(-n * (0.07 + 0.0005 * n)), 0),
    1e-4,
  ],
  "XCCY.CASHFLOWS, Coronado": () => [total("XCCY.CASHFLOWS", "combined"), 114228.47, 0.1],
  "XCCY.SENSITIVITIES, Coronado": () => [row("XCCY.SENSITIVITIES", "foreign dv01"), -5839.17, 0.01],
  "XCCY.SETTLEMENTS": () => [column("XCCY.SETTLEMENTS", "net")[1], 13 * 900000 - 128e6 * 0.11],
  "FX.FORWARD": () => [one("FX.FORWARD"), 12.8 * exp(0.0705 - 0.0516)],
  "BOND.PRICE, Banco de México": () => [one("BOND.PRICE"), 101.335584, 1e-6],
  "BOND.YIELD, Banco de México": () => [one("BOND.YIELD"), 0.0803, 5e-8],
  "BOND.DURATION, Contreras": () => [one("BOND.DURATION"), 2.735537, 1e-6],
  "BOND.MDURATION": () => [one("BOND.MDURATION"), 2.735537 / 1.1, 1e-6],
  "BOND.CONVEXITY": () => [one("BOND.CONVEXITY"), (20 / 1.1 ** 3 + 60 / 1.1 ** 4 + 1320 / 1.1 ** 5) / 100],
  "BOND.ACCRUED": () => [one("BOND.ACCRUED"), (8.5 * 69) / 360],
  "BOND.CASHFLOWS": () => [total("BOND.CASHFLOWS", "value"), 101.335584 + (8.5 * 69) / 360, 1e-6],
  "CETES.PRICE, Banco de México": () => [one("CETES.PRICE"), 9.8808805, 5e-8],
  "CETES.YIELD, Banco de México": () => [one("CETES.YIELD"), 0.155, 1e-7],
  "CETES.DISCOUNT": () => [one("CETES.DISCOUNT"), 0.07 / (1 + (0.07 * 91) / 360)],
  "CETES.FROMDISCOUNT": () => [one("CETES.FROMDISCOUNT"), 0.07 / (1 - (0.07 * 91) / 360)],
  "ZERO.PRICE": () => [one("ZERO.PRICE"), 292.57, 0.005],
  "ZERO.YIELD": () => [one("ZERO.YIELD"), 0.1055, 1e-6],
  "FUTURE.RATE, MexDer": () => [one("FUTURE.RATE"), 0.078825, 5e-7],
  "FUTURE.PRICE, MexDer": () => [one("FUTURE.PRICE"), 1002180.89],
  "FUTURE.PNL, MexDer": () => [total("FUTURE.PNL", "pnl"), 100 * 2180.89, 1e-6],
  "FUTURE.EXPIRY": () => [one("FUTURE.EXPIRY"), readDate("2026-06-17")],
  "FUTURE.STRIPRATE": () => [one("FUTURE.STRIPRATE"), total("FUTURE.STRIP", "rate") / 12, 1e-5],
  "CAP.NPV, QuantLib": () => [one("CAP.NPV"), 1011420.5, 0.05],
  "CAP.VOL, QuantLib": () => [one("CAP.VOL"), 0.2, 1e-7],
  "SWAPTION.NPV, QuantLib": () => [one("SWAPTION.NPV"), 2256158.98, 0.05],
  "SWAPTION.VOL, QuantLib": () => [one("SWAPTION.VOL"), 0.2, 1e-7],
  "BOOK.NPV": () => [total("BOOK.NPV", "npv"), row("BOOK.TOTAL", "npv"), 1e-5],
  "BOOK.CASHFLOWS": () => [total("BOOK.CASHFLOWS", "value"), row("BOOK.TOTAL", "npv"), 1e-5],
  "BOOK.LADDER, to first order": () => [total("BOOK.LADDER", "dv01"), row("BOOK.TOTAL", "dv01"), 25],
  "BOOK.VAR": () => [row("BOOK.VAR", "var"), -column("BOOK.PNL", "pnl").sort((a, b) => a - b)[1], 1e-5],
  "BOOK.CONTRIBUTIONS": () => [total("BOOK.CONTRIBUTIONS", "es"), row("BOOK.VAR", "es"), 1e-5],
  "BOOK.BACKTEST": () => [row("BOOK.BACKTEST", "kupiec"), -10 * Math.log(0.8)],
  "BOOK.SCENARIOS": () => [results["BOOK.SCENARIOS"][1][1], 0.07 + 0.0707 - 0.0705],
  "RISK.VAR": () => [one("RISK.VAR"), 150],
  "RISK.ES": () => [one("RISK.ES"), (150 + 200) / 2],
  "RISK.DELTANORMAL": () => [one("RISK.DELTANORMAL"), 2.326347874 * Math.sqrt(9e8 + 16e8 + 12e8), 1e-3],
  "RISK.MONTECARLO": () => [row("RISK.MONTECARLO", "var"), one("RISK.DELTANORMAL"), 7000],
  "RISK.BACKTEST": () => [row("RISK.BACKTEST", "exceptions"), 2],
  "HEDGE.SOLVE, Coronado by least squares": () => [total("HEDGE.SOLVE", "amount"), 0.9985436338778548],
  "HEDGE.CHECK": () => [row("HEDGE.CHECK", "total", 3), 27438.84 - 27400],
  "HEDGE.BOOK and HEDGE.LADDER": () => [Math.hypot(...column("HEDGE.LADDER", "after")), 0, 1e-3],
  "HEDGE.SUMMARY": () => [row("HEDGE.SUMMARY", "gross notional"), total("HEDGE.BOOK", "notional"), 0.05],
  "HEDGE.EFFECTIVENESS": () => [row("HEDGE.EFFECTIVENESS", "offset"), 190 / 200],
  "HEDGE.PROSPECTIVE": () => [column("HEDGE.PROSPECTIVE", "offset")[0], 0.95],
  "HEDGE.RETROSPECTIVE": () => [column("HEDGE.RETROSPECTIVE", "offset")[0], 0.95],
  "HEDGE.HYPOTHETICAL": () => [total("HEDGE.HYPOTHETICAL", "rate"), 0.076 + 0.015],
  "ALM.MOMENTS, Contreras": () => [row("ALM.MOMENTS", "duration"), 2.735537, 1e-6],
  "ALM.EFFECTIVE": () => [row("ALM.EFFECTIVE", "duration"), (114 - 88) / 2],
  "ALM.PROFILE": () => [row("ALM.PROFILE", "duration"), 0.6 * 2 + 0.4 * 7],
  "ALM.MATCH": () => [total("ALM.MATCH", "amount"), (1e8 * (13 - 4)) / 9, 1e-3],
  "ALM.IMMUNIZE and ALM.REPORT": () => [row("ALM.REPORT", "hedge ratio", 2), 1, 1e-6],
};

test.each(Object.keys(CHECKS))("%s", (name) => {
  const [result, expected, tolerance = 1e-9] = CHECKS[name]();
  expect(Math.abs(result - expected)).toBeLessThanOrEqual(tolerance);
});

test.each([
  ["=swap.npv(", "SWAP.NPV"],
  ["par rate", "SWAP.RATE"],
  ["DURACION modificada", "BOND.MDURATION"],
  ["duración Macaulay", "BOND.DURATION"],
  ["dias inhabiles", "CAL.HOLIDAYS"],
  ["puja", "FUTURE.TICK"],
  ["swap zebra", undefined],
])("a search for %j finds %s first", (query, name) => {
  const listed = byFamily(catalogue.functions).flatMap(({ entries }) => entries);
  expect(search(listed, query)[0]?.name).toBe(name);
});
