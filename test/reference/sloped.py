"""The made-up curves and the case format that options.py and credit.py share.

Curves are given as zero rates on dates, with no holidays and no lags, so that building them plays no part.
A day is a count from TODAY.
"""
import json
import pathlib

import numpy as np
import QuantLib as ql

TODAY = ql.Date(30, 6, 2026)
ql.Settings.instance().evaluationDate = TODAY
A360, A365 = ql.Actual360(), ql.Actual365Fixed()
N, SPOT = 100e6, 18.4
PILLARS = [91, 365, 730, 1096, 1826, 2557, 3653, 7305, 12784]

inputs, cases = {}, []


class Curve:
    """Log-linear in the discount factor. Called with days, it gives their discount factors."""

    def __init__(self, name, currency, percents, conventions="", today=TODAY):
        zeros = [round(percent / 100, 6) for percent in percents]
        self.name, self.ref, self.today = name, f"${name}", today
        self.days, self.logs = [0, *PILLARS], [0, *(-zero * day / 365 for zero, day in zip(zeros, PILLARS))]
        self.handle = ql.YieldTermStructureHandle(ql.DiscountCurve([today + day for day in self.days], list(np.exp(self.logs)), A365))
        options = f"compounding=continuous; daycount=ACT/365; interpolation=log-linear; currency={currency}; calendar=none; spot=0; name={name}"
        rows = [[f"@{(today + day).ISO()}", zero] for day, zero in zip(PILLARS, zeros)]
        inputs[name] = {"call": ["CURVE.FROMZEROS", f"@{today.ISO()}", rows, options + conventions]}

    def __call__(self, days):
        return np.exp(np.interp(days, self.days, self.logs))


PESO_ZEROS = [6.6, 6.9, 7.25, 7.5, 7.85, 8.1, 8.35, 8.7, 8.6]
DOLLAR_ZEROS = [4.3, 4.0, 3.75, 3.7, 3.8, 3.95, 4.1, 4.4, 4.3]
pesos = Curve("MXN", "MXN", PESO_ZEROS)
dollars = Curve("USD", "USD", DOLLAR_ZEROS, "; paymentlag=0")


def date(day):
    return TODAY + int(day)


def at(day):
    return f"@{date(day).ISO()}"


def listed(days):
    return "|".join(date(day).ISO() for day in days)


def grid(start, periods, length=28):
    return start + length * np.arange(periods + 1)


def monthly(start, periods, months):
    return np.array([date(start) + ql.Period(months * i, ql.Months) - TODAY for i in range(periods + 1)])


def table(*rows):
    """Rows given as dictionaries, under one header."""
    header = list(dict.fromkeys(key for row in rows for key in row))
    return [header, *([row.get(key, "") for key in header] for row in rows)]


def stack(*curves):
    return {"stack": [curve.ref for curve in curves]}


def solve(function, low, high):
    return ql.Brent().solve(lambda x: float(function(x)), 1e-12, (low + high) / 2, low, high)


def case(name, source, call, expect, within, **pick):
    figures = [float(f"{figure:.12g}") for figure in np.ravel(expect)]
    expect = figures if len(figures) > 1 else figures[0]
    cases.append({"name": name, "source": source, "call": call, "expect": expect, "within": float(f"{within:.3g}"), **pick})


def write(name):
    pathlib.Path(__file__).with_name(name).write_text(json.dumps({"inputs": inputs, "cases": cases}))
