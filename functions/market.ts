import { filled, readName, single } from "../src/input/cells";
import { marketTableOf, readTableKind, TABLE_OPTIONS } from "../src/input/market/marketTables";
import { readOptions } from "../src/input/options";
import { isTableName } from "../src/input/trades/volatilities";
import { fail, shown, within } from "../src/messages";
import { writeMarketTable } from "../src/output/marketTable";
import { result } from "./support/result";

/**
 * Names a table of volatilities, prices or credit spreads. Stack it with the curves, and trades find it by that name.
 * @customfunction MARKET.TABLE
 * @param name The name that trades give in their column vol or underlying.
 * @param kind volatility, prices or credit.
 * @param data Volatilities by expiry and by term or strike; dates and prices; or terms and spreads.
 * @param [options] model (black or normal) and volshift for volatilities; recovery for credit.
 */
export function marketTable(name: any[][], kind: any[][], data: any[][], options?: any[][]): any[][] {
  return result(() => {
    const given = readOptions(options, TABLE_OPTIONS);
    const named = single("name", name, (cell) =>
      isTableName(cell) ? readName(cell) : fail("tableName", { value: shown(filled(cell)) }),
    );
    const chosen = single("kind", kind, readTableKind);
    return writeMarketTable(within("data", () => marketTableOf(named, chosen, data, given)));
  });
}
