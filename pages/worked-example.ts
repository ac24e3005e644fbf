import { EXAMPLES } from "../functions/help/examples";
import type { Example, Input, InputCall, InputTable, Typed } from "../functions/help/examples/example";
import { area, offset } from "../taskpane/sheets/address";
import { quoted } from "../taskpane/sheets/plan";
import { messageOf, type Phrase } from "../taskpane/text";
import type { Catalogue, Rows } from "../taskpane/views/help/catalogue";
import { exampleResult } from "../taskpane/views/help/reference/sheet";
import { PAGE_TEXT } from "./text";

export interface TableStep {
  readonly title: Phrase;
  readonly cells: string;
  readonly table: InputTable;
}

export interface FormulaStep {
  readonly title: Phrase;
  readonly cells: string;
  readonly formula: string;
  readonly result: Rows;
  readonly shows: Example["shows"];
}

export type Step = TableStep | FormulaStep;

const isPercentage = (text: string) => /^-?[\d.]+%$/.test(text);

const literal = (typed: Typed) => (typeof typed === "number" || isPercentage(typed) ? String(typed) : quoted(typed));

async function resultOf(call: InputCall, catalogue: Catalogue): Promise<Rows> {
  const refuse = (failure: unknown) => {
    throw new Error(`The example of ${call.name} fails: ${messageOf(failure)}`);
  };
  const rows = await exampleResult(call.name, catalogue, call).catch(refuse);
  const failure = rows.flat().find((cell) => typeof cell === "object");
  return failure ? refuse(failure) : rows;
}

/** What to type and where, inputs first. The steps stand side by side, so that no spill can meet another. */
export async function workedExample(name: string, catalogue: Catalogue): Promise<Step[]> {
  const steps: Step[] = [];
  const references = new Map<Input, string>();
  let nextColumn = 0;

  function reserve(columns: number): string {
    const first = offset("A1", 0, nextColumn);
    nextColumn += columns + 1;
    return first;
  }

  function placeTable(table: InputTable): string {
    const width = table.rows[0].length;
    const cells = area(reserve(width), table.rows.length + (table.header ? 1 : 0), width);
    steps.push({ title: table.title, cells, table });
    return cells;
  }

  async function placeCall(call: InputCall): Promise<string> {
    const args: string[] = [];
    for (const input of call.args) args.push(await argumentFor(input));
    const result = await resultOf(call, catalogue);
    const cells = reserve(result[0].length);
    steps.push({ title: call.title, cells, formula: `=${call.name}(${args.join(", ")})`, result, shows: call.shows });
    return `${cells}#`;
  }

  async function argumentFor(input: Input): Promise<string> {
    if (input === null) return "";
    if (typeof input !== "object") return literal(input);
    if (!references.has(input)) references.set(input, "rows" in input ? placeTable(input) : await placeCall(input));
    return references.get(input)!;
  }

  await placeCall({ ...EXAMPLES[name], name, title: PAGE_TEXT.formula });
  return steps;
}
