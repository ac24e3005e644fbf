/** What a host says of itself. None of it comes from the workbook's contents. */
export interface HostFacts {
  /** Such as `Excel PC 16.0.17000.20000`. */
  readonly product: string;
  /** The language of menus, then that of numbers and dates. */
  readonly locales: string;
  /** Whether the pane can resize a table, as an update does. */
  readonly resizesTables: boolean;
  readonly isCalculationManual: boolean;
  /** The most rows that it is fair to fill in a test. */
  readonly rows: number;
  /** How long a cell may show an old value without showing that it is busy, in milliseconds. */
  readonly lag: number;
}

export interface DrawnSeries {
  readonly name: string;
  readonly values: readonly unknown[];
}

/** What the self-test needs of a workbook, beyond what the other views do. */
export interface Probes {
  facts(): Promise<HostFacts>;
  /** Does `work`, then shows the sheet and the selection that were shown before. */
  aside<Result>(work: () => Promise<Result>): Promise<Result>;
  /** Calculates what is out of date on one sheet. */
  calculate(sheet: string): Promise<void>;
  /** The cells as the user reads them. */
  readTexts(sheet: string, range: string): Promise<string[][]>;
  /** The series of each chart. */
  readCharts(sheet: string): Promise<DrawnSeries[][]>;
  removeSheet(sheet: string, names: readonly string[]): Promise<void>;
}
