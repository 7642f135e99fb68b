import { Box } from 'ink';
import type { ReactNode } from 'react';
import { Rows } from './rows.js';
import { useLayout } from './use-layout.js';

export function Activity(): ReactNode {
  const { ref, activity } = useLayout();
  return (
    <Box ref={ref} flexDirection="column" width="100%">
      <Rows rows={activity()} />
    </Box>
  );
}
