import { dayOf } from "../../src/time/day";
import { dataPlan } from "../../taskpane/views/data/sheet";
import { EVERY_TYPE, marketOn, OPENING } from "../core/closingBook";
import { expectNear, tableOf } from "../core/support";
import { calculate, callFunction } from "./calculate";
import { outcome } from "./support";

/** What a formula gets from the name of the sheet that the pane inserts for this text. */
const inserted = (text: string) =>
  calculate(dataPlan({ sheet: "S", name: "Mine", source: "a.csv", reading: outcome(text).reading }, "es")).named;

const date = dayOf(2026, 6, 30);
const curveAt = (shortRate: number) =>
  callFunction("CURVE.BUILD", date, [
    ["13x1", shortRate],
    ["65x1", 0.08],
  ]);
const curve = curveAt(0.07);
const column = (table, name: string) => table.slice(1).map((row) => row[table[0].indexOf(name)]);

test("a book values inserted trades and fixings as the single functions do", async () => {
  const trades =
    inserted(`Folio;Tipo;Posición;Nocional;Tasa fija (%);Fecha de inicio;Vencimiento;Plazo;Sobretasa (pb);Contraparte
A;swap;Paga;1.000.000,00;7,25;23/06/2026;26x1;728;25;Banco Uno
B;cetes;Compra;500.000;;;15/01/2027;199;;Gobierno`);
  const fixings = inserted("Fecha,SF43783,SF331451,SP68257\n22/06/2026,N/E,7.0,8.8\n23/06/2026,7.3,7.05,8.8");
  expect(column(await callFunction("BOOK.NPV", trades, curve, fixings), "npv")).toEqual([
    expect.closeTo(callFunction("SWAP.NPV", curve, 1e6, 0.0725, "2026-06-23", "26x1", "pay", 0.073, "spread=25bp"), 4),
    expect.closeTo(500_000 * callFunction("CURVE.DF", curve, "2027-01-15")[0][0], 4),
  ]);
});

test("every type of trade is worth the same from a file as from its cells", async () => {
  const { curves, fixings } = marketOn(OPENING);
  const deal = { curve: "TIIE28", side: "pay", notional: 1e8, rate: "7.5%", start: "2026-07-02", end: "26x1" };
  const inColumns = [
    { ...deal, type: "Swap cancelable", cancel: "13x1", holder: "banco", vol: "Swaptions" },
    { ...deal, type: "Swap diferencial", rate: "3%", othercurve: "SOFR", vol: "20%", fxvol: "12%", correlation: "30%" },
    { ...deal, type: "cap", side: "buy", rate: "ATM", vol: "20%" },
  ];
  const vols = callFunction("MARKET.TABLE", "Swaptions", "vol", [
    ["expiry", "1Y"],
    ["1Y", 0.2],
  ]);
  const values = async (trades) =>
    column(await callFunction("BOOK.NPV", trades, [...curves, ...vols], fixings, "USDMXN=17.5; UDIMXN=8.8"), "npv");
  // A strip's bare count of months would be asked about.
  for (const table of [tableOf(EVERY_TYPE.filter(({ id }) => id !== "strip")), tableOf(inColumns)])
    expectNear(await values(inserted(table.map((row) => row.join(",")).join("\n"))), await values(table), 1e-6);
});

test("an inserted history moves the book as a rebuilt curve does", async () => {
  const trades = inserted("id,side,notional,rate,start,end\nA,pay,1000000,7%,spot,26x1");
  const history = inserted("Fecha;TIIE28 13x1;TIIE28 65x1\n26/06/2026;7,10;8\n24/06/2026;7,00;8\n25/06/2026;N/E;8");
  const valueOn = (moved) => callFunction("SWAP.NPV", moved, 1e6, 0.07, "spot", "26x1", "pay");
  expect(column(await callFunction("BOOK.PNL", trades, curve, history), "pnl")).toEqual([
    expect.closeTo(valueOn(curveAt(0.071)) - valueOn(curve), 2),
  ]);
});

describe("a row that the file spells badly is never left out of a total", () => {
  const header = "Folio;Posición;Nocional;Tasa fija;Inicio;Vencimiento;Sobretasa (pb)";
  const good = ["A", "Paga", "1.000.000,00", "7,25", "15/07/2026", "26x1", "25"];
  const other = ["Total Play", "Recibe", "2.000.000,00", "7,5", "03/08/2026", "13x1", "10"];
  const fileOf = (...rows) => [header, ...rows.map((row) => row.join(";"))].join("\n");
  const footers = [["Total", "", "3.000.000,00", "7,4"], ["Página 1 de 1"], ["Fuente", "Tesorería"]];
  const whole = inserted(fileOf(other, good));

  test.each([
    [2, "2 millonez", "Not read: 2 millonez"],
    [2, "", "Missing"],
    [3, "N/E", "Not read: N/E"],
    [4, "31/02/2026", "Not read: 31/02/2026"],
    [5, "13y1", "Not read: 13y1"],
    [6, "diez", "Not read: diez"],
  ])("column %i holding %j", async (at, written, marked) => {
    const broken = other.map((cell, position) => (position === at ? written : cell));
    const trades = inserted(fileOf(good, broken, ...footers));
    await expect(async () => callFunction("BOOK.LADDER", trades, curve)).rejects.toThrow(/Total Play/);
    expect(trades[1][at]).toBe(marked);
    trades[1][at] = whole[1][at];
    expect(trades).toEqual(whole);
  });

  test("a word that is no side stays in its row, as it was written", async () => {
    const trades = inserted(fileOf(good, ["Total Play", "ambos", ...other.slice(2)], ...footers));
    await expect(async () => callFunction("BOOK.LADDER", trades, curve)).rejects.toThrow(/Total Play.*ambos/);
  });

  test("totals and footers stay out of the table", () => {
    expect(inserted(fileOf(other, good, ...footers))).toEqual(whole);
  });

  test("a figure beside the bad cell is not given a unit that it may not have", () => {
    const [, row] = inserted(fileOf(good, ["B", "Paga", "dos", "0,075", "03/08/2026", "13x1", "10"]));
    expect(row.slice(2, 4)).toEqual(["Not read: dos", "Not read: 0,075"]);
  });

  test.each([
    "cetes;Compra;500000;;31/02/2026;15/01/2027",
    "bono;Compra;500000;ocho;;15/01/2030",
    "fra;;500000;7;3M;6M",
  ])("in a book of several products: %s", async (line) => {
    const trades = inserted(`id;type;side;notional;rate;start;end\nA;swap;pay;1000000;7;spot;26x1\nB;${line}`);
    await expect(async () => callFunction("BOOK.LADDER", trades, curve)).rejects.toThrow(/"B"/);
  });

  test.each(["2028-06-30,", "2028-06-31,200", "2028-06-30,2OO", ",200"])("a payment written %j", (line) => {
    const flows = inserted(`date,amount\n2027-06-30,100\n${line}\n2029-06-30,300\nTotal,600\nActuarial report 2026`);
    expect(flows).toHaveLength(4);
    expect(() => callFunction("ALM.MOMENTS", flows, curve)).toThrow(/row 2/);
  });
});
