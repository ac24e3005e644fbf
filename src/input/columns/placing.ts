import { range } from "../../math/arrays";
import { fail } from "../../messages";
import { isBlank } from "../cells";
import { isIgnored } from "./header";
import { labelOfColumn, quotedColumn, type Headed, type LabelledTable } from "./labelledTable";
import { roleOf, type Role } from "./roles";

/** The columns whose headers say one of these roles. Those that the user chose displace the others. */
export function columnsFor({ headers }: Headed, roles: readonly Role[], loosely = false): number[] {
  const found = range(headers.length).filter((position) => roles.includes(roleOf(headers[position], loosely)!));
  const chosen = found.filter((position) => headers[position].isChosen);
  return chosen.length > 0 ? chosen : found;
}

export function refuseBoth(table: Headed, name: string, first: number, second: number): never {
  const quoted = { first: quotedColumn(table, first), second: quotedColumn(table, second) };
  return fail("columnsBothMean", { ...quoted, name, label: labelOfColumn(table, second) });
}

/** The one column with any of these roles, preferring the earlier roles and the exact headers. */
export function columnFor(table: Headed, ...roles: Role[]): number | undefined {
  if (columnsFor(table, roles, true).length === 0) return undefined;
  const chosen = columnsFor(table, roles).filter((position) => table.headers[position].isChosen);
  const candidates = [
    chosen,
    ...[false, true].flatMap((loosely) => roles.map((role) => columnsFor(table, [role], loosely))),
  ];
  const [first, second] = candidates.find((positions) => positions.length > 0) ?? [];
  return second === undefined ? first : refuseBoth(table, roles[0], first, second);
}

export function refuseAs(table: LabelledTable, position: number, name: string): never {
  return fail("columnIsNot", { header: quotedColumn(table, position), label: labelOfColumn(table, position), name });
}

/**
 * Finds columns by header where it names them, and gives the others the remaining columns in order. A column whose
 * header says that it is something else never stands in.
 */
export function placeColumns<Name extends string>(
  table: LabelledTable,
  wanted: Readonly<Record<Name, readonly Role[] | number>>,
): Record<Name, number> {
  const names = Object.keys(wanted) as Name[];
  const named = new Map(
    names.map((name) => {
      const roles: readonly Role[] | number = wanted[name];
      return [name, typeof roles === "number" ? roles : columnFor(table, ...roles)];
    }),
  );
  const unnamed = names.filter((name) => named.get(name) === undefined);
  // A column of true zeros looks blank, so a range of exactly the right width is taken as it is.
  const all =
    !table.header && table.headers.length === names.length ? names.map((_, position) => position) : table.used;
  const free = all.filter((position) => ![...named.values()].includes(position) && !isIgnored(table.headers[position]));
  const isOther = (position: number) =>
    !!roleOf(table.headers[position], true) || table.headers[position].concepts.has("remark");
  const holdsAny = (position: number) => !table.header || table.body.some((row) => !isBlank(row[position]));
  const spare = free.filter((position) => !isOther(position) && (holdsAny(position) || free.length === unnamed.length));
  if (unnamed.length > 0 && spare.length !== unnamed.length) {
    const other = free.find(isOther);
    if (other !== undefined && free.length === unnamed.length) refuseAs(table, other, unnamed[free.indexOf(other)]);
    if (table.header && unnamed.length === 1) fail("missingColumn", { name: unnamed[0] });
    fail("tableColumns", { count: table.used.length, expected: names.join(", ") });
  }
  return Object.fromEntries(names.map((name) => [name, named.get(name) ?? spare[unnamed.indexOf(name)]])) as Record<
    Name,
    number
  >;
}
