"""Writes credit.json: default swaps by QuantLib's ISDA engine, and exposure and CVA by a simulation of paths.

Run it with QuantLib's Python bindings and numpy (Debian: quantlib-python, python3-numpy), then prettier on the result.
"""
import math

import numpy as np
import QuantLib as ql

from sloped import A360, A365, DOLLAR_ZEROS, N, SPOT, TODAY, Curve, dollars, pesos
from sloped import at, case, grid, listed, monthly, solve, stack, table, write

# Credit default swaps
WEEKDAYS, PROTECTED = ql.WeekendsOnly(), 10e6
ISDA = "QuantLib's IsdaCdsEngine (Taylor, HalfDayBias, Piecewise)"


def maturity(today, end):
    """A date, or a term by the rule of 2015: from three months after the latest 20 March or 20 September."""
    if end.startswith("@"):
        return ql.DateParser.parseISO(end[1:])
    rolls = [ql.Date(20, month, today.year() - back) for month in (3, 9) for back in (0, 1)]
    return max(day for day in rolls if day <= today) + ql.Period("3M") + ql.Period(end)


def cds(curve, hazards, coupon, end, recovery):
    today = ql.Settings.instance().evaluationDate = curve.today
    dates = ql.Schedule(today, maturity(today, end), ql.Period("3M"), WEEKDAYS, ql.Following, ql.Unadjusted, ql.DateGeneration.CDS, False)
    cash = WEEKDAYS.advance(today, 3, ql.Days)
    trade = ql.CreditDefaultSwap(ql.Protection.Buyer, PROTECTED, 0.0, coupon, dates, ql.Following, A360, True, True, today + 1, cash, ql.FaceValueClaim(), ql.Actual360(True), True, today)
    trade.setPricingEngine(ql.IsdaCdsEngine(ql.DefaultProbabilityTermStructureHandle(hazards), recovery, curve.handle))
    return trade


def bootstrap(curve, quotes, recovery):
    """Hazard rates that are flat between the quotes' maturities, and put each quote at par."""
    dates, rates = [curve.today, *(maturity(curve.today, end) for end, _ in quotes)], []

    def hazards(rest):
        padded = rates + [rest] * (len(quotes) - len(rates))
        built = ql.HazardRateCurve(dates, [padded[0], *padded], A365)
        built.enableExtrapolation()
        return built

    for end, spread in quotes:
        rates.append(solve(lambda rate: cds(curve, hazards(rate), spread, end, recovery).NPV(), 1e-6, 1))
    return hazards(None)


eve = Curve("EVE", "USD", DOLLAR_ZEROS, today=ql.Date(19, 3, 2026))
roll = Curve("ROLL", "USD", DOLLAR_ZEROS, today=ql.Date(20, 3, 2026))
for name, curve, spread, coupon, end, recovery in [
    ("above a 1% coupon", dollars, 0.0135, 0.01, "@2031-06-20", 0.4),
    ("below a 5% coupon", dollars, 0.032, 0.05, "@2029-12-20", 0.25),
    ("of 5Y", dollars, 0.075, 0.05, "5Y", 0.4),
    ("of 10Y in pesos", pesos, 0.006, 0.01, "10Y", 0.25),
    ("on the day before a coupon date", eve, 0.02, 0.01, "@2031-06-20", 0.4),
    ("of 5Y on the day before the roll", eve, 0.08, 0.05, "5Y", 0.4),
    ("of 5Y on the day of the roll", roll, 0.08, 0.05, "5Y", 0.4),
]:
    trade = cds(curve, bootstrap(curve, [(end, spread)], recovery), coupon, end, recovery)
    case(f"upfront {name}", ISDA, ["CDS.UPFRONT", curve.ref, spread, PROTECTED, coupon, end, recovery], PROTECTED * trade.fairUpfront(), 1)

RISING = [["1Y", 0.006], ["3Y", 0.0095], ["5Y", 0.0135], ["7Y", 0.0165], ["10Y", 0.019]]
FALLING = [["1Y", 0.09], ["3Y", 0.075], ["5Y", 0.068]]
for name, quotes, coupon, end, recovery in [
    ("one spread", [["5Y", 0.022]], 0.01, "5Y", 0.4),
    ("rising spreads", RISING, 0.01, "@2032-12-20", 0.4),
    ("falling spreads", FALLING, 0.05, "@2030-06-20", 0.25),
]:
    spread = [["term", "spread"], *quotes] if len(quotes) > 1 else quotes[0][1]
    hazards = lambda shift=0: bootstrap(dollars, [(term, level + shift) for term, level in quotes], recovery)
    npv = lambda trade: trade.defaultLegNPV() + trade.couponLegNPV()
    moved = lambda shift: cds(dollars, hazards(shift), coupon, end, recovery)
    trade = moved(0)
    for row, figure, within in [
        ("npv", npv(trade), 2),
        ("upfront", PROTECTED * trade.fairUpfront(), 2),
        ("accrued", trade.accrualRebate().amount(), 0.01),
        ("par spread", trade.fairSpread(), 1e-7),
        ("spread dv01", (npv(moved(1e-5)) - npv(moved(-1e-5))) * 5, 0.05),
        ("survival", hazards().survivalProbability(maturity(TODAY, end)), 1e-6),
    ]:
        case(f"default swap on {name}: {row}", ISDA, ["CDS.VALUE", dollars.ref, spread, PROTECTED, coupon, end, recovery], figure, within, row=row)
    for day in (200, 1300, 4000) if len(quotes) > 1 else ():
        call = ["CDS.SURVIVAL", dollars.ref, spread, at(day), recovery]
        case(f"survival for {day} days on {name}", f"{ISDA}, with nodes on the standard maturities", call, hazards().survivalProbability(TODAY + day), 2e-6)


class Paths:
    """Antithetic paths of two Hull-White short rates and a lognormal exchange rate, under the home bank account's measure.

    The state is each rate's Ornstein-Uhlenbeck part and its integral, and the exchange rate's Brownian part. Steps are exact.
    """

    def __init__(self, days, count, random, home=pesos, vols=(0.012, 0), reversion=0.03, fxvol=0, correlations=(0, 0, 0)):
        self.home, self.vols, self.a, self.fxvol = home, vols, reversion, fxvol
        rates, home_fx, foreign_fx = correlations
        drivers = [0, 0, 1, 1, 2]
        correlation = np.array([[1, rates, home_fx], [rates, 1, foreign_fx], [home_fx, foreign_fx, 1]])[np.ix_(drivers, drivers)]
        nodes, weights = np.polynomial.legendre.leggauss(8)
        self.states, state = {0: np.zeros((5, count))}, np.zeros((5, count))
        for before, day in zip([0, *days], days):
            step = (day - before) / 365
            u, du = (nodes + 1) * step / 2, weights * step / 2
            kernels = np.array([*(vol * each for vol in vols for each in (np.exp(-self.a * u), self.loading(u))), fxvol + 0 * u])
            covariance = (kernels * du) @ kernels.T * correlation
            live = np.flatnonzero(covariance.diagonal())
            shocks = np.linalg.cholesky(covariance[np.ix_(live, live)]) @ random.standard_normal((len(live), count // 2))
            state = state.copy()
            state[[1, 3]] += state[[0, 2]] * self.loading(step)
            state[[0, 2]] *= math.exp(-self.a * step)
            state[2:4] -= covariance[2:4, 4:]  # The foreign rate's drift under the home measure.
            state[live] += np.hstack([shocks, -shocks])
            self.states[day] = state

    def loading(self, years):
        return -np.expm1(-self.a * years) / self.a

    def variance(self, curve, days):
        """Of the short rate's integral over so many days."""
        years = days / 365
        return (self.vols[curve is not self.home] / self.a) ** 2 * (years - self.loading(years) - self.a * self.loading(years) ** 2 / 2)

    def bond(self, curve, day, end):
        convexity = (self.variance(curve, end - day) - self.variance(curve, end) + self.variance(curve, day)) / 2
        return curve(end) / curve(day) * np.exp(convexity - self.loading((end - day) / 365) * self.states[day][0 if curve is self.home else 2])

    def bank(self, curve, day):
        return np.exp(self.states[day][1 if curve is self.home else 3] + self.variance(curve, day) / 2) / curve(day)

    def fx(self, curve, day):
        if curve is self.home:
            return 1
        return SPOT * self.bank(self.home, day) / self.bank(curve, day) * np.exp(self.states[day][4] - self.fxvol**2 * day / 730)


GRID = np.linspace(-9, 9, 18001)
CUMULATIVE = [math.erfc(-z / 2**0.5) / 2 for z in GRID]
normal = lambda z: np.interp(z, GRID, CUMULATIVE)


# A leg is a function of the paths and a day: its value in its own currency for a notional of 1, after that day's payments.
def flows(curve, days, amounts):
    return lambda paths, day: sum(amount * paths.bond(curve, day, end) for end, amount in zip(days, amounts) if end > day)


def fixed(curve, days, rate):
    return flows(curve, days[1:], rate * np.diff(days) / 360)


def floating(curve, days, overnight=False, compounds=False, fixing=None):
    """A term rate is set on each path on its period's first day. An overnight rate grows as the path's bank account."""

    def value(paths, day):
        if day >= days[-1]:
            return 0
        begun = [(start, end) for start, end in zip(days, days[1:]) if start <= day]
        growth = lambda start, end: 1 + fixing * (end - start) / 360 if start < 0 else 1 / paths.bond(curve, start, end)
        if not begun:
            held = paths.bond(curve, day, days[0])
        elif overnight:
            held = paths.bank(curve, day) / paths.bank(curve, begun[-1][0])
        else:
            held = math.prod(growth(*period) for period in (begun if compounds else begun[-1:])) * paths.bond(curve, day, begun[-1][1])
        return held - paths.bond(curve, day, days[-1])

    return value


def caplets(days, strike, vol):
    def caplet(paths, day, start, end):
        seen, accrual = min(day, start), (end - start) / 360
        excess = (paths.bond(pesos, seen, start) / paths.bond(pesos, seen, end) - 1) / accrual - strike
        deviation = max(vol * math.sqrt((start - seen) / 365), 1e-12)
        z = excess / deviation
        return accrual * paths.bond(pesos, day, end) * (excess * normal(z) + deviation * np.exp(-z * z / 2) / math.sqrt(2 * math.pi))

    return lambda paths, day: sum(caplet(paths, day, start, end) for start, end in zip(days, days[1:]) if end > day)


def dollar_put(strike, expiry, vol):
    def value(paths, day):
        if day >= expiry:
            return 0
        given, got = paths.fx(dollars, day) * paths.bond(dollars, day, expiry), strike * paths.bond(pesos, day, expiry)
        deviation = vol * math.sqrt((expiry - day) / 365)
        z = np.log(got / given) / deviation + deviation / 2
        return got * normal(z) - given * normal(z - deviation)

    return value


# A trade is its row, its legs as (curve, signed notional, leg), and the days on which it sets a rate or pays.
def swap(side, notional, rate, days, options="", curve=pesos, **terms):
    row = {"curve": curve.name, "side": side, "notional": notional, "rate": rate, "start": at(days[0]), "end": at(days[-1]), "options": options}
    received = notional if side == "pay" else -notional
    coupons = flows(curve, days[-1:], [np.prod(1 + rate * np.diff(days) / 360) - 1]) if terms.get("compounds") else fixed(curve, days, rate)
    return {**row, **({"fixing": terms["fixing"]} if "fixing" in terms else {})}, [(curve, received, floating(curve, days, **terms)), (curve, -received, coupons)], days


def cap(notional, strike, days, vol):
    row = {"type": "cap", "curve": "MXN", "side": "buy", "notional": notional, "rate": strike, "start": at(days[0]), "end": at(days[-1])}
    return {**row, "options": f"vol={vol}; model=normal"}, [(pesos, notional, caplets(days, strike, vol))], days


def xccy(side, rate, foreign_rate, days, options, floats=False):
    row = {"type": "xccy", "curve": "MXN", "side": side, "notional": 92e6, "rate": rate, "start": at(days[0]), "end": at(days[-1])}
    legs, sign = [], 1 if side == "pay" else -1
    for curve, notional, coupon in [(pesos, -sign * 92e6, rate), (dollars, sign * 5e6, foreign_rate)]:
        parts = [fixed(curve, days, coupon), flows(curve, days[[0, -1]], [-1, 1])] + [floating(curve, days, curve is dollars)] * floats
        legs += [(curve, notional, part) for part in parts]
    return {**row, "options": f"foreigncurve=USD; foreignnotional=5000000; foreignrate={foreign_rate}; {options}"}, legs, days


def fx_forward(amount, rate, day):
    row = {"type": "fxforward", "curve": "MXN", "side": "buy", "notional": amount, "end": at(day), "options": f"fxrate={rate}; foreigncurve=USD; spot=0"}
    return row, [(dollars, amount, flows(dollars, [day], [1])), (pesos, -amount, flows(pesos, [day], [rate]))], [day]


def fx_put(amount, strike, day):
    row = {"type": "fxoption", "curve": "MXN", "side": "buy", "notional": amount, "end": at(day)}
    return {**row, "options": f"right=put; fxrate={strike}; foreigncurve=USD; vol=12%; spot=0"}, [(pesos, amount, dollar_put(strike, day, 0.12))], [day]


BATCHES = 40


def worth(trades, paths, day):
    return sum(notional * leg(paths, day) * paths.fx(curve, day) for _, legs, _ in trades for curve, notional, leg in legs)


def events(trades):
    return {day for *_, days in trades for day in days if day > 0}


def simulate(trades, days, count, model, measure):
    """The mean of measure(paths) over the batches, and a tolerance of four standard errors plus 0.3%."""
    random, steps = np.random.default_rng(2026), sorted({*days, *(day for day in events(trades) if day < max(days))})
    batches = np.array([measure(Paths(steps, count, random, **model)) for _ in range(BATCHES)])
    mean = batches.mean(axis=0)
    return mean, 4 * batches.std(axis=0, ddof=1) / BATCHES**0.5 + 0.003 * mean


def book(trades):
    return table(*({"counterparty": "A", **row} for row, *_ in trades))


def exposure(name, trades, days, market, allowance=0):
    curves, options, model = market

    def measure(paths):
        for day in days:
            value, deflator = worth(trades, paths, day), 1 / paths.bank(paths.home, day)
            order = np.argsort(value)
            # Weighing each path by its deflator gives the day's forward measure.
            quantile = np.interp(0.95, (deflator[order].cumsum() - deflator[order] / 2) / deflator.sum(), value[order])
            yield np.mean(np.maximum(value, 0) * deflator), np.mean(np.maximum(-value, 0) * deflator), max(quantile, 0)

    mean, within = simulate(trades, days, 25000, model, lambda paths: list(measure(paths)))
    call = ["BOOK.EXPOSURE", book(trades), curves, None, f"{options}; dates={listed(days)}"]
    for i, column in enumerate(["epe", "ene", "pfe"]):
        case(f"{name}: {column}", "1,000,000 simulated paths", call, mean[:, i], within[:, i].max() + allowance, column=column)


def cva(name, trades, market, theirs={"pd": 0.03, "recovery": 0.4}, ours={"pd": 0.015, "recovery": 0.35}):
    """By the midpoint rule, on cells of at most a week that no payment falls within."""
    curves, options, model = market
    edges = np.array(sorted({*range(0, max(events(trades)), 7), *events(trades)}))
    days = (edges[1:] + edges[:-1]) / 2

    def losses(credit):
        hazard = -math.log(1 - credit["pd"]) if "pd" in credit else credit["spread"] / (1 - credit["recovery"])
        return -(1 - credit["recovery"]) * np.diff(np.exp(-hazard * edges / 365))

    def measure(paths):
        sides = [(1, theirs.get("threshold")), (-1, theirs.get("own threshold"))]
        capped = lambda value, bank: [np.mean(np.clip(sign * value, 0, limit) / bank) for sign, limit in sides]
        epe, ene = np.transpose([capped(worth(trades, paths, day), paths.bank(paths.home, day)) for day in days])
        return epe @ losses(theirs), ene @ losses(ours)

    mean, within = simulate(trades, days, 5000, model, measure)
    call = ["BOOK.CVA", book(trades), curves, table({"counterparty": "A", **theirs}, {"counterparty": "own", **ours}), None, options]
    for i, column in enumerate(["cva", "dva"]):
        case(f"{name}: {column}", "200,000 simulated paths, integrated weekly", call, mean[i], within[i], column=column)
    today = worth(trades, Paths([], 2, None, **model), 0)[0]
    case(f"{name}: npv", "The flows, discounted", call, today, 0.5, column="npv")


# A market is its curves, its options, and the same model for Paths.
PESO = pesos.ref, "vol=1.2%; reversion=0.03", {}
HO_LEE = pesos.ref, "vol=1.2%; reversion=0.0001", {"reversion": 0.0001}
DOLLAR = dollars.ref, "vol=0.9%; reversion=0.05", {"home": dollars, "vols": (0.009, 0), "reversion": 0.05}
FX_ALONE = stack(pesos, dollars), "vol=0; fxvol=12%; USDMXN=18.4", {"vols": (0, 0), "fxvol": 0.12}
THREE_FACTORS = (
    stack(pesos, dollars),
    "vol=MXN:1.2%|USD:0.9%; reversion=0.03; fxvol=12%; correlation=MXN/USD:30%|MXN/USDMXN:40%|USD/USDMXN:-10%; USDMXN=18.4",
    {"vols": (0.012, 0.009), "fxvol": 0.12, "correlations": (0.3, 0.4, -0.1)},
)
ZERO_COUPON = "fixedpayment=end; fixedcompounding=own; floatpayment=end; floatcompounding=own"
running = [swap("pay", N, 0.076, grid(-10, 39), fixing=0.068)]

for name, trades, days, market in [
    ("a swap in mid period", running, [200, 424, 760], PESO),
    ("yearly periods", [swap("receive", N, 0.078, monthly(15, 4, 12), "frequency=1Y")], [560, 1080, 1300], PESO),
    ("compounded SOFR", [swap("pay", N, 0.037, monthly(15, 4, 12), curve=dollars, overnight=True)], [560, 1080, 1300], DOLLAR),
    ("a zero-coupon swap", [swap("pay", N, 0.075, grid(0, 39), ZERO_COUPON, compounds=True)], [378, 740, 1070], PESO),
    (
        "offsetting swaps with other reset dates",
        [swap("pay", N, 0.076, grid(7, 6, 182), "frequency=182D"), swap("receive", N, 0.076, grid(98, 6, 182), "frequency=182D")],
        [330, 600, 880],
        PESO,
    ),
    ("a fixed cross-currency swap", [xccy("pay", 0.078, 0.038, grid(0, 10, 182), "frequency=182D")], [400, 1000, 1700], THREE_FACTORS),
    ("a floating cross-currency swap", [xccy("receive", 0.002, 0, grid(14, 12, 91), "frequency=91D; home=floating; foreign=floating", True)], [330, 700, 1060], THREE_FACTORS),
    ("a long FX forward", [fx_forward(1e6, 22.5, 1820)], [364, 1000, 1700], THREE_FACTORS),
    ("an FX forward and a put", [fx_forward(1e6, 19.4, 546), fx_put(6e5, 19, 364)], [182, 350, 450], FX_ALONE),
]:
    exposure(name, trades, days, market)
    cva(name, trades, market)

cva("thresholds", running, PESO, {"pd": 0.03, "recovery": 0.4, "threshold": 1e6, "own threshold": 5e5})
cva("a threshold on one side", running, PESO, {"pd": 0.03, "recovery": 0.4, "threshold": 2.5e5})
cva("credit by spread", running, PESO, {"spread": 0.045, "recovery": 0.25}, {"spread": 0.012, "recovery": 0.4})

# The cap keeps its own volatility on each path. The model's, for a simple ACT/360 rate, is 0.8% lower: 1% of the cap allows for it.
bought = cap(N, 0.08, grid(28, 39), 0.012)
allowance = 0.01 * worth([bought], Paths([], 2, None), 0)[0]
exposure("a swap and a cap", [swap("receive", N, 0.074, grid(28, 39)), bought], [210, 392, 770], HO_LEE, allowance)

write("credit.json")
