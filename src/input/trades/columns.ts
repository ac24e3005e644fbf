import { remember } from "../../math/remember";
import { isBlank, type Cell } from "../cells";
import { lookup } from "../choices";
import { isIgnored, type Header } from "../columns/header";
import { headerIn, type LabelledTable } from "../columns/labelledTable";
import type { Measure } from "../columns/remarks";
import { nearName } from "../columns/words";
import { OPTION_ALIASES } from "../optionNames";
import { fits, lookalikeOf, matchTradeHeader, TELLING_CONTENTS } from "./columnRules";
import { parseProduct } from "./productText";
import { isNotApplicable } from "./termTexts";

/** What every row may say. Any option of a trade may be a column too. */
export const TRADE_FIELDS = [
  "id",
  "type",
  "side",
  "notional",
  "rate",
  "start",
  "end",
  "curve",
  "discount",
  "currency",
  "fixing",
  "quantity",
  "options",
] as const;
export type TradeField = (typeof TRADE_FIELDS)[number];

/** What a column of a trade table was taken for. */
export interface TradeColumn {
  readonly position: number;
  /** With the units that titles and footnotes give it. */
  readonly header: Header;
  /** A field, an option, or one of `leg`, `settles`, `amortization` and `status`. Undefined if it is not used. */
  readonly role?: string;
  /** It looks like that role, and is not taken for it unless the user says so. */
  readonly isDoubtful?: boolean;
}

/** Options that hold one date. */
export const DATE_ROLES = ["feedate", "first", "last", "issue", "unwind", "cancel", "extendto"];

/** Fields and options that hold a figure which is neither a rate nor an amount of money. */
export const NUMBER_ROLES = [
  "fxrate",
  "redemption",
  "price",
  "udi",
  "putstrike",
  "initial",
  "level",
  "income",
  "average",
];

export const MEASURES: Readonly<Record<string, Measure>> = {
  notional: "amount",
  foreignnotional: "amount",
  fee: "amount",
  rate: "rate",
  leg: "rate",
  coupon: "rate",
  fixing: "rate",
  floorstrike: "rate",
  capstrike: "rate",
  levelrate: "rate",
  marketspread: "spread",
  unwindamount: "amount",
  foreignrate: "rate",
  spread: "spread",
  vol: "volatility",
  floorvol: "volatility",
  putvol: "volatility",
  fxvol: "volatility",
  end: "term",
};

/** Options' names that the rules read better, since they also head other things. */
const BY_RULES = [
  "base",
  "basis",
  "variable",
  "flotante",
  "floating",
  "liquidacion",
  "settlement",
  "amortizacion",
  "spot",
  "tipodecambio",
  "index",
  "indice",
  "first",
  "last",
  "issue",
  "emision",
  "cap",
  "techo",
  "perfil",
  "gracia",
  "grace",
  "reset",
  "tabla",
  "schedule",
  "fechas",
  "dates",
  "earlytermination",
  "terminacionanticipada",
  "delivery",
  "entrega",
];
/** Options whose names head other things too. A column is one of them only in a table that has a trade to take it. */
const OF_FEW_TYPES: readonly (readonly [types: RegExp, options: string])[] = [
  [/bermudan|callable/, "exercise notice reversion"],
  [/callable/, "cancel extendto extendible holder"],
  [/participating/, "participation"],
  [/equity/, "against initial income dividends"],
  [/commodity/, "average"],
  [/equity|commodity/, "level"],
  [/equity|commodity|cds/, "underlying"],
  [/cds/, "recovery"],
  [/quanto|fxvol/, "correlation"],
];

/** `types` are those of a table's rows, with the options that their words and its columns give. */
const optionsWithoutUse = (types: string) =>
  OF_FEW_TYPES.flatMap(([takers, options]) => (takers.test(types) ? [] : options.split(" ")));

function typesIn(body: LabelledTable["body"], columns: readonly TradeColumn[]): string {
  const texts = new Set<Cell>();
  for (const { role, position } of columns) if (role === "type") for (const row of body) texts.add(row[position]);
  return [...texts]
    .map(parseProduct)
    .flatMap((product) => (product ? [product.type, ...product.implied.flat()] : []))
    .concat(columns.flatMap(({ role }) => (role === "fxvol" ? [role] : [])))
    .join(" ");
}

const FIXING = { fixing: "fixings currentrate tasavigente" };

/** Whatever else their header says, these may change a value. */
const NEVER_REMARKS = ["notional", "spread", "leg", "amortization"];
/** A column of these roles whose contents do not fit gives way to one whose contents do. */
const WORDED = ["type", "side", "curve"];

const MOST_VALUES_SAMPLED = 40;
const MOST_ROWS_SAMPLED = 2000;

function valuesIn(body: LabelledTable["body"], position: number): Cell[] {
  const values = new Set<Cell>();
  for (let at = 0; at < body.length && values.size < MOST_VALUES_SAMPLED; at++) {
    const cell = body[at][position];
    if (!isBlank(cell) && typeof cell !== "object" && !isNotApplicable(cell)) values.add(cell);
    if (at > MOST_ROWS_SAMPLED && values.size > 0) break;
  }
  return [...values];
}

type Placing = Pick<TradeColumn, "role" | "isDoubtful">;
const doubt = (role: string): Placing => ({ role: role.replace("?", ""), isDoubtful: true });

function placerFor(optionNames: readonly string[]) {
  const aliases = { ...Object.fromEntries(optionNames.map((name) => [name, OPTION_ALIASES[name] ?? ""])), ...FIXING };
  const findOption = lookup<string>(aliases);
  const longNames = Object.entries(aliases)
    .flat()
    .join(" ")
    .split(" ")
    .filter((name) => name.length > 6);

  function byContents({ concepts }: Header, values: readonly Cell[]): Placing {
    const isRemark = concepts.has("remark") || concepts.has("asOf");
    const roles = Object.keys(TELLING_CONTENTS).filter((role) => !isRemark || role === "curve");
    const role = roles.find((each) => values.some(TELLING_CONTENTS[each]) && fits(each, values));
    return role ? doubt(role) : {};
  }

  return (header: Header, values: readonly Cell[], unused: readonly string[]): Placing => {
    if (isIgnored(header)) return {};
    const option = BY_RULES.includes(header.key) && !header.isChosen ? undefined : findOption(header.key);
    if (option && (header.isChosen || !unused.includes(option))) return { role: option };
    const lookalike = header.isChosen ? undefined : lookalikeOf(header.key, values);
    if (lookalike) return doubt(lookalike);
    const match = matchTradeHeader(header);
    if (header.isChosen && !match?.isExact) return { role: header.key, isDoubtful: true };
    const fitting = match?.roles.find((role) => fits(role.replace("?", ""), values));
    if (match?.isExact) {
      const role =
        (header.isChosen && match.roles.find((each) => each === header.key)) ||
        (fitting ?? match.roles[match.roles.length - 1]);
      if (role === "unused" || role === "level") return {};
      return !role.endsWith("?") || header.isChosen ? { role: role.replace("?", "") } : fitting ? doubt(role) : {};
    }
    const isRemark = header.concepts.has("remark") || header.concepts.has("asOf");
    if (fitting && fitting !== "level" && (!isRemark || NEVER_REMARKS.includes(fitting))) return doubt(fitting);
    const misspelt = values.length > 0 && header.unknown.length > 0 && findOption(nearName(header.key, longNames));
    return misspelt && !unused.includes(misspelt) ? doubt(misspelt) : byContents(header, values);
  };
}

const placers = new WeakMap<readonly string[], ReturnType<typeof placerFor>>();

/** What a column is may depend on what the others are. */
function amongOthers(column: TradeColumn, all: readonly TradeColumn[], values: readonly (readonly Cell[])[]): Placing {
  const { role, header, position, isDoubtful } = column;
  const sure = (name?: string) => all.filter((other) => other !== column && other.role === name && !other.isDoubtful);
  const others = sure(role);
  if (header.isChosen || !role) return column;
  // What is paid and what is received are two columns of one role.
  if (role !== "leg" && others.some((other) => other.header.isChosen)) return {};
  if (others.length > 0 && (header.concepts.has("covered") || header.concepts.has("quote"))) return {};
  if (role === "id") return others.some((other) => other.position < position) || isDoubtful ? {} : column;
  if (role === "expiry")
    return { role: sure("start").length > 0 || sure("end").length === 0 ? "end" : "start", isDoubtful };
  if (WORDED.includes(role) && !fits(role, values[position]) && header.key !== role)
    return others.some((other) => fits(role, values[other.position])) ? {} : column;
  // With a header of its own, the side or the product is not looked for in the words of another column.
  const isByContents = isDoubtful && !matchTradeHeader(header);
  return isByContents && (role === "side" || role === "type") && others.length > 0 ? {} : column;
}

/** The one reading of a trade table's columns, for ranges and for files. `optionNames` should be the same array each time. */
export function placeTradeColumns(
  table: Pick<LabelledTable, "headers" | "clauses" | "body">,
  optionNames: readonly string[],
): TradeColumn[] {
  const place = remember(placers, optionNames, placerFor);
  const values = table.headers.map((_, position) => valuesIn(table.body, position));
  const placeAll = (unused: readonly string[]) =>
    table.headers.map((header, position) => ({ position, header, ...place(header, values[position], unused) }));
  const forSwaps = placeAll(optionsWithoutUse(""));
  const types = typesIn(table.body, forSwaps);
  const alone = types ? placeAll(optionsWithoutUse(types)) : forSwaps;
  return alone.map((column) => {
    const { role, isDoubtful } = amongOthers(column, alone, values);
    const measure = role && Object.hasOwn(MEASURES, role) ? MEASURES[role] : undefined;
    return { position: column.position, header: headerIn(table, column.position, measure), role, isDoubtful };
  });
}

/** Whether headers are those of trades: a side, or a notional with its start. */
export function areTradeHeaders(headers: readonly Header[]): boolean {
  const roles = headers.flatMap((header) => {
    const match = isIgnored(header) ? undefined : matchTradeHeader(header);
    return match?.isExact
      ? [match.roles[match.roles.length - 1] === "unused" ? match.roles[0] : match.roles[match.roles.length - 1]]
      : [];
  });
  const has = (...names: string[]) => names.some((name) => roles.includes(name));
  return has("notional", "quantity")
    ? has("side", "leg") || (has("start") && has("rate", "type", "curve") && !has("amortization"))
    : has("side") && has("end");
}

/** Counts of business days, in which 0 is a usual value. */
export const LAG_ROLES: readonly string[] = ["spot", "paymentlag", "fixinglag"];
