import { fail, listed, shown } from "../../messages";
import type { HolderSide, Side } from "../../products/product";
import { filled, type Cell } from "../cells";
import { lookup } from "../choices";
import { indexIn } from "../columns/indexNames";
import { wordsOf } from "../columns/words";
import { currencyNamed } from "../conventions";

const findSide = lookup<Side>({
  pay: "p payer pays payfixed paga pagar pago pagamos pagador pagadora pagafija pf",
  receive: "r receiver receives rec rcv receivefixed recibe recibir recibo recibimos receptor receptora recibefija rf",
});

export function readSide(cell: Cell): Side {
  if (cell === "pay" || cell === "receive") return cell;
  return findSide(filled(cell)) ?? fail("notSide", { value: shown(cell) });
}

export const opposite = (side: Side): Side => (side === "pay" ? "receive" : "pay");

/** Each thing that a text such as `Paga fija / Recibe TIIE` does. Undefined if it has other words. */
function legsIn(cell: Cell): { verb: Side; floats: boolean }[] | undefined {
  if (typeof cell !== "string" || cell.length > 80) return undefined;
  const index = indexIn(cell);
  const legs: { verb?: Side; floats?: boolean }[] = [{}];
  for (const { text, concept } of wordsOf(index ? index.withWord("floating") : cell)) {
    const verb = findSide(text) ?? (concept === "pay" || concept === "receive" ? concept : undefined);
    const said = verb
      ? { verb }
      : concept === "fixed" || concept === "floating"
        ? { floats: concept === "floating" }
        : undefined;
    if (!said && concept !== "filler" && concept !== "rate") return undefined;
    const last = legs[legs.length - 1];
    if (said && Object.keys(said)[0] in last) legs.push(said);
    else Object.assign(last, said);
  }
  const whole = legs.flatMap(({ verb, floats = false }, at) =>
    verb && (at === 0 || "floats" in legs[at]) ? [{ verb, floats }] : [],
  );
  // `Paga fija vs TIIE` names the other leg with no verb, and `Paga/Recibe` says nothing.
  return whole.length > 0 && whole.length === legs.filter(({ verb }) => verb).length ? whole : undefined;
}

export function findFixedSide(cell: Cell): Side | undefined {
  const plain = cell === "pay" || cell === "receive" ? cell : findSide(cell);
  if (plain) return plain;
  const sides = new Set(legsIn(cell)?.map(({ verb, floats }) => (floats ? opposite(verb) : verb)));
  return sides.size === 1 ? [...sides][0] : undefined;
}

/** Who pays the fixed rate of a swap that has one fixed leg. `Recibe variable` is `pay`. */
export function readFixedSide(cell: Cell): Side {
  return findFixedSide(cell) ?? fail("notSide", { value: shown(filled(cell)) });
}

const POSITIONS = {
  buy: "b c long bought purchased compra comprar comprado comprada comprador compramos buyer larga largo",
  sell: "s v short sold venta vende vender vendido vendida vendedor vendemos seller corta corto",
};
export const findPosition = lookup<HolderSide>(POSITIONS);

export const findLoanSide = lookup({
  lender: "lend acreedor acreedora acreditante prestamista",
  borrower: "borrow borrowing deudor deudora acreditado acreditada prestatario emisor issuer",
});
const findBalanceSide = lookup({ asset: "activo activa", liability: "pasivo pasiva" });

const notPosition = (cell: Cell, choices: string) => fail("notChoice", { value: shown(filled(cell)), choices });

export function readHolderSide(cell: Cell): HolderSide {
  return findPosition(cell) ?? notPosition(cell, listed(["buy", "sell"]));
}

/** A forward's side is that of the foreign currency, which the text may name: `Compra USD`. */
export function readForwardSide(cell: Cell, foreign: string): HolderSide {
  const [verb, ...rest] = String(cell)
    .trim()
    .split(/\s+(?:de\s+)?/);
  return (currencyNamed(rest.join(" ")) === foreign && findPosition(verb)) || readHolderSide(cell);
}

export function findPaperSide(cell: Cell): HolderSide | undefined {
  const [leg, other] = legsIn(cell) ?? [];
  const role = findLoanSide(cell) ?? findBalanceSide(cell) ?? (other ? undefined : leg?.verb);
  return findPosition(cell) ?? (role && (["lender", "asset", "receive"].includes(role) ? "buy" : "sell"));
}

/** The holder of a bond, a loan or a rate future receives its interest, so either word will do. */
export function readPaperSide(cell: Cell): HolderSide {
  return findPaperSide(cell) ?? notPosition(cell, listed(["buy", "sell", "acreedor", "deudor"]));
}

/** Who pays a loan's interest. */
export function readLoanSide(cell: Cell): Side {
  const role = findLoanSide(cell);
  return role ? (role === "borrower" ? "pay" : "receive") : readSide(cell);
}

export const isSideText = (cell: Cell): boolean =>
  typeof cell === "string" &&
  !!(findFixedSide(cell) ?? findPaperSide(cell) ?? findPosition(cell.trim().split(/\s/)[0]));
