"""Writes terms.json as quantlib.py writes its file, and on the same markets: the terms of real confirmations."""
import math

import QuantLib as ql

from quantlib import A360, A365, B30, JOINT, MEXICO, N, SPOT, TODAY, US, WEEKS4
from quantlib import bono, case, cases, factors, fixings, grid, handle, inputs, npv, quote, serial, write
from quantlib import ftiie, funding, government, legacy, sofr, sofr_index, tiie

cases.clear()
TARGET = ql.TARGET()
FORWARD = ql.DateGeneration.Forward
START = TODAY - 40
serials = lambda days: [serial(day) for day in days]
listed = lambda days: "|".join(day.ISO() for day in days)
fixed = lambda schedule, notionals=(N,), rate=0.07, count=A360: ql.FixedRateLeg(schedule, count, list(notionals), [rate])
floating = lambda schedule, notionals=(N,), index=tiie, **terms: ql.IborLeg(list(notionals), schedule, index, A360, **terms)
payer = lambda floating_leg, fixed_leg, curve=ftiie: npv(floating_leg, curve) - npv(fixed_leg, curve)


def repaid(schedule, balances):
    return tuple(ql.SimpleCashFlow(before - after, day) for day, before, after in zip(list(schedule)[1:], balances, [*balances[1:], 0]))


def in_book(name, row, expect, curves=("$legacy",), series="$tiieFixings", options=None, schedules=None):
    trades = [["id", *row], ["T1", *row.values()]]
    case(name, ["BOOK.NPV", trades, {"stack": curves}, series, options, schedules], [expect], 0.01, column="npv")


def swap(name, start, end, options, expect, curve="$legacy", series="$tiieFixings"):
    case(name, ["SWAP.NPV", curve, N, 0.07, serial(start), serial(end), "pay", series, options], expect, 0.01)


# Dates
span = ql.Date(1, 1, 2002), ql.Date(31, 12, 2030)
case("TARGET holidays", ["CAL.HOLIDAYS", *serials(span), "target"], serials(TARGET.holidayList(*span)), 0)
ends = ql.Date(16, 9, 2026), ql.Date(19, 9, 2029)
imm = ql.Schedule(*ends, ql.Period("3M"), US, ql.Following, ql.Following, ql.DateGeneration.ThirdWednesday, False)
case("IMM dates", ["CAL.SCHEDULE", serial(ends[0]), "3Y", "market=SOFR; frequency=3M; roll=IMM"], serials(imm)[1:], 0, column="end")
swap("a swap on IMM dates", *ends, "frequency=3M; roll=IMM; paymentlag=0", payer(ql.OvernightLeg([N], imm, sofr_index, A360), fixed(imm), sofr), "$sofr", None)

first, last, end = START + 17, START + 17 + 28 * 12, START + 17 + 28 * 12 + 9
stubs = ql.Schedule(START, end, WEEKS4, MEXICO, ql.Following, ql.Following, FORWARD, False, first, last)
swap("a stub at each end", START, end, f"first={first.ISO()}; last={last.ISO()}", payer(floating(stubs), fixed(stubs)))

own = ql.Schedule([START, *(MEXICO.adjust(START + days) for days in (25, 56, 81, 113, 140, 171, 200))], MEXICO)
swap("own dates", START, own[7], f"dates={listed(list(own)[1:])}", payer(floating(own), fixed(own)))

# Balances
row = {"curve": "TIIE28", "side": "pay", "notional": N, "rate": 0.07, "start": serial(START), "end": serial(own[7])}
balances = [N * share for share in (1, 0.95, 0.95, 0.7, 0.6, 0.3, 0.25)]
amortizing = payer(floating(own, balances), fixed(own, balances))
tables = {"repayment": [flow.amount() for flow in repaid(own, balances)], "balance": [*balances[1:], 0]}
for header, amounts in tables.items():
    table = [["id", "date", header], *(["T1", day, amount] for day, amount in zip(serials(own)[1:], amounts))]
    in_book(f"a table of each {header}", row, amortizing, schedules=table)
rates = [0.07 + 0.002 * i for i in range(7)]
table = [["id", "date", "balance", "rate"], *(["T1", *cells] for cells in zip(serials(own)[1:], tables["balance"], rates))]
in_book("a table with rates", row, payer(floating(own, balances), ql.FixedRateLeg(own, A360, balances, rates)), schedules=table)

dates = grid(START, 26)
equal = [N] * 6 + [N * (1 - 0.8 * i / 20) for i in range(20)]
swap("equal principal, with grace and a balloon", START, dates[26], "amortization=equal; grace=6; balloon=20%", payer(floating(dates, equal), fixed(dates, equal)))

opening = ql.Date(15, 1, 2026)
monthly = ql.sinkingSchedule(opening, ql.Period("5Y"), ql.Monthly, ql.NullCalendar())
level = list(ql.sinkingNotionals(ql.Period("5Y"), ql.Monthly, 0.11, N))[:-1]
loan = {"type": "fixedloan", "curve": "TIIE28", "side": "buy", "notional": N, "rate": 0.11, "start": serial(opening), "end": "5Y"}
options = "frequency=1M; daycount=30/360; roll=none; amortization=level"
in_book("a fixed-rate loan with level payments", {**loan, "options": options}, npv(fixed(monthly, level, 0.11, B30) + repaid(monthly, level), ftiie))

note = {**row, "type": "frn", "side": "buy", "rate": 0.015, "end": "26x1"}
for on, floor, cap in [("total", 0.085, 0.095), ("index", 0.07, 0.08)]:
    leg = floating(dates, spreads=[0.015], floors=[0.085], caps=[0.095])
    volatility = ql.ConstantOptionletVolatility(TODAY, MEXICO, ql.Following, 0.2, A365)
    ql.setCouponPricer(leg, ql.BlackIborCouponPricer(ql.OptionletVolatilityStructureHandle(volatility)))
    options = f"floor={floor}; cap={cap}; strikeon={on}; vol=20%"
    in_book(f"a loan with a floor and a cap on its {on}", {**note, "options": options}, npv(leg + repaid(dates, [N] * 26), ftiie))

# Indices
tiie91 = ql.IborIndex("TIIE91", ql.Period(13, ql.Weeks), 0, ql.MXNCurrency(), MEXICO, ql.Following, False, A360, legacy)
tiie182 = ql.IborIndex("TIIE182", ql.Period(26, ql.Weeks), 0, ql.MXNCurrency(), MEXICO, ql.Following, False, A360, legacy)
fixings("tiie91Fixings", tiie91, 0.0685, TODAY)
fixings("tiie182Fixings", tiie182, 0.0695, TODAY)
series = zip(inputs["tiieFixings"], inputs["tiie91Fixings"], inputs["tiie182Fixings"])
inputs["tiies"] = [["date", "TIIE28", "TIIE91", "TIIE182"], *([*short, middle[1], long[1]] for short, middle, long in series)]
for days, index in {91: tiie91, 182: tiie182}.items():
    schedule = grid(START, 26, index.tenor())
    expect = payer(floating(schedule, index=index), fixed(schedule))
    for options in (f"index=TIIE{days}", f"frequency={days}D"):
        swap(f"TIIE {days}, by {options}", START, START + 728, options, expect, series="$tiies")
quarters = grid(START, 26, tiie91.tenor())
on_own_term = sum(N * tiie.fixing(each.accrualStartDate()) * each.accrualPeriod() * ftiie.discount(each.date()) for each in map(ql.as_coupon, fixed(quarters)))
swap("TIIE 28 paid each quarter", START, START + 728, "frequency=91D; index=TIIE28", on_own_term - npv(fixed(quarters), ftiie), series="$tiies")

for name, start in {"fixed": START, "projected": TODAY + 8}.items():
    schedule = ql.Schedule(start, start + 49 + 91 * 4, tiie91.tenor(), MEXICO, ql.Following, ql.Following, ql.DateGeneration.Backward, False)
    stub, *regular = floating(schedule, index=tiie91)
    rate = ql.LinearInterpolation([28, 91], [tiie.fixing(start), tiie91.fixing(start)])(49)
    leg = [ql.SimpleCashFlow(N * rate * 49 / 360, stub.date()), *regular]
    swap(f"an interpolated stub, {name}", start, schedule[5], "index=TIIE91; stub=short-first; stubrate=interpolated", payer(leg, fixed(schedule)), series="$tiies")

cetes = ql.IborIndex("CETES28", WEEKS4, 0, ql.MXNCurrency(), MEXICO, ql.Following, False, A360, government)
fixings("cetesFixings", cetes, 0.063, TODAY)
inputs["cetes"] = [["date", "CETES28"], *(each for each in inputs["cetesFixings"] if ql.Date(each[0]).weekday() == ql.Thursday)]
thursdays = grid(START, 6)
swap("CETES 28", START, thursdays[6], "index=CETES28", payer(floating(thursdays, index=cetes), fixed(thursdays), government), "$government", "$cetes")

term_sofr = ql.IborIndex("TSFR3M", ql.Period("3M"), 2, ql.USDCurrency(), US, ql.ModifiedFollowing, False, A360, sofr)
fixings("termFixings", term_sofr, 0.037, TODAY)
inputs["termSofr"] = [["date", "Term SOFR 3M"], *inputs["termFixings"]]
schedule = ql.Schedule(START, START + ql.Period("2Y"), ql.Period("3M"), US, ql.ModifiedFollowing, ql.ModifiedFollowing, FORWARD, False)
swap("Term SOFR", START, START + ql.Period("2Y"), "index=Term SOFR 3M", payer(floating(schedule, index=term_sofr), fixed(schedule), sofr), "$sofr", "$termSofr")

EURO = [("1M", 0.0193), ("1Y", 0.02), ("18M", 0.0205), ("5Y", 0.023), ("10Y", 0.026)]
estr_link = ql.RelinkableYieldTermStructureHandle()
estr_index = ql.Estr(estr_link)
fixings("estrFixings", estr_index, 0.019, TODAY - 1)
helpers = [ql.OISRateHelper(2, ql.Period(term), quote(rate), estr_index, ql.YieldTermStructureHandle(), False, 1, ql.Following, ql.Annual, TARGET) for term, rate in EURO]
estr = handle(ql.PiecewiseLogLinearDiscount(TODAY, helpers, A360))
estr_link.linkTo(estr.currentLink())
inputs["estr"] = {"call": ["CURVE.BUILD", serial(TODAY), EURO, "ESTR"]}
factors("estr", estr)
start = ql.Date(26, 3, 2026)
schedule = ql.Schedule(start, start + ql.Period("4Y"), ql.Period("1Y"), TARGET, ql.ModifiedFollowing, ql.ModifiedFollowing, FORWARD, False)
euros = ql.OvernightIndexedSwap(ql.Swap.Payer, N, schedule, 0.07, A360, estr_index, 0, 1, ql.Following, TARGET)
euros.setPricingEngine(ql.DiscountingSwapEngine(estr))
swap("a running €STR swap", start, start + ql.Period("4Y"), None, euros.NPV(), "$estr", "$estrFixings")


# Version 1.29 has no lookback or lockout, so each day's fixing or forward is compounded here.
def observed(coupon, lookback=0, shift=False, lockout=0):
    days = MEXICO.businessDayList(coupon.accrualStartDate(), coupon.accrualEndDate())
    seen = [MEXICO.advance(day, -lookback, ql.Days) for day in days]
    weighed = seen if shift else days
    rates = [funding.fixing(day) for day in seen[:-1]]
    rates[len(rates) - lockout :] = [rates[-lockout - 1]] * lockout
    grown = math.prod(1 + rate * (after - day) / 360 for rate, day, after in zip(rates, weighed, weighed[1:]))
    rate = (grown - 1) * 360 / (weighed[-1] - weighed[0])
    return ql.SimpleCashFlow(N * rate * coupon.accrualPeriod(), coupon.date())


for terms in [{"lookback": 5}, {"lookback": 2, "shift": True}, {"lockout": 2}, {"lookback": 3, "lockout": 4}]:
    options = "; ".join(f"{name}={'yes' if value is True else value}" for name, value in terms.items())
    leg = [observed(ql.as_coupon(each), **terms) for each in fixed(dates)]
    swap(options, START, dates[26], f"{options}; paymentlag=0", payer(leg, fixed(dates)), "$ftiie", "$fundingFixings")

# Curves
deposit = lambda rate, weeks: ql.DepositRateHelper(quote(rate), ql.Period(weeks, ql.Weeks), 1, MEXICO, ql.Following, False, A360)
forward = lambda rate, weeks, wait: ql.SwapRateHelper(quote(rate), ql.Period(weeks, ql.Weeks), MEXICO, ql.EveryFourthWeek, ql.Following, A360, tiie, ql.QuoteHandle(), ql.Period(wait, ql.Weeks), ql.YieldTermStructureHandle(), 1)
helpers = [deposit(0.0675, 4), deposit(0.0682, 13), forward(0.07, 52, 0), forward(0.076, 52, 52), forward(0.082, 260, 104)]
table = [["type", "start", "term", "rate"], ["deposit", "", "4W", 0.0675], ["deposit", "", "13W", 0.0682], ["swap", "", "13x1", 0.07], ["swap", "52W", "13x1", 0.076], ["swap", "104W", "65x1", 0.082]]
inputs["deposits and forward starts"] = {"call": ["CURVE.BUILD", serial(TODAY), table, "TIIE28"]}
factors("deposits and forward starts", handle(ql.PiecewiseLogLinearDiscount(TODAY, helpers, A360)))

FUTURES = [("JUN26", 96.3, 0), ("SEP26", 96.1, 0.2), ("DEC26", 95.95, 0.6), ("MAR27", 95.9, 1.1)]
wednesdays = [ql.Date(17, 6, 2026)]
for _ in FUTURES:
    wednesdays.append(ql.IMM.nextDate(wednesdays[-1]))
helpers = [ql.OvernightIndexFutureRateHelper(quote(price), start, end, sofr_index, quote(bias / 1e4)) for (_, price, bias), start, end in zip(FUTURES, wednesdays, wednesdays[1:])]
helpers.append(ql.OISRateHelper(2, ql.Period("5Y"), quote(0.039), sofr_index, ql.YieldTermStructureHandle(), False, 2, ql.Following, ql.Annual, US))
table = [["term", "price", "rate", "convexity (bp)"], *([f"SR3 {month}", price, "", bias] for month, price, bias in FUTURES), ["5Y", "", 0.039, ""]]
inputs["SOFR futures"] = {"call": ["CURVE.BUILD", serial(TODAY), table, "SOFR", None, None, "$sofrFixings"]}
factors("SOFR futures", handle(ql.PiecewiseLogLinearDiscount(TODAY, helpers, A360)))

# Futures, for ten contracts
CONTRACTS = [
    ("three-month SOFR", "SOFR", sofr_index, "3M", wednesdays[0], wednesdays[1], 25, ql.RateAveraging.Compound),
    ("one-month SOFR", "SOFR", sofr_index, "1M", ql.Date(1, 9, 2026), ql.Date(1, 10, 2026), 125 / 3, ql.RateAveraging.Simple),
    ("three-month F-TIIE", "FTIIE", funding, "3M", wednesdays[2], wednesdays[3], 500, ql.RateAveraging.Compound),
    ("one-month F-TIIE", "FTIIE", funding, "1M", ql.Date(1, 6, 2026), ql.Date(1, 7, 2026), 200, ql.RateAveraging.Compound),
]
for name, market, index, length, start, end, per_point, averaging in CONTRACTS:
    price = ql.OvernightIndexFuture(index, start, end, quote(0), averaging).NPV()
    terms = {"type": "ratefuture", "side": "buy", "quantity": 10, "price": 95, "start": start.ISO()[:7], "end": length}
    in_book(f"a future on {name}", terms, 10 * per_point * 100 * (price - 95), (f"${market.lower()}",), "$sofrFixings" if market == "SOFR" else "$fundingFixings")

spot_date, delivery = JOINT.advance(TODAY, 2, ql.Days), wednesdays[2]
grown = lambda curve: curve.discount(spot_date) / curve.discount(delivery)
terms = {"type": "fxfuture", "curve": "FTIIE", "side": "sell", "quantity": 10, "price": 17.9, "end": "2026-12"}
in_book("MexDer's dollar future", terms, 100_000 * (17.9 - SPOT * grown(ftiie) / grown(sofr)), ("$ftiie", "$sofr"), None, f"USDMXN={SPOT}")

maturity, expiry = ql.Date(15, 3, 2033), ql.Date(31, 12, 2026)
forward_price = ql.CashFlows.npv(bono(maturity, 0.09).cashflows(), government, False, expiry, expiry)
terms = {"type": "bondfuture", "side": "buy", "quantity": 10, "price": 105, "coupon": 0.09, "start": "2026-12", "end": serial(maturity)}
in_book("MexDer's Bono M future", terms, 10_000 * (forward_price - 105), ("$government",), None)

# A resetting swap: each period lends the dollars that the pesos buy on its first day
both = ql.Schedule(START, START + 28 * 26, WEEKS4, JOINT, ql.Following, ql.Following, FORWARD, False)
rate_on = lambda day: SPOT * sofr.discount(day) / ftiie.discount(day)
dollars = [round(N / 17.2, 2) if day <= TODAY else N / rate_on(day) for day in list(both)[:-1]]
expect = SPOT * npv(fixed(both, dollars, 0.045) + repaid(both, dollars), sofr) - npv(fixed(both) + repaid(both, [N] * 26), ftiie)
options = f"reset=foreign; fxfixings={both[1].ISO()}:17.2; paymentlag=0"
case("a resetting cross-currency swap", ["XCCY.NPV", "$ftiie", "$sofr", SPOT, N, 0.07, N / 17, 0.045, serial(START), "26x1", "pay", options], expect, 0.01)

# UDI/TIIE, as two bonds
real = handle(ql.FlatForward(TODAY, 0.045, A360, ql.Continuous))
inputs["real"] = {"call": ["CURVE.FROMZEROS", serial(TODAY), [["1Y", 0.045], ["10Y", 0.045]], "currency=UDI; compounding=continuous"]}
halves = grid(START, 26, ql.Period(26, ql.Weeks))
udis = npv(fixed(halves, [1e7], 0.043) + repaid(halves, [1e7] * 4), real)
pesos = npv(floating(dates, [8.7e7]) + repaid(dates, [8.7e7] * 26), ftiie)
terms = {**row, "type": "udiswap", "notional": 1e7, "rate": 0.043, "udi": 8.7, "end": "26x1"}
in_book("a UDI/TIIE swap", terms, pesos - 8.8 * udis, ("$legacy", "$real"), options="UDIMXN=8.8")

# Ending a swap early
day = TODAY + 100
after = lambda leg: ql.CashFlows.npv(leg, ftiie, False, day, day)
worth = after(floating(dates)) - after(fixed(dates))
call = ["SWAP.UNWIND", "$legacy", N, 0.07, serial(START), "26x1", "pay", "$tiieFixings", f"unwind={day.ISO()}; unwindshare=40%"]
case("the amount that ends part of a swap", call, -0.4 * worth, 0.01, row="to pay")
options = f"unwind={day.ISO()}; unwindshare=40%; unwindamount=250000"
in_book("a swap that is partly ended", {**row, "end": "26x1", "options": options}, payer(floating(dates), fixed(dates)) + (250_000 - 0.4 * worth) * ftiie.discount(day))

# Odd first coupons
for name, issue, first in [("short", ql.Date(2, 6, 2026), ql.Date(15, 9, 2026)), ("long", ql.Date(2, 6, 2026), ql.Date(15, 3, 2027))]:
    schedule = ql.Schedule(issue, maturity, ql.Period("6M"), ql.NullCalendar(), ql.Unadjusted, ql.Unadjusted, ql.DateGeneration.Backward, False, first)
    count = ql.ActualActual(ql.ActualActual.ISMA, schedule)
    bond = ql.FixedRateBond(0, 100, schedule, [0.09], count, ql.Unadjusted)
    terms, options = [serial(TODAY), serial(maturity), 0.09], f"issue={issue.ISO()}; first={first.ISO()}"
    case(f"a {name} first coupon", ["BOND.PRICE", *terms, 0.08, 100, 2, 1, options], bond.cleanPrice(0.08, count, ql.Compounded, ql.Semiannual), 1e-9)
    case(f"interest accrued in a {name} first coupon", ["BOND.ACCRUED", *terms, 2, 1, options], bond.accruedAmount(), 1e-9)

used = str([each["call"] for each in cases])
for _ in range(2):
    used += str([value for name, value in inputs.items() if f"'${name}'" in used])
for name in [name for name in inputs if f"'${name}'" not in used]:
    del inputs[name]
write("terms.json")
