import { indexOf, type Conventions } from "../../market/conventions";
import type { Curve } from "../../market/curve";
import type { Fixings } from "../../market/fixings";
import { INDEX_NAMES, INDICES, type IndexName } from "../../market/indices";
import { fail, within } from "../../messages";
import { isOmitted, type Cells } from "../cells";
import { openFixings } from "../fixingTables";

/** A book's fixings. Those that name no index may serve any one index, and no more. */
export class BookFixings {
  readonly byIndex: Partial<Record<IndexName, Fixings>> = {};
  private readonly served = new Set<IndexName>();
  private readonly doubtful = new Set<IndexName>();

  constructor(cells: Cells, curves: readonly Curve[]) {
    const markets = curves.map(({ spec }) => spec.conventions.market);
    const { isNamed, read } = openFixings(cells);
    const isShared = !isOmitted(cells) && !isNamed;
    for (const name of INDEX_NAMES) {
      // A Bonde floats on F-TIIE whatever peso curve it is valued on.
      const mayServe = name === "UNLISTED" || markets.includes(INDICES[name].base);
      const isOfBondes = name === "FTIIE" && curves.some(({ spec }) => spec.conventions.currency === "MXN");
      if (!mayServe && !isOfBondes) continue;
      const fixings = read(name === "UNLISTED" && isShared ? markets[0] : name);
      this.byIndex[name] = isShared ? this.watched(name, fixings) : fixings;
    }
  }

  /** The same fixings, noting the index whenever a rate is looked up. */
  private watched(index: IndexName, { byDate, current }: Fixings): Fixings {
    const serve = <T>(rates: T) => {
      if (rates !== undefined) this.served.add(index);
      return rates;
    };
    return {
      get byDate() {
        return serve(byDate);
      },
      get current() {
        return serve(current);
      },
    };
  }

  /** Notes an index that an unnamed series may be meant for, though the trade at hand looks nothing up in it. */
  mayServe(conventions: Conventions): void {
    this.doubtful.add(indexOf(conventions).name);
  }

  checkUse(): void {
    const indices = [...new Set([...this.doubtful, ...this.served])];
    if (this.served.size && indices.length > 1)
      within("fixings", () => fail("whichIndex", { indices: indices.join(", ") }));
  }
}
