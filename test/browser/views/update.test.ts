import { day } from "../../core/support";
import { VALMER_MXN } from "../../files/support";
import { Views } from "./support";

// Curves that the user wrote, on a sheet of their own making.
const views = new Views({ sample: "none" });
const MONDAY = day("2026-06-29");

const formula = (text) => ({ formula: text });
const setting = async (name, label) => (await views.book.values(name)).find(([first]) => first === label)?.[1];
const cells = (range) => views.book.values(`Mine!${range}`);
const alert = (text) => views.panel.getByRole("alert").getByText(text).waitFor();

async function apply() {
  await views.panel.getByRole("button", { name: /^Apply/ }).click();
  await views.panel.getByText("The workbook is updated").waitFor();
}

async function leaveOut() {
  await views.panel
    .locator("details")
    .first()
    .evaluate((details) => details.setAttribute("open", ""));
  await views.button("Leave this file out").click();
}

beforeAll(async () => {
  await views.book.insertSheet({
    name: "Mine",
    blocks: [
      {
        at: "A1",
        cells: [[MONDAY, formula("=A1")], [], ["Plazo (días)", "Tasa (%)"], [28, 7], [364, 7.2], [728, 7.4]],
      },
      { at: "A9", cells: [["keep me"]] },
      {
        at: "D3",
        cells: [
          ["1Y", 0.04],
          ["2Y", 0.039],
        ],
      },
      { at: "G1", cells: [[17.5], [], ["1M", 440], ["6M", 2650]] },
      { at: "J1", cells: [[formula('=CURVE.BUILD(B1,A3:B6,"FTIIE")')]] },
      { at: "Q1", cells: [[formula('=CURVE.BUILD(DATE(2026,6,29),D3:E4,"SOFR")')]] },
      { at: "X1", cells: [[formula("=CURVE.FROMBASIS(J1#,Dollars,G1,G3:H4)")]] },
    ],
    names: Object.entries({ Pesos: "$J$1#", Dollars: "$Q$1#", Basis: "$X$1#" }).map(([name, refersTo]) => ({
      name,
      refersTo,
    })),
  });
  await views.panel.locator("dt", { hasText: "Basis" }).waitFor();
  await views.book.openView("Update");
});

test("refuses a table that would run over other cells, and a file with no date", async () => {
  await views.load({ name: "ftiie.csv", text: "term,rate\n1x1,7%\n3x1,7%\n6x1,7.1%\n13x1,7.2%\n26x1,7.4%\n39x1,7.5%" });
  await alert("No file gives its date");
  await views.fill({ "Date of the quotes": "30 Jun 2026" });
  await alert("Mine!A9 is not empty");
  await leaveOut();
});

test("three curves keep their own headers and scales, and grow or shrink to their files", async () => {
  await views.load(
    {
      name: "FTIIE 30-jun-26.csv",
      text: "term,bid,ask\n1x1,7.00%,7.04%\n6x1,7.1%,7.1%\n13x1,7.2%,7.26%\n26x1,7.4%,7.44%",
    },
    { name: "SOFR.csv", text: "term,rate\n1Y,4.01%\n2Y,3.92%" },
    { name: "points.csv", text: "term,points\n6M,2700" },
    { name: "rates.csv", text: "date,FTIIE,SOFR,USDMXN\n2026-06-29,7.0,3.6,17.5\n2026-06-30,7.1,3.7,17.62" },
  );
  await views.panel.getByText("Basis loses FX 1M").waitFor();
  await apply();

  expect(await cells("A3:B7")).toEqual([
    ["Plazo (días)", "Tasa (%)"],
    ...Object.entries({ "1x1": 7.02, "6x1": 7.1, "13x1": 7.23, "26x1": 7.42 }).map(([term, rate]) => [
      term,
      expect.closeTo(rate, 10),
    ]),
  ]);
  expect(await cells("G1:H4")).toEqual([
    [17.62, ""],
    ["", ""],
    ["6M", 2700],
    ["", ""],
  ]);
  for (const name of ["Pesos", "Dollars", "Basis"]) expect(await setting(name, "date")).toBe(MONDAY + 1);
  expect(await views.book.values("Fixings")).toEqual([
    ["date", "FTIIE", "SOFR"],
    [MONDAY, 0.07, 0.036],
    [MONDAY + 1, 0.071, 0.037],
  ]);
  expect(await views.book.values("ExchangeRates")).toContainEqual(["USDMXN", 17.62]);
});

test("a close on them follows the next day's exchange rate, with no VSTACK", async () => {
  const trades = [
    ["id", "side", "notional", "rate", "start", "end", "curve"],
    ["U", "receive", 1e7, "5%", MONDAY + 7, "2Y", "SOFR"],
  ];
  await views.book.insertSheet({ name: "Book", blocks: [{ at: "A1", cells: trades }] });
  await views.book.openView("Close");
  await views.fill({ Trades: "Book!A1:G2" });
  await views.run("Calculate the close");
  await alert(/opening exchange rate/i);
  await views.unfold("More options");
  await views.fill({ "Opening exchange rates": "USDMXN=17.5" });
  await views.run("Calculate the close");
  const report = await views.insert("Insert the report");
  const value = await views.beside(report, "Value");
  expect(await views.beside(report, "Exchange rates")).toBeCloseTo(value * (1 - 17.5 / 17.62), 4);
  expect(JSON.stringify(await views.book.ask("readEntries", `${report}!A1:CZ30`))).toMatch(
    /^(?!.*VSTACK).*CURVE\.JOIN/,
  );

  await views.book.openView("Update");
  await views.load({ name: "fix.csv", text: "date,USDMXN\n2026-06-29,17.5\n2026-06-30,18" });
  await apply();
  expect(await views.beside(report, "Value")).toBeCloseTo((value * 18) / 17.62, 4);
});

test("an update is not undone over a later change", async () => {
  await views.book.ask("edit", { writes: [{ sheet: "ExchangeRates", blocks: [{ at: "B5", cells: [[18.1]] }] }] });
  await views.panel.getByRole("button", { name: /^Undo/ }).click();
  await alert("changed since");
  expect(await views.book.values("ExchangeRates")).toContainEqual(["USDMXN", 18.1]);
});

test("one of Valmer's files updates both its swaps and its points", async () => {
  await views.load({ name: "IRS_MXN_CURVE_20260701.csv", text: VALMER_MXN });
  await views.panel.getByText("IRS_MXN_CURVE_20260701.csv: Pesos").waitFor();
  await views.panel.getByText("IRS_MXN_CURVE_20260701.csv: Basis").waitFor();
});

test("a curve that shares its date's cell is said to move with its old quotes", async () => {
  for (let left = 2; left > 0; left--) await leaveOut();
  await views.book.ask("edit", {
    writes: [{ sheet: "Mine", blocks: [{ at: "Q1", cells: [[formula('=CURVE.BUILD(A1,D3:E4,"SOFR")')]] }] }],
  });
  await views.load({ name: "FTIIE_20260701.csv", text: "term,rate\n1x1,7.03%\n6x1,7.11%\n13x1,7.24%\n26x1,7.43%" });
  await views.panel.getByText("Dollars moves to the new date with its old quotes").waitFor();
});
