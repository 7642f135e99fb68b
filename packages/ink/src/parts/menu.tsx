import { Box } from 'ink';
import type { ReactNode } from 'react';
import { Rows } from './rows.js';
import { useLayout } from './use-layout.js';

export function Menu(): ReactNode {
  const { ref, hint, menu } = useLayout();
  const { indent, rows, count } = menu();
  const items = rows.map(({ text }) => text);
  return (
    <Box ref={ref} flexDirection="column" width="100%">
      <Rows rows={hint()} />
      <Box flexDirection="column" marginLeft={indent}>
        <Rows kind="menu" rows={count ? [...items, `  ${count}`] : items} />
      </Box>
    </Box>
  );
}
