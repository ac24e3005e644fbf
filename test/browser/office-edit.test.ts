import { StandInExcel } from "./office/host";
import { WorkbookModel } from "./office/workbook-model";
import { launchBrowser, serveDist } from "./support/browser";

let browser, server, excel: StandInExcel;

beforeAll(async () => {
  [browser, server] = await Promise.all([launchBrowser(), serveDist()]);
  const pane = "PermutaPane = { mount: (element, workbook) => (window.adapter = workbook) }";
  excel = await StandInExcel.open(browser, server.origin, { pane });
  await excel.page.waitForFunction(() => "adapter" in window);
});

afterAll(async () => {
  await browser?.close();
  await server?.close();
});

beforeEach(() => Object.assign(excel, { workbook: new WorkbookModel(), refuse: () => undefined }));

const adapter = (method: string, ...args) => excel.page.evaluate(`adapter.${method}(...${JSON.stringify(args)})`);
const insert = (parts) =>
  adapter("insertSheet", { name: "New", blocks: [], formats: [], columnWidths: [], names: [], ...parts });
const QUOTES = [
  ["term", "rate"],
  ["1x1", 0.05],
];
const insertQuotes = (cells = QUOTES) =>
  insert({ blocks: [{ at: "A1", cells }], names: [{ name: "Quotes", refersTo: "$A$1:$B$2", grows: true }] });

test("a growing name refers to a plain table, which an edit resizes", async () => {
  await insertQuotes();
  const { workbook } = excel;
  expect(workbook.tables).toMatchObject([{ Name: "Quotes_Table", range: "A1:B2", Style: "", ShowFilterButton: false }]);
  expect(await adapter("definedNames")).toEqual([
    { name: "Quotes", refersTo: "Quotes_Table[#All]", firstCell: "term" },
  ]);

  workbook.active = "Sheet1";
  await adapter("edit", {
    writes: [{ sheet: "New", blocks: [{ at: "A3", cells: [["3x1", { formula: "=B2" }]] }] }],
    names: [
      { name: "Quotes", sheet: "New", range: "A1:B3" },
      { name: "Last", sheet: "New", range: "B3" },
    ],
  });
  const entries = [...QUOTES, ["3x1", { formula: "=B2" }]];
  expect(await adapter("readEntries", "Quotes")).toEqual({ sheet: "New", range: "A1:B3", entries });
  expect(workbook.names).toEqual({ Quotes: "=Quotes_Table[#All]", Last: "='New'!$B$3" });
  expect([workbook.active, workbook.selected]).toEqual(["Sheet1", undefined]);
  await adapter("show", "Quotes");
  expect([workbook.active, workbook.selected]).toEqual(["New", "New!A1:B3"]);
});

test.each([[["term", 28]], [["term", "TERM"]], [["term", ""]]])("the header %j keeps a plain name", async (header) => {
  await insertQuotes([header, QUOTES[1]]);
  expect([excel.workbook.tables, excel.workbook.names]).toEqual([[], { Quotes: "='New'!$A$1:$B$2" }]);
});

describe("an edit that Excel refuses midway", () => {
  const edit = {
    writes: [
      {
        sheet: "Sheet1",
        blocks: [
          {
            at: "E4",
            cells: [
              [7, 7],
              [7, 7],
            ],
          },
        ],
      },
      {
        sheet: "New",
        blocks: [
          {
            at: "A2",
            cells: [
              ["x", 1],
              ["y", 2],
            ],
          },
        ],
        formats: [{ range: "B2", wrap: true }],
      },
    ],
    names: [
      { name: "Quotes", sheet: "New", range: "A1:B3" },
      { name: "Last", sheet: "New", range: "B3" },
    ],
  };

  beforeEach(async () => {
    await insertQuotes();
    excel.workbook.sheets[0].typed = { E4: "=SEQUENCE(2)", F4: "'=text" };
    Object.assign(excel.workbook, { spills: ["E4:E5"], shown: { "Sheet1!E4": 1, "Sheet1!E5": 2 } });
  });

  test("puts back the cells, the table and the names", async () => {
    excel.refuse = ({ name }) => (name === "WrapText" ? "AccessDenied" : undefined);
    await expect(adapter("edit", edit)).rejects.toThrow("protected or read-only");
    const { sheets, tables, names } = excel.workbook;
    expect(sheets[0].typed).toEqual({ E4: "=SEQUENCE(2)", F4: "'=text", E5: "", F5: "" });
    expect(sheets[1].typed).toEqual({ A1: "'term", B1: "'rate", A2: "'1x1", B2: 0.05, A3: "", B3: "" });
    expect([tables[0].range, names]).toEqual(["A1:B2", { Quotes: "=Quotes_Table[#All]" }]);
  });

  test("names the cells that it could not put back", async () => {
    let writes = 0;
    excel.refuse = ({ name }) => (name === "Formulas" && ++writes > 1 ? "AccessDenied" : undefined);
    await expect(adapter("edit", edit)).rejects.toThrow(/Sheet1!E4:F5.* could not be put back/);
  });

  test("is not begun on a protected sheet", async () => {
    excel.workbook.sheets[1].settings.sheet = { Protected: true };
    await expect(adapter("edit", edit)).rejects.toThrow("“New” is protected");
    expect(excel.workbook.sheets[0].typed).toEqual({ E4: "=SEQUENCE(2)", F4: "'=text" });
  });
});

test("one cell stands for its table, its spill or its block, and a whole table for itself", async () => {
  const tables = [{ Name: "Trades", sheet: "Sheet1", range: "A1:B2" }];
  Object.assign(excel.workbook, { tables, spills: ["E4:F5"], region: "H1:I2" });
  const select = (address, at, values) => (excel.workbook.selection = { address, at, values });
  select("A:B", "A1", QUOTES);
  expect(await adapter("selectionReference")).toBe("Trades[#All]");
  select("B2", "B2", [[1]]);
  expect([await adapter("selectionReference"), await adapter("readRegion")]).toEqual(["Sheet1!$B$2", "Trades[#All]"]);
  select("F5", "F5", [[1]]);
  expect(await adapter("readRegion")).toBe("Sheet1!$E$4#");
  select("I2", "H1", QUOTES);
  expect(await adapter("readRegion")).toBe("Sheet1!$H$1:$I$2");
});

test("a sheet prints one page wide, with its totals, wrapped notes and charts", async () => {
  const series = [
    { name: "Base", x: "A1:A2", y: "B1:B2", color: "none" },
    { name: "Change", x: "A1:A2", y: "B1:B2", color: 2 },
  ];
  await insert({
    // 15 March 2027 and 15 March 2031.
    blocks: [{ at: "A1", cells: [[46461], [47922]] }],
    columnWidths: [600, 600],
    formats: [{ range: "A2:B2", style: "total", wrap: true }],
    charts: [
      { kind: "stacked", title: "Why", over: "D1:H9", series, legend: true },
      { kind: "scatter", title: "When", over: "D11:H19", series, xAxis: { numberFormat: "yyyy-mm-dd" } },
    ],
    printArea: "A1:B40",
    pageBreaks: ["B20"],
  });
  const { settings } = excel.workbook.sheets[1];
  const Zoom = { horizontalFitToPages: 1, verticalFitToPages: 0 };
  expect(settings.page).toEqual({ Zoom, Orientation: "Landscape", area: "A1:B40", "break at A20": true });
  expect(settings["A2:B2"]).toMatchObject({ "EdgeTop.Style": "Continuous", "Format.WrapText": true, autofit: true });
  expect(excel.workbook.charts).toMatchObject([
    {
      type: "ColumnStacked",
      "X.TickLabelSpacing": 1,
      "Legend.0.Visible": false,
      series: [{ fill: "none" }, { fill: "#c26200" }],
    },
    // From 4 January 2027, a year at a time.
    { "X.Minimum": 46391, "X.MajorUnit": 365.25, "X.NumberFormat": "yyyy", "Legend.Visible": false },
  ]);
});
