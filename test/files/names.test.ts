import { dateInName, marketInName } from "../../src/files/kinds/curveFacts";
import { iso } from "../../src/time/day";

test.each([
  ["FTIIE_20261224.csv", "2026-12-24", "FTIIE"],
  ["curva TIIE 28 2026-12-24 (2).xlsx", "2026-12-24", "TIIE28"],
  ["TIIE_28_24122026.csv", "2026-12-24", "TIIE28"],
  ["sofr 24-dic-26.txt", "2026-12-24", "SOFR"],
  ["Cierre 30 junio 2026.csv", "2026-06-30", undefined],
  ["curva 07-03-2024.csv", undefined, undefined],
  ["20260630_20260731.csv", undefined, undefined],
  ["IRS_MXN_CURVE_123456789012.csv", undefined, undefined],
])("%s is of %s and %s", (name, date, market) => {
  const found = dateInName(name);
  expect([found && iso(found), marketInName(name)]).toEqual([date, market]);
});
