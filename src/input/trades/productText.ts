import type { MarketName } from "../../market/conventions";
import { CONTRACTS } from "../../market/rateFutures";
import { fail, listed, shown } from "../../messages";
import type { TradeTypeName } from "../../products/catalogue";
import { filled, type Cell } from "../cells";
import { indexIn, type NamedIndex } from "../columns/indexNames";
import { withoutAccents, wordsOf } from "../columns/words";
import { isSideText } from "./sides";

/** The first that a text has decides, so `cross currency swap` is no plain swap. */
const PRODUCT_NAMES: Readonly<Record<TradeTypeName, string>> = {
  bermudan: "(?:swaption )?bermud(?:an|a|ian[oa])(?: swaption)?",
  callable: "callable|cancell?able|extendible|extendable|extensible|prorrogable",
  participating: "participating|participativo|participacion",
  spreadlock: "spread ?lock",
  fxcollar: "fx ?collar|collar (?:de )?(?:fx|divisas|cambiario)",
  fxoption:
    "fx ?option|opcion (?:de |sobre )?(?:fx|divisas?|cambiaria|tipo de cambio|compra|venta)|(?:fx ?|opcion )?(?:call|put)(?: option)?",
  cds: "cds|credit default swap|swap de incumplimiento(?: crediticio)?",
  equity: "equity|trs|total return|swap (?:de|sobre) (?:acciones|rendimiento total)|swap accionario",
  commodity: "commodity|swap (?:de|sobre) (?:materias? primas?|mercancias|commodities)",
  xccy: "xccy|ccs|ccirs|cross ?currency|swap ?de ?divisas",
  udiswap: "udi ?swap|swaps? (?:de )?udis?",
  swaption: "swaption",
  fxfuture: "fx ?future|(?:dollar|usd) future|futuros? (?:del? |sobre el )?(?:dolar|usd)|deua",
  bondfuture: "(?:bond|bono ?m) ?future|futuros? (?:del? |sobre )?bonos?(?: ?m)?",
  ratefuture: "rate ?future|(?:(?:future|futuro) )?(?:cme )?(?:tie|ti3|sr1|sr3)(?: future)?",
  future: "swap ?future|future|futuro",
  strip: "strip|engrapado",
  fra: "fra|forward rate agreement",
  collar: "collar",
  cap: "cap|techo",
  floor: "floor|piso",
  swap: "cm[st]|constant maturity|quanto|differential|swap diferencial|(?:forward (?:start(?:ing)? )?)?(?:swaps?|irs|ois)(?: forward(?: start(?:ing)?)?)?|permuta",
  fxforward: "(?:fx ?)?(?:forward|fwd|outright)(?: (?:de )?(?:fx|divisas?|cambiario|tipo de cambio|outright))?|fx",
  fixedloan: "fixedloan",
  frn: "frn|floater|(?:term )?loan|credito|prestamo|floating rate note",
  bonde: "bondes?(?: ?[fgd])?",
  bpa: "bpa[gs]? ?(?:28|91|182)?",
  cb: "cb|cebur(?:es)?|certificados? bursatil(?:es)?",
  zero: "zero|cetes?|bill|flow|flujo|cupon ?cero",
  bond: "bond|bonos? ?m|bono|udibono",
};

const PATTERNS = Object.entries(PRODUCT_NAMES).map(
  ([type, names]) => [type as TradeTypeName, new RegExp(`\\b(?:${names})\\b`, "g")] as const,
);

const DESCRIPTIONS = [
  "plain",
  "vanilla",
  "vainilla",
  "simple",
  "bancario",
  "sindicado",
  "syndicated",
  "bank",
  "bullet",
  "ir",
  "otc",
  "gubernamental",
  "cme",
  "mexder",
];

/** What a cell such as `IRS TIIE 28`, `Payer swap` or `Cap comprado` says. */
export interface ProductText {
  readonly type: TradeTypeName;
  readonly market?: MarketName;
  readonly index?: Pick<NamedIndex, "name" | "market">;
  /** Of a future that is named by its code. */
  readonly length?: "1M" | "3M";
  readonly currency?: string;
  readonly side?: string;
  /** It says `tasa fija`, and nothing of a floating rate. */
  readonly isFixed: boolean;
  readonly floats: boolean;
  /** Options that its words give, as `CMS` does. */
  readonly implied: readonly (readonly [option: string, value: string])[];
}

export const isOfTwoCurrencies = (type: TradeTypeName): boolean =>
  ["xccy", "fxforward", "fxfuture", "udiswap"].includes(type) || isFxOption(type);

export const isFxOption = (type?: TradeTypeName): boolean => type === "fxoption" || type === "fxcollar";

/** Its side is what happens to a fixed rate. */
export const hasFixedLeg = (type: TradeTypeName): boolean =>
  type === "swap" || type === "callable" || type === "participating";

/** For a type that is struck at a price: the option that holds it. */
export function priceOptionOf(type?: TradeTypeName): "fxrate" | "price" | undefined {
  if (type === "fxforward" || isFxOption(type)) return "fxrate";
  return type === "ratefuture" || type === "fxfuture" || type === "bondfuture" || type === "commodity"
    ? "price"
    : undefined;
}

/** What a code says beside the product. */
const CODES: readonly (readonly [RegExp, Pick<ProductText, "market" | "index" | "length">])[] = [
  ...Object.entries(CONTRACTS).map(
    ([code, { market, months }]) => [new RegExp(`\\b${code}\\b`, "i"), { market, length: `${months}M` }] as const,
  ),
  [/bpa\D*28/, { index: { name: "CETES28" } }],
  [/bpa\D*91/, { index: { name: "CETES91" } }],
  [/bpa\D*182/, { index: { name: "MXGOV" } }],
];

const IMPLIED: readonly (readonly [RegExp, option: string, value: string])[] = [
  [/\bcms\b|constant maturity/, "floating", "cms"],
  [/\bcmt\b/, "floating", "cmt"],
  [/quanto|dif+eren[tc]ial/, "quanto", "yes"],
  [/exten[ds]|prorrog/, "extendible", "yes"],
  [/\b(fx ?)?call\b|opcion de compra/, "right", "call"],
  [/\b(fx ?)?put\b|opcion de venta/, "right", "put"],
];

const spaced = (text: string) =>
  withoutAccents(text)
    .toLowerCase()
    .replace(/[^a-z\d]+/g, " ");

function productIn(text: string) {
  return PATTERNS.find(([, pattern]) => text.search(pattern) >= 0);
}

/** Whether a cell speaks of a product, even of one that is not valued here, such as `Swap con barrera`. */
export const mentionsProduct = (cell: Cell): boolean =>
  typeof cell === "string" &&
  cell.length <= 60 &&
  !/\d{3}/.test(cell.replace("182", "")) &&
  (!!productIn(spaced(cell)) || /vanilla|opci[oó]n|option/i.test(cell));

/** Undefined if the text has a word that could change the product. */
export function parseProduct(cell: Cell): ProductText | undefined {
  if (typeof cell !== "string" || cell.length > 80) return undefined;
  const index = indexIn(cell);
  // A last letter or number tells `IRS A` from `IRS B`.
  const text = spaced(index?.rest ?? cell).replace(/\b(irs|swap) (?:[a-e]|\d\d?(?: [a-c])?) ?$/, "$1");
  const implied = /vanilla|vainilla/.test(text)
    ? "swap"
    : index && /^ ?(swap )?udis? ?$/.test(text)
      ? "udiswap"
      : undefined;
  const [named, pattern] = productIn(text) ?? PATTERNS.find(([name]) => name === implied) ?? [];
  if (!named || !pattern || (index && !index.market)) return undefined;
  const isOfOvernight = named === "future" && !/swap/.test(text) && (index?.name === "FTIIE" || index?.name === "SOFR");
  const type = isOfOvernight ? "ratefuture" : named;
  const words = wordsOf(text.replace(pattern, " ")).filter(({ text }) => !DESCRIPTIONS.includes(text));
  const has = (name: string) => words.some(({ concept }) => concept === name);
  const sides = words.filter(({ text }) => text.length > 1 && isSideText(text));
  const currencies = words.flatMap(({ units }) => units?.currency ?? []);
  const isKnown = ({ concept, units }: (typeof words)[number]) =>
    units?.currency ?? ["filler", "rate", "interest", "fixed", "floating"].includes(concept!);
  if (!words.every((word) => sides.includes(word) || isKnown(word))) return undefined;
  // A put on the peso is a call on the other currency.
  if (/call.*put|put.*call/.test(text) || (isFxOption(type) && currencies[0] === "MXN")) return undefined;
  const isOfPair = isOfTwoCurrencies(type);
  if ((!isOfPair && new Set(currencies).size > 1) || (type === "bond" && (has("floating") || index))) return undefined;
  const legWords = words.filter(
    (word) => sides.includes(word) || word.concept === "fixed" || word.concept === "floating",
  );
  const isOfIndex = index && !index.isLoose && (!isOfPair || type === "udiswap");
  return {
    type,
    market: isOfIndex ? index.market : undefined,
    index: isOfIndex ? index : undefined,
    currency: isOfPair ? currencies.find((currency) => currency !== "MXN") : currencies[0],
    side:
      sides.length === 0 || type === "swaption" || type === "bermudan"
        ? undefined
        : (hasFixedLeg(type) || type === "equity" ? legWords : sides).map(({ text }) => text).join(" "),
    implied: IMPLIED.filter(([words]) => words.test(text)).map(([, option, value]) => [option, value]),
    isFixed: has("fixed") && !has("floating") && !index,
    floats: has("floating") || !!index || /frn|floater/.test(text),
    ...CODES.find(([code]) => code.test(text))?.[1],
  };
}

/** A cell's message has no room for them all. */
const USUAL_PRODUCTS = [
  "swap",
  "fra",
  "xccy",
  "fxforward",
  "bond",
  "bonde",
  "cetes",
  "loan",
  "future",
  "cap",
  "floor",
  "swaption",
  "call",
  "put",
  "cds",
];

export function readProduct(cell: Cell): ProductText {
  return parseProduct(filled(cell)) ?? fail("notProduct", { value: shown(cell), choices: listed(USUAL_PRODUCTS) });
}
