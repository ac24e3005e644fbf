import { INTERPOLATIONS } from "../../../src/curves/interpolations";
import { numberIn, total, Views } from "./support";

const views = new Views();

describe("the swap ticket", () => {
  beforeAll(() => views.book.openView("Swap"));

  test("opens on a par swap, whose rate is the quote, and values another as the sample's own formula does", async () => {
    expect(await views.figure("Value (MXN)")).toBe(0);
    expect(await views.figure("Par rate")).toBe(5.55);
    await views.fill({ "Fixed rate": "5.25%" });
    const payer = await views.figure("Value (MXN)");
    expect(payer).toBeCloseTo(await views.beside("Sample", "Value (MXN)"), 2);
    expect(await views.figure("DV01 (MXN)")).toBeCloseTo(await views.beside("Sample", "DV01 (MXN)"), 2);
    await views.fill({ Side: "receive" });
    expect(await views.figure("Value (MXN)")).toBe(-payer);

    const flows = await views.rows("Cash flows");
    expect(flows).toHaveLength(65);
    // 100,000,000 × 5.25% × 28/360, and the same at the 1x1 quote, 4.7725%.
    expect(flows[0]).toEqual(["2012-02-21", "408,333", "-371,194", "37,139"]);
    expect(await views.chart("Cash flows")).toContain("highest 37,139 at 2012-02-21");
    expect(await views.flaws()).toEqual([]);
  });

  test("says what to mend, and offers nothing to insert meanwhile", async () => {
    await views.fill({ "Fixed rate": "cinco" });
    await views.panel.getByRole("alert").getByText("cinco").waitFor();
    await views.fill({ "Fixed rate": "5.25", Start: "2011-11-16" });
    await views.panel.getByRole("alert").getByText("2012-01-11").waitFor();
    expect(await views.button("Insert as formulas").count()).toBe(0);
  });

  test("inserts a running swap with picked fixings and options, and both follow a quote", async () => {
    const { book } = views;
    await book.insertSheet({
      name: "My rates",
      blocks: [
        {
          at: "B2",
          cells: [
            ["date", "rate"],
            ["2012-01-11", 0.048],
          ],
        },
      ],
    });
    await book.select("B2:C3");
    await views.button("Selection as Fixings").click();
    await views.fill({ Spread: "50bp" });
    await views.settled();
    expect(await views.field("Fixings").inputValue()).toBe("Fixings");
    // Twelve days of 5.25% received against 4.80% + 0.50% paid.
    expect(await views.figure("Accrued, in the value")).toBeCloseTo((1e8 * -0.0005 * 12) / 360, 2);

    const [value, sheet] = [await views.figure("Value (MXN)"), await views.insert("Insert as formulas")];
    expect(await views.beside(sheet, "Value (MXN)")).toBeCloseTo(value, 2);
    expect(total(await views.spill(sheet, "Cash flows"), "Value")).toBeCloseTo(value, 2);
    expect(100 * (await views.beside(sheet, "Par rate"))).toBeCloseTo(await views.figure("Par rate"), 4);

    await views.change("Sample", "65x1", "5.65%");
    const moved = await views.beside(sheet, "Value (MXN)");
    expect(moved).toBeLessThan(value - 300_000);
    await views.panel
      .getByText(moved.toLocaleString("en-US", { maximumFractionDigits: 2 }))
      .first()
      .waitFor();
    await views.change("Sample", "65x1", "5.55%");
  });

  test("values the F-TIIE sample's legacy swap as its sheet does", async () => {
    await views.book.openView("Samples");
    const section = views.panel.getByRole("region", { name: "F-TIIE, and a legacy" });
    const sheet = await views.insert(section.getByRole("button"));
    expect(await views.book.value("A2")).toContain("illustrative");
    expect(await views.beside(sheet, "Par rate")).toBeCloseTo(0.0785, 10);

    await views.book.openView("Swap");
    await views.fill({ Curve: "Sample_TIIE28", Side: "pay", "Fixed rate": "8.75%", Spread: "", Start: "15-mar-2023" });
    await views.fill({ "End or term": "10Y", Fixings: "7.25%" });
    await views.unfold("More options");
    await views.fill({ "Discount on": "Sample_FTIIE" });
    const legacy = await views.book.value(`'${sheet}'!${await views.near(sheet, "Rate of this period", 1)}`);
    expect(await views.figure("Value (MXN)")).toBeCloseTo(legacy as number, 2);
    expect(await views.beside(await views.insert("Insert as formulas"), "Value (MXN)")).toBeCloseTo(
      legacy as number,
      2,
    );
  });
});

describe("the methods view", () => {
  beforeAll(() => views.book.openView("Methods"));

  test("overlays the ticked methods with the quotes, and compares them all", async () => {
    await views.settled();
    await views.field("bessel").check();
    await views.field("nelson-siegel").uncheck();
    for (const title of ["Zero rates", "28-day forwards"]) {
      const plotted = [...(await views.chart(title)).matchAll(/(\S+) goes from/g)].map(([, label]) => label);
      expect(plotted).toEqual(["log-linear", "bessel", "monotone-convex", "Quotes"]);
    }
    const criteria = await views.rows("Repricing error");
    expect(criteria.map(([method]) => method)).toEqual(INTERPOLATIONS);
    expect(criteria.map(([, error]) => numberIn(error) > 0)).toEqual(INTERPOLATIONS.map((_, at) => at >= 7));
    expect(await views.flaws()).toEqual([]);
  });

  test("the exact methods agree on a quoted swap, and differ between quotes", async () => {
    const exactParRates = async () => (await views.rows("A swap by each method")).slice(0, 7).map(([, par]) => par);
    expect(new Set(await exactParRates()).size).toBe(7);
    await views.fill({ "End or term": "91x1" });
    await views.panel.getByRole("row", { name: "log-linear 5.9800%" }).waitFor();
    expect(await exactParRates()).toEqual(new Array(7).fill("5.9800%"));
  });

  test("flags a quote as soon as it is mistyped", async () => {
    await views.change("Sample", "39x1", "6.13%");
    await views.panel.getByRole("status").getByText("39x1").waitFor();
    await views.change("Sample", "39x1", "5.13%");
    await views.panel.getByText("No quote looks mistyped").waitFor();
  });

  test("inserts the chosen method's formula, with charts over its grid", async () => {
    await views.fill({ Method: "bessel" });
    await views.settled();
    const sheet = await views.insert("Insert curve and charts");
    expect(await views.book.values("SampleCurve_2")).toContainEqual(["interpolation", "bessel", "", "", "", ""]);
    expect(await views.book.values("SampleCurve")).toContainEqual(["interpolation", "log-linear", "", "", "", ""]);
    expect(await views.beside(sheet, "Suspect quotes")).toBe(0);
    const [{ series }] = await views.book.charts();
    const forwards = async (name) => (await views.spill(sheet, name)).map((row) => [row["Forward rate"]]);
    expect(await views.book.values(series[0].y)).toEqual(await forwards("SampleCurve_2"));
    expect(await views.book.values(series[1].y)).toEqual(await forwards("SampleCurve"));
    await views.change(sheet, "Interpolation", "log-linear");
    expect(await forwards("SampleCurve_2")).toEqual(await forwards("SampleCurve"));
  });

  test("inserts a fitted method, whose formula answers later than those that read it", async () => {
    await views.fill({ Method: "svensson" });
    await views.settled();
    const sheet = await views.insert("Insert curve and charts");
    expect(await views.book.values("SampleCurve_2_2")).toContainEqual(["interpolation", "svensson", "", "", "", ""]);
    expect((await views.spill(sheet, "SampleCurve_2_2"))[0]["Forward rate"]).toBeCloseTo(0.048, 2);
  });
});

describe("the risk view", () => {
  let sample: string;
  beforeAll(async () => {
    await views.book.openView("Risk");
    sample = await views.insert("A book of twelve trades");
  });

  test("measures the sample book, and its sheet gives the same figures", async () => {
    expect(await views.book.value("A2")).toContain("made up");
    await views.run("Calculate");
    const [value, dv01, atRisk] = [
      await views.figure("Value (MXN)"),
      await views.figure("DV01 (MXN)"),
      await views.figure("VaR, 99%, 1 d"),
    ];
    const ladder = await views.rows("DV01 by quote");
    expect(ladder).toHaveLength(14);
    expect(ladder.reduce((sum, row) => sum + numberIn(row[2]), 0) / dv01).toBeCloseTo(1, 2);
    expect(await views.chart("One-day gains")).toContain(`1-day VaR ${Math.round(atRisk).toLocaleString("en-US")}`);
    expect(await views.flaws()).toEqual([]);

    const sheet = await views.insert("Insert as formulas");
    expect(total(await views.spill(sheet, "Each trade"), "Value")).toBeCloseTo(value, 2);
    expect(await views.beside(sheet, "VaR")).toBeCloseTo(atRisk, 2);
    const results = (await views.spill(sheet, "One-day gains and losses"))
      .map(({ Gain }) => Gain)
      .sort((a, b) => a - b);
    expect(-results[4]).toBeCloseTo(atRisk, 2);
    const counts = await views.book.values((await views.book.charts())[1].series[0].y);
    // The outline has two points for each bin.
    expect(total(counts, "0")).toBe(2 * 500);
    expect((await views.book.values((await views.book.charts())[1].series[1].x)).flat()).toEqual(
      [0, 1].map(() => expect.closeTo(-atRisk, 2)),
    );
    expect(await views.panel.getByText("have changed since").count()).toBe(0);
    await views.change(sheet, "Horizon", "4");
    expect(await views.beside(sheet, "VaR")).toBeCloseTo(2 * atRisk, 1);
  });

  test("knows that an edit outdates its results, and lists a bad trade in place of totals", async () => {
    await views.change(sample, "OIS-02", "long", 3);
    await views.panel.getByText("have changed since").waitFor();
    expect(await views.button("Insert as formulas").getAttribute("aria-disabled")).toBe("true");
    await views.run("Calculate");
    expect(await views.rows("Trades that cannot be valued")).toEqual([["OIS-02", expect.stringContaining('"long"')]]);
    expect(await views.panel.locator("dl").count()).toBe(0);
    await views.change(sample, "OIS-02", "receive", 3);
  });

  test("keeps the totals when only the VaR fails, and takes a range typed without its sheet", async () => {
    await views.book.showSheet(sample);
    await views.fill({ History: "n6:p30" });
    await views.field("History").blur();
    await views.book.page.waitForFunction(() =>
      [...document.querySelectorAll("input")].some(({ value }) => value === "'Sample book'!N6:P30"),
    );
    await views.run("Calculate");
    expect(await views.panel.getByRole("alert").textContent()).toMatch(/No VaR: history: .*6x1/);
    expect(await views.figure("Trades")).toBe(12);
  });

  test("shows the progress of long work, and cancels it", async () => {
    await views.fill({ History: "Book_MadeUpHistory", Method: "monte-carlo", Paths: "100,000" });
    await views.button("Calculate").click();
    await views.panel.locator("[role=progressbar][aria-label='Value at risk'][aria-valuenow]").waitFor();
    await views.button("Cancel").click();
    await views.panel.getByText("Cancelled.").waitFor();
    expect(await views.panel.locator("dl").count()).toBe(0);
    await views.fill({ Paths: "200" });
    await views.run("Calculate");
    expect(await views.figure("Scenarios")).toBe(200);
  });
});
