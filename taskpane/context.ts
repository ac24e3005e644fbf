import { createContext, useContext, useMemo } from "react";
import type { Command } from "./navigation";
import { translator, type Language, type Phrase, type Translate } from "./text";
import type { Workbook } from "./workbook";

export interface PaneOptions {
  readonly language: Language;
  readonly dark: boolean;
  /** The last one given. The pane carries it out once. */
  readonly command?: Command;
}

export interface Pane extends PaneOptions {
  readonly workbook: Workbook;
}

export const PaneContext = createContext<Pane | undefined>(undefined);

export function usePane(): Pane {
  const pane = useContext(PaneContext);
  if (!pane) throw new Error("A view must be rendered inside the pane.");
  return pane;
}

export function useText<Key extends string>(phrases: Record<Key, Phrase>): Translate<Key> {
  const { language } = usePane();
  return useMemo(() => translator(phrases, language), [phrases, language]);
}
