import { Log } from '@virgule/terminal/internal';
import { useLayoutEffect, useState } from 'react';
import { useLiveFrame } from '../context.js';
import type { OutputProps, RowsLayout } from '../options.js';
import { useBox } from './use-box.js';
import { toInkRows } from './use-layout.js';

export function useOutput({ height, region = '' }: OutputProps): RowsLayout {
  const { stage, canvas } = useLiveFrame('useOutput');
  const { ref, width } = useBox(canvas.width);
  const [pane] = useState(() => ({ log: new Log(), width }));
  useLayoutEffect(() => {
    pane.width = width;
    return stage.transcript.addPane(region, pane);
  }, [stage, region, pane, width]);
  const rows = pane.log.view(width, height, stage.transcript.unfinishedIn(pane, height));
  return { ref, rows: toInkRows(rows) };
}
