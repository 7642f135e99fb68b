import { Box } from 'ink';
import type { ReactNode } from 'react';
import type { OutputProps } from '../options.js';
import { Rows } from './rows.js';
import { useOutput } from './use-output.js';

export function Output(props: OutputProps): ReactNode {
  const { ref, rows } = useOutput(props);
  return (
    <Box ref={ref} flexDirection="column" width="100%">
      <Rows rows={rows} />
    </Box>
  );
}
