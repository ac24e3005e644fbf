import { DATE_2012, DECIMAL_QUOTES_2012 } from "../taskpane/quotes-2012";
import { errorCell, StandInExcel } from "./office/host";
import { launchBrowser, serveDist } from "./support/browser";

let browser, server, excel: StandInExcel, curve;

beforeAll(async () => {
  [browser, server] = await Promise.all([launchBrowser(), serveDist()]);
  excel = await StandInExcel.open(browser, server.origin);
  curve = (await excel.call("CURVE.BUILD", DATE_2012, DECIMAL_QUOTES_2012)).value;
});

afterAll(async () => {
  await browser?.close();
  await server?.close();
});

describe("functions called through Microsoft's office.js", () => {
  test("a curve spills as a rectangle of plain values, with its optional arguments omitted", () => {
    expect(new Set(curve.map((row) => row.length))).toEqual(new Set([6]));
    expect(curve.flat().filter((cell) => typeof cell !== "string" && !Number.isFinite(cell))).toEqual([]);
    expect(curve.slice(-12).map((row) => row.slice(0, 2))).toEqual(DECIMAL_QUOTES_2012);
  });

  test("a range of terms spills QuantLib's discount factors", async () => {
    const { value } = await excel.call("CURVE.DF", curve, [[91, 1000, 5000]]);
    const factors = [0.9879842842927303, 0.8680804356854399, 0.3546157601574303];
    expect(value).toEqual([factors.map((factor) => expect.closeTo(factor, 10))]);
  });

  test("the 28-day zero rate is the 28-day quote", async () => {
    expect((await excel.call("CURVE.ZERO", curve, 28)).value).toEqual([[expect.closeTo(0.047725, 10)]]);
  });

  test("a swap has QuantLib's value", async () => {
    const { value } = await excel.call("SWAP.NPV", curve, 392e6, 0.0444, "2012-07-12", "13x1", "pay");
    expect([value].flat(2)).toEqual([expect.closeTo(1922065.362, 1)]);
  });

  test("Nelson-Siegel beats the error published in Escamilla 2012", async () => {
    const [terms, rates] = [0, 1].map((column) => DECIMAL_QUOTES_2012.slice(1).map((quote) => [quote[column]]));
    const { mse } = Object.fromEntries((await excel.call("NS.FIT", terms, rates)).value);
    expect(mse).toBeGreaterThan(0);
    expect(mse).toBeLessThan(9.7838e-8);
  });

  test("a bond has the duration published in Contreras 2005", async () => {
    const { value } = await excel.call("BOND.DURATION", "2005-01-15", "2008-01-15", 0.1, 0.1, 1, 0);
    expect([value].flat(2)).toEqual([expect.closeTo(2.735537, 5)]);
  });

  test("bad input is #VALUE! with its message", async () => {
    expect(await excel.call("SWAP.NPV", curve, 1e6, 0.05, "spot", "13x1", "buy")).toEqual({
      error: "#VALUE!",
      message: expect.stringMatching(/pay.*receive/),
    });
  });

  test("a missing fixing is #N/A and names its date", async () => {
    expect(await excel.call("SWAP.NPV", curve, 1e6, 0.05, "2012-01-10", "13x1", "pay")).toEqual({
      error: "#N/A",
      message: expect.stringContaining("2012-01-10"),
    });
  });

  test("errors count towards a result's size as office.js sends them", async () => {
    const book = (size: number) => [
      ["notional", "side", "rate", "start", "end"],
      ...Array.from({ length: size }, () => [1e6, "pay", 0.05, "2012-01-10", "13x1"]),
    ];
    const { error, message } = await excel.call("BOOK.NPV", book(16_000), curve);
    expect([error, message]).toEqual([
      "#VALUE!",
      expect.stringMatching(/^\d+ errors are more than.*row 2.*2012-01-10/),
    ]);

    // The largest such book that is returned comes close to the limit, and stays under it.
    let [fits, fails] = [1_000, 16_000];
    while (fails - fits > 500) {
      const size = (fits + fails) >> 1;
      if ((await excel.call("BOOK.NPV", book(size), curve)).error) fails = size;
      else fits = size;
    }
    expect(Math.max(...excel.requestSizes) / 5e6).toBeGreaterThan(0.85);
    expect(Math.max(...excel.requestSizes) / 5e6).toBeLessThan(1);
  });

  test("long work goes on while timers are stopped", async () => {
    const trades = [
      ["notional", "side", "rate", "start", "end"],
      ...Array(20_000).fill([1e6, "pay", 0.05, "spot", "13x1"]),
    ];
    const rows = await excel.page.evaluate(
      async (json) => {
        const [timer, { now }] = [window.setTimeout, Date];
        // A clock that runs fast makes many slices.
        Object.assign(window, { setTimeout: () => 0 }).Date.now = () => now() * 20;
        const values = await globalThis["PermutaFunctions"].get("BOOK.NPV")(...JSON.parse(json));
        Object.assign(window, { setTimeout: timer }).Date.now = now;
        return values.length;
      },
      JSON.stringify([trades, curve]),
    );
    expect(rows).toBe(trades.length);
  });

  test("an error cell among the quotes is named, with its row", async () => {
    const quotes = [...DECIMAL_QUOTES_2012.slice(0, 2), ["6x1", errorCell("#DIV/0!")]];
    expect((await excel.call("CURVE.BUILD", DATE_2012, quotes)).message).toMatch(/row 3.*#DIV\/0!/);
  });
});

describe("the page", () => {
  test("loads the functions before the pane, and nothing but office.js from elsewhere", async () => {
    await excel.page.getByRole("tab", { name: "Home" }).waitFor();
    const scripts = excel.fetched.filter((url) => url.endsWith(".js")).map((url) => url.split("/").pop());
    expect(scripts.indexOf("functions.js")).toBeGreaterThan(-1);
    expect(scripts.indexOf("pane.js")).toBeGreaterThan(scripts.indexOf("functions.js"));
    const hosts = new Set(excel.fetched.map((url) => new URL(url).host));
    expect(hosts).toEqual(new Set([new URL(server.origin).host, "appsforoffice.microsoft.com"]));
    expect(excel.pageErrors).toEqual([]);
  });

  test("follows Office's display language and theme", async () => {
    const spanish = await StandInExcel.open(browser, server.origin, { locale: "es-MX", background: 0x262626 });
    const tab = spanish.page.getByRole("tab", { name: "Inicio" });
    expect(await tab.evaluate((element) => getComputedStyle(element).colorScheme)).toBe("dark");
    expect((await spanish.call("CURVE.BUILD", "ayer", DECIMAL_QUOTES_2012)).message).toContain("no es una fecha");
    await spanish.page.close();
  });

  test("says what to install in an engine older than those it is built for", async () => {
    const old = await StandInExcel.open(browser, server.origin);
    await old.page.addInitScript(() => delete Array.prototype["findLast"]);
    await old.page.reload();
    expect(await old.page.locator("body").innerText()).toMatch(/WebView2.*Safari to 15\.4/);
    await old.page.close();
  });

  test("keeps the functions working when the pane cannot be loaded", async () => {
    const broken = await StandInExcel.open(browser, server.origin, { pane: "missing" });
    await broken.page.getByText("The pane could not be loaded").waitFor();
    expect((await broken.call("CURVE.BUILD", DATE_2012, DECIMAL_QUOTES_2012)).value).toEqual(curve);
    await broken.page.close();
  });
});
