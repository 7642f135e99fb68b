import { Box, Text } from 'ink';
import type { ReactNode } from 'react';
import { useLayout } from './use-layout.js';

export function StatusLine(): ReactNode {
  const { ref, status } = useLayout();
  const { left, right } = status();
  return (
    <Box ref={ref} justifyContent="space-between" paddingRight={1} width="100%">
      <Text wrap="truncate">{left}</Text>
      <Text wrap="truncate">{right}</Text>
    </Box>
  );
}
