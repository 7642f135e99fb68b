import { Text } from 'ink';
import type { ReactNode } from 'react';

/** One `<Text>` for each row. */
export function Rows({ rows }: { readonly rows: readonly string[] }): ReactNode {
  return rows.map((row, index) => (
    <Text key={index} wrap="truncate">
      {row}
    </Text>
  ));
}
