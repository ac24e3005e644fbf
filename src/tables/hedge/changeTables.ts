import { buildCurve } from "../../curves/build";
import { USUAL_THRESHOLDS, withinBand } from "../../hedging/effectiveness";
import { isBlank, type Cells, type Table, type Value } from "../../input/cells";
import {
  dayLabel,
  HISTORY_OPTIONS,
  LEVEL_OPTIONS,
  readHistory,
  type History,
  type Observation,
} from "../../input/market/history";
import { readMarketAndOptions, type BookMarket } from "../../input/market/market";
import { readStresses, STRESS_OPTIONS } from "../../input/market/stresses";
import { refuseWith } from "../../input/options";
import { DATE_HEADERS } from "../../input/series";
import { readStart } from "../../input/terms";
import type { Curve } from "../../market/curve";
import { sum } from "../../math/arrays";
import { mapEach, type Work } from "../../math/work";
import { fail, located, within } from "../../messages";
import { mattersTo } from "../../risk/factors";
import type { Ledger } from "../../risk/ledger";
import { converter } from "../../risk/marketSet";
import { parentsIn } from "../../risk/scenario";
import { gains } from "../../risk/valueAtRisk";
import { keyOf } from "../../text/keys";
import { FIRST_DAY, type Day } from "../../time/day";
import { inTrade, ledgerOf, readBook, readBookFixings, todayIn, type Book } from "../book/book";
import { isContractMonth } from "../futureInputs";

export type PairCells = Readonly<Record<"items" | "hedges" | "curves" | "fixings" | "options", Cells>>;

function* readPair(cells: PairCells, market: BookMarket): Work<{ books: Book[]; ledgers: Ledger[] }> {
  const fixings = readBookFixings(cells.fixings, market);
  const books = [
    yield* readBook("items", cells.items, market, fixings),
    yield* readBook("hedges", cells.hedges, market, fixings),
  ];
  return { books, ledgers: [yield* ledgerOf(books[0]), yield* ledgerOf(books[1])] };
}

function changeTable(first: string, labels: readonly Value[], changes: readonly (readonly number[])[]): Table {
  const rows = changes.map(([item, hedge], i) => [
    labels[i],
    item,
    hedge,
    item + hedge,
    item ? -hedge / item : "",
    withinBand(-hedge / item, USUAL_THRESHOLDS),
  ]);
  return [[first, "item", "hedge", "net", "offset", "pass"], ...rows];
}

/** Before the fact: today's trades under stress scenarios, or under each day's move in a history. */
export function* prospectiveTable(cells: PairCells, scenarios: Cells): Work<Table> {
  const [market, options] = readMarketAndOptions(cells.curves, cells.options, {
    ...STRESS_OPTIONS,
    ...HISTORY_OPTIONS,
  });
  const { ledgers } = yield* readPair(cells, market);
  const isHistory = scenarios
    ?.find((row) => !row.every(isBlank))
    ?.some((cell) => ["date", ...DATE_HEADERS.split(" ")].includes(keyOf(cell)));
  refuseWith(options, Object.keys(isHistory ? STRESS_OPTIONS : HISTORY_OPTIONS), isHistory ? "history" : "scenarios");
  const model = isHistory
    ? yield* readHistory(scenarios, market, mattersTo(market, ledgers), options)
    : readStresses(scenarios, market, options);
  return changeTable(
    "scenario",
    model.moves.map(({ label }) => label),
    yield* gains(ledgers, model),
  );
}

/** The market as it stood on a past date. */
function marketOn(market: BookMarket, history: History, { day, levels }: Observation): BookMarket {
  const scenario = history.move(history.factors.map(({ level }, k) => levels[k] - level));
  const built = new Map<string, Curve>();
  const redated = (base: Curve): Curve => {
    const curve =
      built.get(base.fingerprint) ??
      buildCurve({ ...scenario.curve(base).spec, date: day, parents: parentsIn(base, redated) });
    built.set(base.fingerprint, curve);
    return curve;
  };
  const [curves, given] = [market.curves, market.given].map((named) =>
    named.map(({ name, curve }) => ({ name, curve: redated(curve) })),
  );
  const exchangeRates = market.exchangeRates.map((pair) => ({
    ...pair,
    rate: scenario.fx(pair.base) / scenario.fx(pair.quote),
  }));
  return { ...market, curves, given, exchangeRates };
}

/** A trade that counts from spot, or has one rate for its period in progress, would be another trade on each date. */
function checkSameOnEveryDate(book: Book): void {
  const { body, positions } = book.table;
  body.forEach((row, trade) => {
    const anchor = isBlank(row[positions.start ?? -1]) ? row[positions.end!] : row[positions.start!];
    try {
      if ((!isContractMonth(anchor) && readStart(anchor).unit !== "date") || !isBlank(row[positions.fixing ?? -1]))
        fail("needsFixedDates");
    } catch (error) {
      throw inTrade(error, book, trade);
    }
  });
}

/** After the fact: the change in value between a history's dates, with what was paid between them. */
export function* retrospectiveTable(cells: PairCells, historyCells: Cells): Work<Table> {
  const [market, options] = readMarketAndOptions(cells.curves, cells.options, LEVEL_OPTIONS);
  const today = yield* readPair(cells, market);
  today.books.forEach(checkSameOnEveryDate);
  if (market.curves.some(({ curve }) => readBookFixings(cells.fixings, market).of(curve).current !== undefined))
    within("fixings", () => fail("needsFixedDates"));
  const history = yield* readHistory(historyCells, market, () => true, options);
  const { observations } = history;
  if (observations[0].day < FIRST_DAY) within("history", () => fail("notDate", { value: observations[0].day }));
  const states = yield* mapEach(observations, function* (observation, i) {
    try {
      const then = marketOn(market, history, observation);
      const { books, ledgers } = yield* readPair(cells, then);
      const until: Day = observations[i + 1]?.day ?? observation.day;
      const due = yield* mapEach(ledgers, function* (ledger) {
        return [...(yield* ledger.byDate(todayIn(then))).values()].filter(
          ({ payment }) => payment > observation.day && payment <= until,
        );
      });
      return { values: books.map(({ values }) => sum(values as number[])), due, fx: converter(then) };
    } catch (error) {
      throw located(error, dayLabel(observation.day));
    }
  });
  const changes = states
    .slice(1)
    .map(({ values, fx }, i) =>
      values.map(
        (value, side) =>
          value -
          states[i].values[side] +
          sum(states[i].due[side].map(({ known, projected, currency }) => (known + projected) * fx(currency))),
      ),
    );
  return changeTable(
    "date",
    observations.slice(1).map(({ day }) => day),
    changes,
  );
}
