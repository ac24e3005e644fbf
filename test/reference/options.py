"""Writes options.json: options and exotic swaps, valued by QuantLib or, where it has no engine, by a lattice or a formula.

Run it with QuantLib's Python bindings and numpy (Debian: quantlib-python, python3-numpy), then prettier on the result.
"""
import numpy as np
import QuantLib as ql

from sloped import A360, A365, N, PESO_ZEROS, SPOT, TODAY, Curve, dollars, pesos
from sloped import at, case, date, grid, listed, monthly, solve, stack, table, write

OPEN, UNROLLED, B30 = ql.NullCalendar(), ql.Unadjusted, ql.Thirty360(ql.Thirty360.BondBasis)
SIGN = {"pay": 1, "receive": -1, "call": 1, "put": -1}
funding = Curve("FUNDING", "MXN", [6.3, 6.5, 6.75, 6.9, 7.15, 7.3, 7.5, 7.8, 7.7])
government = Curve("GOV", "MXN", [6.5, 6.7, 6.95, 7.1, 7.35, 7.55, 7.7, 8.0, 7.9])


def quote(figure):
    return ql.QuoteHandle(ql.SimpleQuote(figure))


def schedule(days):
    return ql.Schedule([date(day) for day in days], OPEN, UNROLLED)


def index(curve=pesos, tenor="4W"):
    return ql.IborIndex("index", ql.Period(tenor), 0, ql.MXNCurrency(), OPEN, UNROLLED, False, A360, curve.handle)


def swap(days, rate, side="pay", curve=pesos, tenor="4W", count=A360):
    trade = ql.VanillaSwap(SIGN[side], N, schedule(days), rate, count, schedule(days), index(curve, tenor), 0, A360)
    trade.setPricingEngine(ql.DiscountingSwapEngine(curve.handle))
    return trade


def annuity(days, curve=pesos):
    return np.diff(days) / 360 @ curve(days[1:])


def par(days, curve=pesos):
    return (curve(days[0]) - curve(days[-1])) / annuity(days, curve)


def slope(function, x):
    return (function(x + 1e-6) - function(x - 1e-6)) / 2e-6


# Hull-White
def lattice(exercises, gain, vol, reversion, discount=pesos):
    """The right to take gain(k, bond) on exercises[k], where bond(day) is a discount bond over the numeraire in each state."""
    variance = lambda day: vol**2 * np.expm1(2 * reversion * day / 365) / (2 * reversion)
    loading = lambda day: -np.expm1(-reversion * day / 365) / reversion
    x = np.linspace(-10, 10, 8001) * variance(exercises[-1]) ** 0.5
    value = np.zeros_like(x)
    for k, day in reversed(list(enumerate(exercises))):
        bond = lambda end: discount(end) * np.exp(-loading(end) * x - loading(end) ** 2 * variance(day) / 2)
        weights = np.exp(-(x**2) / (2 * (variance(day) - variance(exercises[k - 1] if k else 0))))
        value = np.convolve(np.maximum(value, gain(k, bond)), weights / weights.sum(), "same")
    return value[len(x) // 2]


def bermudan_by_lattice(days, strike, side, entries, vol, reversion, notice, notionals, discount):
    def gain(k, bond):
        basis = lambda start, end: pesos(start) / pesos(end) * discount(end) / discount(start)
        periods = [period for period in zip(days, days[1:], notionals) if period[0] >= entries[k]]
        return SIGN[side] * sum(n * (basis(s, e) * bond(s) - (1 + strike * (e - s) / 360) * bond(e)) for s, e, n in periods)

    return lattice([day - notice for day in entries], gain, vol, reversion, discount)


def bermudan_by_quantlib(days, strike, side, entries, vol, reversion, notice, notionals, discount):
    each = lambda figure: [figure] * len(notionals)
    underlying = ql.NonstandardSwap(SIGN[side], notionals, notionals, schedule(days), each(strike), A360, schedule(days), index(), each(1.0), each(0.0), A360)
    option = ql.NonstandardSwaption(underlying, ql.BermudanExercise([date(day - notice) for day in entries]))
    model = ql.Gsr(discount.handle, [], [quote(vol)], [quote(reversion)], float(days[-1] / 365))
    option.setPricingEngine(ql.Gaussian1dNonstandardSwaptionEngine(model, 256, 7.0))
    return option.NPV()


def bermudan(name, days, strike, side, entries, options, vol=0.012, reversion=0.03, notice=0, notionals=None, discount=pesos):
    terms = days, strike, side, entries, vol, reversion, notice, notionals or [N] * (len(days) - 1), discount
    value, check = bermudan_by_quantlib(*terms), bermudan_by_lattice(*terms)
    assert abs(value / check - 1) < 1e-3, (name, value, check)
    notional = [[amount] for amount in notionals] if notionals else N
    call = ["BERMUDAN.NPV", pesos.ref, notional, strike, at(days[0]), f"{len(days) - 1}x1", side, vol, f"reversion={reversion}; notice={notice}{options}"]
    source = "QuantLib's Gaussian1dNonstandardSwaptionEngine, checked by a lattice"
    case(f"Bermudan {name}", source, call + [discount.ref] * (discount is not pesos), value, 2 * abs(value - check) + 1e-4 * value)


FIVE, TWO, TWENTY, YEARLY = grid(364, 65), grid(182, 26), grid(364, 260), "; exercise=13x1"
bermudan("to pay, with notice", FIVE, 0.083, "pay", FIVE[:-1:13], YEARLY, notice=5)
bermudan("to receive, with notice, every period", TWO, 0.075, "receive", TWO[:-1], "", notice=5)
bermudan("with almost no reversion", FIVE, 0.08, "pay", FIVE[:-1:13], YEARLY, reversion=0.0001)
bermudan("with strong reversion", FIVE, 0.08, "receive", FIVE[:-1:13], YEARLY, reversion=0.15)
bermudan("of 20 years, to pay", TWENTY, 0.09, "pay", TWENTY[:-1:13], YEARLY, vol=0.02)
bermudan("of 20 years, to receive", TWENTY, 0.08, "receive", TWENTY[:-1:13], YEARLY, vol=0.02)
bermudan("amortizing each period", FIVE, 0.08, "pay", FIVE[:-1:13], YEARLY, notionals=[N - 1.5e6 * i for i in range(65)])
bermudan("amortizing each year", FIVE, 0.082, "receive", FIVE[:-1:13], YEARLY, notionals=[N - 20e6 * (i // 13) for i in range(65)])
bermudan("to pay, discounted on another curve", FIVE, 0.083, "pay", FIVE[:-1:13], YEARLY, discount=funding)
bermudan("to receive, discounted on another curve", FIVE, 0.08, "receive", FIVE[:-1:13], YEARLY, discount=funding)
for side, entries in [("pay", [364, 728]), ("receive", [364, 560, 1456])]:
    bermudan(f"to {side}, on listed dates", FIVE, 0.082, side, entries, f"; exercise={listed(entries)}")
bermudan("to pay, far out of the money", FIVE, 0.135, "pay", FIVE[:-1:13], YEARLY)
bermudan("to receive, far out of the money", FIVE, 0.04, "receive", FIVE[:-1:13], YEARLY)

HOLDER, OPPOSITE = {"us": 1, "them": -1}, {"pay": "receive", "receive": "pay"}
for side, holder, first in [("pay", "us", 728), ("pay", "them", 728), ("receive", "us", 364)]:
    days = grid(0, 65)
    entered, entries = OPPOSITE[side] if holder == "us" else side, range(first, days[-1], 364)
    right = lambda rate, method: method(days, rate, entered, entries, 0.012, 0.03, 0, [N] * 65, pesos)
    value = lambda rate, method=bermudan_by_lattice: SIGN[side] * N * annuity(days) * (par(days) - rate) + HOLDER[holder] * right(rate, method)
    rate = solve(value, 0.06, 0.1)
    assert abs(value(rate, bermudan_by_quantlib)) < 200
    call = ["CALLABLE.RATE", pesos.ref, at(0), "65x1", side, at(first), 0.012, f"reversion=0.03; notice=0{YEARLY}; holder={holder}"]
    case(f"par rate to {side}, cancellable by {holder}", "A lattice solved for the rate, checked by QuantLib", call, rate, 1e-6)

# A compounding floating leg is worth the same whenever it is paid, so the right bears on the fixed amount alone.
for side, holder, start, rate, every in [("pay", "us", 0, 0.08, 13), ("pay", "them", 0, 0.075, 13), ("receive", "us", 91, 0.078, 1)]:
    days = grid(start, 65)
    owed, periods = N * (1 + rate * 28 / 360) ** np.arange(66), range(13, 65, every)
    saving = lambda k, bond: HOLDER[holder] * SIGN[side] * (owed[-1] * bond(days[-1]) - owed[periods[k]] * bond(days[periods[k]]))
    right = lattice(days[periods], saving, 0.012, 0.03)
    value = SIGN[side] * (N * pesos(start) - owed[-1] * pesos(days[-1])) + HOLDER[holder] * right
    options = f"fixedpayment=end; fixedcompounding=own; floatpayment=end; floatcompounding=own; reversion=0.03; notice=0; exercise={every}x1; holder={holder}"
    call = ["CALLABLE.NPV", pesos.ref, N, rate, at(start), "65x1", side, at(days[13]), 0.012, None, options]
    case(f"compounding swap to {side}, cancellable by {holder}", "A lattice of 8,001 states", call, value, 2e-4 * right)

for model, vol, reversion in [("black", 0.015, 0.08), ("black", 0.009, 0.01), ("normal", 0.02, 0.2)]:
    rows = [["expiry", "term", "vol"]]
    for expiry, term in [(6, 26), (13, 130), (26, 13), (39, 65), (65, 26), (91, 39), (130, 130)]:
        days = grid(28 * expiry, term)
        option = ql.Swaption(swap(days, par(days)), ql.EuropeanExercise(date(days[0])))
        option.setPricingEngine(ql.JamshidianSwaptionEngine(ql.HullWhite(pesos.handle, reversion, vol)))
        kind = ql.Normal if model == "normal" else ql.ShiftedLognormal
        rows.append([f"{expiry}x1", f"{term}x1", round(option.impliedVolatility(option.NPV(), pesos.handle, 0.05, 1e-12, 200, 1e-4, 1.0, kind), 10)])
    for row, figure, within in [("vol", vol, 2e-6), ("reversion", reversion, 1e-4)]:
        call = ["HULLWHITE.FIT", pesos.ref, rows, f"model={model}"]
        case(f"fit to {model} volatilities: {row} of {figure:.1%}", "QuantLib's JamshidianSwaptionEngine", call, figure, within, row=row)


# Constant maturity. The rate is that of a swap on its curve's conventions, whatever the frequency of the leg that pays it.
def cms(name, days, term, side, vol, options, curve=pesos, tenor="4W"):
    rate = ql.SwapIndex("cms", ql.Period(term), 0, ql.MXNCurrency(), OPEN, ql.Period(tenor), UNROLLED, A360, index(curve, tenor))

    def value(vol):
        surface = ql.SwaptionVolatilityStructureHandle(ql.ConstantSwaptionVolatility(TODAY, OPEN, UNROLLED, vol, A365, ql.Normal))
        leg = ql.CmsLeg([N], schedule(days), rate, A360, UNROLLED, [0])
        ql.setCouponPricer(leg, ql.LinearTsrPricer(surface, quote(0.0)))
        return SIGN[side] * (ql.CashFlows.npv(leg, curve.handle, False, TODAY, TODAY) - N * 0.08 * annuity(days, curve))

    convexity = abs(value(vol) - value(vol / 2)) * 4 / 3
    call = ["SWAP.NPV", curve.ref, N, 0.08, at(days[0]), at(days[-1]), side, None, f"floating=cms; vol={vol}; model=normal; {options}"]
    case(f"CMS {name}", "QuantLib's LinearTsrPricer with no reversion", call, value(vol), 0.002 * convexity)


cms("of 26x1 for ten years", grid(56, 130), "104W", "pay", 0.015, "cmsterm=26x1")
cms("of 130x1, starting in a year", grid(364, 39), "520W", "receive", 0.01, "cmsterm=130x1")
cms("of 65x1, paid every 91 days", grid(28, 20, 91), "260W", "pay", 0.012, "cmsterm=65x1; frequency=91D")
quarterly = Curve("QUARTERLY", "MXN", PESO_ZEROS, "; frequency=3M")
cms("of 5Y, in a quarterly market", monthly(15, 20, 3), "5Y", "pay", 0.012, "cmsterm=5Y", quarterly, "3M")

# Quanto. A term rate is set two days before its period; a compounded one is taken at its period's middle.
MONTHS, WEEKS = monthly(15, 12, 3), grid(28, 65)
for name, days, observed, side, correlation, options in [
    ("SOFR, paid", WEEKS, WEEKS[:-1] + 14, "pay", -0.3, "frequency=28D"),
    ("SOFR, received", WEEKS, WEEKS[:-1] + 14, "receive", 0.5, "frequency=28D"),
    ("Term SOFR", MONTHS, MONTHS[:-1] - 2, "pay", -0.3, "frequency=3M; otherindex=TERMSOFR3M"),
]:
    accruals = np.diff(days) / 360
    rates = (dollars(days[:-1]) / dollars(days[1:]) - 1) / accruals - correlation * 0.01 * 0.12 * observed / 365 + 0.035
    value = SIGN[side] * N * (par(days) * annuity(days) - rates * accruals @ pesos(days[1:]))
    options = f"vol=1%; model=normal; fxvol=12%; correlation={correlation:.0%}; {options}"
    call = ["SWAP.NPV", pesos.ref, N, 0.035, at(days[0]), at(days[-1]), side, None, options, None, dollars.ref]
    case(f"quanto on {name}", "Each forward less correlation × vol × fxvol × time", call, value, 1)


# European swaptions
def swaption(underlying, vol, curve=pesos, shift=0.0, normal=False, settlement=()):
    option = ql.Swaption(underlying, ql.EuropeanExercise(underlying.startDate()), *settlement)
    option.setPricingEngine(ql.BachelierSwaptionEngine(curve.handle, quote(vol), A365) if normal else ql.BlackSwaptionEngine(curve.handle, quote(vol), A365, shift))
    return option.NPV()


def swaption_case(name, days, strike, side, vol, options, value, curve=pesos):
    call = ["SWAPTION.NPV", curve.ref, N, strike, at(days[0]), at(days[-1]), side, vol, options]
    case(f"swaption {name}", "QuantLib's Black and Bachelier swaption engines", call, value, 0.05)


def across(rows, strike):
    """Each row of a table with no header and no first column, interpolated at one point, and flat outside."""
    return [np.interp(strike, rows[0], row) for row in rows[1:]]


def labelled(header, expiries, rows):
    return [["expiry", *header], *([expiry, *row] for expiry, row in zip(expiries, rows[1:]))]


for side, strike, years in [("pay", 0.04, 5), ("receive", 0.042, 10)]:
    days = monthly(380, years, 12)
    value = swaption(swap(days, strike, side, dollars, "1Y", B30), 0.25, dollars, settlement=(ql.Settlement.Cash, ql.Settlement.ParYieldCurve))
    swaption_case(f"to {side}, settled in cash", days, strike, side, 0.25, "settlement=cash; fixeddaycount=30/360", value, dollars)
for side, strike in [("pay", 0.09), ("receive", 0.07)]:
    swaption_case(f"to {side}, shifted", FIVE, strike, side, 0.15, "volshift=2%", swaption(swap(FIVE, strike, side), 0.15, shift=0.02))
for side, strike, offset in [("pay", "ATM", 0), ("pay", "ATM+50bp", 0.005), ("receive", "ATM-25bp", -0.0025)]:
    swaption_case(f"to {side} at {strike}", FIVE, strike, side, 0.18, None, swaption(swap(FIVE, par(FIVE) + offset, side), 0.18))
swaption_case("vega, Black", FIVE, 0.09, "pay", 0.18, "measure=vega", slope(lambda vol: swaption(swap(FIVE, 0.09), vol), 0.18) * 0.01)
swaption_case("vega, normal", FIVE, 0.09, "pay", 0.012, "measure=vega; model=normal", slope(lambda vol: swaption(swap(FIVE, 0.09), vol, normal=True), 0.012) * 1e-4)
MATRIX = [[13, 65, 130], [0.22, 0.19, 0.17], [0.2, 0.175, 0.16], [0.17, 0.155, 0.15]]
for name, expiry, term in [("between nodes", 20, 26), ("between later nodes", 52, 104), ("outside its table", 6, 156)]:
    days, vol = grid(28 * expiry, term), np.interp(expiry, [13, 39, 65], across(MATRIX, term))
    vols = labelled(["13x1", "65x1", "130x1"], ["13x1", "39x1", "65x1"], MATRIX)
    swaption_case(name, days, 0.085, "pay", vols, None, swaption(swap(days, 0.085), vol))


# Caps and floors
def cap(days, strike, vol, kind="cap", shift=0.0, normal=False):
    option = (ql.Cap if kind == "cap" else ql.Floor)(ql.IborLeg([N], schedule(days), index(), A360), [strike])
    option.setPricingEngine(ql.BachelierCapFloorEngine(pesos.handle, quote(vol)) if normal else ql.BlackCapFloorEngine(pesos.handle, quote(vol), A365, shift))
    return option.NPV()


def cap_case(name, strike, kind, vol, options, value):
    case(f"{kind} {name}", "QuantLib's Black and Bachelier cap engines", ["CAP.NPV", pesos.ref, N, strike, at(THREE[0]), "39x1", kind, vol, None, options], value, 0.05)


THREE = grid(56, 39)
for kind, strike in [("cap", 0.085), ("floor", 0.065)]:
    cap_case("shifted", strike, kind, 0.16, "volshift=2%", cap(THREE, strike, 0.16, kind, shift=0.02))
for kind, strike, offset in [("cap", "ATM", 0), ("floor", "ATM", 0), ("cap", "ATM+50bp", 0.005)]:
    cap_case(f"at {strike}", strike, kind, 0.2, None, cap(THREE, par(THREE) + offset, 0.2, kind))
cap_case("vega, Black", 0.08, "cap", 0.2, "measure=vega", slope(lambda vol: cap(THREE, 0.08, vol), 0.2) * 0.01)
cap_case("vega, normal", 0.07, "floor", 0.012, "measure=vega; model=normal", slope(lambda vol: cap(THREE, 0.07, vol, "floor", normal=True), 0.012) * 1e-4)
SURFACE = [[0.07, 0.08, 0.09], [0.17, 0.15, 0.18], [0.21, 0.19, 0.205], [0.2, 0.185, 0.195]]
for name, kind, strike in [("between strikes", "cap", 0.083), ("between strikes", "floor", 0.0725), ("outside its table", "cap", 0.1)]:
    value = sum(cap([start, start + 28], strike, np.interp(start, [168, 364, 728], across(SURFACE, strike)), kind) for start in THREE[:-1])
    cap_case(name, strike, kind, labelled(SURFACE[0], ["6x1", "13x1", "26x1"], SURFACE), None, value)


# Currency options, on one dollar
def fx_option(strike, day, kind, vol):
    surface = ql.BlackVolTermStructureHandle(ql.BlackConstantVol(TODAY, OPEN, vol, A365))
    option = ql.VanillaOption(ql.PlainVanillaPayoff(SIGN[kind], strike), ql.EuropeanExercise(date(day)))
    option.setPricingEngine(ql.AnalyticEuropeanEngine(ql.GarmanKohlagenProcess(quote(SPOT), dollars.handle, pesos.handle, surface)))
    return option


def smile(strike, day):
    expiries = np.array([91, 182, 364])
    return (np.interp(day, expiries, np.square(across(SMILE, strike)) * expiries) / day) ** 0.5


SMILE = [[17.5, 19, 21], [0.105, 0.115, 0.145], [0.11, 0.122, 0.15], [0.12, 0.13, 0.155]]
SMILES = labelled(SMILE[0], ["91D", "182D", "364D"], SMILE)
PAIR, NO_LAG, ANALYTIC = [pesos.ref, dollars.ref, SPOT], "calendar=none; spot=0", "QuantLib's AnalyticEuropeanEngine"
for kind, other, strike, day in [("call", "put", 19.6, 273), ("put", "call", 18.1, 140)]:
    option, terms = fx_option(strike, day, kind, 0.13), [*PAIR, 1e6, strike, at(day), kind]
    case(f"dollar {kind}: delta", ANALYTIC, ["FX.OPTION", *terms, 0.13, f"{NO_LAG}; measure=delta"], 1e6 * option.delta(), 0.1)
    case(f"dollar {kind}: vega", ANALYTIC, ["FX.OPTION", *terms, 0.13, f"{NO_LAG}; measure=vega"], 1e4 * option.vega(), 0.05)
    case(f"dollar {kind}: implied volatility", ANALYTIC, ["FX.VOL", *terms, round(1e6 * option.NPV(), 4), NO_LAG], 0.13, 1e-8)
    for name, vols, vol in [("one volatility", 0.13, lambda *_: 0.13), ("a table", SMILES, smile)]:
        price = lambda strike, kind: fx_option(strike, day, kind, vol(strike, day)).NPV()
        free = solve(lambda level: price(level, other) - price(strike, kind), 15, 25)
        case(f"collar from a {kind}, on {name}", f"{ANALYTIC}, solved for the strike", ["FX.COLLAR", *PAIR, strike, at(day), kind, vols, NO_LAG], free, 1e-7)
    value = 1e6 * fx_option(strike, day, kind, smile(strike, day)).NPV()
    case(f"dollar {kind} on a table", f"{ANALYTIC}, at the interpolated volatility", ["FX.OPTION", *terms, SMILES, NO_LAG], value, 0.01)


# Rows of a book
def row_cases(name, source, days, value, rate, curves=pesos.ref, **row):
    """The value at the row's rate, and the rate at which it is zero."""
    trades = table({"notional": N, "rate": rate, "start": at(days[0]), "end": at(days[-1]), **row})
    case(name, source, ["BOOK.NPV", trades, curves], value(rate), 0.05, column="npv")
    case(f"{name}: par rate", source, ["BOOK.RATE", trades, curves], solve(value, 0.001 if rate > 0.03 else -0.2, 0.5), 1e-8, column="rate")


for days, share, rate in [(THREE, 0.4, 0.08), (FIVE, 0.75, 0.095)]:
    value = lambda rate: (1 - share) * swap(days, rate).NPV() + share * cap(days, rate, 0.2)
    options = f"participation={share:.0%}; vol=20%"
    row_cases(f"participating in {share:.0%}", "QuantLib's swap and Black cap", days, value, rate, type="participating", side="pay", options=options)

for days, side, locked in [(FIVE, "pay", 0.005), (TWO, "receive", 0.003)]:
    value = lambda locked: SIGN[side] * N * annuity(days) * (par(days) - par(days, government) - locked)
    source = "The annuity × (the forward swap spread − the locked one)"
    row_cases(f"spread lock to {side}", source, days, value, locked, stack(pesos, government), type="spreadlock", side=side, curve="MXN", options="govcurve=GOV")

EQUITY, RETURNS = "initial=50000; level=52000; income=300", "The return so far, then floating periods, less the other leg"
returns = lambda days: 52300 / 50000 - pesos(days[-1])
days = grid(-131, 8, 91)[1:]
value = lambda rate: N * (returns(days) - rate * annuity(days))
row_cases("equity against fixed", RETURNS, grid(-131, 8, 91), value, 0.075, type="equity", side="buy", options=f"against=fixed; frequency=91D; {EQUITY}")
for side in ("receive", "pay"):
    days = grid(-10, 26)
    value = lambda spread: -SIGN[side] * N * (returns(days) - (1 + 0.068 * 28 / 360) * pesos(days[1]) + pesos(days[-1]) - spread * annuity(days))
    row_cases(f"equity to {side}, against floating", RETURNS, days, value, 0.004, type="equity", side=f"{side} return", fixing=0.068, options=f"against=floating; {EQUITY}")

for side, curve, start, months in [("pay", dollars, 32, 12), ("receive", pesos, 185, 30)]:
    days = monthly(start, months, 1)
    trades = table({"type": "commodity", "side": side, "notional": 10000, "start": at(days[0]), "end": at(days[-1]), "options": "price=70; level=72"})
    value = SIGN[side] * 10000 * (72 - 70) * curve(days[1:]).sum()
    case(f"commodity, to {side} the fixed price", "Each month's difference, discounted from the next 1st", ["BOOK.NPV", trades, curve.ref], value, 0.01, column="npv")

write("options.json")
