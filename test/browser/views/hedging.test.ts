import fs from "node:fs";
import path from "node:path";
import { offset } from "../../../taskpane/sheets/address";
import { numberIn, total, Views } from "./support";

const views = new Views();
const PROPOSED = "Proposed trades";

describe("the hedge view", () => {
  beforeAll(async () => {
    await views.book.openView("Hedge");
    await views.field("Protect the value of a position").check();
  });

  test("names the field that is missing", async () => {
    await views.button("Solve").click();
    expect(await views.panel.getByRole("alert").textContent()).toBe("Trades: Choose a range.");
  });

  test("hedges Bonos M with whole futures, and the report follows a quote", async () => {
    const sample = await views.insert("Bonos M hedged with futures");
    await views.run("Solve");
    const trades = await views.rows(PROPOSED);
    expect(trades.map(([, side, notional]) => [side, numberIn(notional) % 1e6])).toEqual(
      new Array(3).fill(["sell", 0]),
    );
    const [before, after] = [await views.figure("DV01 before"), await views.figure("DV01 after")];
    expect(Math.abs(after / before)).toBeLessThan(0.15);
    expect(await views.chart("DV01 by quote")).toMatch(/Before: .* After: /);
    expect(await views.flaws()).toEqual([]);

    const report = await views.insert("Insert report");
    const proposed = () => views.spill(report, PROPOSED);
    const ladderAfter = async () => total(await views.spill(report, "DV01 by quote"), "After");
    const first = await proposed();
    expect(first.map(({ Notional }) => Notional)).toEqual(trades.map(([, , notional]) => numberIn(notional)));
    expect(await ladderAfter()).toBeCloseTo(after, 0);

    await views.change(sample, "130x1", "6.89%");
    expect((await proposed())[2].Rate - first[2].Rate).toBeGreaterThan(0.004);
    expect(Math.abs((await views.beside(report, "DV01 before")) - before)).toBeGreaterThan(1000);
    expect(await ladderAfter()).toBeCloseTo(await views.beside(report, "DV01 after"), 0);
    await views.panel.getByText("have changed since").waitFor();
  });

  test("says which limit binds", async () => {
    await views.unfold("Limits");
    await views.fill({ "Largest (max)": "150,000,000", "Count (maxtrades)": "2" });
    await views.run("Solve");
    expect((await views.rows(PROPOSED)).map(([, , notional]) => notional)).toEqual(["0", "150,000,000", "150,000,000"]);
    await views.panel.getByText(/Binding: max, maxtrades/).waitFor();
  });

  test("hedges a strip of FRAs with the swap that it is, and appending that swap leaves no DV01", async () => {
    const sample = await views.insert("A strip of FRAs hedged with a swap");
    await views.run("Solve");
    const [[term, side, notional, rate]] = await views.rows(PROPOSED);
    expect([term, side, rate]).toEqual(["13x1", "pay", "4.8500%"]);
    expect(numberIn(notional) / 100e6).toBeCloseTo(1, 2);
    await views.panel.getByText("The target is met.").waitFor();

    const report = await views.insert("Insert report");
    const [hedge] = await views.spill(report, PROPOSED);
    const [header] = await views.book.values("Strip_FRAs");
    expect(
      Object.keys(hedge)
        .slice(0, header.length)
        .map((label) => label.toLowerCase()),
    ).toEqual(header);
    const freeRow = await views.near(sample, "FRA-13", 1, 0);
    await views.book.showSheet(sample);
    for (const [at, name] of Object.keys(hedge).slice(0, header.length).entries()) {
      if (hedge[name] !== "") await views.book.type(offset(freeRow, 0, at), String(hedge[name]));
    }
    expect(await views.beside(report, "DV01 before")).toBeCloseTo(0, 2);
  });

  test("hedges a book on two curves for least variance", async () => {
    await views.book.openView("Risk");
    await views.insert("A book of twelve trades");
    await views.book.openView("Hedge");
    await views.field("Strip_TIIE28").uncheck();
    for (const curve of ["Book_FTIIE", "Book_TIIE28"]) await views.field(curve).check();
    await views.fill({ Trades: "Book_Trades", Fixings: "Book_Fixings", Terms: "2Y, 5Y, 10Y, 20Y" });
    await views.fill({ "Curve of these swaps": "Book_FTIIE", Target: "variance", History: "Book_MadeUpHistory" });
    await views.run("Solve");
    const after = await views.figure("A day's deviation after");
    expect(after).toBeLessThan((await views.figure("A day's deviation before")) / 2);
    expect(await views.beside(await views.insert("Insert report"), "Risk after")).toBeCloseTo(after, 2);
  });
});

describe("the immunization view", () => {
  const measure = async (name: string) => (await views.rows("Measure")).find(([label]) => label === name).slice(1);
  beforeAll(() => views.book.openView("Immunize"));

  test("hedges 80% of the pension fund's liability, and the report follows a quote", async () => {
    const sample = await views.insert("A pension fund in 2007");
    await views.run("Solve");
    // Parada 2008: 424.7 million with a duration of 3.1.
    expect(await views.figure("Assets")).toBe(424_728_628);
    expect((await measure("Assets' duration"))[0]).toBe("3.06");
    expect((await measure("Share hedged"))[1]).toBe("80.0%");
    expect(await views.rows("Redington")).toContainEqual(["Durations match", "No", "Yes"]);
    expect(await views.chart("Surplus if rates move")).toMatch(/After goes from .* at -3% to .* at 3%/);
    expect(await views.flaws()).toEqual([]);
    const [[, side, notional]] = await views.rows(PROPOSED);
    expect(side).toBe("receive");

    const report = await views.insert("Insert report");
    const proposed = async () => (await views.spill(report, PROPOSED))[0];
    expect((await proposed()).Notional).toBeCloseTo(numberIn(notional), 0);
    await views.change(sample, "260x1", "8.9%");
    expect((await proposed()).Rate).toBeCloseTo(0.089, 10);
    // A higher coupon shortens the swap, so it takes more of it.
    expect((await proposed()).Notional).toBeGreaterThan(1.01 * numberIn(notional));
    expect(await views.beside(report, "Hedge ratio", 2)).toBeCloseTo(0.8, 6);
    await views.change(report, "Share", "50%");
    expect(await views.beside(report, "Hedge ratio", 2)).toBeCloseTo(0.5, 6);
  });

  test("matches an actuary's typed figures with no curve", async () => {
    const cells = [
      ["name", "duration"],
      ["20 years", 9.2],
    ];
    await views.book.insertSheet({ name: "Swaps", blocks: [{ at: "A1", cells }] });
    await views.fill({ "The liability is given by": "typed", Value: "424,728,628", Duration: "13" });
    await views.fill({ "Trade with": "figures", "Table of candidates": "Swaps!A:B" });
    await views.fill({ "Share of the liability to hedge": "100%" });
    await views.run("Solve");
    // 424,728,628 × (13 − 3.0607) / 9.2, Parada's case with durations weighted by value.
    expect(await views.rows(PROPOSED)).toEqual([["20 years", "458,858,610"]]);
    expect(await views.beside(await views.insert("Insert report"), "Asset duration", 2)).toBeCloseTo(13, 6);
  });

  test("matches every bucket of a liability's flows, with no assets", async () => {
    const cells = [
      ["term", "amount"],
      ["2Y", 50e6],
      ["5Y", 80e6],
      ["10Y", 120e6],
    ];
    await views.book.insertSheet({ name: "Owed", blocks: [{ at: "A1", cells }] });
    await views.fill({ "The liability is given by": "range", Liability: "Owed!A1:B4", Assets: "" });
    await views.fill({ "Trade with": "terms", Terms: "1x1, 6x1, 13x1, 26x1, 65x1, 130x1, 195x1", Target: "buckets" });
    await views.run("Solve");
    await views.panel.getByText("The target is met.").waitFor();
    const moves = await views.spill(await views.insert("Insert report"), "Surplus if rates move");
    const swing = (name) => Math.max(...moves.map((row) => row[name])) - Math.min(...moves.map((row) => row[name]));
    expect(swing("Surplus after")).toBeLessThan(0.02 * swing("Surplus before"));
  });
});

describe("choices", () => {
  test("come back with the workbook, and a later release's are left as they are", async () => {
    const { book } = views;
    const later = { version: 2, choices: { exposures: [{ range: "Strip_FRAs" }] } };
    await book.ask("setSetting", "permuta.hedge", later);
    await book.page.locator("#saving.saved").waitFor();
    await book.reload();

    await book.openView("Immunize");
    expect(await views.field("Liability").inputValue()).toBe("Owed!A1:B4");
    expect(await views.field("Target").inputValue()).toBe("buckets");
    expect(await views.field("Fund_TIIE28").isChecked()).toBe(true);

    await book.openView("Hedge");
    await views.field("Protect the value of a position").check();
    await views.panel.getByText("A later release").waitFor();
    await views.insert("A strip of FRAs hedged with a swap");
    await views.run("Solve");
    expect(await book.ask("getSetting", "permuta.hedge")).toEqual(later);
  });

  test("open as commit 1756d9f stored them", async () => {
    const { book } = views;
    const stored = JSON.parse(fs.readFileSync(path.join(__dirname, "../../data/pane-settings-1.json"), "utf8"));
    for (const [key, value] of Object.entries(stored)) await book.ask("setSetting", key, value);
    await book.page.locator("#saving.saved").waitFor();
    await book.reload();

    const shown = {
      Risk: { History: "Historia", Method: "monte-carlo", Paths: "5,000" },
      Hedge: { Trades: "Cartera", Target: "variance" },
      Immunize: { Value: "534,800,000", Target: "convexity" },
    };
    for (const [view, fields] of Object.entries(shown)) {
      await book.openView(view);
      for (const [label, value] of Object.entries(fields)) expect(await views.field(label).inputValue()).toBe(value);
    }
    for (const [key, value] of Object.entries(stored)) expect(await book.ask("getSetting", key)).toEqual(value);
  });
});
