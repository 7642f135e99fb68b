import type { ReactNode } from 'react';
import { numbered } from './text.js';

interface TableProps {
  readonly aligns: readonly ('left' | 'right' | 'center')[];
  readonly header: readonly ReactNode[] | undefined;
  readonly rows: readonly (readonly ReactNode[])[];
}

/** A row that is short of cells is filled up. */
export function Table({ aligns, header, rows }: TableProps): ReactNode {
  return (
    <table className="virgule-table">
      {header && (
        <thead>
          <tr>
            {numbered(aligns, (textAlign, index) =>
              header[index] ? (
                <th scope="col" style={{ textAlign }}>
                  {header[index]}
                </th>
              ) : (
                <td />
              ),
            )}
          </tr>
        </thead>
      )}
      <tbody>
        {numbered(rows, (row) => (
          <tr>
            {numbered(aligns, (textAlign, index) => (
              <td style={{ textAlign }}>{row[index]}</td>
            ))}
          </tr>
        ))}
      </tbody>
    </table>
  );
}
