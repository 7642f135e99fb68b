import { Box } from 'ink';
import type { ReactNode } from 'react';
import type { PromptProps } from '../options.js';
import { Rows } from './rows.js';
import { useField } from './use-field.js';

export function Input({ placeholder }: Pick<PromptProps, 'placeholder'>): ReactNode {
  const { ref, rows, dialog } = useField({ placeholder });
  return (
    <Box ref={ref} flexDirection="column" width="100%">
      {dialog ?? <Rows kind={rows.length === 1 ? 'line' : 'other'} rows={rows} />}
    </Box>
  );
}
