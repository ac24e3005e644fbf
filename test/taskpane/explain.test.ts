import { offset } from "../../taskpane/sheets/address";
import { translator } from "../../taskpane/text";
import { explain } from "../../taskpane/views/help/explain/explain";
import { flowsBehind } from "../../taskpane/views/help/explain/flows";
import { EXPLAIN_TEXT } from "../../taskpane/views/help/explain/text";
import { examplePlan } from "../../taskpane/views/help/reference/sheet";
import { MEXICAN_TRADES, mexicanMarket, RATES } from "../core/mexicanBook";
import { call, column, expectNear, tableOf } from "../core/support";
import { calculated, catalogue } from "./help-support";
import { QUOTES_2012 } from "./quotes-2012";

const t = translator(EXPLAIN_TEXT, "en");
const formula = (at: string, text: string) => ({ at, cells: [[{ formula: text }]] });

async function explainExample(name: string, row = 0, column = 0) {
  const { workbook, cell, at } = await calculated(await examplePlan(name, catalogue, [], "en"));
  return (await explain({ workbook, catalogue, t, cell: cell(offset(at, row, column)) })).calls[0];
}

const TRADES = [
  ["id", "side", "notional", "rate", "start", "end"],
  ["A", "pay", 392e6, 0.0444, "2012-07-12", "13x1"],
  ["", "", "", "", "", ""],
  ["B", "buy", 1e6, 0.05, "spot", "13x1"],
  ["C", "pay", 16e6, 0.0416, "2012-03-05", "9x1"],
  ["D", "pay", 1e6, 0.05, "spot", "soon"],
];

/** The 2012 curve is at K1, a book's values at R1, and an error at Z2. */
async function explainAt(address: string, shown: { formula?: string; value?; code?: string } = {}, isEntered = false) {
  const { workbook, cell } = await calculated({
    blocks: [
      { at: "A1", cells: QUOTES_2012.map((quote) => [...quote]) },
      { at: "D1", cells: TRADES },
      { at: "Z1", cells: [[1], ["#DIV/0!"]] },
      formula("K1", '=CURVE.BUILD("2012-01-23",A1:B12)'),
      formula("R1", "=BOOK.NPV(D1:I6,K1#)"),
      formula("V1", '=BOND.PRICE("2005-01-15","2008-01-15",{0.1;0.12},0.1,100,1,0)'),
      formula("W1", '=FRA.NPV(K1#,1e6,5%,"3M","6M","pay","settlement=start")'),
      ...(isEntered
        ? [formula("AB1", '=HULLWHITE.FIT(K1#,{"expiry","1Y","9Y";"1Y",0.2,0.15})'), formula(address, shown.formula)]
        : []),
    ],
  });
  const { code, ...rest } = shown;
  const error = code ? { error: { code }, value: code } : {};
  return explain({ workbook, catalogue, t, cell: { ...cell(address), ...rest, ...error } });
}

test.each(
  ["SWAP", "FRA", "FX", "XCCY", "CAP", "COLLAR", "SWAPTION", "BERMUDAN", "CALLABLE"]
    .map((family) => `${family}.NPV`)
    .concat("BOND.PRICE", "FX.OPTION"),
)("the flows behind %s add up to the cell", async (name) => {
  const { warning, agrees } = await explainExample(name);
  expect({ warning, agrees }).toEqual({ agrees: true });
});

test.each(["SWAP.RATE", "SWAP.PARSPREAD", "FRA.RATE", "XCCY.RATE", "CALLABLE.RATE"])(
  "the flows behind %s are worth zero",
  async (name) => {
    const { flows } = await explainExample(name);
    expect(flows.rows.length).toBeGreaterThan(1);
    expect(flows.total).toBeCloseTo(0, 4);
  },
);

test("the flows behind a default swap add up to its value", async () =>
  expect(await explainExample("CDS.VALUE", 0, 1)).toMatchObject({ agrees: true }));

test.each([
  ['SWAPTION.NPV(K1#,1e8,"ATM","1Y","65x1","pay",{"expiry","1Y","9Y";"1Y",0.2,0.1},"settlement=cash")'],
  ['BERMUDAN.NPV(K1#,1e8,"ATM+10bp","13x1","26x1","pay",AB1#)'],
  ['CAP.NPV(K1#,1e8,"ATM","spot","13x1","cap",{"expiry","4%","6%";"1Y",0.2,0.1},,"volshift=1%")'],
  ['SWAP.NPV(K1#,1e8,5%,"1x1","13x1","pay",,"floating=cms; cmsterm=5Y; vol=20%")'],
])("the flows behind %s add up to the cell", async (text) => {
  const { calls } = await explainAt("Y1", { formula: `=${text}` }, true);
  expect({ warning: calls[0].warning, agrees: calls[0].agrees }).toEqual({ agrees: true });
});

test("every example can be explained", async () => {
  const warnings = [];
  for (const { name } of catalogue.functions) warnings.push([name, (await explainExample(name)).warning]);
  expect(warnings.filter(([, warning]) => warning)).toEqual([]);
});

test("in a spill, the flows are those of the selected row", async () => {
  const totalAt = async (address) => (await explainAt(address)).calls[0].flows.total;
  expect(await totalAt("S4")).toBeCloseTo(74599.755, 1); // QuantLib
  expect(await totalAt("V2")).toBeCloseTo(104.973704, 6); // Contreras 2005
  expect((await explainAt("W1")).calls[0].agrees).toBe(true);
  expect((await explainExample("BOOK.TOTAL", 0, 1)).agrees).toBe(true);
});

const SWAP = '392000000,4.44%,"2012-07-12","13x1"';

test("a nested curve is built, and a call is found inside other arithmetic", async () => {
  const { calls } = await explainAt("X1", {
    formula: `=ROUND(SWAP.NPV(CURVE.BUILD("2012-01-23",A1:B12),${SWAP},"pay")/1000,0)`,
    value: 1922,
  });
  expect(calls.map(({ flows, agrees }) => [Math.round(flows.total), agrees])).toEqual([[1922065, false]]);
});

test.each([
  [`=SWAP.NPV(K1#,${SWAP},"pay")`, /does not show what its formula gives/],
  ['=SWAP.NPV(K1#,Z1*2,5%,"spot","13x1","pay")', /notional is a calculation, Z1\*2/],
])("no flows are shown for %s with another value", async (text, warning) => {
  const [call] = (await explainAt("X1", { formula: text, value: 5 })).calls;
  expect([call.flows, call.warning]).toEqual([undefined, expect.stringMatching(warning)]);
});

test.each([
  ["X1", `=SWAP.NPV(K1#,${SWAP},"buy")`, "#VALUE!", /side: "buy" does not say who pays/],
  ["X1", '=CURVE.DF(CURVE.BUILD("soon",A1:B12),28)', "#VALUE!", /date: "soon" is not a date/],
  ["X1", '=SWAP.NPV(K1#,Z2,5%,"spot","13x1","pay")', "#VALUE!", /comes from Sheet1!Z2, which shows #DIV\/0!/],
  ["X1", "=SUM(Z1:Z3)", "#DIV/0!", /comes from Sheet1!Z2/],
  ["X1", "=Z1/0", "#DIV/0!", /divides by zero/],
  ["S3", "=BOOK.NPV(D1:I6,K1#)", "#VALUE!", /"buy"/],
  ["S5", "=BOOK.NPV(D1:I6,K1#)", "#VALUE!", /"soon"/],
  ["Y1", "=BOOK.NPV(D1:I6,K1#)", "#SPILL!", /needs Y1:AA5. Clear or move Z1, Z2,/],
  ["C7", '=CAL.SCHEDULE("2012-01-24","3x1")', "#SPILL!", /needs C7:H10.*merged/],
  ["C5", '=CAL.SCHEDULE("2012-01-24","3x1")', "#SPILL!", /needs C5:H8. Clear or move D5, E5, F5, G5…/],
  ["X1", "=SWAP.NVP(K1#)", "#NAME?", /no function SWAP.NVP. The nearest is SWAP.NPV/],
  ["X1", "=PERMUTA.CURVE.DF(K1#,28)", "#NAME?", /nearest is CURVE.DF/],
  ["X1", `=SWAP.NPV(Pesos,${SWAP},pay)`, "#NAME?", /pay is not a name.*"pay"/],
  ["X1", "=CURVE.DF(Pesos,28)", "#NAME?", /did not find it. Run the self-test/],
  ["X1", undefined, "#N/A", /no formula/],
])("%s %s %s", async (address, text, code, expected) => {
  const { diagnosis } = await explainAt(address, { formula: text, code });
  expect(`${diagnosis.cause} ${diagnosis.advice}`).toMatch(expected);
});

test("each row of a book of loans, paper and futures is explained by flows that add up to it", async () => {
  const { curves, allFixings } = mexicanMarket();
  const schedules = [
    ["id", "date", "repayment"],
    ["tabled", "2026-08-03", 4e6],
    ["tabled", "2026-10-20", 6e6],
  ];
  const tabled = { ...MEXICAN_TRADES[0], id: "tabled", notional: 1e7, end: "2026-10-20", options: "" };
  const trades = tableOf([...MEXICAN_TRADES, tabled]);
  const args = { trades, curves, fixings: allFixings, options: [[RATES]], schedules };
  const values = await call("BOOK.NPV", ...Object.values(args));
  for (const [at, npv] of column(values, "npv").entries()) {
    const flows = await flowsBehind(catalogue, { name: "BOOK.NPV", args } as never, values, [at + 1, 1]);
    expectNear(flows.total, npv, 1e-4);
  }
});
