import fc from "fast-check";
import { curveBuild, curveFromBasis, curveFromZeros } from "../../functions/curve";
import { optionsIn } from "../../taskpane/components/study/entries";
import { Job } from "../../taskpane/components/study/job";
import { STUDY_TEXT } from "../../taskpane/components/study/text";
import { translator } from "../../taskpane/text";
import { namedDiscountCurve, recipeFor } from "../../taskpane/views/methods/recipe";
import { methodPlan } from "../../taskpane/views/methods/sheet";
import { histogramAround } from "../../taskpane/views/risk/histogram";
import { ILLUSTRATIVE_FTIIE } from "../../taskpane/views/samples/illustrative-market";
import { madeUpHistory } from "../../taskpane/views/samples/made-up-history";
import { DATE_2012, DECIMAL_QUOTES_2012 } from "./quotes-2012";

/** A job on a workbook that holds these ranges, by the text that refers to each. */
function jobOn(ranges, addresses = {}) {
  const workbook = {
    readRange: async (text) => {
      if (!ranges[text]) throw new Error(`No ${text}`);
      return { address: addresses[text] ?? text, values: ranges[text] };
    },
    definedNames: async () =>
      Object.keys(ranges).map((name) => ({ name, refersTo: "", firstCell: ranges[name][0][0] })),
  };
  return new Job(workbook, translator(STUDY_TEXT, "en"));
}

const build = (market: string, options = "", discount?) =>
  curveBuild([[DATE_2012]], DECIMAL_QUOTES_2012, [[market]], [[options]], discount);

describe("a job", () => {
  test.each([
    ["Book", "Data!A1:B2", "Book"],
    ["trades[#all]", "Data!A1:B2", "trades[#All]"],
    ["=Data!a1:b2", "Data!A1:B2", "Data!$A$1:$B$2"],
    ["'My data'!A:B", "'My data'!A3:B9", "'My data'!$A$3:$B$9"],
    ["Data!E4#", "Data!E4:J40", "Data!$E$4#"],
  ])("writes %s so that it holds on any sheet", async (typed, address, reference) => {
    expect(await jobOn({ [typed]: [[1]] }, { [typed]: address }).range("Trades", typed)).toMatchObject({ reference });
  });

  test.each([
    ["A1:B2", "is not a range"],
    ["Book)+1", "is not a range"],
    ["Blank", "is empty"],
  ])("refuses %s, and names its field", async (typed, cause) => {
    const job = jobOn({ [typed]: [[""]] });
    await expect(job.range("Trades", typed)).rejects.toThrow(new RegExp(`^Trades: .*${cause}`));
  });

  test("refuses a ticked curve that has become an error, which a book would pass over", async () => {
    const job = jobOn({ Good: build("TIIE28"), Bad: [["#VALUE!"]] });
    await expect(job.curves(["Good", "Bad"])).rejects.toThrow("Bad holds no curve");
  });

  test("is outdated only by a change in what it read", async () => {
    const ranges = { Read: [[1]], Other: [[1]] };
    const job = jobOn(ranges);
    await job.range("", "Read");
    ranges.Other = [[2]];
    expect(await job.isOutdated()).toBe(false);
    ranges.Read = [[2]];
    expect(await job.isOutdated()).toBe(true);
  });
});

test("typed options become rows of cells, and their text stays text", () => {
  expect(optionsIn("USDMXN=17.5; spread=50bp; ratio=80%; name==A1").map(({ entry }) => entry)).toEqual([
    17.5,
    "50bp",
    0.8,
    "=A1",
  ]);
});

describe("a curve is built again by another method", () => {
  const funding = build("FTIIE");
  const bonds = [
    ["term", "coupon", "price"],
    ["91D", "", 9.89],
    ["364D", "", 9.55],
    ["2016-12-15", 0.0725, 108],
    ["2021-06-10", 0.065, 102],
  ];
  const zeros = [
    ["28D", 0.045],
    ["1Y", 0.05],
    ["2015-06-30", 0.06],
    ["10Y", 0.08],
  ];

  const withoutNote = (table) => table.filter(([label]) => label !== "note");

  test.each<[string, (method: string) => ReturnType<typeof build>]>([
    [
      "its own conventions",
      (method) => build("TIIE28", `${method}; calendar=none; spot=0; frequency=91D; daycount=ACT/365; name=Mine`),
    ],
    ["holidays", (method) => build("TIIE28", `${method}; holidays=2012-02-21|2012-04-17`)],
    ["a floating leg's day count", (method) => build("SOFR", `${method}; floatdaycount=ACT/365`)],
    ["a discount curve", (method) => build("TIIE28", method, funding)],
    ["bills and bonds by price", (method) => curveBuild([[DATE_2012]], bonds, [["MXGOV"]], [[method]])],
    [
      "zero rates",
      (method) =>
        curveFromZeros([[DATE_2012]], zeros, [[`${method}; compounding=annual; daycount=ACT/365; market=FTIIE`]]),
    ],
  ])("with %s", (_, curveBy) => {
    const expected = curveBy("interpolation=bessel");
    const { curve } = recipeFor(curveBy("interpolation=linear-zero"), "bessel", expected);
    expect(withoutNote(curve)).toEqual(withoutNote(expected));
  });

  test("without the pillars that its method filled in", () => {
    const { quotes } = recipeFor(build("TIIE28", "interpolation=linear-par"), "log-linear", build("TIIE28"));
    expect(quotes).toEqual(DECIMAL_QUOTES_2012);
  });

  test("on the workbook's own discount curve, or else on a copy of it", async () => {
    const cells = build("TIIE28", "", funding);
    const formulaWith = async (curves) => {
      const discountName = await namedDiscountCurve(cells, jobOn(curves));
      const comparison = {
        curve: { cells, reference: "Curve" },
        discountName,
        check: [],
        criteria: [["method"]],
        curves: new Map(),
      };
      const { blocks } = methodPlan(
        comparison,
        recipeFor(cells, "log-linear", cells),
        { sheets: [], names: ["Curve"] },
        "en",
      );
      return blocks.map(({ cells }) => cells[0][0]["formula"]).find((text) => text?.startsWith("=CURVE.BUILD"));
    };
    expect(await formulaWith({ Other: build("FTIIE", "spot=0"), Funding: funding })).toMatch(/,Funding\)$/);
    expect(await formulaWith({})).toMatch(/,\$[A-Z]+\$6:\$[A-Z]+\$\d+\)$/);
  });

  test("but not a basis curve, whose table has no spot rate", () => {
    const basis = curveFromBasis(
      funding,
      build("SOFR"),
      [[13]],
      [
        ["1M", 300],
        ["1Y", 4000],
      ],
    );
    expect(recipeFor(basis, "log-linear", basis)).toBeUndefined();
  });
});

test("the histogram counts every result, and sets apart just the losses of VaR or more", () => {
  const results = fc.array(fc.integer({ min: -1e6, max: 1e6 }), { minLength: 1, maxLength: 200 });
  fc.assert(
    fc.property(results, fc.nat(), (gains, pick) => {
      const loss = -gains[pick % gains.length];
      const { counts, firstWithin, from, width } = histogramAround(gains, (loss * Math.sqrt(10)) / Math.sqrt(10));
      const sum = (some) => some.reduce((a, b) => a + b, 0);
      expect(sum(counts)).toBe(gains.length);
      expect(sum(counts.slice(0, firstWithin))).toBe(gains.filter((gain) => gain <= -loss).length);
      expect(from + firstWithin * width).toBeCloseTo(-loss, 4);
    }),
    { seed: 1 },
  );
});

test("the made-up history is the same every time, and ends on the sample's quotes", () => {
  const { date, quotes } = ILLUSTRATIVE_FTIIE;
  const history = madeUpHistory(ILLUSTRATIVE_FTIIE);
  expect(history).toEqual(madeUpHistory(ILLUSTRATIVE_FTIIE));
  expect(history.at(-1)).toEqual([date, ...quotes.map(([, rate]) => rate)]);
});
