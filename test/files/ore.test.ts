import { call, expectNear } from "../core/support";
import { outcome, read } from "./support";

/** Made-up figures under ORE's keys. */
const FILE = `2025-02-10,CAPFLOOR/RATE_LNVOL/MXN/52W/28D/1/1/0,0.15
2025-02-10,CC_BASIS_SWAP/BASIS_SPREAD/USD/1D/MXN/28D/728D,-0.003
2025-02-10,FX/RATE/USD/MXN,20.5
2025-02-10,FXFWD/RATE/USD/MXN/6M,0.52
2025-02-10,IR_SWAP/RATE/MXN/2D/28D/728D,0.088
2025-02-10,IR_SWAP/RATE/MXN/FTIIE/1D/1D/26M,0.085
2025-02-10,IR_SWAP/RATE/MXN/FTIIE/1D/1D/3M,0.093
2025-02-10,IR_SWAP/RATE/USD/SOFR/0D/1D/2Y,0.041
2025-02-10,MM/RATE/MXN/2D/4W,0.097
2025-02-10,MM/RATE/MXN/FTIIE/0D/1D,0.095`;

function curveOf(series) {
  const { date, market, rows } = read(FILE, { series });
  return call("CURVE.BUILD", date, rows.map(Object.values), market);
}

test("the file asks which series, and each builds a curve that gives its quotes back", () => {
  expect(outcome(FILE).questions).toHaveLength(1);
  expectNear(call("SWAP.RATE", curveOf("FTIIE"), "spot", [["3x1", "26x1"]]), [0.093, 0.085], 1e-10);
  expectNear(call("CURVE.FORWARD", curveOf("FTIIE"), "2025-02-10", "2025-02-11"), 0.095, 1e-10);
  expectNear(call("SWAP.RATE", curveOf("TIIE28"), "spot", [["1x1", "26x1"]]), [0.097, 0.088], 1e-10);
  expectNear(call("SWAP.RATE", curveOf("SOFR"), "spot", "2Y"), 0.041, 1e-10);
});

test("points are in pesos, and the basis is on the TIIE 28 leg", () => {
  const { spot, rows, notes } = read(FILE, { series: "USDMXN" });
  expect(spot).toBe(20.5);
  expect(rows).toEqual([
    { term: "26x1", points: null, spread: -0.003 },
    { term: "6M", points: 5200, spread: null },
  ]);
  expect(notes.join(" ")).toMatch(/spread on a TIIE 28 leg/);
});

test("a file of two dates is refused", () =>
  expect(
    outcome(FILE.replace("2025-02-10,MM/RATE/MXN/FTIIE", "2025-02-11,MM/RATE/MXN/FTIIE"), { series: "FTIIE" }).error
      .message,
  ).toMatch(/one date/));
