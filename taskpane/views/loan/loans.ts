import { readMarketAndOptions } from "../../../src/input/market/market";
import { TradeRows } from "../../../src/input/trades/rows";
import { optionCells } from "../../components/study/entries";
import { Job } from "../../components/study/job";
import { readMarket, type MarketChoices } from "../../components/study/market";
import { STUDY_TEXT } from "../../components/study/text";
import { useWatched } from "../../components/use-watched";
import { useText } from "../../context";
import type { Workbook } from "../../workbook";
import { BOOK_CHOICES, pick } from "../../workspace/use-workspace";

/** The ids of a table's floating loans. None if it cannot be read, which a run reports. */
export function useFloatingLoans(choices: MarketChoices & { readonly trades: string }): readonly string[] {
  const t = useText(STUDY_TEXT);
  async function read(workbook: Workbook) {
    const job = new Job(workbook, t);
    const trades = (await job.range("", choices.trades)).cells;
    const { curves, schedules, options } = await readMarket(choices, job, t);
    const [market] = readMarketAndOptions(
      { trades, curves: curves.cells, fixings: null, options: optionCells(options), schedules: schedules?.cells },
      {},
    );
    const rows = new TradeRows("trades", trades, market);
    return rows.findFloatingLoans().map((position) => String(rows.idOf(position)));
  }
  return useWatched(read, pick(choices, BOOK_CHOICES), "keep")?.value ?? [];
}
