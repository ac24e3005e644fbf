import { createContext, useContext, useEffect } from "react";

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
  | "explain"
  | "selfTest";

/** A request to show a view, from the ribbon, a menu or another view. Each request is an object of its own. */
export interface Command {
  readonly view: ViewId;
  /** The view also starts its work. */
  readonly starts?: boolean;
}

export interface Navigation {
  /** Whether the view that asks is the one in sight. */
  readonly isShown: boolean;
  /** How many times the view that asks has been told to start. */
  readonly starts: number;
  open(view: ViewId, starts?: boolean): void;
}

export const NavigationContext = createContext<Navigation>({ isShown: true, starts: 0, open: () => {} });

export const useShown = (): boolean => useContext(NavigationContext).isShown;

export const useOpenView = (): Navigation["open"] => useContext(NavigationContext).open;

/** Calls `start` each time that the view is told to. */
export function useStart(start: () => void): void {
  const { starts } = useContext(NavigationContext);
  useEffect(() => void (starts > 0 && start()), [starts]);
}
