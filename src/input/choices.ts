import { fail, listed, shown } from "../messages";
import { keyOf } from "../text/keys";
import { filled, type Cell, type Reader } from "./cells";

/** Finds a name by itself or by one of its aliases, which are separated by spaces. */
export function lookup<Name extends string>(aliases: Readonly<Record<Name, string>>): (cell: Cell) => Name | undefined {
  const names = new Map<string, Name>();
  for (const name of Object.keys(aliases) as Name[]) {
    for (const alias of [name, ...aliases[name].split(" ")]) if (alias) names.set(keyOf(alias), name);
  }
  return (cell) => names.get(keyOf(cell));
}

export function choice<Name extends string>(aliases: Readonly<Record<Name, string>>): Reader<Name> {
  const find = lookup(aliases);
  return (cell) =>
    find(filled(cell)) ?? fail("notChoice", { value: shown(cell), choices: listed(Object.keys(aliases)) });
}

const readYesOrNo = choice({ yes: "true si verdadero 1", no: "false falso 0" });

export function readFlag(cell: Cell): boolean {
  return typeof cell === "boolean" ? cell : readYesOrNo(cell) === "yes";
}

function editDistance(first: string, second: string): number {
  let row = Array.from({ length: second.length + 1 }, (_, j) => j);
  for (let i = 0; i < first.length; i++) {
    const next = [i + 1];
    for (let j = 0; j < second.length; j++) {
      next.push(Math.min(next[j] + 1, row[j + 1] + 1, row[j] + (first[i] === second[j] ? 0 : 1)));
    }
    row = next;
  }
  return row[second.length];
}

/** The name that `key` is closest to, by itself or through an alias. */
export function nearest(key: string, aliases: Readonly<Record<string, string>>): { name: string; distance: number } {
  return Object.entries(aliases)
    .flatMap(([name, others]) =>
      `${name} ${others}`
        .trim()
        .split(" ")
        .map((alias) => ({ name, distance: editDistance(key.slice(0, 40), alias) })),
    )
    .reduce((best, candidate) => (candidate.distance < best.distance ? candidate : best));
}
