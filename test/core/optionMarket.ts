import { call, day } from "./support";

export const TODAY = day("2026-06-30");
const PLAIN = "compounding=continuous; daycount=ACT/365; calendar=none; spot=0; paymentlag=0";

/** Made-up curves with no holidays, so that a test can work out their dates. */
export function curvesOn(date = TODAY, shift = 0) {
  const zeros = (short, long) => [
    ["1Y", short + shift],
    ["10Y", long + shift],
  ];
  const pesos = call("CURVE.FROMZEROS", date, zeros(0.07, 0.085), `${PLAIN}; name=MXN`);
  const dollars = call("CURVE.FROMZEROS", date, zeros(0.04, 0.043), `${PLAIN}; name=USD; market=SOFR`);
  return { pesos, dollars, both: [...pesos, ...dollars] };
}

export const { pesos, dollars, both } = curvesOn();

export const SWAPTION_VOLS = [
  ["expiry", "13x1", "65x1"],
  ["13x1", "1.2%", "1.1%"],
  ["65x1", "1.1%", "1%"],
];
