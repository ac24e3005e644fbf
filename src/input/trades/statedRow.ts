import { fail, located, PermutaError, within } from "../../messages";
import { isEmpty, type Cell } from "../cells";
import { withoutTag } from "../columns/header";
import { LARGEST_DECIMAL } from "../columns/scale";
import type { TradeColumn } from "./columns";
import { TableScales } from "./columnScales";
import { checkBareEnd } from "./lengths";
import { isFxOption } from "./productText";
import { RowFields, type Statement } from "./rowFields";
import { inStatingOrder, Statements } from "./statements";
import type { TradeTable } from "./table";
import { isNotApplicable } from "./termTexts";

interface Speaker {
  readonly column: TradeColumn;
  readonly say: Statement;
  readonly takesZero: boolean;
}

const LONGEST_NOT_APPLICABLE = 12;
const LEAST_FIXED_LOAN_RATE = LARGEST_DECIMAL.spread.plain;

function isSilent(cell: Cell, takesZero: boolean): boolean {
  if (typeof cell !== "string") return cell == null || (cell === 0 && !takesZero);
  const first = cell[0];
  const startsPlainly = (first > "n" && first <= "z") || (first >= "0" && first < "N");
  return !startsPlainly && (isEmpty(cell) || (cell.length < LONGEST_NOT_APPLICABLE && isNotApplicable(cell)));
}

/** Points at one row after another, and gathers what its columns state. It needs no market, so files use it too. */
export class StatedRow extends RowFields {
  readonly scales: TableScales;
  /** The columns that some row had no use for. */
  readonly idle = new Set<TradeColumn>();
  readonly doubtful: readonly TradeColumn[];
  private readonly speakers: readonly Speaker[];

  constructor(table: TradeTable, isPeso = false) {
    super(table);
    this.scales = new TableScales(table, isPeso);
    const statements = new Statements(table, this.scales);
    this.speakers = inStatingOrder(table.columns.filter(({ role }) => role && role !== "id")).map((column) => ({
      column,
      say: statements.of(column),
      takesZero: Statements.takesZero(column, table),
    }));
    this.doubtful = table.columns.filter(({ isDoubtful }) => isDoubtful);
  }

  /** Moves to a row. A doubtful column is heard only if it is `trial`. */
  load(cells: readonly Cell[], trial?: TradeColumn): void {
    this.begin(cells);
    let column: TradeColumn | undefined;
    try {
      for (const speaker of this.speakers) {
        column = speaker.column;
        const cell = cells[column.position];
        if ((!column.isDoubtful || column === trial) && !isSilent(cell, speaker.takesZero)) speaker.say(cell, this);
      }
      column = this.originOf("end");
      checkBareEnd(this);
    } catch (error) {
      throw error instanceof PermutaError && error.key === "columnsDisagree"
        ? error
        : located(error, this.nameOf(column!));
    }
    if (this.otherNotional) this.chooseNotional();
    if (this.saysFixed && (this.type === "frn" || this.type === "cb")) this.fixLoan(this.saysFixed);
  }

  /** A loan whose row gives a fixed rate, and no index, is a fixed-rate loan. */
  private fixLoan(column: TradeColumn): void {
    if (this.saysFloating) this.refuseBoth(this.saysFloating, column);
    // In a book of swaps, a floating loan's margin may stand under the same header as their fixed rates.
    const mayBeMargin = column.role === "rate" && Math.abs(Number(this.stated("rate"))) < LEAST_FIXED_LOAN_RATE;
    if (this.type === "cb" || mayBeMargin || column.role === "coupon")
      within(this.nameOf(column), () => fail(this.type === "cb" ? "fixedCertificate" : "fixedOrFloating"));
    this.replace("type", (this.type = "fixedloan"), this.originOf("type") ?? column);
  }

  /** The currency of a trade that states none. */
  protected usualCurrency(): string {
    return /sofr|usd/i.test(String(this.stated("curve"))) ? "USD" : "MXN";
  }

  /** Of notionals in two currencies, a cross-currency swap takes both, and any other trade its own. */
  private chooseNotional(): void {
    const both = [{ cell: this.stated("notional"), column: this.originOf("notional")! }, this.otherNotional!];
    const isOfForeign = this.type === "fxforward" || isFxOption(this.type);
    const isOfPair = isOfForeign || this.type === "xccy";
    const home = isOfPair ? "MXN" : (this.stated("currency") ?? this.usualCurrency());
    const [own, other] = both[1].column.header.currency === home ? both.reverse() : both;
    const taken = isOfForeign ? other : own;
    this.replace("notional", taken.cell, taken.column);
    if (this.type === "xccy") this.state("foreignnotional", other.cell, other.column);
    else this.idle.add(taken === own ? other.column : own.column);
  }

  /** The user's own header. */
  nameOf({ header, position }: TradeColumn): string {
    return withoutTag(header.text).slice(0, 30) || `#${position + 1}`;
  }

  /** The currency that the notional's header, a title or a footnote gives. */
  notionalCurrency(): string | undefined {
    return this.originOf("notional")?.header.currency;
  }
}
