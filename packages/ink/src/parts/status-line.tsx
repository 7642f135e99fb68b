import { Box } from 'ink';
import type { ReactNode } from 'react';
import { Rows } from './rows.js';
import { useLayout } from './use-layout.js';

export function StatusLine(): ReactNode {
  const { ref, status } = useLayout();
  const { left, right } = status();
  return (
    <Box ref={ref} justifyContent="space-between" paddingRight={1} width="100%">
      <Rows rows={[left, right]} />
    </Box>
  );
}
