import { refuseWith } from "../../checks/conflicts";
import { marketIndex, type MarketName } from "../../market/conventions";
import { Curve } from "../../market/curve";
import { INDICES, isAboutAsLong, type ListedIndexName } from "../../market/indices";
import { fail } from "../../messages";
import {
  checkFloaterKind,
  couponDays,
  FLOATER_INDICES,
  type FloaterKind,
  type FloaterType,
} from "../../products/floaters";
import { dateAfter, days, termLabel, timesInto, type Tenor } from "../../time/term";
import type { Cell } from "../cells";
import { choice } from "../choices";
import { findMarket, readIndex } from "../conventions";
import { findCurve } from "../market/market";
import type { Options } from "../options";
import { readSpread } from "../rateColumn";
import { readTenor } from "../terms";
import { TradeRow, type TradeType } from "./row";
import { readPaperSide } from "./sides";

const PAPERS = {
  bonde: { type: "bonde", index: "FTIIE" },
  bpa28: { type: "bpa", index: "CETES28" },
  bpa91: { type: "bpa", index: "CETES91" },
  bpa182: { type: "bpa", index: "MXGOV" },
  cb: { type: "cb" },
} as const;

/** With the codes that price vendors give them. */
const readPaperName = choice<keyof typeof PAPERS>({
  bonde: "bondes bondef bondesf bondeg bondesg bonded bondesd lf lg ld",
  bpa28: "bpag28 im",
  bpa91: "bpag91 iq",
  bpa182: "is",
  cb: "cebur cebures certificado certificadobursatil",
});

const readFloaterIndex = (cell: Cell) => readIndex(cell) as ListedIndexName;

export const FLOATER_OPTIONS = { paper: readPaperName, index: readFloaterIndex, spread: readSpread };

export function floaterKindOf({ paper = "bonde", index, spread }: Options<typeof FLOATER_OPTIONS>): FloaterKind {
  const kind = PAPERS[paper];
  if ("index" in kind) return { ...kind, index: index ?? kind.index, spread };
  return {
    type: kind.type,
    index: index ?? fail("optionNeeds", { option: "paper=cb", needed: "index (TIIE28, FTIIE)" }),
    spread: spread ?? fail("optionNeeds", { option: "paper=cb", needed: "spread" }),
  };
}

const ROW_OPTIONS = { index: readFloaterIndex, frequency: readTenor, marketspread: readSpread };
type RowOptions = Options<typeof ROW_OPTIONS>;

/** The curve that the row names; else the one of the paper's own market; else the only one in pesos. */
function floaterCurve(row: TradeRow, market?: MarketName): Curve {
  const own = market && !row.has("curve") ? findCurve(row.market, market) : undefined;
  const curve = own ?? row.namedCurve("MXN");
  row.checkCurrency("currency", row.cell("currency"), "MXN");
  row.checkCurrency("notional", row.notionalCurrency(), "MXN");
  return curve;
}

function bpaIndex(row: TradeRow, { index, frequency }: RowOptions): ListedIndexName {
  const paysSo = (name: ListedIndexName) => frequency && isAboutAsLong(frequency, INDICES[name].tenor as Tenor);
  return row.needed("frequency (28D, 91D, 182D)", index ?? FLOATER_INDICES.bpa.find(paysSo));
}

/** Government paper pays no spread, so its `rate` is the market's sobretasa. A certificado's is the one it was issued at. */
function floaterRows(type: FloaterType): TradeType {
  return {
    options: ROW_OPTIONS,
    read(row) {
      const options = row.options(ROW_OPTIONS);
      const { marketspread, frequency } = options;
      const curve = floaterCurve(row, type === "cb" ? findMarket(options.index) : type === "bpa" ? "MXGOV" : "FTIIE");
      const usual = type === "cb" ? marketIndex(curve.spec.conventions.market).name : "FTIIE";
      const index = type === "bpa" ? bpaIndex(row, options) : (options.index ?? (usual as ListedIndexName));
      checkFloaterKind({ type, index });
      const length = days(couponDays({ type, index }));
      if (frequency && timesInto(frequency, length) !== 1 && (type === "cb" || !isAboutAsLong(frequency, length)))
        fail("floaterFrequency", { type, frequency: termLabel(length) });
      row.refuse("discount");
      const rate = row.rates("spread");
      if (typeof rate !== "number") row.read("rate", readSpread);
      if (type !== "cb" && rate) refuseWith(options, ["marketspread"], "rate");
      const start = row.has("start") ? dateAfter(curve.date, row.start()) : undefined;
      return {
        type,
        index,
        side: row.read("side", readPaperSide),
        notional: row.notional(100),
        start,
        maturity: dateAfter(start ?? curve.date, row.end()),
        spread: type === "cb" ? (rate as number) : undefined,
        margin: type === "cb" ? row.needed("marketspread", marketspread) : (marketspread ?? (rate as number)),
        fixing: row.fixing(),
        curve: curve.spec.name,
      };
    },
  };
}

export const BONDE_ROWS = floaterRows("bonde");
export const BPA_ROWS = floaterRows("bpa");
export const CERTIFICATE_ROWS = floaterRows("cb");
