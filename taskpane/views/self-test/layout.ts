import { area, offset } from "../../sheets/address";
import { call, cell, expression, type Part } from "../../sheets/plan";
import type { Block, CellValue } from "../../workbook";
import type { Catalogue, Rows } from "../help/catalogue";

/** Cells of a scratch sheet, with what they should hold. */
export interface Placed {
  /** The top-left cell. */
  readonly at: string;
  /** Its function's name, or nothing for typed cells. */
  readonly label: string;
  /** How a formula refers to it. */
  reference: string;
  rows: Rows;
  /** Calls its function directly, on what its arguments should hold now. */
  readonly recompute?: () => Promise<Rows>;
}

/** The only error that a check types. */
export const DIVISION_ERROR = { code: "#DIV/0!" };

export const entriesOf = (rows: Rows): Block["cells"] =>
  rows.map((row) => row.map((value) => (typeof value === "object" ? expression("1/0") : value)));

export const rangeOf = ({ at, rows }: Placed): string => area(at, rows.length, rows[0].length);

/** Stacks inputs and formulas down a sheet, each with room to spill. */
export class Layout {
  readonly parts: Part[] = [];
  readonly placed: Placed[] = [];
  private next = "A3";

  constructor(private readonly catalogue: Catalogue) {}

  put(rows: Rows): Placed {
    this.parts.push({ blocks: [{ at: this.next, cells: entriesOf(rows) }] });
    return this.place({ label: "", reference: area(this.next, rows.length, rows[0].length), rows });
  }

  value(value: CellValue): Placed {
    return this.put([[value]]);
  }

  /** `null` leaves an argument out. */
  async call(name: string, ...args: (Placed | null)[]): Promise<Placed> {
    const recompute = () =>
      this.catalogue.run(
        name,
        args.map((argument) => argument && argument.rows),
      );
    const rows = await recompute();
    this.parts.push(cell(this.next, call(name, ...args.map((argument) => argument?.reference))));
    const spills = rows.length * rows[0].length > 1;
    return this.place({ label: name, reference: spills ? `${this.next}#` : this.next, rows, recompute });
  }

  /** A formula of the host's own, such as `DATE(2000,1,1)`. */
  formula(text: string, result: CellValue): Placed {
    this.parts.push(cell(this.next, expression(text)));
    return this.place({ label: text, reference: this.next, rows: [[result]] });
  }

  /** Leaves rows for what was placed last to grow into. */
  skip(rows: number): void {
    this.next = offset(this.next, rows);
  }

  /** After an input has changed. */
  async recompute(): Promise<void> {
    for (const each of this.placed) if (each.recompute) each.rows = await each.recompute();
  }

  private place(cells: Omit<Placed, "at">): Placed {
    const placed = { ...cells, at: this.next };
    this.placed.push(placed);
    this.skip(cells.rows.length + 1);
    return placed;
  }
}
