import type { SheetPlan } from "../workbook";
import { renameCalls } from "./formula";

/** `permuta deploy --namespace` writes it into the pages. */
export function pageNamespace(): string {
  return document.querySelector<HTMLMetaElement>('meta[name="permuta-namespace"]')?.content ?? "";
}

export function qualified(namespace: string, name: string): string {
  return namespace ? `${namespace}.${name}` : name;
}

/** Puts the namespace before each call to one of `functions`, in a plan or in one sheet of an edit. */
export function withNamespace<Part extends Pick<SheetPlan, "blocks">>(
  plan: Part,
  namespace: string,
  functions: readonly string[],
): Part {
  if (!namespace) return plan;
  const ours = new Set(functions);
  const rename = (name: string) => (ours.has(name.toUpperCase()) ? qualified(namespace, name) : name);
  const blocks = plan.blocks.map(({ at, cells }) => ({
    at,
    cells: cells.map((row) =>
      row.map((cell) => (typeof cell === "object" ? { formula: renameCalls(cell.formula, rename) } : cell)),
    ),
  }));
  return { ...plan, blocks };
}

export function withoutNamespace(formula: string, namespace: string, functions: readonly string[]): string {
  if (!namespace) return formula;
  const bare = new Map(functions.map((name) => [qualified(namespace, name).toUpperCase(), name]));
  return renameCalls(formula, (name) => bare.get(name.toUpperCase()) ?? name);
}
