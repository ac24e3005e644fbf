import fs from "node:fs";
import path from "node:path";
import { strToU8, zipSync } from "fflate";
import { readWorkbook } from "../../src/files/xlsx";
import { StandInExcel } from "./office/host";
import { launchBrowser, serveDist } from "./support/browser";
import { partsOf, savingPane } from "./support/saving-pane";
import { openWorkbook, type WorkbookPage } from "./support/workbook";

/** A global of the page. */
declare const permuta;

const FOREIGN = fs.readFileSync(path.join(__dirname, "../data/treasury-workbook.xlsx"));
const SHEET = "xl/worksheets/sheet1.xml";
const pane = savingPane();
const f = (formula) => ({ formula });

let browser, server;
let book: WorkbookPage;

beforeAll(async () => {
  [browser, server] = await Promise.all([launchBrowser(), serveDist()]);
  const options = { query: "?lang=es", timezoneId: "America/Mexico_City", files: { "pane.js": pane } };
  book = await openWorkbook(browser, server.origin, options);
});

afterAll(async () => {
  try {
    await book?.close();
  } finally {
    await Promise.all([browser?.close(), server?.close()]);
  }
});

/** The other program's file, with a change in one part. */
function altered(part: string, before: string | RegExp, after: string, file: Uint8Array = FOREIGN): Uint8Array {
  const parts = partsOf(file);
  expect(parts[part]).toMatch(before);
  parts[part] = parts[part].replace(before, after);
  return zipSync(Object.fromEntries(Object.entries(parts).map(([name, xml]) => [name, strToU8(xml)])), { level: 1 });
}

describe("a workbook that XlsxWriter wrote", () => {
  test("opens, is recalculated, and says what differs and what it lost", async () => {
    // Other programs may give a date in ISO form, which is not in local time.
    const file = altered(SHEET, /(<c r="B5"[^>]*)><v>46037/, '$1 t="d"><v>2026-01-15');
    const report = await book.openFile("Caja 2026.xlsx", file);
    expect(report).toContain("guardaba el archivo: 2 de 40.");
    expect(report).toContain("'Crédito'!D9 era 123 y ahora es 1000000000.");
    for (const lost of [
      "#NAME?: BDP.",
      "Comentarios y notas: Crédito.",
      "Formatos condicionales: Swaps.",
      "de Permuta: TES.",
    ])
      expect(report).toContain(lost);

    // Whatever the rate, twelve level payments leave nothing of the loan.
    await book.type("B3", "12%");
    expect(await book.value("B4")).toBeCloseTo((500e6 * 0.01) / (1 - 1.01 ** -12), 4);
    expect(await book.value("B21")).toBeCloseTo(0, 3);
    // The sum of 0 to 12, and 180 days over 360 in each form that Permuta's functions are saved in.
    expect((await book.values("D2:D6")).flat()).toEqual([78, 0.5, 0.5, 0.5, 0.5]);
    expect([await book.formula("D2"), await book.formula("B21")]).toEqual(["=SUM(A9#)", "=B20*Factor-$B$4"]);
    const looks = await book.page.evaluate(() => {
      const sheet = permuta.grid.book.getActiveSheet();
      return [sheet.getRange("B5").getDisplayValue(), sheet.getColumnWidth(0), sheet.getRange("A1:D1").isMerged()];
    });
    expect(looks).toEqual(["15/01/2026", 180, true]);
  });

  test("keeps its table, which grows", async () => {
    await book.showSheet("Swaps");
    await book.type("B5", "1000000");
    expect((await book.values("F1:F2")).flat()).toEqual([401e6, 5]);
    expect(await book.ask("readRegion")).toBe("Cartera[#All]");
    expect((await book.values("Cartera")).map(([id]) => id)).toEqual(["S-1", "S-2", "007", ""]);
  });

  test("is saved with a sheet of Permuta's, and opens again unchanged", async () => {
    const texts = ["=1+1", "007", "#N/A", " a\r\nb ", "_x000D_", "<&>\u0001", "TRUE"];
    const series = [{ name: "Año", x: "A2:A8", y: "C2:C8", color: 3 }];
    const charts = [{ kind: "stacked", title: "Por qué", over: "F2:K14", series, legend: true }] as const;
    await book.insertSheet({
      name: "Cierre",
      blocks: [
        { at: "A1", cells: [["Texto", "Cifra"], ...texts.map((text, row) => [text, 0.1 + row / 3])] },
        { at: "C2", cells: [[f("=SEQUENCE(3)*Swaps!F2"), f("=LET(x,SUM(Días),x+ROWS(Notas))")]] },
        { at: "D3", cells: [[f('=CAL.YEARFRAC(40931,41111,"ACT/360")')], [f("=1/0")]] },
      ],
      formats: [{ range: "D3", style: "total", numberFormat: "0.0%" }],
      columnWidths: [700, 130],
      names: [
        { name: "Notas", refersTo: "$A$1:$B$8", grows: true },
        { name: "Días", refersTo: "$C$2#" },
      ],
      charts,
      printArea: "A1:K30",
      pageBreaks: ["A20"],
    });
    await book.ask("setSetting", "cierre", { curva: "Días", nota: "_x000D_" });
    const state = async () => [
      await book.ask("readEntries", "A1:D8"),
      await book.values("A1:D8"),
      await book.ask("definedNames"),
      await book.ask("getSetting", "cierre"),
      await book.charts(),
    ];
    const before = await state();
    const { name, bytes } = await book.download();
    expect(name).toBe("Caja 2026.xlsx");
    const saved = partsOf(bytes);
    expect(saved["xl/worksheets/sheet3.xml"]).toContain('ref="D3">_xldudf_CAL_YEARFRAC(40931');
    expect(saved["xl/worksheets/sheet3.xml"]).toContain("_xlfn.LET(_xlpm.x,SUM(Días),_xlpm.x+");
    expect(saved["xl/workbook.xml"]).toContain(">Notas_Table[#All]<");
    // Another reader finds the results.
    expect((await readWorkbook(bytes))[2].cells[2].slice(2)).toEqual([10, 0.5]);

    expect(await book.openFile(name, bytes)).toContain("Todos coinciden");
    expect(await state()).toEqual(before);
    expect(partsOf((await book.download()).bytes)).toEqual(saved);
    await book.type("A9", "otra");
    expect(await book.value("D2")).toBe(30 + 9);
  });
});

test("a file that is refused, or that the user thinks better of, leaves the workbook alone", async () => {
  const before = await book.takenNames();
  const files: [Uint8Array, string][] = [
    [new Uint8Array(10_000_001), "el límite es 10 MB"],
    [altered(SHEET, "<sheetData>", `<sheetData>${" ".repeat(50_000_000)}`), "el límite de 50 MB"],
    [altered(SHEET, "</row>", `${"<c/>".repeat(500_000)}</row>`), "el límite es 500,000"],
    [altered(SHEET, '<c r="D9"', '<c r="XFD9"'), "XFD9 queda fuera del límite"],
    [altered("xl/workbook.xml", "<workbookPr ", '<workbookPr date1904="true" '), "desde 1904"],
    [Uint8Array.of(0xd0, 0xcf, 0x11, 0xe0), "libro .xls"],
    [FOREIGN.subarray(0, 5000), "está dañado"],
    [FOREIGN, "Ocupará el lugar del libro"],
  ];
  for (const [file, message] of files) {
    const dialog = await book.chooseFile("otro.xlsx", file);
    expect(await dialog.innerText()).toContain(message);
    await dialog.getByRole("button", { name: /^(Cerrar|Cancelar)$/ }).click();
    await dialog.waitFor({ state: "detached" });
  }
  expect(await book.takenNames()).toEqual(before);
});

describe("a report saved as values", () => {
  test("from the browser workbook has its figures, chart and printing, and names its errors", async () => {
    const { name, bytes } = await book.download(book.pane.getByRole("button", { name: "Guardar como .xlsx" }));
    await book.pane.getByText("Celdas con error en la copia: 1 (D4).").waitFor();
    const [{ cells }] = await readWorkbook(bytes);
    expect([name, cells[1], cells[3].slice(2)]).toEqual(["Cierre.xlsx", ["=1+1", 0.1, 5, 39], [15, "#DIV/0!"]]);
    const parts = partsOf(bytes);
    expect(parts[SHEET]).not.toMatch(/<f[ >]/);
    expect(parts[SHEET]).toMatch(/fitToWidth="1" fitToHeight="0" orientation="landscape".*<brk id="19"/);
    expect(parts["xl/workbook.xml"].match(/definedName name="[^"]*/g)).toEqual(['definedName name="_xlnm.Print_Area']);
    expect(parts["xl/charts/chart1.xml"]).toContain("<c:f>'Cierre'!$C$2:$C$4</c:f>");
  });

  test("from Excel waits for the calculation, and has pictures of the charts", async () => {
    const excel = await StandInExcel.open(browser, server.origin, { pane });
    const { workbook, page } = excel;
    const typed = { A1: "'007", B1: "=BOOK.NPV(Trades)", B2: "=1/0" };
    workbook.sheets.push({ name: "Cierre", typed, settings: { B1: { NumberFormat: "#,##0.00" } } });
    workbook.shown = { "Cierre!B1": "#BUSY!", "Cierre!B2": "#¡DIV/0!" };
    const chart = { Top: 45, Left: 60, Width: 240, Height: 150, picture: btoa("picture") };
    workbook.layout = { used: "A1:B2", look: { font: { bold: true } }, merged: "Cierre!A3:B3", chart };
    const button = page.getByRole("button", { name: "Save as .xlsx" });
    await button.click();
    await page.getByRole("alert").getByText("still being calculated").waitFor();

    workbook.shown["Cierre!B1"] = 1234.5;
    const [download] = await Promise.all([page.waitForEvent("download"), button.click()]);
    const bytes = fs.readFileSync(await download.path());
    const cells = [
      ["007", 1234.5],
      ["", "#DIV/0!"],
    ];
    expect(await readWorkbook(bytes)).toEqual([{ name: "Cierre", cells }]);
    const parts = partsOf(bytes);
    expect(parts["xl/styles.xml"]).toMatch(/formatCode="#,##0.00".*<b\/>/);
    expect(parts[SHEET]).toContain('<mergeCell ref="A3:B3"/>');
    expect(parts["xl/media/image1.png"]).toBe("picture");
    // From B4 to the far corner of E13.
    expect(parts["xl/drawings/drawing1.xml"].match(/(?<=<xdr:(col|row)>)\d+/g)).toEqual(["1", "3", "5", "13"]);

    await page.getByRole("button", { name: "Open it as a new workbook" }).click();
    await page.getByText("opens as a new workbook").waitFor();
    expect(partsOf(Buffer.from(workbook.opened[0], "base64"))).toEqual(parts);
    await page.close();
  });
});
