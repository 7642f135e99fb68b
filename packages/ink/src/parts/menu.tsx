import { Box } from 'ink';
import type { ReactNode } from 'react';
import { Rows } from './rows.js';
import { useLayout } from './use-layout.js';

export function Menu(): ReactNode {
  const { ref, hint, menu } = useLayout();
  const { indent, valueWidth, rows, count } = menu();
  return (
    <Box ref={ref} flexDirection="column" width="100%">
      <Rows rows={hint()} />
      <Box marginLeft={indent} columnGap={2}>
        <Box flexDirection="column" flexShrink={0} width={valueWidth + 2}>
          <Rows rows={rows.map(({ pointer, value }) => `${pointer} ${value}`)} />
        </Box>
        <Box flexDirection="column" flexGrow={1}>
          <Rows rows={rows.map(({ summary }) => summary || ' ')} />
        </Box>
      </Box>
      {count && (
        <Box marginLeft={indent + 2}>
          <Rows rows={[count]} />
        </Box>
      )}
    </Box>
  );
}
