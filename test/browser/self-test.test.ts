import fs from "node:fs";
import path from "node:path";
import { launchBrowser, serveDist } from "./support/browser";
import { findingsAfter, notPassed, repeated, reportIn } from "./support/self-test";
import { openWorkbook, type WorkbookPage } from "./support/workbook";

/** Globals of the page. */
declare const permuta, fault, CustomFunctions;

let browser, server, book: WorkbookPage;

/** Runs in the page, before functions.js. Calls from cells pass through `fault.call`; direct ones do not. */
function interceptCells() {
  const { associate } = CustomFunctions;
  Object.assign(globalThis, { fault: {} });
  CustomFunctions.associate = (id, body) =>
    associate(id, (...args) =>
      fault.call ? fault.call(id, args, async (given = args) => body(...given)) : body(...args),
    );
}

/** Runs in the page. Each sheet passes through `fault.plan` on its way in. */
function interceptSheets() {
  const { workbook } = permuta;
  const insert = workbook.insertSheet.bind(workbook);
  workbook.insertSheet = (plan) => insert({ ...plan, ...fault.plan?.(plan) });
}

/** A way to misbehave. Its functions run in the page, with the helpers below. */
interface Fault {
  call?(name: string, args, run: (args?) => Promise<unknown[][]>);
  plan?(plan);
}

const eachCell = (rows, change) => (Array.isArray(rows) ? rows.map((row) => row.map((cell) => change(cell))) : rows);
const eachEntry = (plan, change) => ({
  blocks: plan.blocks.map(({ at, cells }) => ({ at, cells: eachCell(cells, change) })),
});
const errorOf = (code: string) => new CustomFunctions.Error(code);

function misbehave({ call, plan }: Fault) {
  const helpers = `const eachCell = ${eachCell}, eachEntry = ${eachEntry}, errorOf = ${errorOf};`;
  return book.page.evaluate(`{ ${helpers} globalThis.fault = { call: ${call}, plan: ${plan} }; } 0`);
}

const saved = () =>
  book.page.evaluate(async () => {
    await permuta.workbook.calculated();
    const { sheets, sheetOrder, resources } = permuta.grid.book.save();
    const selection = permuta.grid.book.getActiveRange().getA1Notation(true);
    return {
      sheets,
      sheetOrder,
      resources,
      selection,
      workspace: await permuta.workbook.getSetting("permuta.workspace"),
    };
  });

beforeAll(async () => {
  [browser, server] = await Promise.all([launchBrowser(), serveDist()]);
  const bundle = fs.readFileSync(path.join(__dirname, "../../dist/functions.js"), "utf8");
  const files = { "functions.js": `(${interceptCells})();\n${bundle}` };
  book = await openWorkbook(browser, server.origin, {
    sample: "2012",
    files,
    permissions: ["clipboard-read", "clipboard-write"],
  });
  await book.page.evaluate(interceptSheets);
});

afterAll(async () => {
  await book?.close();
  await browser?.close();
  await server?.close();
});

test("one click passes every check, leaves the workbook as it was, and reports nothing of it", async () => {
  const names = [{ name: "PermutaTest", refersTo: "$A$1" }];
  await book.insertSheet({
    name: "Permuta test",
    blocks: [{ at: "A1", cells: [["Banco Secreto", 987654321]] }],
    names,
  });
  await book.type("C3", "mine");
  const before = await saved();

  const findings = await findingsAfter(book.pane, "Run the self-test");
  expect([Object.keys(findings).length, notPassed(findings)]).toEqual([16, []]);
  expect(await saved()).toEqual(before);
  await book.page.evaluate(() => permuta.grid.api.undo());
  expect([await book.value("C3"), await book.value("A1")]).toEqual(["", "Banco Secreto"]);

  await book.pane.getByRole("button", { name: "Copy the report" }).click();
  const report = await book.page.evaluate(() => navigator.clipboard.readText());
  expect(report).toBe(await reportIn(book.pane));
  expect(report).toMatch(/^Self-test of Permuta \d[^]*\[Passed\] Largest result/);
  expect(report).not.toMatch(/Secreto|987654321|Sample|127\.0\.0\.1/);
});

const FAULTS: [fault: string, check: string, expected: RegExp, Fault][] = [
  [
    "functions need a namespace",
    "Names of functions",
    /^Failed.*shows "#NAME\?".*--namespace/,
    { call: () => Promise.reject(errorOf("#NAME?")) },
  ],
  [
    "an older list of functions is kept",
    "Every function's example",
    /^Failed1 of \d+ functions differ from a direct call: CDS.SURVIVAL\..*older list/,
    { call: (name, _, run) => (name === "CDS.SURVIVAL" ? Promise.reject(errorOf("#NAME?")) : run()) },
  ],
  [
    "one cell of one result is out by a millionth",
    "Every function's example",
    /^Failed1 of \d+ functions.*CURVE.DF, row 3, column 1.*Do not rely/,
    {
      call: async (name, _, run) => {
        const rows = await run();
        return name === "CURVE.DF" ? rows.map(([factor], row) => [Number(factor) + (row === 2 ? 1e-6 : 0)]) : rows;
      },
    },
  ],
  [
    "cells keep 15 digits and blanks arrive as 0, which is no fault",
    "Every function's example",
    /^Passed/,
    {
      call: async (_, args, run) => {
        const result = await run(args.map((cells) => eachCell(cells, (cell) => (cell === "" ? 0 : cell))));
        return eachCell(result, (cell) => (typeof cell === "number" ? Number(cell.toPrecision(15)) : cell));
      },
    },
  ],
  [
    "a name on a spill becomes a fixed address",
    "A name on a spill",
    /^Failed.*did not follow.*Name Manager/,
    {
      plan: ({ names }) => ({
        names: names.map((name) => ({
          ...name,
          refersTo: name.refersTo.replace(/(\d+)#/, (_, row) => `${row}:$A$${+row + 3}`),
        })),
      }),
    },
  ],
  [
    "blanks arrive as 0",
    "Blank cells",
    /^CautionThey arrive as 0/,
    { call: (_, args, run) => run(args.map((cells) => eachCell(cells, (cell) => (cell === "" ? 0 : cell)))) },
  ],
  [
    "blanks arrive as FALSE",
    "Blank cells",
    /^Failed.*changes a result/,
    { call: (_, args, run) => run(args.map((cells) => eachCell(cells, (cell) => (cell === "" ? false : cell)))) },
  ],
  [
    "an error cell stops the call",
    "Error cells",
    /^Caution.*whole formula/,
    { call: (_, args, run) => (args.flat(2).some((cell) => cell?.code) ? Promise.reject(errorOf("#DIV/0!")) : run()) },
  ],
  [
    "an error cell arrives as its number",
    "Error cells",
    /^Failed.*could pass over it/,
    { call: (_, args, run) => run(args.map((cells) => eachCell(cells, (cell) => (cell.code ? 2007 : cell)))) },
  ],
  [
    "an error in a result shows as 0",
    "Error cells",
    /^Failed.*shows 0 in place of "#VALUE!"/,
    { call: async (_, __, run) => eachCell(await run(), (cell) => (cell.code ? 0 : cell)) },
  ],
  [
    "an @ is put before each formula",
    "Spills and the implicit @",
    /^Failed.*stored the formula as =@CAL.YEARFRAC.*Delete each @/,
    { plan: (plan) => eachEntry(plan, (cell) => (cell.formula ? { formula: cell.formula.replace("=", "=@") } : cell)) },
  ],
  [
    "a range arrives cut down to one cell",
    "Spills and the implicit @",
    /^Failed.*row 2, column 1, shows nothing/,
    { call: (_, args, run) => run(args.map((cells) => (Array.isArray(cells) ? [[cells[0][0]]] : cells))) },
  ],
  [
    "a table does not take in a new row",
    "A growing table",
    /^Caution.*AutoCorrect/,
    { plan: ({ names }) => ({ names: names.map((name) => ({ ...name, grows: false })) }) },
  ],
  [
    "a function sees a table as it first was",
    "A growing table",
    /^Failed.*even once the table was resized/,
    { call: (name, [trades, ...rest], run) => (name === "BOOK.NPV" ? run([trades.slice(0, 3), ...rest]) : run()) },
  ],
  [
    "a chart keeps a series of its own",
    "A chart",
    /^CautionA chart of one series has 2/,
    {
      plan: ({ charts }) => ({
        charts: charts.map((chart) => ({ ...chart, series: [...chart.series, ...chart.series] })),
      }),
    },
  ],
  [
    "a chart draws other cells",
    "A chart",
    /^Caution.*does not draw its cells/,
    {
      plan: ({ charts }) => ({
        charts: charts.map((chart) => ({ ...chart, series: [{ ...chart.series[0], y: chart.series[0].x }] })),
      }),
    },
  ],
  [
    "the locale takes yyyy for letters",
    "Number formats",
    /^Caution.*read yyyy-09-18/,
    {
      plan: ({ formats }) => ({
        formats: formats.map((each) => ({ ...each, numberFormat: each.numberFormat?.replace("yyyy", '"yyyy"') })),
      }),
    },
  ],
  [
    "precision is as displayed",
    "Number formats",
    /^Failed.*precision as displayed/,
    { plan: (plan) => eachEntry(plan, (cell) => (typeof cell === "number" ? Number(cell.toFixed(2)) : cell)) },
  ],
  [
    "text is read as a number",
    "Number formats",
    /^Failed.*shows 7 in place of "007"/,
    { plan: (plan) => eachEntry(plan, (cell) => (cell === "007" ? 7 : cell)) },
  ],
  [
    "an argument past 10,000 cells gives #CALC!",
    "Largest argument",
    /^CautionA table of 9,505 cells arrives whole, and one of 20,005 does not.*#CALC!/,
    { call: (_, args, run) => (args.flat(2).length > 10_000 ? Promise.reject(errorOf("#CALC!")) : run()) },
  ],
  [
    "a large argument loses its last row",
    "Largest argument",
    /^FailedA table of 9,505 cells arrives whole/,
    { call: (_, [first, ...rest], run) => run([first.length > 2000 ? first.slice(0, -1) : first, ...rest]) },
  ],
  [
    "a large result is cut short",
    "Largest result",
    /^FailedA result of 10,000 cells arrives whole, and one of 100,000 does not/,
    { call: async (_, __, run) => (await run()).slice(0, 1000) },
  ],
  [
    "formulas keep their first value",
    "Recalculation",
    /^FailedFormulas did not follow/,
    { call: (name, args, run) => (name === "SWAP.NPV" ? (fault[args[2]] ??= run()) : run()) },
  ],
  [
    "each call takes 20 ms by the page's clock",
    "Recalculation",
    /^Caution1,000 SWAP.NPV formulas followed.* in \d\d\.\d s.*one BOOK.NPV/,
    {
      call: (_, __, run) => {
        const { now } = Date;
        fault.clock ??= Object.assign(Date, { now: () => now() + fault.delay });
        fault.delay = (fault.delay ?? 0) + 20;
        return run();
      },
    },
  ],
];

test("it tells when the script lacks a function that the list names", async () => {
  await book.page.evaluate(() => {
    const bodies = globalThis["PermutaFunctions"];
    Object.assign(globalThis, { PermutaFunctions: new Map([...bodies].slice(2)), bodies });
  });
  expect(await repeated(book.pane, "Functions loaded")).toMatch(/^Failed2 of the functions did not load.*one build/);
  await book.page.evaluate(() => void (globalThis["PermutaFunctions"] = globalThis["bodies"]));
});

test.each(FAULTS)("it tells when %s", async (_, check, expected, how) => {
  const before = await book.takenNames();
  await misbehave(how);
  expect(await repeated(book.pane, check)).toMatch(expected);
  expect(await book.takenNames()).toEqual(before);
});
