import { launchBrowser, serveDist } from "./support/browser";
import { PROBE_ADDIN } from "./support/probe-addin";
import { openWorkbook, type WorkbookPage } from "./support/workbook";

/** Globals of the page. */
declare const permuta, probe, heard;

let browser, server;
let book: WorkbookPage;
let sheets = 0;

beforeAll(async () => {
  [browser, server] = await Promise.all([launchBrowser(), serveDist()]);
  book = await openWorkbook(browser, server.origin, {
    files: PROBE_ADDIN,
    permissions: ["clipboard-read", "clipboard-write"],
  });
});

afterAll(async () => {
  try {
    await book?.close();
  } finally {
    await Promise.all([browser?.close(), server?.close()]);
  }
});

const f = (formula) => ({ formula });
const column = async (address) => (await book.values(address)).flat();

/** A new sheet, from blocks of cells keyed by their top-left address. */
async function sheet(blocks, names = {}) {
  const name = `Test's ${++sheets}`;
  await book.insertSheet({
    name,
    blocks: Object.keys(blocks).map((at) => ({ at, cells: blocks[at] })),
    names: Object.keys(names).map((key) => ({ name: key, refersTo: names[key] })),
  });
  return `'Test''s ${sheets}'`;
}

describe("arguments", () => {
  test.each([
    ["1", [1, null, null]],
    ["1,,2", [1, null, [[2]]]],
    ["1,2,", [1, 2, null]],
    [
      '"7.5%",TRUE,{1,2;3,4}',
      [
        "7.5%",
        true,
        [
          [1, 2],
          [3, 4],
        ],
      ],
    ],
    ["A1,B1,A1", [0, false, [[0]]]],
    [
      "A2,B2,A1:B2",
      [
        "",
        { error: "#DIV/0!" },
        [
          [0, false],
          ["", { error: "#DIV/0!" }],
        ],
      ],
    ],
    ["1,,IF(TRUE,A1:B1,0)", [1, null, [[0, false]]]],
    ['"A1#",-A1', ["A1#", 0, null]],
  ])("(%s) arrive as Excel passes them", async (typed, expected) => {
    await sheet({
      A1: [
        [0, false],
        ["", f("=1/0")],
      ],
      D5: [[f(`=PROBE.ARGS(${typed})`)]],
    });
    expect(JSON.parse(String(await book.value("D5")))).toEqual(expected);
  });

  test.each([
    ["=PROBE.ARGS(C1:C2)", "first takes one value"],
    ["=PROBE.ARGS(1,2,3,4)", "at most 3 arguments"],
    ["=PROBE.ARGS()", "needs the argument first"],
    ['=PROBE.COUNT("many")', 'count cannot be "many"'],
  ])("%s is refused", async (formula, message) => {
    await sheet({ A1: [[f(formula)]] });
    expect(await book.value("A1")).toBe("#VALUE!");
    await book.message.getByText(message).waitFor();
  });
});

describe("values", () => {
  const awkward = [
    "30/360",
    "1/2",
    "7.5%",
    "007",
    "12",
    "2012-01-23",
    "TRUE",
    "=1+1",
    "+1",
    "#N/A",
    '"a"',
    "{1,2}",
    "'a",
  ];
  const cells = [...awkward, 0.9998676847480165, 0.35461576015743035, 1.2345678901234566e-9, true].map((v) => [v]);
  const last = cells.length;

  test("text and all 17 digits survive a plan, a call, a spill and a second call", async () => {
    await sheet({ A1: cells, B1: [[f(`=PROBE.ECHO(A1:A${last})`), f("=PROBE.ARGS(1,,B1#)")]] });
    expect(await book.values(`A1:A${last}`)).toEqual(cells);
    expect(await book.values(`B1:B${last}`)).toEqual(cells);
    expect(JSON.parse(String(await book.value("C1")))[2]).toEqual(cells);
  });

  test("a copied spill keeps them too, pasted as values or as a formula", async () => {
    await sheet({ A1: cells, B1: [[f(`=PROBE.ECHO($A$1:$A$${last})`)]] });
    await book.select(`B1:B${last}`);
    await book.page.keyboard.press("ControlOrMeta+c");
    await book.page.evaluate(async () => {
      while (!(await navigator.clipboard.readText()).includes("30/360")) await new Promise(requestAnimationFrame);
    });
    await book.select("D1");
    await book.page.keyboard.press("ControlOrMeta+Shift+v");
    await book.page.waitForFunction(() => permuta.grid.book.getActiveSheet().getRange("D1").getValue() !== null);
    expect(await book.values(`D1:D${last}`)).toEqual(cells);
    expect(await book.formula("D1")).toBe("");

    await book.select("F1");
    await book.page.keyboard.press("ControlOrMeta+v");
    await book.page.waitForFunction(() => permuta.grid.book.getActiveSheet().getRange("F1").getFormula());
    expect(await book.values(`F1:F${last}`)).toEqual(cells);
  });
});

describe("A1#", () => {
  test("follows a spill as it grows, shrinks, fails and comes back", async () => {
    const first = await sheet(
      { A1: [[3, f("=PROBE.COUNT(A1)"), f("=SUM(B1#)"), f("=SUM(Counted)"), f("=SUM(PROBE.ECHO(-B1#))"), f("=B1#")]] },
      { Counted: "$B$1#" },
    );
    await book.type("G1", "=SUM(F1#)");
    await book.type("H1", `=SUM(${first}!$B$1#*2)`);
    for (const count of [3, 6, 2, 1, "many", 4]) {
      await book.type("A1", String(count));
      const sum = (Number(count) * (Number(count) + 1)) / 2;
      const expected = count === "many" ? Array(6).fill("#VALUE!") : [sum, sum, -sum, 1, sum, 2 * sum];
      expect(await column("C1:H1")).toEqual(expected);
    }
  });

  test("is typed, kept as typed, and moves when a row is inserted", async () => {
    await sheet({ A2: [[f("=PROBE.COUNT(3)"), f("=SUM(Moved)")]] }, { Moved: "$A$2#" });
    await book.type("C2", "=A2#");
    await book.page.evaluate(() => void permuta.grid.book.getActiveSheet().insertRowBefore(0));
    expect(await book.formula("C3")).toBe("=A3#");
    expect(await book.values("B3:C5")).toEqual([
      [6, 1],
      ["", 2],
      ["", 3],
    ]);
  });

  test("is #REF! on a constant or a blocked spill, until the block is cleared", async () => {
    await sheet({ A1: [[f("=PROBE.COUNT(3)"), f("=SUM(A1#)"), 5, f("=SUM(C1#)")]] });
    await book.type("A3", "9");
    expect(await column("A1:D1")).toEqual(["#SPILL!", "#REF!", 5, "#REF!"]);
    await book.select("A3");
    await book.page.keyboard.press("Delete");
    expect(await column("A1:B1")).toEqual([1, 6]);
  });
});

test("a change runs down a chain of spills that refer to each other's inner cells", async () => {
  const link = (from) => f(`=PROBE.LATER(${from}2*2)`);
  await sheet({ A1: [[f("=B2"), link("C"), link("D"), link("E"), link("F")]], F2: [[1]] });
  expect(await book.value("A1")).toBe(16);
  await book.type("F2", "3");
  expect(await book.value("A1")).toBe(48);
});

test("an async function spills, and is canceled when its input changes", async () => {
  await sheet({ A1: [[2, f("=PROBE.LATER(A1)"), f("=SUM(B1#)")]] });
  expect(await book.value("C1")).toBe(4);
  await book.page.evaluate(() => void permuta.grid.book.getActiveSheet().getRange("A1").setValue("never"));
  await book.page.waitForFunction(() => probe.waiting);
  await book.type("A1", "5");
  expect(await book.value("C1")).toBe(10);
  expect(await book.page.evaluate(() => probe.canceled)).toBe(1);
});

test("an error's message shows as text, and goes with the error", async () => {
  await sheet({ A1: [[f('=PROBE.FAIL("<b>Mend row 3.</b>")')]] });
  expect(await book.errorMessage("A1")).toBe("A1 #N/A <b>Mend row 3.</b>");
  await book.type("A1", "=NA()");
  await book.select("A1");
  await book.message.getByText("Check the formula").waitFor();
  expect(await book.errorMessage("A1")).not.toContain("Mend");
});

test("the selection is trimmed to the cells in use, spilled ones included", async () => {
  const name = await sheet({ B3: [["a", f("=PROBE.COUNT(2)")]] });
  await book.select("A1:F20");
  expect(await book.page.evaluate(() => permuta.workbook.readSelection())).toEqual({
    address: `${name}!B3:C4`,
    values: [
      ["a", 1],
      ["", 2],
    ],
  });
});

test("a plan with a taken name changes nothing", async () => {
  await book.insertSheet({ name: "Once", names: [{ name: "Single", refersTo: "$A$1" }] });
  const before = await book.takenNames();
  await expect(book.insertSheet({ name: "ONCE" })).rejects.toThrow("already has “ONCE”");
  const plan = { name: "Twice", names: [{ name: "single", refersTo: "$A$1" }] };
  await expect(book.insertSheet(plan)).rejects.toThrow("already has “single”");
  await expect(book.insertSheet({ ...plan, names: [{ name: "IRS28", refersTo: "$A$1" }] })).rejects.toThrow(
    "“IRS28” cannot",
  );
  expect(await book.takenNames()).toEqual(before);
});

describe("the pane's view of the workbook", () => {
  test("reads ranges, spills and names, and explains what it cannot", async () => {
    const name = await sheet({ B2: [[f("=PROBE.COUNT(3)"), "text"]] }, { Three: "$B$2#" });
    for (const reference of ["b2:b4", "B2#", `${name}!$B$2#`, "three", `${name}!Three`, "B:B"]) {
      expect(await book.ask("readRange", reference)).toEqual({ address: `${name}!B2:B4`, values: [[1], [2], [3]] });
    }
    expect(await book.ask("definedNames")).toContainEqual({ name: "Three", refersTo: `${name}!$B$2#`, firstCell: 1 });
    await expect(book.ask("readRange", "C2#")).rejects.toThrow("C2 holds no formula");
    await expect(book.ask("readRange", "Other!A1")).rejects.toThrow("no sheet “Other”");
    await expect(book.ask("readRange", "Nothing")).rejects.toThrow("“Nothing” is not a range");
    await expect(book.ask("readRange", "Three", 2)).rejects.toThrow("3 cells, and the limit is 2");
    await expect(book.ask("readRange", "A1:Z1000000")).rejects.toThrow("the limit is 2,000,000");
  });

  test("gives the selection as an argument, and the active cell with its error", async () => {
    const name = await sheet({ B2: [[f("=PROBE.COUNT(3)"), f('=PROBE.FAIL("Mend it.")')]] });
    const selections = { B3: "$B$2#", "A1:B9": "$B$2#", "A1:F9": "$B$2:$C$4", "H1:H2": "$H$1:$H$2" };
    for (const [selected, argument] of Object.entries(selections)) {
      await book.select(selected);
      expect(await book.ask("selectionReference")).toBe(`${name}!${argument}`);
    }
    expect((await book.ask("readSelection")).values).toEqual([]);
    await book.select("B4");
    expect(await book.ask("activeCell")).toMatchObject({
      address: "B4",
      value: 3,
      formula: "=PROBE.COUNT(3)",
      error: undefined,
    });
    await book.select("C2");
    expect((await book.ask("activeCell")).error).toEqual({ code: "#N/A", message: "Mend it." });
    expect(await book.ask("uses1904Dates")).toBe(false);
  });

  test("hears of edits and of the selection", async () => {
    await sheet({});
    await book.page.evaluate("heard = new Set(); void permuta.workbook.onChange((change) => heard.add(change))");
    await book.type("B2", "5");
    await book.page.waitForFunction(() => heard.size === 2);
    expect(await book.page.evaluate("[...heard].sort()")).toEqual(["cells", "selection"]);
  });

  test("a chart is drawn from its cells, and follows them when they change or move", async () => {
    const series = [{ name: "DV01", x: "A1:A2", y: "B1:B2" }];
    await book.insertSheet({
      name: "Chart",
      blocks: [
        {
          at: "A1",
          cells: [
            ["1Y", 10],
            ["2Y", f("=C1"), ""],
          ],
        },
      ],
      charts: [{ kind: "column", title: "Ladder", over: "D3:I18", series }],
    });
    const barPixels = () =>
      book.page.evaluate(async () => {
        for (let frame = 0; frame < 3; frame++) await new Promise(requestAnimationFrame);
        const canvas = document.querySelector<HTMLCanvasElement>("canvas[id^=univer-sheet-main-canvas]");
        const { data } = canvas.getContext("2d").getImageData(0, 0, canvas.width, canvas.height);
        const teal = 0xff5f6a0b;
        return new Uint32Array(data.buffer).filter((pixel) => pixel === teal).length;
      });
    const oneBar = await barPixels();
    expect(oneBar).toBeGreaterThan(10_000);
    await book.type("C1", "5");
    expect((await barPixels()) / oneBar).toBeCloseTo(1.5, 1);
    await book.page.evaluate(() => void permuta.grid.book.getActiveSheet().insertRowBefore(0));
    await book.calculated();
    expect((await barPixels()) / oneBar).toBeCloseTo(1.5, 1);
  });
});

describe("edits", () => {
  const sheetName = () => `Test's ${sheets}`;
  const write = (at, cells, formats = []) => ({ sheet: sheetName(), blocks: [{ at, cells }], formats });

  test("a name that moves recalculates a chain of spills, and the view stays where it was", async () => {
    await sheet(
      { A1: [[1], [2]], C1: [[f("=PROBE.ECHO(moving)"), f("=PROBE.ECHO(C1#*10)"), f("=SUM(Tens)"), f("=D3+0")]] },
      { Moving: "$A$1:$A$2", Tens: "$D$1#" },
    );
    const target = sheetName();
    const grow = { writes: [write("A2", [[5], [7]])], names: [{ name: "MOVING", sheet: target, range: "A1:A3" }] };
    await sheet({ A1: [[f("=SUM(Tens)"), f("=SUM(Fresh)")]] });
    await book.select("B7");
    await book.ask("edit", grow);
    expect(await column(`'${target.replace("'", "''")}'!E1:F1`)).toEqual([130, 70]);
    const names = ["Moving", "Fresh"].map((name) => ({ name, sheet: target, range: "A2" }));
    await book.ask("edit", { writes: [], names });
    expect(await column("A1:B1")).toEqual([50, 5]);
    expect(await book.ask("activeCell")).toMatchObject({ sheet: sheetName(), address: "B7" });

    // A cell that a name has only now taken in is followed too.
    await book.ask("edit", { writes: [], names: [{ name: "Moving", sheet: target, range: "A3:A4" }] });
    await book.ask("edit", { writes: [{ sheet: target, blocks: [{ at: "A4", cells: [[1]] }] }] });
    expect(await book.value("A1")).toBe(80);
  });

  test("entries are replaced, cleared and read back as typed, and keep their formats", async () => {
    await sheet({ A1: [[f("=1+1"), "text", 3, f("=PROBE.COUNT(2)"), true]] }, { Typed: "$A$1:$E$2" });
    await book.ask("edit", { writes: [write("A1", [], [{ range: "A1:C1", numberFormat: "0.00%" }])] });
    await book.ask("edit", { writes: [write("A1", [["=1+1", f("=C1&7"), ""], ["007"]]), write("A30000", [[1]])] });
    expect(await book.ask("readEntries", "Typed")).toEqual({
      sheet: sheetName(),
      range: "A1:E2",
      entries: [
        ["=1+1", f("=C1&7"), "", f("=PROBE.COUNT(2)"), true],
        ["007", "", "", 2, ""],
      ],
    });
    expect(await book.value("A30000")).toBe(1);
    const format = await book.page.evaluate(() => permuta.grid.book.getActiveSheet().getRange("C1").getNumberFormat());
    expect(format).toBe("0.00%");

    const bad = { writes: [write("A1", [[9]])], names: [{ name: "Typed", sheet: "Gone", range: "A1" }] };
    await expect(book.ask("edit", bad)).rejects.toThrow("no sheet “Gone”");
    expect(await book.value("A1")).toBe("=1+1");
  });

  test("a growing name takes in a row typed under it, and stands for its region", async () => {
    const cells = [
      ["id", "amount", "", f("=SUM(Deals)"), "", 1],
      ["a", 10, "", "", "", "", 2],
    ];
    await book.insertSheet({
      name: "Deals",
      blocks: [{ at: "A1", cells }],
      names: [{ name: "Deals", refersTo: "$A$1:$B$2", grows: true }],
    });
    await book.type("B4", "7");
    expect(await book.value("D1")).toBe(10);
    await book.type("B3", "5");
    expect(await book.value("D1")).toBe(22);
    expect(await book.ask("readRegion")).toBe("Deals");
    await book.showSheet("Sheet1");
    await book.ask("show", "Deals");
    expect([await book.activeSheet(), await book.ask("selectionReference")]).toEqual(["Deals", "Deals"]);
    await book.ask("show", "G2");
    expect(await book.ask("readRegion")).toBe("Deals!$F$1:$G$2");
  });
});
