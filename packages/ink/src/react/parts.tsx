import { truncate } from '@virgule/format';
import { type ReactNode, useLayoutEffect, useState } from 'react';
import { drawActivity } from '../view/activity.js';
import { entryOf } from '../view/entry.js';
import { crop, surround } from '../view/frame.js';
import { drawList } from '../view/list.js';
import { Log } from '../view/log.js';
import { drawHeader, drawStatus } from '../view/status.js';
import { usePart } from './context.js';

/**
 * Ink keeps every text that it has measured or wrapped, for ever. A row is measured already, so Ink is given a
 * blank to lay out, and the row takes its place as it is drawn.
 */
function drawRows(
  { ink: { Box, Transform }, ref, canvas }: ReturnType<typeof usePart>,
  rows: readonly string[],
): ReactNode {
  return (
    <Box ref={ref} flexDirection="column" width="100%">
      {rows.map((row, index) => (
        <Transform key={index} transform={() => truncate(row, canvas.width)} accessibilityLabel={row}>
          {' '}
        </Transform>
      ))}
    </Box>
  );
}

/** The line being typed or the question being asked, beneath the header and whatever is running. */
export function Prompt(): ReactNode {
  const part = usePart('Prompt');
  const { ink, host, canvas, origin, isActive } = part;
  const { shell } = host;
  const above = [
    ...drawActivity(shell, canvas, [...host.panes.keys()]),
    ...drawHeader(shell.output.parts, canvas),
  ];
  const { rows, cursor } = crop(surround(above, entryOf(shell, canvas).field, []), canvas.height);
  ink
    .useCursor()
    .setCursorPosition(
      isActive && !shell.session.signal.aborted
        ? { x: origin.x + cursor.column, y: origin.y + cursor.row }
        : undefined,
    );
  return drawRows(part, rows);
}

/** The signature and problems of the line, and its completions or a question's choices. */
export function Menu(): ReactNode {
  const part = usePart('Menu');
  const { host, canvas } = part;
  const { notes, list } = entryOf(host.shell, canvas);
  const hint = notes(list.items.length > 0 ? canvas.height >> 1 : canvas.height);
  return drawRows(part, [...hint, ...drawList(list, { ...canvas, height: canvas.height - hint.length })]);
}

/** The left and right parts of the status line. */
export function StatusLine(): ReactNode {
  const part = usePart('StatusLine');
  return drawRows(part, drawStatus(part.host.shell.output.parts, part.canvas));
}

/** How tall an `<Output>` is, and whose output it shows. */
export interface OutputProps {
  /** In rows. */
  readonly height: number;
  /** The name that commands write to. Without one, it shows the main output. */
  readonly region?: string;
}

/** A pane with the newest output. Without one, output goes above the app, into the terminal's scrollback. */
export function Output({ height, region = '' }: OutputProps): ReactNode {
  const part = usePart('Output');
  const { host, canvas } = part;
  const [pane] = useState(() => ({ log: new Log(), width: 0 }));
  useLayoutEffect(() => {
    pane.width = canvas.width;
    host.panes.set(region, pane);
    return () => void host.panes.delete(region);
  }, [host, region, pane, canvas.width]);
  return drawRows(part, pane.log.view(canvas.width, height, host.shell.output.unfinished(region)));
}
