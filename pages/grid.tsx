export interface GridCell {
  readonly text: string;
  readonly isNumber?: boolean;
}

interface Props {
  readonly label: string;
  readonly rows: readonly (readonly GridCell[])[];
  /** The positions of the rows that head the ones below them. */
  readonly headers: readonly number[];
}

/** Longer text is a note, which may wrap. */
const LONGEST_LABEL = 32;

/** A table that scrolls sideways on its own, by keyboard too. A header is aligned as the figures below it are. */
export function Grid({ label, rows, headers }: Props) {
  function headsNumbers(header: number, column: number): boolean {
    const next = headers.find((row) => row > header);
    return rows.slice(header + 1, next).some((row) => row[column].isNumber);
  }
  const classOf = ({ text, isNumber }: GridCell) =>
    isNumber ? "number" : text.length > LONGEST_LABEL ? "long" : undefined;
  return (
    <div className="grid" role="group" aria-label={label} tabIndex={0}>
      <table>
        <tbody>
          {rows.map((cells, row) => (
            <tr key={row}>
              {cells.map((cell, column) =>
                headers.includes(row) && cell.text ? (
                  <th key={column} scope="col" className={headsNumbers(row, column) ? "number" : undefined}>
                    {cell.text}
                  </th>
                ) : (
                  <td key={column} className={classOf(cell)}>
                    {cell.text}
                  </td>
                ),
              )}
            </tr>
          ))}
        </tbody>
      </table>
    </div>
  );
}
