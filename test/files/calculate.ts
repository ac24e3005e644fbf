import fs from "node:fs";
import path from "node:path";
import vm from "node:vm";
import { offset, positionOf } from "../../taskpane/sheets/address";
import type { SheetPlan } from "../../taskpane/workbook";

const dist = path.join(__dirname, "../../dist");
const { functions } = JSON.parse(fs.readFileSync(path.join(dist, "functions.json"), "utf8"));
const bodies = {};
vm.runInNewContext(fs.readFileSync(path.join(dist, "functions.js"), "utf8"), {
  CustomFunctions: {
    associate: (id, body) => (bodies[id] = body),
    Error: function (code, message) {
      return new Error(`${code} ${message}`);
    },
    ErrorCode: { invalidValue: "#VALUE!", notAvailable: "#N/A" },
  },
});

function cellsIn(range: string): string[][] {
  const [first, last = first] = range.split(":");
  const [from, to] = [positionOf(first), positionOf(last)];
  return Array.from({ length: to.row - from.row + 1 }, (_, row) =>
    Array.from({ length: to.column - from.column + 1 }, (_, column) => offset(first, row, column)),
  );
}

/**
 * Runs a plan's formulas, in order, on the built functions. Fails if a block or a spill lands on another. `elsewhere`
 * holds the names of other sheets.
 */
export function calculate(plan: SheetPlan, elsewhere = {}) {
  const values = {};
  const spills = {};
  const place = (at: string, rows) =>
    rows.forEach((cells, row) =>
      cells.forEach((value, column) => {
        expect(values).not.toHaveProperty(offset(at, row, column));
        values[offset(at, row, column)] = value;
      }),
    );
  const referredTo = (reference: string) =>
    reference.endsWith("#") ? spills[reference.replace(/[$#]/g, "")] : argument(reference.replace(/\$/g, ""));
  function argument(text: string) {
    if (!text || text in elsewhere) return elsewhere[text] ?? null;
    if (text.startsWith('"')) return [[text.slice(1, -1)]];
    const named = plan.names.find(({ name }) => name === text);
    if (named) return referredTo(named.refersTo);
    return cellsIn(text).map((row) => row.map((cell) => values[cell]));
  }
  for (const { at, cells } of plan.blocks) place(at, cells);
  for (const [at, { formula }] of Object.entries<{ formula?: string }>(values)) {
    if (!formula) continue;
    const [, name, list] = /^=([\w.]+)\((.*)\)$/.exec(formula);
    const { id, parameters } = functions.find((entry) => entry.name === name);
    const args = list.split(",").map(argument);
    const result = bodies[id](...parameters.map((_, index) => args[index] ?? null));
    delete values[at];
    place(at, (spills[at] = Array.isArray(result) ? result : [[result]]));
  }
  const beside = (label: string) =>
    values[
      offset(
        Object.keys(values).find((at) => values[at] === label),
        0,
        1,
      )
    ];
  const formatOf = (cell: string) =>
    plan.formats.filter(({ range, numberFormat }) => numberFormat && cellsIn(range).flat().includes(cell)).at(-1)
      ?.numberFormat;
  return { values, spills, beside, formatOf, named: referredTo(plan.names[0].refersTo) };
}

/** Calls a built function. A lone value stands for one cell. */
export function callFunction(name: string, ...args) {
  const { id, parameters } = functions.find((entry) => entry.name === name);
  return bodies[id](
    ...parameters.map((_, at) => (args[at] == null ? null : Array.isArray(args[at]) ? args[at] : [[args[at]]])),
  );
}
