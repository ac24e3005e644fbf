"""Writes quantlib.json: formulas with the values that QuantLib gives for the same work.

Run it with QuantLib's Python bindings (Debian: quantlib-python). The market data are made up.
In the file, "$name" is one of its inputs, and {"call": [...]} is a formula.
"""
import itertools
import json
import math
import pathlib
import statistics

import QuantLib as ql

TODAY = ql.Date(30, 6, 2026)
ql.Settings.instance().evaluationDate = TODAY
A360, A365, B30 = ql.Actual360(), ql.Actual365Fixed(), ql.Thirty360(ql.Thirty360.BondBasis)
WEEKS4 = ql.Period(4, ql.Weeks)
N = 100e6

MEXICO = ql.Mexico()
US = ql.UnitedStates(ql.UnitedStates.GovernmentBond)
for year in range(2030, 2100, 6):
    MEXICO.addHoliday(ql.Date(1, 10, year))  # Inauguration, which QuantLib 1.29 lacks.
for day in ql.Mexico().holidayList(ql.Date(1, 1, 2020), ql.Date(31, 12, 2080)):
    if day.weekday() == ql.Friday and MEXICO.isHoliday(day - 1) and day.month() in (3, 4):
        US.addHoliday(day)  # SOFR is not fixed on any Good Friday.

inputs, cases = {}, []
serial = ql.Date.serialNumber


def case(name, call, expect, within, **pick):
    cases.append({"name": name, "call": call, "expect": expect, "within": within, **pick})


def handle(curve):
    curve.enableExtrapolation()
    return ql.YieldTermStructureHandle(curve)


def quote(rate):
    return ql.QuoteHandle(ql.SimpleQuote(rate))


def fixings(name, index, level, last):
    days = [day for day in (TODAY - back for back in range(130, -1, -1)) if index.isValidFixingDate(day) and day <= last]
    inputs[name] = [[serial(day), round(level + 0.001 * math.sin(serial(day)), 6)] for day in days]
    index.addFixings(days, [rate for _, rate in inputs[name]])


def grid(start, periods, tenor=WEEKS4):
    return ql.Schedule(start, start + 28 * periods, tenor, MEXICO, ql.Following, ql.Following, ql.DateGeneration.Forward, False)


def npv(leg, curve):
    return ql.CashFlows.npv(leg, curve, False, TODAY, TODAY)


def factors(name, curve):
    days = [10, 200, 1000, 3000]
    case(f"{name}: discount factors", ["CURVE.DF", f"${name}", [days]], [curve.discount(TODAY + n) for n in days], 1e-10)


# Calendars and day counts
span = ql.Date(1, 1, 2023), ql.Date(31, 12, 2035)
case("US holidays", ["CAL.HOLIDAYS", *map(serial, span), "us"], [serial(day) for day in US.holidayList(*span)], 0)
pairs = [(ql.Date(31, 1, 2024), ql.Date(29, 2, 2024)), (ql.Date(29, 2, 2024), ql.Date(31, 8, 2027)), (ql.Date(30, 5, 2023), ql.Date(31, 12, 2025))]
counts = {"ACT/365": A365, "ACT/ACT": ql.ActualActual(ql.ActualActual.ISDA), "30/360": B30, "30E/360": ql.Thirty360(ql.Thirty360.European)}
for name, count in counts.items():
    columns = [[[serial(pair[side])] for pair in pairs] for side in (0, 1)]
    case(f"day count {name}", ["CAL.YEARFRAC", *columns, name], [count.yearFraction(*pair) for pair in pairs], 1e-14)
for stub, rule in {"short-last": ql.DateGeneration.Forward, "short-first": ql.DateGeneration.Backward}.items():
    ends = ql.Date(31, 1, 2027), ql.Date(15, 5, 2030)
    dates = ql.Schedule(*ends, ql.Period("3M"), US, ql.ModifiedFollowing, ql.ModifiedFollowing, rule, False)
    options = f"market=SOFR; frequency=3M; stub={stub}"
    case(f"schedule, {stub}", ["CAL.SCHEDULE", *map(serial, ends), options], [serial(day) for day in list(dates)[1:]], 0, column="end")

# F-TIIE, and TIIE 28 discounted on it
PESO = [(1, 0.065), (3, 0.0655), (6, 0.066), (13, 0.067), (26, 0.0705), (65, 0.076), (130, 0.08)]
funding_link = ql.RelinkableYieldTermStructureHandle()
funding = ql.OvernightIndex("FTIIE", 0, ql.MXNCurrency(), MEXICO, A360, funding_link)
fixings("fundingFixings", funding, 0.065, TODAY - 1)
helpers = [ql.OISRateHelper(2, ql.Period(4 * n, ql.Weeks), quote(rate), funding, ql.YieldTermStructureHandle(), False, 2, ql.Following, ql.EveryFourthWeek, MEXICO) for n, rate in PESO]
ftiie = handle(ql.PiecewiseLogLinearDiscount(TODAY, helpers, A360))
funding_link.linkTo(ftiie.currentLink())
inputs["ftiie"] = {"call": ["CURVE.BUILD", serial(TODAY), [[f"{n}x1", rate] for n, rate in PESO], "FTIIE"]}
factors("ftiie", ftiie)
for back, periods, spread in [(-40, 39, 0), (15, 26, 0), (29, 13, 0.004), (112, 65, 0)]:
    swap = ql.OvernightIndexedSwap(ql.Swap.Payer, N, grid(TODAY - back, periods), 0.07, A360, funding, spread, 2, ql.Following, MEXICO)
    swap.setPricingEngine(ql.DiscountingSwapEngine(ftiie))
    terms = ["$ftiie", N, 0.07, serial(TODAY - back), f"{periods}x1", "pay", "$fundingFixings", f"spread={spread}"]
    case(f"F-TIIE swap from {back} days back", ["SWAP.NPV", *terms], swap.NPV(), 0.01)
swap = ql.OvernightIndexedSwap(ql.Swap.Payer, N, grid(TODAY - 15, 26), 0.07, A360, funding, 0, 2, ql.Following, MEXICO)
swap.setPricingEngine(ql.DiscountingSwapEngine(ftiie))
case("F-TIIE par spread", ["SWAP.PARSPREAD", "$ftiie", N, 0.07, serial(TODAY - 15), "26x1", "pay", "$fundingFixings"], swap.fairSpread(), 1e-11)

tiie_link = ql.RelinkableYieldTermStructureHandle()
tiie = ql.IborIndex("TIIE", WEEKS4, 0, ql.MXNCurrency(), MEXICO, ql.Following, False, A360, tiie_link)
fixings("tiieFixings", tiie, 0.0675, TODAY)
helpers = [ql.SwapRateHelper(quote(rate + 0.0024), ql.Period(4 * n, ql.Weeks), MEXICO, ql.EveryFourthWeek, ql.Following, A360, tiie, ql.QuoteHandle(), ql.Period(0, ql.Days), ftiie, 1) for n, rate in PESO]
legacy = handle(ql.PiecewiseLogLinearDiscount(TODAY, helpers, A360))
tiie_link.linkTo(legacy.currentLink())
inputs["legacy"] = {"call": ["CURVE.BUILD", serial(TODAY), [[f"{n}x1", rate + 0.0024] for n, rate in PESO], "TIIE28", None, "$ftiie"]}
factors("legacy", legacy)

# Kinds of swap
start = TODAY - 40
dates = grid(start, 26)
floating = ql.IborLeg([N], dates, tiie, A360)
terms = lambda rate=0.07, notional=N: ["$legacy", notional, rate, serial(start), "26x1", "pay", "$tiieFixings"]
fixed = lambda rates=(0.07,), notionals=(N,), schedule=dates, count=A360: ql.FixedRateLeg(schedule, count, list(notionals), list(rates))
value = lambda fixed_leg, floating_leg=floating: npv(floating_leg, ftiie) - npv(fixed_leg, ftiie)
column = lambda values: [[each] for each in values]
case("running TIIE 28 swap", ["SWAP.NPV", *terms()], value(fixed()), 0.01)
accrued_on = lambda leg: sum(ql.as_coupon(flow).accruedAmount(TODAY) for flow in leg)
accrued = accrued_on(floating) - accrued_on(fixed())
case("its accrued interest", ["SWAP.ACCRUED", *terms()], accrued, 0.01)
steps = [0.06 + 0.001 * i for i in range(26)]
case("stepped rate", ["SWAP.NPV", *terms(column(steps))], value(fixed(steps)), 0.01)
coaster = [N * (1 + (i % 5) / 10) for i in range(26)]
case("roller coaster", ["SWAP.NPV", *terms(notional=column(coaster))], value(fixed(notionals=coaster), ql.IborLeg(coaster, dates, tiie, A360)), 0.01)
halves = fixed(schedule=grid(start, 26, ql.Period(26, ql.Weeks)), count=B30)
case("each leg's own frequency and day count", ["SWAP.NPV", *terms(), "fixedfrequency=182D; fixeddaycount=30/360"], value(halves), 0.01)
case("fee", ["SWAP.NPV", *terms(), f"fee=-250000; feedate={serial(TODAY + 30)}"], value(fixed()) - 250000 * ftiie.discount(TODAY + 30), 0.01)
first, last = TODAY + 8, TODAY + 8 + 28 * 13
compounded = ql.OvernightLeg([N], ql.Schedule([first, last], MEXICO), funding, A360)
options = "floatpayment=end; floatcompounding=own; paymentlag=0"
case("compounding floating leg", ["SWAP.NPV", "$ftiie", N, 0, serial(first), "13x1", "pay", None, options], npv(compounded, ftiie), 0.01)
overnight = ql.OvernightLeg([N], dates, funding, A360, ql.Following, [1.0], [0.002])
basis = ["SWAP.NPV", *terms(0.002), None, None, "$ftiie", "$fundingFixings"]
case("TIIE 28 against F-TIIE", basis, value(overnight), 0.01)

# In arrears, on days that no holiday moves
plain_link = ql.RelinkableYieldTermStructureHandle(legacy.currentLink())
plain = ql.IborIndex("PLAIN", WEEKS4, 0, ql.MXNCurrency(), ql.NullCalendar(), ql.Unadjusted, False, A360, plain_link)
plain_dates = ql.Schedule(TODAY + 8, TODAY + 8 + 28 * 65, WEEKS4, ql.NullCalendar(), ql.Unadjusted, ql.Unadjusted, ql.DateGeneration.Forward, False)
for model, sigma, kind in [("black", 0.25, ql.ShiftedLognormal), ("normal", 0.015, ql.Normal)]:
    leg = ql.IborLeg([N], plain_dates, plain, A360, ql.Unadjusted, isInArrears=True)
    volatility = ql.ConstantOptionletVolatility(TODAY, ql.NullCalendar(), ql.Unadjusted, sigma, A365, kind)
    ql.setCouponPricer(leg, ql.BlackIborCouponPricer(ql.OptionletVolatilityStructureHandle(volatility)))
    options = f"floating=arrears; calendar=none; vol={sigma}; model={model}"
    case(f"in arrears, {model}", ["SWAP.NPV", "$legacy", N, 0, serial(TODAY + 8), "65x1", "pay", None, options], npv(leg, ftiie), 0.01)

# SOFR
DOLLAR = [("1M", 0.0365), ("6M", 0.0385), ("1Y", 0.04), ("18M", 0.0402), ("2Y", 0.04), ("5Y", 0.039), ("10Y", 0.04)]
sofr_link = ql.RelinkableYieldTermStructureHandle()
sofr_index = ql.OvernightIndex("SOFR", 0, ql.USDCurrency(), US, A360, sofr_link)
fixings("sofrFixings", sofr_index, 0.036, TODAY - 1)
helpers = [ql.OISRateHelper(2, ql.Period(term), quote(rate), sofr_index, ql.YieldTermStructureHandle(), False, 2, ql.Following, ql.Annual, US) for term, rate in DOLLAR]
sofr = handle(ql.PiecewiseLogLinearDiscount(TODAY, helpers, A360))
sofr_link.linkTo(sofr.currentLink())
inputs["sofr"] = {"call": ["CURVE.BUILD", serial(TODAY), [list(row) for row in DOLLAR], "SOFR"]}
factors("sofr", sofr)
for first, term in [(ql.Date(17, 3, 2026), "3Y"), (ql.Date(30, 4, 2026), "30M"), (ql.Date(15, 1, 2027), "7Y")]:
    schedule = ql.Schedule(first, first + ql.Period(term), ql.Period("1Y"), US, ql.ModifiedFollowing, ql.ModifiedFollowing, ql.DateGeneration.Backward, False)
    swap = ql.OvernightIndexedSwap(ql.Swap.Receiver, N, schedule, 0.038, A360, sofr_index, 0, 2, ql.Following, US)
    swap.setPricingEngine(ql.DiscountingSwapEngine(sofr))
    case(f"SOFR swap {term}", ["SWAP.NPV", "$sofr", N, 0.038, serial(first), term, "receive", "$sofrFixings"], swap.NPV(), 0.01)

# Cross-currency and FX, as two bonds
SPOT = 17.5
JOINT = ql.JointCalendar(MEXICO, US)
both = ql.Schedule(start, start + 28 * 26, WEEKS4, JOINT, ql.Following, ql.Following, ql.DateGeneration.Forward, False)
repaid = lambda amount: (ql.SimpleCashFlow(amount, both[len(both) - 1]),)
pesos = npv(ql.IborLeg([N], both, tiie, A360, spreads=[0.005]) + repaid(N), ftiie)
dollars = npv(ql.FixedRateLeg(both, B30, [5.5e6], [0.045]) + repaid(5.5e6), sofr)
options = "home=floating; foreigndaycount=30/360"
case("floating pesos against fixed dollars", ["XCCY.NPV", "$legacy", "$sofr", SPOT, N, 0.005, 5.5e6, 0.045, serial(start), "26x1", "pay", options, "$tiieFixings"], SPOT * dollars - pesos, 0.01)
spot_date = JOINT.advance(TODAY, 2, ql.Days)
delivery = JOINT.advance(spot_date, ql.Period("6M"), ql.ModifiedFollowing)
grown = lambda curve: curve.forwardRate(spot_date, delivery, A360, ql.Simple).compoundFactor(spot_date, delivery)
case("FX forward rate", ["FX.FORWARD", "$ftiie", "$sofr", SPOT, "6M"], SPOT * grown(ftiie) / grown(sofr), 1e-10)

# The peso curve from FX points and basis swaps. The basis helper of QuantLib 1.29 exchanges the first notionals today
# and not at spot (its pull request 1930), so each swap's pillar is solved here, on QuantLib's legs.
POINTS, BASIS = [("1M", 420), ("6M", 2500), ("1Y", 5100)], [(26, 0.0015), (65, 0.0019), (130, 0.0024)]
helpers = [ql.FxSwapRateHelper(quote(pips / 1e4), quote(SPOT), ql.Period(term), 2, JOINT, ql.ModifiedFollowing, False, True, sofr) for term, pips in POINTS]
from_points = list(ql.PiecewiseLogLinearDiscount(TODAY, helpers, A360).nodes())
through = lambda nodes: handle(ql.DiscountCurve(*zip(*nodes), A360))


def floater(index, periods, spread):
    schedule = ql.Schedule(spot_date, spot_date + 28 * periods, WEEKS4, JOINT, ql.Following, ql.Following, ql.DateGeneration.Forward, False)
    flows = [ql.SimpleCashFlow(each.amount(), JOINT.advance(each.date(), 2, ql.Days)) for each in ql.OvernightLeg([1], schedule, index, A360, spreads=[spread])]
    return [ql.SimpleCashFlow(-1, spot_date), *flows, ql.SimpleCashFlow(1, flows[-1].date())]


for leg in ("home", "foreign"):
    nodes = list(from_points)
    for n, spread in BASIS:
        peso_leg, dollar_leg = floater(funding, n, spread * (leg == "home")), floater(sofr_index, n, spread * (leg == "foreign"))
        gap = lambda factor: npv(peso_leg, through([*nodes, (peso_leg[-1].date(), factor)])) - npv(dollar_leg, sofr)
        nodes.append((peso_leg[-1].date(), ql.Brent().solve(gap, 1e-15, 0.6, 0.1, 1.0)))
    inputs[f"basis on the {leg} leg"] = {"call": ["CURVE.FROMBASIS", "$ftiie", "$sofr", SPOT, POINTS, [[f"{n}x1", spread] for n, spread in BASIS], f"spreadleg={leg}"]}
    factors(f"basis on the {leg} leg", through(nodes))

# Rates that QuantLib has no product for, put together from its fixings and forwards
coupons = list(map(ql.as_coupon, floating))
paid = lambda rate_of: sum(N * rate_of(each) * each.accrualPeriod() * ftiie.discount(each.date()) for each in coupons if each.date() > TODAY)
averaged = lambda each: statistics.mean(map(tiie.fixing, MEXICO.businessDayList(each.accrualStartDate(), each.accrualEndDate() - 1)))
case("averaged TIIE 28", ["SWAP.NPV", *terms(), "floating=average"], paid(averaged) - npv(fixed(), ftiie), 0.01)


def by_rule(each):
    if each.accrualStartDate() <= TODAY:
        return each.rate()
    overnight = funding.fixing(MEXICO.advance(each.accrualStartDate(), -1, ql.Days))
    return ((1 + overnight / 360) ** 28 - 1) * 360 / 28 + 0.0024


inputs["derived"] = {"call": ["CURVE.FROMFUNDING", "$ftiie"]}
case("TIIE 28 projected from F-TIIE", ["SWAP.NPV", "$derived", *terms()[1:]], paid(by_rule) - npv(fixed(), ftiie), 0.01)
months = [ql.Date(1, 9, 2026) + ql.Period(i, ql.Months) for i in range(24)]
thursdays = [ql.Date.nthWeekday(3, ql.Wednesday, day.month(), day.year()) + 1 for day in months]
placements = [min(MEXICO.adjust(day, ql.Preceding), MEXICO.adjust(day), key=lambda near: abs(near - day)) for day in thursdays]
expiries = [MEXICO.advance(day, -1, ql.Days) for day in placements]
deposits = [1 / (1 + tiie.fixing(day) * 28 / 360) for day in expiries]
case("engrapado", ["FUTURE.STRIPRATE", "$legacy", serial(months[0]), 24], (1 / statistics.mean(deposits) - 1) * 360 / 28, 1e-10)

# Options
for model, sigma, engine in [("black", 0.2, ql.BlackCapFloorEngine), ("normal", 0.012, ql.BachelierCapFloorEngine)]:
    products = {"cap": ql.Cap(floating, [0.072]), "floor": ql.Floor(floating, [0.072]), "collar": ql.Collar(floating, [0.08], [0.065])}
    for kind, product in products.items():
        product.setPricingEngine(engine(ftiie, quote(sigma)))
        call = ["CAP.NPV", "$legacy", N, 0.072, serial(start), "26x1", kind] if kind != "collar" else ["COLLAR.NPV", "$legacy", N, 0.08, 0.065, serial(start), "26x1"]
        case(f"running {kind}, {model}", [*call, sigma, "$tiieFixings", f"model={model}"], product.NPV(), 0.01)
for model, sigma, formula in [("black", 0.2, ql.blackFormula), ("normal", 0.012, ql.bachelierBlackFormula)]:
    cap = 0
    for each in map(ql.as_coupon, ql.OvernightLeg([N], grid(TODAY + 8, 26), funding, A360)):
        years = A365.yearFraction(TODAY, each.accrualStartDate()) + each.accrualDays() / 365 / 3
        payoff = formula(ql.Option.Call, 0.07, each.rate(), sigma * math.sqrt(years))
        cap += N * each.accrualPeriod() * payoff * ftiie.discount(MEXICO.advance(each.date(), 2, ql.Days))
    case(f"cap on F-TIIE, {model}", ["CAP.NPV", "$ftiie", N, 0.07, serial(TODAY + 8), "26x1", "cap", sigma, None, f"model={model}"], cap, 0.01)
expiry = ql.Date(29, 6, 2027)
for model, sigma, engine in [("black", 0.2, ql.BlackSwaptionEngine), ("normal", 0.012, ql.BachelierSwaptionEngine)]:
    for side, kind in [("pay", ql.Swap.Payer), ("receive", ql.Swap.Receiver)]:
        underlying = grid(MEXICO.advance(expiry, 1, ql.Days), 65)
        swaption = ql.Swaption(ql.VanillaSwap(kind, N, underlying, 0.08, A360, underlying, tiie, 0, A360), ql.EuropeanExercise(expiry))
        swaption.setPricingEngine(engine(ftiie, quote(sigma)))
        case(f"swaption to {side}, {model}", ["SWAPTION.NPV", "$legacy", N, 0.08, serial(expiry), "65x1", side, sigma, f"model={model}"], swaption.NPV(), 0.01)

# FRA
first, last = ql.Date(6, 10, 2026), ql.Date(3, 11, 2026)
fra = ql.ForwardRateAgreement(first, last, ql.Position.Long, 0.065, N, tiie, ftiie, False)
case("FRA settled at the start", ["FRA.NPV", "$legacy", N, 0.065, serial(first), serial(last), "pay", "settlement=start"], fra.NPV(), 0.01)


# Government paper
def bono(maturity, coupon):
    roll = ql.Preceding if maturity.weekday() == ql.Thursday else ql.Unadjusted
    grid = [MEXICO.adjust(maturity - 182 * k, roll) for k in range((maturity - TODAY) // 182 + 1, -1, -1)]
    schedule = ql.Schedule(grid, ql.NullCalendar(), ql.Unadjusted)
    return ql.Bond(0, ql.NullCalendar(), schedule[0], ql.FixedRateLeg(schedule, A360, [100], [coupon]))


BILLS = [(91, 9.83), (364, 9.32)]
BONOS = [(ql.Date(31, 5, 2029), 0.085, 101.2), (ql.Date(29, 5, 2031), 0.0775, 97.1), (ql.Date(20, 11, 2036), 0.1, 107.5)]
papers = [(ql.ZeroCouponBond(0, ql.NullCalendar(), 100, TODAY + days, ql.Unadjusted), 10 * price) for days, price in BILLS]
papers += [(bono(maturity, coupon), price) for maturity, coupon, price in BONOS]
government = handle(ql.PiecewiseLogLinearDiscount(TODAY, [ql.BondHelper(quote(price), bond) for bond, price in papers], A360))
table = [[f"{days}D", "", price] for days, price in BILLS] + [[serial(maturity), coupon, price] for maturity, coupon, price in BONOS]
inputs["government"] = {"call": ["CURVE.BUILD", serial(TODAY), [["term", "coupon", "price"], *table], "MXGOV"]}
factors("government", government)
maturity = ql.Date(15, 3, 2033)
for name, compounded in {"continuous": ql.Continuous, "annual": ql.Compounded}.items():
    spread = ql.BondFunctions.zSpread(bono(maturity, 0.09), 97.5, government.currentLink(), A360, compounded, ql.Annual, TODAY, 1e-14)
    case(f"Z-spread, {name}", ["BOND.ZSPREAD", "$government", serial(maturity), 0.09, 97.5, None, None, None, f"compounding={name}"], spread, 1e-10)
note = npv(ql.IborLeg([100], dates, tiie, A360, spreads=[0.003]) + (ql.SimpleCashFlow(100, dates[26]),), ftiie)
case("floating-rate note", ["FRN.PRICE", "$legacy", serial(start), "26x1", 0.003, 0, "$tiieFixings", "price=dirty"], note, 1e-9)
rate = ql.InterestRate(0.075, A360, ql.Simple, ql.Annual).equivalentRate(A365, ql.Compounded, ql.Semiannual, TODAY, TODAY + 91)
case("a rate restated", ["RATE.CONVERT", 0.075, "simple", "6M ACT/365", "91D"], rate.rate(), 1e-13)

# Interpolation and models
times, zeros = [0.5, 1, 2, 5, 10], [0.065, 0.068, 0.0705, 0.076, 0.074]
spline, at = ql.CubicNaturalSpline(times, zeros), [0.75, 1.5, 3, 8]
case("natural spline", ["CURVE.INTERPOLATE", column(times), column(zeros), column(at), "natural-cubic"], [spline(t) for t in at], 1e-14)
# These forwards visit each of Hagan and West's four regions. QuantLib's interpolator gives the forward, which is summed here.
# Its `forcePositive` is off: with it on, the fourth span averages 3.2%, and not the 7% that it was given.
knots, forwards = [0, 90, 360, 720, 1080, 1800, 2520, 3600, 5400], [0.06, 0.062, 0.063, 0.07, 0.078, 0.079, 0.072, 0.071]
forward = ql.ConvexMonotoneInterpolation([n / 360 for n in knots], [forwards[0], *forwards], 0, 1, False)
GAUSS = 0.5 - 12**-0.5, 0.5 + 12**-0.5
grown_to = lambda days: math.fsum(forward((n + part) / 360) for n in range(days) for part in GAUSS) / 720
logs = itertools.accumulate(rate * (end - begin) / 360 for rate, begin, end in zip(forwards, knots, knots[1:]))
table = [[f"{n}D", log * 360 / n] for n, log in zip(knots[1:], logs)]
inputs["convex"] = {"call": ["CURVE.FROMZEROS", serial(TODAY), table, "compounding=continuous; daycount=ACT/360; interpolation=monotone-convex"]}
days = [round(begin + share * (end - begin)) for begin, end in zip(knots, knots[1:]) for share in (0.2, 0.5, 0.9)]
case("monotone-convex", ["CURVE.DF", "$convex", [days]], [math.exp(-grown_to(n)) for n in days], 1e-10)
vasicek = ql.Vasicek(0.06, 0.3, 0.08, 0.03)
fit = [["model", "vasicek"], ["speed", 0.3], ["mean", 0.08], ["sigma", 0.03], ["r0", 0.06]]
case("Vasicek zero rates", ["FIT.RATE", fit, column(times)], [-math.log(vasicek.discountBond(0, t, 0.06)) / t for t in times], 1e-12)


def write(name):
    lines = lambda items: ",\n".join(items)
    text = '{"source": "QuantLib %s",\n"inputs": {\n%s\n},\n"cases": [\n%s\n]}\n' % (
        ql.__version__,
        lines(f"{json.dumps(name)}: {json.dumps(value)}" for name, value in inputs.items()),
        lines(map(json.dumps, cases)),
    )
    pathlib.Path(__file__).with_name(name).write_text(text)


if __name__ == "__main__":
    write("quantlib.json")
