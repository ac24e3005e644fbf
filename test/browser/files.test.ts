import type { Locator } from "playwright-core";
import { csv, SIE_ROWS, VALMER_MXN, VALMER_USD, xlsx } from "../files/support";
import { launchBrowser, serveDist } from "./support/browser";
import { openWorkbook, type WorkbookPage } from "./support/workbook";

// The tests share one workbook, and later curves are built on earlier ones.
let browser, server, book: WorkbookPage, panel: Locator;

const JUNE_30_2026 = 46203;

beforeAll(async () => {
  [browser, server] = await Promise.all([launchBrowser(), serveDist()]);
  book = await openWorkbook(browser, server.origin, { sample: "2012" });
  panel = await book.openView("Curve");
});

afterAll(async () => {
  try {
    await book?.close();
  } finally {
    await browser?.close();
    await server?.close();
  }
});

const field = (label: string) => panel.getByLabel(label, { exact: true });
const load = (name: string, content: string | Buffer, loader = 0) =>
  panel
    .locator("input[type=file]")
    .nth(loader)
    .setInputFiles({ name, mimeType: "application/octet-stream", buffer: Buffer.from(content) });

async function insert(button: string, name: string) {
  await panel.getByRole("button", { name: button }).click();
  await panel.getByText(` is ${name}.`).waitFor();
}

let formulas = 0;
/** Calculates a formula on a sheet of its own. */
async function valueOf(formula: string) {
  const name = `Check${++formulas}`;
  await book.insertSheet({ name, blocks: [{ at: "A1", cells: [[{ formula }]] }] });
  return book.value(`${name}!A1`);
}

describe("the Curve view", () => {
  const insertCurve = (name: string) => insert("Insert curve sheet", name);

  test("F-TIIE and SOFR come straight from Valmer's files, and reprice their quotes", async () => {
    await load("IRS_USD_CURVE.csv", VALMER_USD);
    await field("Which series?").selectOption("FEDFUNDS");
    await panel.getByRole("cell", { name: "18M", exact: true }).waitFor();
    await field("Which series?").selectOption("SOFR");
    await field("Curve date").fill("2026-06-30");
    await insertCurve("SOFR_Curve");
    expect(await valueOf('=SWAP.RATE(SOFR_Curve,"spot","20Y")')).toBeCloseTo(0.042, 9);

    await load("IRS_MXN_CURVE.csv", VALMER_MXN);
    await panel.getByText("182M was read as 195x1.").waitFor();
    await insertCurve("FTIIE_Curve");
    expect(await valueOf('=SWAP.RATE(FTIIE_Curve,"spot","15Y")')).toBeCloseTo(0.082, 9);
  });

  test("the same file gives a discount curve that reproduces its forward points", async () => {
    await field("Build from").selectOption("basis");
    await insertCurve("Basis_Curve");
    const [spot, delivery] = [JUNE_30_2026 + 2, '"2027-07-02"'];
    const growth = (curve: string) => `CURVE.DF(${curve},${spot})/CURVE.DF(${curve},${delivery})`;
    expect(await valueOf(`=18.25*(${growth("Basis_Curve")})/(${growth("SOFR_Curve")})`)).toBeCloseTo(18.25 + 0.54, 8);
  });

  test("points and basis may come in two tables, with the spot rate typed", async () => {
    await load("puntos.csv", "Plazo,Puntos\n1M,450\n1Y,5400");
    await field("Spot rate").fill("18.3");
    await load("basis.csv", "26x1,15\n65x1,17", 1);
    await panel.getByRole("radio", { name: "0.17% (in basis points)" }).check();
    await insertCurve("Basis_Curve_2");
    const cells = await book.values("A1:B20");
    expect(cells).toEqual(
      expect.arrayContaining([
        ["Spot rate", 18.3],
        ["1Y", 5400],
        ["65x1", 0.0017],
      ]),
    );
  });

  test("TIIE 28 is derived from F-TIIE by Banco de México's rule", async () => {
    await field("Build from").selectOption("funding");
    await insertCurve("TIIE28_Curve");
    // The rule adds 24 bp. It fixes in advance, which on a rising curve takes back about one.
    const gap = await valueOf('=SWAP.RATE(TIIE28_Curve,"spot","65x1")-SWAP.RATE(FTIIE_Curve,"spot","65x1")');
    expect(Math.abs(Number(gap) - 0.0024)).toBeLessThan(0.0002);
  });

  test("TIIE 28 quotes are discounted on a curve of the workbook", async () => {
    await field("Build from").selectOption("quotes");
    await load("tiie.csv", "TIIE 28 al 30-jun-26\nPlazo,Tasa\n1x1,7.25\n13x1,7.35\n65x1,7.85");
    await field("Discount on").selectOption("FTIIE_Curve");
    await field("Name").fill("Dual");
    await insertCurve("Dual");
    expect(await book.formula("I5")).toBe("=CURVE.BUILD(B5,A11:B13,B6,A7:B7,FTIIE_Curve)");
    expect(await valueOf('=SWAP.RATE(Dual,"spot","65x1")')).toBeCloseTo(0.0785, 9);
    await field("Name").fill("");
  });

  test("MXGOV is built from prices in a workbook", async () => {
    await load(
      "gob.xlsx",
      xlsx({
        Precios: [
          ["Plazo", "Cupón", "Precio"],
          [90, "", 9.85],
          [360, "", 9.24],
          [728, 0.08, 100],
        ],
      }),
    );
    await insertCurve("MXGOV_Curve");
    expect(await valueOf("=CURVE.DF(MXGOV_Curve,360)")).toBeCloseTo(0.924, 9);
  });

  test("a vendor's 11,000 daily rates are taken for a zero curve", async () => {
    await load("cero.csv", csv(Array.from({ length: 11_000 }, (_, day) => [day + 1, (7 + day / 2000).toFixed(4)])));
    await field("Compounding").waitFor();
    await field("Market").selectOption("TIIE28");
    await field("Name").fill("Cero");
    await insertCurve("Cero");
    expect(await valueOf("=CURVE.ZERO(Cero,10001)")).toBeCloseTo(0.12, 9);
  });
});

describe("the Data view", () => {
  beforeAll(() => book.openView("Data"));

  test("a series of a SIE workbook becomes the fixings of a running swap", async () => {
    await load("Consulta.xlsx", xlsx({ Hoja1: [...SIE_ROWS, ["23/06/2026", 7.3, 7, 8.8]] }));
    await field("Which series?").selectOption("SF43783");
    await panel.getByText("Skipped rows (9)").click();
    await panel.getByRole("cell", { name: "It has no figure." }).waitFor();
    await insert("Insert data sheet", "TIIE28_Fixings");
    const swap = (fixings: string) => `=SWAP.NPV(Dual,1000000,7%,"2026-06-23","13x1","pay",${fixings})`;
    expect(await valueOf(swap("TIIE28_Fixings"))).toBeCloseTo(Number(await valueOf(swap("7.3%"))), 6);
  });

  test("nothing can be inserted until the questions are answered, and a file's text stays text", async () => {
    await load(
      "cartera.csv",
      "Folio;Posición;Nocional;Tasa;Inicio;Vencimiento;Nota\n=1+1;Paga;1.250;7%;01/02/2027;26x1;<img src=x>",
    );
    await panel.getByRole("radio", { name: "1 February 2027" }).waitFor();
    expect(await panel.getByRole("button", { name: "Insert data sheet" }).count()).toBe(0);
    await panel.getByRole("radio", { name: "1 February 2027" }).check();
    await panel.getByRole("radio", { name: /^1250/ }).check();
    await panel.getByRole("cell", { name: "<img src=x>" }).waitFor();
    await insert("Insert data sheet", "Trades");
    expect(await book.values("A5:G6")).toEqual([
      ["Folio", "Posición", "Nocional", "Tasa", "Inicio", "Vencimiento", "Nota"],
      ["=1+1", "Paga", 1250, 0.07, 46419, "26x1", "<img src=x>"],
    ]);
  });

  test("a trade with an impossible date keeps the book in error until its cell is corrected", async () => {
    await load(
      "cartera.csv",
      "Folio;Posición;Nocional;Tasa;Inicio;Vencimiento\nA;Paga;1000000;7%;spot;26x1\nB;Paga;2000000;7%;spot;31/02/2029",
    );
    await panel.getByText("1 unread row is kept in the inserted table.").waitFor();
    await insert("Insert data sheet", "Trades_2");
    await book.type("B10", "=SUM(INDEX(BOOK.NPV(Trades_2,Dual),0,2))");
    expect(await book.value("B10")).toBe("#VALUE!");
    await book.type("F6", "26x1");
    const total = await book.value("B10");
    expect(total).toBeCloseTo(Number(await valueOf('=SWAP.NPV(Dual,3000000,7%,"spot","26x1","pay")')), 4);
  });
});
