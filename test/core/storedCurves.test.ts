// Tables as users store them in each format. Never write the files again: every later release must read them.
import stored from "../data/curve-format-1.json";
import second from "../data/curve-format-2.json";
import { call, day, expectNear, one } from "./support";

const today = day("2026-06-30");
const parent = (table, role) => [
  table[0],
  ...table.slice(table.findIndex(([name, value]) => name === "built on" && value === role) + 1),
];

test("a basis curve, and the curves that it was built on, still give their quotes", () => {
  const [ftiie, sofr] = [parent(stored.basis, "index"), parent(stored.basis, "foreign")];
  expectNear(call("SWAP.RATE", ftiie, "spot", [["3x1", "13x1", "39x1"]]), [0.065, 0.067, 0.073], 1e-11);
  expectNear(call("SWAP.RATE", sofr, "spot", [["1Y", "2Y", "3Y"]]), [0.04, 0.0395, 0.039], 1e-6);
  expectNear(call("FX.FORWARD", stored.basis, sofr, 17.5, "6M"), 17.76, 1e-10);
});

test("a derived curve still follows its rule", () => {
  const overnight = one("CURVE.FORWARD", parent(stored.funding, "discount"), "2027-06-15", "2027-06-16");
  expectNear(call("FRA.RATE", stored.funding, "2027-06-16", "28D"), one("TIIE.FROMFUNDING", overnight), 5e-7);
});

test("a government curve still prices its bond, and a model its zeros", () => {
  expectNear(
    call("BOND.CURVEPRICE", stored.government, today + 1000, 0.085),
    call("BOND.PRICE", today, today + 1000, 0.085, 0.08),
    1e-9,
  );
  expectNear(call("CURVE.ZERO", stored.model, "4Y", "compounding=continuous"), 0.07, 1e-12);
});

test("curves of format 2 still give their quotes", () => {
  expectNear(call("CURVE.FORWARD", second.futures, "2026-09-16", "2026-12-16"), 0.039, 1e-11);
  expectNear(call("SWAP.RATE", second.futures, "2Y", "3Y"), 0.041, 1e-11);
  expectNear(call("SWAP.RATE", second.euros, "spot", "5Y"), 0.023, 1e-11);
  expectNear(call("SWAP.RATE", second.udis, "spot", "65x1"), 0.046, 1e-11);
});

test.each(Object.entries({ ...stored, ...second }))("the %s curve can be built again for a DV01", (_, table) => {
  // A year of 100 million is worth about 10,000 a basis point, before discounting.
  expectNear(call("SWAP.DV01", table, 1e8, 0.07, "spot", "364D", "pay"), 1e4, 600);
});
