import { CalculationEngine } from "./office/calculation";
import { StandInExcel } from "./office/host";
import { launchBrowser, serveDist } from "./support/browser";
import { findingsAfter, notPassed, repeated, reportIn } from "./support/self-test";

let browser, server, excel: StandInExcel, pane;

async function open(options = {}) {
  excel = await StandInExcel.open(browser, server.origin, options);
  excel.workbook.engine = new CalculationEngine(excel);
  excel.workbook.selection.address = "C3:D9";
  pane = excel.page.locator("#pane");
}

const sheetsAndNames = ({ sheets, names, tables, active } = excel.workbook) => [sheets, names, tables, active];
const UNTOUCHED = [[{ name: "Sheet1", typed: {}, settings: {} }], {}, [], "Sheet1"];

beforeAll(async () => {
  [browser, server] = await Promise.all([launchBrowser(), serveDist()]);
});

afterAll(async () => {
  await browser?.close();
  await server?.close();
});

describe("under Microsoft's office.js, with a host that calculates", () => {
  beforeAll(() => open());
  afterAll(() => excel.page.close());
  afterEach(() => {
    expect([...sheetsAndNames(), excel.pageErrors]).toEqual([...UNTOUCHED, []]);
    excel.refuse = () => undefined;
  });

  test("every check passes, in requests under 5 MB, and the selection comes back", async () => {
    const findings = await findingsAfter(pane, "Run the self-test");
    expect([Object.keys(findings).length, notPassed(findings)]).toEqual([16, []]);
    expect(findings["Largest argument"]).toContain("500,005 cells");
    expect(Math.max(...excel.requestSizes)).toBeLessThan(5_000_000);
    expect([excel.workbook.selected, excel.workbook.savedSettings]).toEqual(["Sheet1!C3:D9", {}]);
    expect(await reportIn(pane)).toContain("Excel PC 16.0.17000.20000 (en-US, es-MX)");
  });

  test("it tells the 1904 system and manual calculation", async () => {
    Object.assign(excel.workbook, { uses1904: true, calculationMode: "Manual" });
    expect(await repeated(pane, "Date system")).toMatch(/^Failed.*four years and a day early.*add 1,462/);
    expect(await repeated(pane, "Version and calculation")).toMatch(/^CautionCalculation is manual/);
    Object.assign(excel.workbook, { uses1904: false, calculationMode: "Automatic" });
  });

  test("it tells a name that Excel will only keep as a fixed address", async () => {
    const { keepName } = excel.workbook;
    excel.workbook.keepName = (formula) => formula.replace("#", ":$A$9");
    expect(await repeated(pane, "A name on a spill")).toMatch(/^Failed.*stored the name PermutaTest as/);
    excel.workbook.keepName = keepName;
  });

  test("it gives up on a result that stays #BUSY!", async () => {
    const { engine } = excel.workbook;
    const { intercept } = engine;
    engine.intercept = async (_, args, call) => {
      if ((args[1] as unknown[]).length < 1000) return call();
      await excel.page.evaluate(() => ((now) => (Date.now = () => now() + 61_000))(Date.now));
      return new Promise(() => {});
    };
    expect(await repeated(pane, "Largest result")).toMatch(/^CautionA result of 10,000 cells arrives whole.*#BUSY!/);
    engine.intercept = intercept;
  });

  test("a refusal is reported by its code, and Excel's own words stay out of the report", async () => {
    excel.refuse = ({ name }) => (name === "SetPosition" ? "GeneralException" : undefined);
    expect(await repeated(pane, "A chart")).toMatch(/^FailedThe check could not run.*The stand-in host answered/);
    const report = await reportIn(pane);
    expect([report.includes("could not run. GeneralException"), report.includes("stand-in")]).toEqual([true, false]);
  });

  test("Stop ends it while a cell is busy", async () => {
    excel.workbook.engine.intercept = async () => {
      await pane.getByRole("button", { name: "Stop" }).click();
      return new Promise(() => {});
    };
    const findings = await findingsAfter(pane, "Run the self-test");
    expect(findings).toMatchObject({
      "Date system": expect.stringMatching(/^Passed/),
      "Names of functions": "Not runYou stopped the test.",
      "Largest result": "Not runYou stopped the test.",
    });
  });
});

test("in Spanish, in an older Excel that has not taken the functions and will not delete a sheet", async () => {
  await open({ locale: "es-MX", excelApi: "1.12" });
  excel.workbook.engine.intercept = async () => [["#¿NOMBRE?"]];
  const findings = await findingsAfter(pane, "Ejecutar la autoprueba");
  expect(findings).toMatchObject({
    "Versión y cálculo": expect.stringMatching(/^Aviso.*tamaño de una tabla/),
    "Nombres de funciones": expect.stringMatching(/^Falla.*#¿NOMBRE\?.*caché.*--namespace/),
    "Celdas vacías": expect.stringMatching(/^Omitida/),
  });
  expect(sheetsAndNames()).toEqual(UNTOUCHED);

  excel.refuse = ({ name }) => (name === "Delete" ? "AccessDenied" : undefined);
  const left = (await findingsAfter(pane, "Repetir: Sistema de fechas"))["Su libro"];
  expect(left).toMatch(/^Falla.*Prueba de Permuta.*Elimine/);
  await excel.page.close();
});
