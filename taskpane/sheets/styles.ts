import type { CellStyle } from "../workbook";

export interface Look {
  readonly color: string;
  readonly fill?: string;
  readonly bold?: boolean;
  readonly italic?: boolean;
  /** In points. */
  readonly size?: number;
  readonly lineAbove?: boolean;
}

/** Inputs are blue on yellow, as in most financial models. */
export const CELL_LOOKS: Record<CellStyle, Look> = {
  title: { color: "#0B6A5F", bold: true, size: 16 },
  heading: { color: "#FFFFFF", fill: "#0B6A5F", bold: true },
  header: { color: "#083F39", fill: "#DCEEEB", bold: true },
  input: { color: "#1F3FBF", fill: "#FFF9E5" },
  result: { color: "#083F39", fill: "#EDF7F5", bold: true },
  note: { color: "#616161", italic: true },
  total: { color: "#083F39", bold: true, lineAbove: true },
  warning: { color: "#9C0006", bold: true },
};
