import type { CreditRisk } from "../../close/fairValue";
import type { CreditQuote } from "../../market/tables";
import { shiftDecimal } from "../../math/shiftDecimal";
import { fail, failMissing, percent, say, shown, within } from "../../messages";
import type { Thresholds } from "../../risk/exposure/nettingSets";
import { firstFew } from "../../risk/history";
import { keyOf } from "../../text/keys";
import { isEmpty, readName, type Cell, type Cells, type Value } from "../cells";
import { placesOf } from "../columns/amounts";
import { readHeader, type Header } from "../columns/header";
import {
  columnOf,
  headerIn,
  notesOnLeftOut,
  quotedColumn,
  readLabelledTable,
  type LabelledTable,
} from "../columns/labelledTable";
import { refuseBoth } from "../columns/placing";
import { withoutUnit } from "../market/factorHeaders";
import { notNegativeSpread, readRecovery } from "../market/priceTables";
import { asPercentText, readFigure, readNotNegative } from "../numbers";
import { readSparseRates } from "../series";
import { parseTenor } from "../terms";
import { isNotApplicable } from "../trades/termTexts";

const MAX_PARTIES = 5000;

/** By a header's letters, without its unit. */
const HEADERS = {
  counterparty: /^(nombre(de)?(la)?)?(contraparte|counterparty|name|nombre|banco|bank|institucion|cpty|party)(name)?$/,
  recovery: /^(tasade)?(recovery|recuperacion)(rate)?$|^rr?$/,
  lgd: /^(lgd|severidad(delaperdida)?|lossgivendefault)$/,
  pd: /^(pd|pi|prob(ability|abilidad)?(of|de)?(default|incumplimiento)|defaultprobability)(1y|1a|1ano|1year|anual|annual)?$/,
  spread: /^(credit|cds)?(spread|sobretasa|diferencial)(decredito|crediticio|cds)?$|^cds$/,
  threshold: /^(threshold|umbral)(counterparty|contraparte)?$/,
  ownthreshold: /^(own|our)threshold$|^umbralpropio$/,
};
type Role = keyof typeof HEADERS;

const OWN = ["own", "propio", "propia", "nosotros", "us", "self"];

/** A bracket goes only if it holds a unit. In `PD (5 años)` it changes the meaning. */
function nameOf({ text }: Header): string {
  const isUnit = ({ concepts, unknown, time }: Header) => concepts.size === 0 && unknown.length === 0 && !time;
  const inBrackets = /[([](.*)[)\]]/.exec(text)?.[1];
  return inBrackets === undefined || isUnit(readHeader(inBrackets)) ? withoutUnit(text) : text;
}

const tenorOf = (header: Header) =>
  parseTenor(
    nameOf(header)
      .replace(/cds|spread|sobretasa|_/gi, "")
      .trim(),
  );

export type Party = CreditRisk & Thresholds;

/** Each party's credit, and the terms of its collateral. A row is checked when it is asked for. */
export class PartyTable {
  readonly notes: string[];
  private readonly table: LabelledTable;
  private readonly at: Partial<Record<Role, number>> = {};
  private readonly rows = new Map<string, number>();
  private readonly figures: { pd?: (number | undefined)[]; spread?: (number | undefined)[] };
  private readonly byTerm: { term: CreditQuote["term"]; spreads: (number | undefined)[] }[];

  constructor(
    cells: Cells,
    private readonly worthOf: (currency: string) => number,
  ) {
    const table = (this.table = readLabelledTable(cells, MAX_PARTIES, { hasHeader: true }));
    for (const [role, pattern] of Object.entries(HEADERS) as [Role, RegExp][]) {
      const [first, second] = table.used.filter((position) => pattern.test(keyOf(nameOf(table.headers[position]))));
      if (second !== undefined) refuseBoth(table, role, first, second);
      this.at[role] = first;
    }
    const { counterparty = fail("missingColumn", { name: "counterparty" }), recovery, lgd } = this.at;
    if (recovery !== undefined && lgd !== undefined) refuseBoth(table, "recovery", recovery, lgd);
    table.body.forEach((row, i) =>
      within(table.rows[i], () => {
        const name = readName(row[counterparty]);
        const key = OWN.includes(keyOf(name)) ? "own" : keyOf(name);
        if (this.rows.has(key)) fail("optionTwice", { name: shown(name) });
        this.rows.set(key, i);
      }),
    );
    const ratesAt = (position: number, kind: "rate" | "spread") =>
      within(quotedColumn(table, position), () =>
        readSparseRates(columnOf(table, position, kind), { kind: kind === "rate" ? kind : "credit" }),
      );
    const optional = (position: number | undefined, kind: "rate" | "spread") =>
      position === undefined ? undefined : ratesAt(position, kind);
    const ofTerms = table.used.filter((position) => tenorOf(table.headers[position]));
    this.figures = { pd: optional(this.at.pd, "rate"), spread: optional(this.at.spread, "spread") };
    this.byTerm = ofTerms.map((position) => ({
      term: tenorOf(table.headers[position])!,
      spreads: ratesAt(position, "spread"),
    }));
    if (!this.figures.pd && !this.figures.spread && ofTerms.length === 0)
      fail("missingColumn", { name: "pd / spread / 5Y" });
    this.notes = [
      ...notesOnLeftOut(table, [...Object.values(this.at), ...ofTerms]),
      ...((recovery ?? lgd) === undefined ? [say("recoveryAssumed")] : []),
      ...this.notesOnZeros(),
      ...(this.rows.has("own") ? [] : [say("noOwnCredit")]),
    ];
  }

  get own(): CreditRisk | undefined {
    const own = this.rows.has("own") ? this.read(this.rows.get("own")!) : undefined;
    return own?.threshold || own?.ownThreshold
      ? within("credit", () => within("own", () => fail("thresholdOnOwn")))
      : own;
  }

  /** Trades that name no counterparty are with the table's only one. */
  party(name: Value): Party {
    const others = [...this.rows].filter(([key]) => key !== "own");
    const found = name === "" && others.length === 1 ? others[0] : others.find(([key]) => key === keyOf(name));
    if (!found)
      return name === ""
        ? fail("noCounterparty")
        : within("credit", () => failMissing("partyMissing", { name: shown(name) }));
    return this.read(found[1]);
  }

  /** Where no blank arrives as such, a 0 may be one. */
  private notesOnZeros(): string[] {
    const { body } = this.table;
    if (body.some((row) => row.some(isEmpty))) return [];
    const own = this.rows.get("own");
    const zeros = (["recovery", "threshold", "ownthreshold"] as const).flatMap((role) => {
      const position = this.at[role];
      const hasZero =
        position !== undefined && body.some((row, i) => row[position] === 0 && (i !== own || role === "recovery"));
      return hasZero ? [quotedColumn(this.table, position)] : [];
    });
    return zeros.length > 0 ? [say("zeroTakenAsZero", { names: firstFew(zeros) })] : [];
  }

  private cell<T>(row: number, role: Role, read: (cell: Cell, position: number) => T): T | undefined {
    const position = this.at[role];
    const cell = position === undefined ? undefined : this.table.body[row][position];
    if (isEmpty(cell) || isNotApplicable(cell) || /^(none|ningun[oa])$/.test(keyOf(cell))) return undefined;
    return within(quotedColumn(this.table, position!), () => read(cell, position!));
  }

  private riskIn(row: number): CreditRisk {
    const pd = this.figures.pd?.[row];
    const spread = this.figures.spread?.[row];
    const quotes = this.byTerm.flatMap(({ term, spreads }) =>
      spreads[row] === undefined ? [] : [{ term, spread: notNegativeSpread(spreads[row]) }],
    );
    if ([pd, spread, quotes[0]].filter((given) => given !== undefined).length > 1) fail("creditTwice");
    if (pd !== undefined) return pd >= 0 && pd < 1 ? { pd } : fail("notShare", { value: percent(pd) });
    if (spread !== undefined || quotes.length > 0)
      return { spread: spread === undefined ? quotes : notNegativeSpread(spread) };
    const isZero = [this.at.pd, this.at.spread].some((position) => this.table.body[row][position!] === 0);
    if (!isZero) fail("creditBlank");
    this.notes.push(say("noDefaultRisk", { name: shown(this.table.body[row][this.at.counterparty!]) }));
    return { pd: 0 };
  }

  private read(row: number): Party {
    const { table } = this;
    const share = (cell: Cell) => {
      const { value, isScaled } = readFigure(cell);
      return isScaled || value <= 1 ? value : shiftDecimal(value, -2);
    };
    const amount = (cell: Cell, position: number) => {
      const header = headerIn(table, position, "amount");
      return (
        shiftDecimal(readNotNegative(cell), placesOf(table, position, header)) *
        (header.currency ? this.worthOf(header.currency) : 1)
      );
    };
    return within("credit", () =>
      within(table.rows[row], () => ({
        ...this.riskIn(row),
        recovery:
          this.cell(row, "recovery", (cell) => readRecovery(asPercentText(share(cell)))) ??
          this.cell(row, "lgd", (cell) => readRecovery(asPercentText(1 - share(cell)))),
        threshold: this.cell(row, "threshold", amount),
        ownThreshold: this.cell(row, "ownthreshold", amount),
      })),
    );
  }
}
