// The benchmark's work in QuantLib. It reads the workload on standard input, and prints timings and values as JSON.
#include <ql/currencies/america.hpp>
#include <ql/exercise.hpp>
#include <ql/indexes/iborindex.hpp>
#include <ql/instruments/swaption.hpp>
#include <ql/instruments/vanillaswap.hpp>
#include <ql/models/shortrate/onefactormodels/hullwhite.hpp>
#include <ql/pricingengines/swap/discountingswapengine.hpp>
#include <ql/pricingengines/swaption/fdhullwhiteswaptionengine.hpp>
#include <ql/quotes/simplequote.hpp>
#include <ql/termstructures/yield/discountcurve.hpp>
#include <ql/termstructures/yield/piecewiseyieldcurve.hpp>
#include <ql/termstructures/yield/ratehelpers.hpp>
#include <ql/time/calendars/mexico.hpp>
#include <ql/time/calendars/nullcalendar.hpp>
#include <ql/time/daycounters/actual360.hpp>
#include <ql/time/daycounters/actual365fixed.hpp>
#include <ql/version.hpp>

#include <algorithm>
#include <chrono>
#include <iomanip>
#include <iostream>
#include <set>

using namespace QuantLib;
using Rows = std::vector<std::vector<double>>;

// A table is its number of rows and of columns, then its figures.
Rows readTable() {
    size_t rows, columns;
    std::cin >> rows >> columns;
    Rows table(rows, std::vector<double>(columns));
    for (auto& row : table)
        for (auto& figure : row) std::cin >> figure;
    return table;
}

template <class Work> double milliseconds(Work work) {
    auto start = std::chrono::steady_clock::now();
    work();
    return std::chrono::duration<double, std::milli>(std::chrono::steady_clock::now() - start).count();
}

void print(const char* name, const std::vector<double>& values) {
    std::cout << ",\"" << name << "\":[";
    for (size_t i = 0; i < values.size(); i++) std::cout << (i ? "," : "") << values[i];
    std::cout << "]";
}

Date dateOf(double serial) { return Date(static_cast<Date::serial_type>(serial)); }

// QuantLib's rules miss some Mexican holidays, so both sides use the workload's list. With none, every day is open.
Calendar calendarWith(const Rows& holidays) {
    if (holidays.empty()) return NullCalendar();
    Calendar calendar = Mexico();
    std::set<Date> closed;
    for (auto& row : holidays) closed.insert(dateOf(row[0]));
    for (Date day = *closed.begin(); day <= *closed.rbegin(); day++) {
        if (calendar.isWeekend(day.weekday()) || calendar.isHoliday(day) == bool(closed.count(day))) continue;
        if (closed.count(day)) calendar.addHoliday(day);
        else calendar.removeHoliday(day);
    }
    return calendar;
}

int main() {
    const std::vector<double> dates = readTable()[0];
    const Date today = dateOf(dates[0]);
    const Natural spotDays = Natural(dates[1]);
    const Calendar calendar = calendarWith(readTable());
    const Rows quotes = readTable(), fixings = readTable(), trades = readTable(), moves = readTable();
    Settings::instance().evaluationDate() = today;

    RelinkableHandle<YieldTermStructure> curve;
    const Period period(4, Weeks);
    auto index = ext::make_shared<IborIndex>("TIIE", period, 0, MXNCurrency(), calendar, Following, false, Actual360(), curve);
    for (auto& row : fixings) index->addFixing(dateOf(row[0]), row[1]);

    std::vector<ext::shared_ptr<SimpleQuote>> rates;
    std::vector<double> bootstraps;
    for (int run = 0; run < 21; run++) {
        ext::shared_ptr<YieldTermStructure> built;
        rates.clear();
        bootstraps.push_back(milliseconds([&] {
            std::vector<ext::shared_ptr<RateHelper>> helpers;
            for (auto& row : quotes) {
                rates.push_back(ext::make_shared<SimpleQuote>(row[1]));
                helpers.push_back(ext::make_shared<SwapRateHelper>(
                    Handle<Quote>(rates.back()), Period(4 * int(row[0]), Weeks), calendar, EveryFourthWeek, Following,
                    Actual360(), index, Handle<Quote>(), 0 * Days, Handle<YieldTermStructure>(), spotDays));
            }
            built = ext::make_shared<PiecewiseYieldCurve<Discount, LogLinear>>(today, helpers, Actual360());
            built->enableExtrapolation();
            built->discount(1.0);
        }));
        curve.linkTo(built);
    }
    std::sort(bootstraps.begin(), bootstraps.end());
    const std::vector<double> factors{curve->discount(today + 100), curve->discount(today + 2000), curve->discount(today + 10000)};

    // A yearly Bermudan, 13x1 into 52x1, on a coarse grid that comes within about 2e-4 of its value.
    Schedule entered(today + 364, today + 1820, period, calendar, Following, Following, DateGeneration::Forward, false);
    Swaption right(ext::make_shared<VanillaSwap>(Swap::Payer, 1e8, entered, 0.08, Actual360(), entered, index, 0.0, Actual360()),
                   ext::make_shared<BermudanExercise>(std::vector<Date>{entered[0], entered[13], entered[26], entered[39]}));
    std::vector<Date> pillars{today};
    std::vector<double> discounts{1};
    for (auto& day : entered) pillars.push_back(day), discounts.push_back(curve->discount(day));
    Handle<YieldTermStructure> frozen(ext::make_shared<DiscountCurve>(pillars, discounts, Actual365Fixed()));
    frozen->enableExtrapolation();
    RelinkableHandle<YieldTermStructure> live(*curve);
    curve.linkTo(*frozen);
    right.setPricingEngine(ext::make_shared<FdHullWhiteSwaptionEngine>(ext::make_shared<HullWhite>(frozen, 0.03, 0.012), 100, 100));
    double option = 0;
    const double exercising = milliseconds([&] { option = right.NPV(); });
    curve.linkTo(*live);

    std::vector<ext::shared_ptr<VanillaSwap>> book;
    std::vector<double> values;
    const double valuing = milliseconds([&] {
        auto engine = ext::make_shared<DiscountingSwapEngine>(curve);
        for (auto& row : trades) {
            const Date start = dateOf(row[3]);
            Schedule dates(start, start + 28 * int(row[4]), period, calendar, Following, Following, DateGeneration::Forward, false);
            book.push_back(ext::make_shared<VanillaSwap>(row[0] > 0 ? Swap::Receiver : Swap::Payer, row[1], dates, row[2],
                                                         Actual360(), dates, index, 0.0, Actual360()));
            book.back()->setPricingEngine(engine);
            values.push_back(book.back()->NPV());
        }
    });

    // The swaps are built once; a scenario only moves the quotes.
    auto valueWith = [&](auto move) {
        for (size_t i = 0; i < rates.size(); i++) rates[i]->setValue(quotes[i][1] + move(i));
        double total = 0;
        for (auto& swap : book) total += swap->NPV();
        return total;
    };
    auto bumped = [&](size_t quote, double size) { return valueWith([&](size_t i) { return i == quote ? size : 0.0; }); };
    const double base = bumped(0, 0);
    std::vector<double> ladder, gains;
    const double laddering = milliseconds([&] {
        for (size_t quote = 0; quote < rates.size(); quote++) ladder.push_back(bumped(quote, 1e-4));
    });
    // Not timed: the other side of each difference is only for comparing values.
    for (size_t quote = 0; quote < rates.size(); quote++) ladder[quote] = (ladder[quote] - bumped(quote, -1e-4)) / 2;
    const double scenarios = milliseconds([&] {
        for (auto& row : moves) gains.push_back(valueWith([&](size_t i) { return row[i]; }) - base);
    });

    std::cout << std::setprecision(17) << "{\"version\":\"" << QL_VERSION << "\",\"bootstrapMs\":" << bootstraps[10]
              << ",\"bookMs\":" << valuing << ",\"ladderMs\":" << laddering << ",\"scenarioMs\":" << scenarios / moves.size()
              << ",\"bermudanMs\":" << exercising << ",\"bermudan\":" << option;
    print("factors", factors);
    print("values", values);
    print("ladder", ladder);
    print("gains", gains);
    std::cout << "}\n";
}
