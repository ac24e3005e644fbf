import type { Progress } from "../../../functions/support/longResult";
import { pause } from "../../../functions/support/pause";
import { TABLE_FORMAT } from "../../../src/input/market/marketTables";
import { isTaken } from "../../sheets/names";
import { asArgument, localPart, parseReference, wholeTable, withSheet } from "../../sheets/reference";
import { messageOf, type Translate } from "../../text";
import { isCurveMarker } from "../../views/curve/model";
import type { CellValue, Workbook } from "../../workbook";
import type { Attempt } from "../action";
import type { STUDY_TEXT } from "./text";

/** An argument of a function: its cells for the preview, and how a formula refers to them. */
export interface Input {
  readonly cells: CellValue[][];
  /** Undefined for a typed value, which a report keeps in a cell of its own. */
  readonly reference?: string;
  /** The names or ranges that it joins, if it holds curves. */
  readonly names?: readonly string[];
  /** Those of its names that hold made-up data. */
  readonly samples?: readonly string[];
}

export type RangeInput = Input & { readonly reference: string };

export interface Stage {
  readonly label: string;
  /** From 0 to 1, if the work can tell. */
  readonly share?: number;
}

/** Past this, reading the inputs again after every edit would slow the workbook. */
const MOST_CELLS_WATCHED = 50_000;

const isMarketMarker = (cell: CellValue) => isCurveMarker(cell) || String(cell).startsWith(TABLE_FORMAT.marker);

/** As many as CURVE.JOIN takes. */
const MOST_JOINED = 6;

function joined(curves: readonly string[]): string {
  if (curves.length === 1) return curves[0];
  const rest = curves.length > MOST_JOINED ? [joined(curves.slice(MOST_JOINED - 1))] : curves.slice(MOST_JOINED - 1);
  return `CURVE.JOIN(${[...curves.slice(0, MOST_JOINED - 1), ...rest].join(",")})`;
}

/** One run of a view's work. It reads the workbook, reports its stage, and stops when cancelled. */
export class Job {
  isCancelled = false;
  /** The names that hold made-up data. */
  samples: readonly string[] = [];
  private running?: Progress;
  private readonly seen = new Map<string, CellValue[][]>();

  constructor(
    readonly workbook: Pick<Workbook, "readRange" | "definedNames">,
    private readonly t: Translate<keyof typeof STUDY_TEXT>,
    private readonly onStage: (stage: Stage) => void = () => {},
  ) {}

  cancel(): void {
    this.isCancelled = true;
    this.running?.onCanceled?.();
  }

  /** Runs one function, which is given the invocation that Excel would give it. */
  async step<Result>(label: string, work: (invocation: Progress) => Result | Promise<Result>): Promise<Result> {
    this.onStage({ label });
    await pause();
    if (this.isCancelled) throw new Error(this.t("cancelled"));
    this.running = { onProgress: (share) => this.onStage({ label, share }) };
    return work(this.running);
  }

  /** For a part whose failure leaves the other results standing. */
  async attempt<Value>(work: () => Promise<Value>): Promise<Attempt<Value>> {
    try {
      return { value: await work() };
    } catch (error) {
      if (this.isCancelled) throw error;
      return { error: messageOf(error) };
    }
  }

  /** `label` names the field in an error. */
  async range(label: string, typed: string): Promise<RangeInput> {
    const text = typed.trim();
    try {
      if (!text) throw new Error(this.t("rangeNeeded"));
      const parsed = parseReference(text);
      if (!parsed || ("range" in parsed && !parsed.sheet)) throw new Error(this.t("notARange", { text }));
      const { address, values: cells } = await this.workbook.readRange(text);
      this.seen.set(text, cells);
      if (cells.every((row) => row.every((cell) => cell === ""))) throw new Error(this.t("emptyRange", { text }));
      if ("name" in parsed) {
        const name = parsed.kind === "table" ? wholeTable(parsed.name) : parsed.name;
        return {
          cells,
          reference: parsed.sheet ? withSheet(parsed.sheet, name) : name,
          samples: isTaken(name, this.samples) ? [name] : undefined,
        };
      }
      // Whole columns would send a million rows to each function, so the formula takes the part in use.
      const anchor = parsed.kind === "spill" ? parsed.range : undefined;
      return { cells, reference: asArgument(parsed.sheet!, localPart(address), anchor) };
    } catch (error) {
      throw new Error(`${label}: ${messageOf(error)}`, { cause: error });
    }
  }

  async optionalRange(label: string, text: string): Promise<RangeInput | undefined> {
    return text.trim() ? this.range(label, text) : undefined;
  }

  /** For a field that takes a value as well as a range. */
  async valueOrRange(label: string, text: string, entry: (text: string) => CellValue): Promise<Input> {
    return parseReference(text) ? this.range(label, text) : { cells: [[entry(text)]] };
  }

  /** One or more ranges of curves, as one argument. */
  async curves(references: readonly string[]): Promise<RangeInput> {
    const inputs: RangeInput[] = [];
    for (const text of references.filter((reference) => reference.trim())) {
      const input = await this.range(this.t("curve"), text);
      if (!input.cells.some((row) => row.some(isMarketMarker))) throw new Error(this.t("notACurve", { text }));
      inputs.push(input);
    }
    if (inputs.length === 0) throw new Error(this.t("curveNeeded"));
    const width = Math.max(...inputs.map(({ cells }) => cells[0].length));
    const names = inputs.map(({ reference }) => reference);
    return {
      cells: inputs.flatMap(({ cells }) => cells.map((row) => [...row, ...Array(width - row.length).fill("")])),
      reference: joined(names),
      names,
      samples: inputs.flatMap(({ samples = [] }) => samples),
    };
  }

  async optionalCurve(reference: string): Promise<RangeInput | undefined> {
    return reference ? this.curves([reference]) : undefined;
  }

  /** After an edit of the workbook: whether what this job read may differ now. */
  async isOutdated(): Promise<boolean> {
    const size = [...this.seen.values()].reduce((total, cells) => total + cells.length * (cells[0]?.length ?? 0), 0);
    if (size > MOST_CELLS_WATCHED) return true;
    for (const [reference, cells] of this.seen) {
      const now = await this.workbook.readRange(reference).catch(() => undefined);
      if (JSON.stringify(now?.values) !== JSON.stringify(cells)) return true;
    }
    return false;
  }
}
