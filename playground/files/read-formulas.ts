import { isFunction, isReference, parseA1Ref, parseStructRef, type Token, tokenize } from "@borgar/fx";
import { isTaken } from "../../taskpane/sheets/names";
import { qualified } from "../../taskpane/sheets/namespace";
import { localPart } from "../../taskpane/sheets/reference";
import { type Cell, replaceTables, type Table, type TableReference } from "../table-references";
import type { Findings } from "./findings";
import { ownFunction, variablesIn, type Vocabulary } from "./spelling";

/** The grid calculates these without listing them among its functions. */
const BINDERS = ["LET", "LAMBDA"];

/** Only a table with a header and no totals can grow by taking in the row under it. */
export const canGrow = ({ headerRows, totalRows }: Table) => headerRows === 1 && totalRows === 0;

/** Turns the formulas of one file into what a user would type here. */
export class FormulaReader {
  constructor(
    private readonly vocabulary: Vocabulary,
    private readonly book: { readonly sheets: string[]; readonly names: string[]; readonly tables: Table[] },
    private readonly findings: Findings,
  ) {}

  /** With its `=`. Undefined if it refers to another file. `cell` is where it stands, unless it is a name's. */
  typed(saved: string, cell?: Cell): string | undefined {
    const tokens = tokenize(saved).map((token) => ({ ...token, value: token.value.replace(/^_xlpm\./i, "") }));
    if (tokens.some((token) => this.isExternal(token))) return undefined;
    const variables = variablesIn(tokens);
    const parts = tokens.map((token, at) =>
      isFunction(token) && !variables.has(at) ? this.call(token.value) : token.value,
    );
    const fixed = ({ table, address, isOwnRow, isNamed }: TableReference) => {
      // Excel sorts rows wrongly if their formulas name their own sheet.
      if (isOwnRow && table.sheet === cell?.sheet && address.includes("!$")) return localPart(address);
      return isOwnRow || !isNamed || !canGrow(table) ? address : undefined;
    };
    return `=${replaceTables(parts.join(""), this.book.tables, fixed, cell)}`;
  }

  private isExternal(token: Token): boolean {
    if (!isReference(token) || !token.value.includes("!")) return false;
    const { context = [] } = parseA1Ref(token.value) ?? parseStructRef(token.value) ?? {};
    // A reference across sheets names the first and the last.
    const isHere = (sheets: string) => sheets.split(":").every((sheet) => isTaken(sheet, this.book.sheets));
    return context.length > 1 || !context.every(isHere);
  }

  private call(saved: string): string {
    const { namespace, knows } = this.vocabulary;
    const name = saved.toUpperCase();
    if (knows(name) || BINDERS.includes(name)) return name;
    if (isTaken(name, this.book.names)) return saved;
    const own = ownFunction(saved, this.vocabulary);
    if (!own) {
      this.findings.add("unknownFunction", saved);
      return saved;
    }
    if (own.namespace && own.namespace !== namespace) this.findings.add("otherNamespace", own.namespace);
    return qualified(namespace, own.name);
  }
}
