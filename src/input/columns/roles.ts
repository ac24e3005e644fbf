import { remember } from "../../math/remember";
import { isIgnored, type Header } from "./header";
import { matcher, type Rule } from "./rules";

/** What the columns of market data, payments and amortization tables hold. Trades have rules of their own. */
const RULES = [
  ["start", "start|initial date", "period"],
  ["start", "start"],
  ["end", "end|maturity|final date", "period payment"],
  ["end", "end"],
  ["term", "term|maturity|time", "remaining id"],
  ["period", "period", "id"],
  ["period", "id payment|coupon"],
  ["date", "date", "payment settlement fixing asOf value flow coupon repayment expected"],
  ["date", "asOf"],
  ["zero", "zero", "rate yield curve quote coupon"],
  ["zero", "spot rate"],
  ["bid", "bid|buy", "rate price yield quote"],
  ["ask", "ask|sell", "rate price yield quote"],
  ["coupon", "coupon", "rate fixed"],
  ["factor", "factor|discount"],
  ["points", "points", "forward fx quote"],
  ["forward", "forward", "rate"],
  ["rate", "rate|quote|par|yield|fixing|strike", "market fixed agreed interest maturity value price"],
  ["rate", "market"],
  ["price", "price", "clean market"],
  ["dirtyprice", "price dirty", "market"],
  ["spread", "spread|base", "quote"],
  ["ticker", "ticker"],
  ["curve", "curve|market|series|index", "type"],
  ["curve", "rate type"],
  ["id", "id|reference|trade", "loan"],
  ["id", "loan"],
  ["opening", "balance initial", "principal notional"],
  ["balance", "balance|notional", "final principal current amount remaining"],
  ["repayment", "repayment|principal", "payment amount"],
  ["interest", "interest", "payment amount"],
  ["amount", "amount|flow|payment|liability|total", "expected pay"],
  ["value", "value|presentValue", "market"],
  ["duration", "duration"],
  ["convexity", "convexity"],
  ["weight", "weight"],
  ["currency", "currency"],
] as const satisfies readonly Rule<string>[];

export type Role = (typeof RULES)[number][0];

const match = matcher<Role>(RULES);

/** `Precio` is a price, though Bloomberg's `PX_LAST` is any quote. */
const isPrice = ({ concepts, text }: Header) => concepts.has("price") && !/px/i.test(text);

function matchOf(header: Header): { role?: Role; isExact?: boolean } {
  if (isIgnored(header)) return {};
  // Of an option it is the strike, and in any other table the fiscal year.
  if (header.key === "ejercicio") return { role: "term", isExact: true };
  const found = match(header);
  if (!found || (!found.isExact && header.concepts.has("remark"))) return {};
  const [role] = found.roles;
  const isOfPrices = role === "rate" && isPrice(header) && !header.concepts.has("rate");
  return { role: isOfPrices ? "price" : role, isExact: found.isExact };
}

const matches = new WeakMap<Header, ReturnType<typeof matchOf>>();

/** `Outright` or `Tipo de cambio forward`, as against forward points. */
export function isOfOutrights(header: Header): boolean {
  const { concepts } = header;
  return (
    !isIgnored(header) &&
    !concepts.has("points") &&
    (/outright/i.test(header.text) || (concepts.has("forward") && (concepts.has("fx") || concepts.has("price"))))
  );
}

/** What a header says that its column holds. With `loosely`, it may have unknown words too. */
export function roleOf(header: Header, loosely = false): Role | undefined {
  const { role, isExact } = remember(matches, header, matchOf);
  return isExact || loosely ? role : undefined;
}
