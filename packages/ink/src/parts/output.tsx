import { Log } from '@virgule/terminal/internal';
import { Box } from 'ink';
import { type ReactNode, useLayoutEffect, useState } from 'react';
import { useLiveFrame } from '../context.js';
import type { OutputProps } from '../options.js';
import { Rows } from './rows.js';
import { useBox } from './use-box.js';
import { toInkRows } from './use-layout.js';

export function Output({ height, region = '' }: OutputProps): ReactNode {
  const { stage, canvas } = useLiveFrame('<Output>');
  const { ref, width } = useBox(canvas.width);
  const [pane] = useState(() => ({ log: new Log(), width }));
  useLayoutEffect(() => {
    pane.width = width;
    return stage.transcript.addPane(region, pane);
  }, [stage, region, pane, width]);
  const rows = pane.log.view(width, height, stage.transcript.unfinishedIn(pane, height));
  return (
    <Box ref={ref} flexDirection="column" width="100%">
      <Rows rows={toInkRows(rows)} />
    </Box>
  );
}
