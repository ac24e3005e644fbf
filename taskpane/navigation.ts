import { createContext, useContext } from "react";

export type ViewId =
  | "home"
  | "update"
  | "close"
  | "hedge"
  | "curve"
  | "data"
  | "swap"
  | "methods"
  | "risk"
  | "immunize"
  | "samples"
  | "functions"
  | "explain";

export interface Navigation {
  /** Whether the view that asks is the one in sight. */
  readonly isShown: boolean;
  open(view: ViewId): void;
}

export const NavigationContext = createContext<Navigation>({ isShown: true, open: () => {} });

export const useShown = (): boolean => useContext(NavigationContext).isShown;

export const useOpenView = (): Navigation["open"] => useContext(NavigationContext).open;
