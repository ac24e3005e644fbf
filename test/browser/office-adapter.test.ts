import { DECIMAL_QUOTES_2012 } from "../taskpane/quotes-2012";
import { StandInExcel } from "./office/host";
import { launchBrowser, serveDist } from "./support/browser";
import { insertSample2012, openView } from "./support/views";

/** A global of the page. */
declare const heard;

let browser, server, excel: StandInExcel;

beforeAll(async () => {
  [browser, server] = await Promise.all([launchBrowser(), serveDist()]);
});

afterAll(async () => {
  await browser?.close();
  await server?.close();
});

afterEach(() => excel.page.close());

const click = (name: string) => excel.page.getByRole("button", { name, exact: true }).click();
const insertSample = () => insertSample2012(excel.page.locator("#pane"));
const openCurveView = () => openView(excel.page.locator("#pane"), "Curve");
const sheetNames = () => excel.workbook.sheets.map(({ name }) => name);

describe("the requests that the pane sends through Microsoft's office.js", () => {
  beforeEach(async () => {
    excel = await StandInExcel.open(browser, server.origin);
  });

  test("a whole-column selection becomes a formatted sheet with a live formula and a name", async () => {
    excel.workbook.selection = { address: "C:D", at: "C7", values: [["TIIE", ""], ...DECIMAL_QUOTES_2012] };
    await openCurveView();
    await click("Selection");
    await excel.page.getByText("Read 12 quotes from Sheet1!C7:D19.").waitFor();
    await excel.page.getByLabel("Curve date").fill("2012-01-23");
    await click("Insert curve sheet");
    await excel.page.getByText("Inserted the sheet").waitFor();

    const { typed, settings, name } = excel.workbook.sheets[1];
    expect(excel.steps).toContainEqual({ name: "GetRangeByIndexes", args: [6, 2, 13, 2] });
    expect(typed).toMatchObject({ B5: 40931, B6: "'TIIE28", A11: "'1x1", B11: 0.047725, A22: "'195x1", B22: 0.0713 });
    const [, column, row] = /^='TIIE28_Curve'!\$(\w+)\$(\d+)#$/.exec(excel.workbook.names.TIIE28_Curve);
    expect(typed[column + row]).toBe("=CURVE.BUILD(B5,A11:B22,B6,A7:B7)");
    expect(settings["B11:B22"]).toMatchObject({ NumberFormat: "0.0000%", "Format.HorizontalAlignment": "Right" });
    expect(settings.A1).toMatchObject({ "Format.Font.Bold": true });
    expect(settings["A:A"]).toEqual({ "Format.ColumnWidth": 97.5 });
    expect(excel.workbook.active).toBe(name);
    expect(excel.workbook.sheets[0]).toEqual({ name: "Sheet1", typed: {}, settings: {} });
    expect(excel.steps.filter((step) => step.name === "Values")).toEqual([]);
  });

  test("a second sample takes free names, and avoids a table's", async () => {
    excel.workbook.tables = [{ Name: "samplecurve_2", sheet: "Sheet1", range: "A1:B3" }];
    await insertSample();
    await excel.page.getByText("Inserted the sheet “Sample”.").waitFor();
    await insertSample();
    await excel.page.getByText("Inserted the sheet “Sample (2)”.").waitFor();
    expect(excel.workbook.names).toEqual({ SampleCurve: "='Sample'!$J$6#", SampleCurve_3: "='Sample (2)'!$J$6#" });
    expect(excel.workbook.sheets[2].typed.E11).toBe("=SWAP.NPV(SampleCurve_3,E6,E7,E8,E9,E10)");
  });

  test.each(["Formulas", "NumberFormat", "Activate"])("a refusal of %s leaves nothing behind", async (refused) => {
    excel.workbook.names = { Mine: "=Sheet1!$A$1" };
    excel.refuse = ({ name }) => (name === refused ? "AccessDenied" : undefined);
    await insertSample();
    await excel.page.getByRole("alert").getByText("protected or read-only").waitFor();
    expect(sheetNames()).toEqual(["Sheet1"]);
    expect(excel.workbook.names).toEqual({ Mine: "=Sheet1!$A$1" });
  });

  test("a curve's name that Excel fixes to an address as it is added is set again", async () => {
    excel.workbook.keepName = (formula, step) =>
      step === "add" ? "=Sample!$J$6:$O$30" : formula.replace(/'(\w+)'!(.*)#/, "_xlfn.ANCHORARRAY($1!$2)");
    await insertSample();
    await excel.page.getByText("Inserted the sheet “Sample”.").waitFor();
    expect(excel.workbook.names).toEqual({ SampleCurve: "=_xlfn.ANCHORARRAY(Sample!$J$6)" });
  });

  test("if Excel keeps it fixed, nothing is inserted", async () => {
    excel.workbook.keepName = () => "=Sample!$J$6:$O$30";
    await insertSample();
    await excel.page.getByRole("alert").getByText("stored the name SampleCurve as =Sample!$J$6:$O$30").waitFor();
    expect([sheetNames(), excel.workbook.names]).toEqual([["Sheet1"], {}]);
  });

  test("a name that a co-author takes meanwhile stays theirs", async () => {
    excel.refuse = ({ name, args }) => {
      if (name === "Add" && args[0] === "Sample") excel.workbook.names.SampleCurve = "=Sheet1!$A$1";
      return undefined;
    };
    await insertSample();
    await excel.page.getByRole("alert").waitFor();
    expect(sheetNames()).toEqual(["Sheet1"]);
    expect(excel.workbook.names).toEqual({ SampleCurve: "=Sheet1!$A$1" });
  });

  test("when even the clean-up is refused, the pane names the sheet", async () => {
    excel.refuse = ({ name }) => (["Formulas", "Delete"].includes(name) ? "AccessDenied" : undefined);
    await insertSample();
    expect(await excel.page.getByRole("alert").textContent()).toContain("“Sample” could not be removed");
  });

  test.each([
    ["InvalidOperationInCellEditMode", "Press Enter or Esc"],
    ["InvalidSelection", "Select one block of cells"],
  ])("%s is explained", async (code, advice) => {
    excel.refuse = ({ name }) => (name === "GetSelectedRange" ? code : undefined);
    await openCurveView();
    await click("Selection");
    expect(await excel.page.getByRole("alert").textContent()).toContain(advice);
  });
});

describe("the adapter on its own", () => {
  const plan = (parts) => ({ name: "New", blocks: [], formats: [], columnWidths: [], names: [], ...parts });
  const adapter = (method: string, ...args) => excel.page.evaluate(`adapter.${method}(...${JSON.stringify(args)})`);

  beforeEach(async () => {
    const pane = "PermutaPane = { mount: (element, workbook) => (window.adapter = workbook) }";
    excel = await StandInExcel.open(browser, server.origin, { pane });
    await excel.page.waitForFunction(() => "adapter" in window);
  });

  test("text stays text, whatever it looks like", async () => {
    const cells = [["=1+1", "+52", "-3", "@x", "1-2", "'quoted", "", 5, true, { formula: "=1+1" }]];
    await adapter("insertSheet", plan({ blocks: [{ at: "A1", cells }] }));
    const typed = Object.values(excel.workbook.sheets[1].typed);
    expect(typed).toEqual(["'=1+1", "'+52", "'-3", "'@x", "'1-2", "''quoted", "", 5, true, "=1+1"]);
  });

  test("a sheet of 6 MB arrives whole, in requests under 5 MB", async () => {
    const cells = Array.from({ length: 3000 }, (_, row) => [row, "ñ".repeat(1000)]);
    await adapter("insertSheet", plan({ blocks: [{ at: "B2", cells }] }));
    const { typed } = excel.workbook.sheets[1];
    expect(cells.map((_, row) => typed[`B${row + 2}`])).toEqual(cells.map(([row]) => row));
    expect(excel.requestSizes.reduce((sum, size) => sum + size)).toBeGreaterThan(6e6);
    expect(Math.max(...excel.requestSizes)).toBeLessThan(5e6);
  });

  test("a taken sheet or name is refused before anything is added", async () => {
    excel.workbook.names = { Mine: "=Sheet1!$A$1" };
    await expect(adapter("insertSheet", plan({ name: "SHEET1" }))).rejects.toThrow("already has “SHEET1”");
    const names = [{ name: "mine", refersTo: "$A$1" }];
    await expect(adapter("insertSheet", plan({ names }))).rejects.toThrow("already has “mine”");
    expect(excel.steps.filter(({ name }) => name === "Add")).toEqual([]);
  });

  test("a long selection is read in pieces, and an empty one is empty", async () => {
    const values = Array.from({ length: 30_001 }, (_, row) => [row, -row - 1]);
    excel.workbook.selection = { address: "B:C", at: "B3", values };
    expect(await excel.page.evaluate("adapter.readSelection().then(JSON.stringify)")).toBe(
      JSON.stringify({ address: "Sheet1!B3:C30003", values }),
    );
    expect(excel.steps.filter(({ name }) => name === "GetRangeByIndexes")).toHaveLength(2);
    excel.workbook.selection = { address: "F:F", at: "F1", values: [] };
    expect(await adapter("readSelection")).toEqual({ address: "Sheet1!F:F", values: [] });
  });

  test("a selection past the limit is refused unread", async () => {
    excel.workbook.selection = { address: "A:CV", at: "A1", values: Array(20_001).fill(Array(100).fill(1)) };
    await expect(adapter("readSelection")).rejects.toThrow("2,000,100 cells, and the limit is 2,000,000");
    expect(excel.steps.map(({ name }) => name)).not.toContain("GetRangeByIndexes");
  });

  test("charts get their own series, axes and place", async () => {
    const series = [
      { name: "Zero", x: "A2:A9", y: "B2:B9" },
      { name: "Quotes", x: "D2:D4", y: "E2:E4", stroke: "points" },
    ];
    const charts = [
      {
        kind: "scatter",
        title: "Curve",
        over: "H2:O20",
        series,
        xAxis: { title: "Years" },
        yAxis: { numberFormat: "0%" },
      },
      { kind: "column", title: "Ladder", over: "H22:O40", series: [series[0]] },
    ];
    await adapter("insertSheet", plan({ charts }));
    expect(excel.workbook.charts).toMatchObject([
      {
        type: "XYScatterLinesNoMarkers",
        over: "H2:O20",
        "Title.Text": "Curve",
        "X.Title.Text": "Years",
        "Y.NumberFormat": "0%",
        series: [
          { name: "Zero", x: "New!A2:A9", y: "New!B2:B9" },
          { name: "Quotes", x: "New!D2:D4", y: "New!E2:E4", ChartType: "XYScatter" },
        ],
      },
      { type: "ColumnClustered", "Legend.Visible": false, series: [{ name: "Zero", fill: expect.any(String) }] },
    ]);
  });

  function showSpill() {
    const { workbook } = excel;
    workbook.sheets[0].typed.E4 = "=SEQUENCE(2,2)";
    workbook.shown = { "Sheet1!E4": 1, "Sheet1!F4": 2, "Sheet1!E5": 3, "Sheet1!F5": 4, "Sheet1!A2": "=text" };
    workbook.spills = ["E4:F5"];
    workbook.names = { Four: "=Sheet1!$E$4#", Alias: "=Four", Rate: "=0.05", Lost: "=#REF!$A$1", _xlfn: "=1" };
  }

  test("reads ranges, spills, names and tables, and explains what it cannot", async () => {
    showSpill();
    const read = async (reference) => ((await adapter("readRange", reference)) as { values }).values.join(";");
    for (const reference of ["e4:f5", "'Sheet1'!$E$4#", "Four", "Alias", "Sheet1!Four"]) {
      expect([reference, await read(reference)]).toEqual([reference, "1,2;3,4"]);
    }
    excel.workbook.sheetNames = { Four: "=Sheet1!$F$5" };
    expect([await read("Sheet1!Four"), await read("Four")]).toEqual(["4", "1,2;3,4"]);
    excel.workbook.tables = [{ Name: "Trades", sheet: "Sheet1", range: "E4:F5" }];
    expect([await read("Trades"), await read("Trades[#All]")]).toEqual(["3,4", "1,2;3,4"]);

    await expect(read("A2#")).rejects.toThrow("Sheet1!A2 holds no formula");
    await expect(read("Other!A1")).rejects.toThrow("no sheet “Other”");
    for (const reference of ["Rate", "Lost", "Nothing", "1+1"]) {
      await expect(read(reference)).rejects.toThrow(`“${reference}” is not a range`);
    }
    await expect(adapter("readRange", "Four", 3)).rejects.toThrow("4 cells, and the limit is 3");
  });

  test("lists names with their first cell, and gives the selection as an argument", async () => {
    showSpill();
    expect(await adapter("definedNames")).toEqual([
      { name: "Four", refersTo: "Sheet1!$E$4#", firstCell: 1 },
      { name: "Alias", refersTo: "Four" },
      { name: "Rate", refersTo: "0.05" },
      { name: "Lost", refersTo: "#REF!$A$1" },
    ]);
    const selections: [string, string, unknown[][], string][] = [
      ["F5", "F5", [[4]], "Sheet1!$E$4#"],
      [
        "E:F",
        "E4",
        [
          [1, 2],
          [3, 4],
        ],
        "Sheet1!$E$4#",
      ],
      ["F5:G5", "F5", [[4, 5]], "Sheet1!$F$5:$G$5"],
      ["J:K", "J1", [], "Sheet1!$J:$K"],
    ];
    for (const [address, at, values, expected] of selections) {
      excel.workbook.selection = { address, at, values };
      expect(await adapter("selectionReference")).toBe(expected);
    }
  });

  test("the active cell has its spill's formula, and an error's message as the function gives it", async () => {
    showSpill();
    const { workbook } = excel;
    workbook.selection = {
      address: "F5",
      at: "A20",
      values: [
        ["1x1", 0.05],
        ["6y1", 0.05],
      ],
    };
    expect(await adapter("activeCell")).toEqual({
      sheet: "Sheet1",
      address: "F5",
      value: 4,
      formula: "=SEQUENCE(2,2)",
    });

    workbook.selection.address = "H1";
    workbook.sheets[0].typed.H1 = "=CURVE.BUILD(DATE(2012,1,23),A20:B21)";
    workbook.shown["Sheet1!H1"] = "#¡VALOR!";
    const { message } = await excel.call("CURVE.BUILD", 40931, workbook.selection.values);
    expect(message).toContain("6y1");
    expect(await adapter("activeCell")).toMatchObject({ error: { code: "#VALUE!", message } });

    workbook.sheets[0].typed.H1 = "=CURVE.BUILD(TODAY(),A20:B21)";
    expect(await adapter("activeCell")).toMatchObject({ error: { code: "#VALUE!", message: undefined } });
  });

  test("keeps settings, and probes the dates", async () => {
    expect(await adapter("getSetting", "hedge")).toBeUndefined();
    await adapter("setSetting", "hedge", { format: 1, lots: ["Date(5)"] });
    expect(await adapter("getSetting", "hedge")).toEqual({ format: 1, lots: ["Date(5)"] });

    expect(await adapter("uses1904Dates")).toBe(false);
    excel.workbook.uses1904 = true;
    expect(await adapter("uses1904Dates")).toBe(true);
  });

  test("reports changes until it is told to stop", async () => {
    await excel.page.evaluate(`heard = []; stopped = [];
      adapter.onChange((change) => heard.push(change));
      adapter.onChange((change) => stopped.push(change))()`);
    for (let round = 0; round < 3; round++) await adapter("takenNames");
    expect(excel.steps.map(({ name }) => name)).toContain("_RegisterCalculatedEvent");
    for (const [index, event] of (["changed", "calculated", "selectionChanged"] as const).entries()) {
      await excel.raise(event);
      await excel.page.waitForFunction((count) => heard.length > count, index);
    }
    expect(await excel.page.evaluate("[heard, stopped]")).toEqual([["cells", "cells", "selection"], []]);
  });
});
