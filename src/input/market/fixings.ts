import type { MarketName } from "../../market/conventions";
import type { Curve } from "../../market/curve";
import { NO_FIXINGS, type Fixings } from "../../market/fixings";
import { fail, within } from "../../messages";
import type { Day } from "../../time/day";
import { isOmitted, type Cells } from "../cells";
import { namesIndices, readFixings } from "../series";

/** Days after its end in which a lagged payment may still need the fixings. */
const LATEST_PAYMENT = 7;

/** A book's fixings, by index. */
export class BookFixings {
  private readonly byIndex = new Map<MarketName, Fixings>();
  private readonly isUnnamed: boolean;
  private readonly running = new Set<MarketName>();

  constructor(cells: Cells, curves: readonly Curve[]) {
    for (const { spec } of curves)
      this.byIndex.set(spec.conventions.market, readFixings(cells, spec.conventions.market));
    this.isUnnamed = !isOmitted(cells) && !namesIndices(cells);
  }

  of({ spec }: Curve): Fixings {
    return this.byIndex.get(spec.conventions.market) ?? NO_FIXINGS;
  }

  /** Notes that a trade on this curve floats over these dates. */
  use({ date, spec }: Curve, start: Day, end: Day): void {
    if (start <= date && end >= date - LATEST_PAYMENT) this.running.add(spec.conventions.market);
  }

  /** A series with no name would serve two indices in silence. */
  checkUse(): void {
    if (this.isUnnamed && this.running.size > 1)
      within("fixings", () => fail("whichIndex", { indices: [...this.running].join(", ") }));
  }
}
