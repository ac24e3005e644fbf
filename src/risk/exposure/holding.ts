import { currencyOf, type Curve } from "../../market/curve";
import { remember } from "../../math/remember";
import { loadingAt, stateVariance } from "../../models/hullWhite";
import type { Trade } from "../../products/flows";
import { modelledFlows, type OptionFlow, type RateFlow } from "../../products/rateFlows";
import { DAY_RANGE, type Day } from "../../time/day";
import { ACT_365 } from "../../time/dayCount";

/** The moment at which a part of a rate is set. */
export interface Setting {
  /** `ζ` on that day, for a volatility of 1. */
  readonly variance: number;
  /** The rise of `H` over the stretch that it sets. */
  readonly size: number;
}

/** A bond whose face grows with the rates that are set for it. */
export interface Piece {
  readonly payment: Day;
  /** Today's, in the reporting currency. */
  value: number;
  /** `H` on the payment date. */
  readonly loading: number;
  readonly settings: readonly Setting[];
}

/** An option that pays `value` times its payoff, in today's money. */
type Option<Kind> = Extract<OptionFlow, { kind: Kind }> & {
  readonly value: number;
  readonly loading: number;
  readonly owner: number;
};

/** The settings' sizes are those of the rate itself. */
export type Caplet = Option<"caplet"> & { readonly settings: readonly Setting[] };
export type FxOption = Option<"fx"> & { readonly currency: string };

export interface InOneCurrency {
  readonly pieces: Map<number | object, Piece>;
  readonly caplets: Caplet[];
}

/** An overnight rate is taken as set at the middle of stretches of about this many days. */
const OVERNIGHT_DAYS = 14;
const MOST_STRETCHES = 12;

/** A rough size for what a caplet pays, for each unit of its weight. */
const TYPICAL_PAYOFF = 0.005;

/** Trades' flows as the model takes them. Those on the same dates add up, so a large book costs little more than a small one. */
export class Holding {
  readonly byCurrency = new Map<string, InOneCurrency>();
  readonly fxOptions: FxOption[] = [];
  /** Roughly how much changes hands on each date. */
  readonly turnover = new Map<Day, number>();

  constructor(
    private readonly today: Day,
    private readonly reversion: number,
    private readonly worthOf: (currency: string) => number,
  ) {}

  /** `owner` marks the trade's options. A trade that the model cannot take adds nothing. */
  add(trade: Trade, owner = 0): this {
    const { flows, options } = modelledFlows(trade);
    for (const flow of flows) this.addFlow(flow);
    for (const option of options) this.addOption(option, owner);
    return this;
  }

  private inCurrencyOf(curve: Curve): InOneCurrency {
    return remember(this.byCurrency, currencyOf(curve), () => ({ pieces: new Map(), caplets: [] }));
  }

  private loadingOn(day: number): number {
    return loadingAt(this.reversion, (day - this.today) / ACT_365.daysInYear);
  }

  private settingsOf({ steps, isOvernight }: RateFlow, weight = 1): Setting[] {
    const unit = { vol: 1, reversion: this.reversion };
    const settings: Setting[] = [];
    for (const { start, end, scale } of steps) {
      const count = isOvernight ? Math.min(Math.ceil((end - start) / OVERNIGHT_DAYS), MOST_STRETCHES) : 1;
      const length = (end - start) / count;
      for (let at = 0; at < count; at++) {
        const from = start + at * length;
        const setOn = isOvernight ? from + length / 2 : from;
        settings.push({
          variance: stateVariance(unit, Math.max(0, setOn - this.today) / ACT_365.daysInYear),
          size: weight * scale * (this.loadingOn(from + length) - this.loadingOn(from)),
        });
      }
    }
    return settings;
  }

  private count(payment: Day, size: number): void {
    this.turnover.set(payment, (this.turnover.get(payment) ?? 0) + Math.abs(size));
  }

  private addFlow(flow: RateFlow): void {
    const { discount, payment, amount, gross, steps, isOvernight } = flow;
    const { pieces } = this.inCurrencyOf(discount);
    const worth = discount.discount(payment) * this.worthOf(currencyOf(discount));
    const pieceOf = (key: number | object, settings: () => Setting[]) =>
      remember(pieces, key, () => ({ payment, value: 0, loading: this.loadingOn(payment), settings: settings() }));
    this.count(payment, amount * worth);
    pieceOf(payment, () => []).value += (amount - gross) * worth;
    if (gross === 0) return;
    const [first] = steps;
    const isPlain = steps.length === 1 && first.scale === 1;
    const key = isPlain ? (isOvernight ? -1 : 1) * ((payment * DAY_RANGE + first.end) * DAY_RANGE + first.start) : flow;
    pieceOf(key, () => this.settingsOf(flow)).value += gross * worth;
  }

  private addOption(option: OptionFlow, owner: number): void {
    const { discount, payment, weight } = option;
    const currency = currencyOf(discount);
    const value = weight * discount.discount(payment) * this.worthOf(currency);
    const held = { value, loading: this.loadingOn(payment), owner };
    const { caplets } = this.inCurrencyOf(discount);
    this.count(payment, value * (option.kind === "fx" ? option.strike : TYPICAL_PAYOFF));
    if (option.kind === "fx") {
      this.inCurrencyOf(option.foreign);
      this.fxOptions.push({ ...option, ...held, currency });
    } else {
      const settings = modelledFlows(option.rate).flows.flatMap((flow) => this.settingsOf(flow, flow.gross));
      caplets.push({ ...option, ...held, settings });
    }
  }
}
