import fc from "fast-check";
import type { FileSheet } from "../../taskpane/xlsx/model";
import { breaksAroundCharts } from "../../taskpane/xlsx/page-breaks";
import { dateTicks, evenDateAxis, numberTicks } from "../../taskpane/xlsx/ticks";

const iso = (serial: number) => new Date((Math.floor(serial) - 25_569) * 86_400_000).toISOString().slice(0, 10);

test("ticks are round, and span their values", () => {
  expect(numberTicks([-37, 118])).toEqual([-50, 0, 50, 100, 150]);
  // 15 March 2027 to 27 May 2028, and to 15 March 2036.
  const quarters = ["2027-01-01", "2027-04-01", "2027-07-01", "2027-10-01", "2028-01-01", "2028-04-01", "2028-07-01"];
  expect(dateTicks([46461, 46900]).ticks.map(iso)).toEqual(quarters);
  expect(dateTicks([46461, 49749]).ticks.map(iso)).toEqual(
    [2026, 2028, 2030, 2032, 2034, 2036, 2038].map((year) => `${year}-01-01`),
  );
});

test("Excel's equal steps along a date axis hide no date, and each lands in the first week of a month", () => {
  fc.assert(
    fc.property(fc.integer({ min: 36_526, max: 55_000 }), fc.integer({ min: 90, max: 11_000 }), (first, days) => {
      const { minimum, majorUnit } = evenDateAxis([first, first + days]);
      expect(minimum).toBeLessThanOrEqual(first);
      for (let tick = minimum; tick < first + days; tick += majorUnit) expect(iso(tick)).toMatch(/-0[1-7]$/);
    }),
  );
});

test("a page ends above a chart that it would cut", () => {
  const pictures = ["A2:D20", "A40:D50"].map((over) => ({ over, title: "", png: new Uint8Array() }));
  const sheet: FileSheet = {
    name: "",
    cells: [],
    rows: [],
    columns: [],
    rowHeight: 20,
    columnWidth: 64,
    merges: [],
    gridlines: true,
    pictures,
  };
  const print = { landscape: false, onePageWide: true, breaks: [] };
  // An upright page holds 45 rows of this height.
  expect(breaksAroundCharts(sheet, print)).toEqual([39]);
  expect(breaksAroundCharts(sheet, { ...print, breaks: [25] })).toEqual([25]);
  expect(breaksAroundCharts({ ...sheet, columnWidth: 360 }, print)).toEqual([]);
});
