import { crop, drawField } from '@virgule/terminal/internal';
import { Box, useCursor } from 'ink';
import { type ReactNode, useLayoutEffect } from 'react';
import { type ComponentDialog, useLiveFrame } from '../context.js';
import type { PromptProps } from '../options.js';
import { Rows } from './rows.js';
import { useBox } from './use-box.js';
import { toInkRows } from './use-layout.js';

export function Input({ placeholder }: Pick<PromptProps, 'placeholder'>): ReactNode {
  const { stage, scene, canvas, heights, isActive, placeField } = useLiveFrame('<Input>');
  const { ref, x, y, width } = useBox(canvas.width, 'x and y');
  const dialog = scene.snapshot.dialog as ComponentDialog | undefined;
  const field = drawField(scene.snapshot.field, { ...canvas, width }, placeholder ?? stage.input.placeholder);
  const { rows, cursor } = crop(field, heights.field);
  const hasCursor = isActive && !dialog && !stage.prompt.session.signal.aborted;
  const position = hasCursor ? { x: x + cursor.column, y: y + cursor.row } : undefined;

  useCursor().setCursorPosition(position);
  useLayoutEffect(() => {
    stage.placeCursor?.(position);
    return () => stage.placeCursor?.(undefined);
  });
  useLayoutEffect(() => {
    placeField({ x, width });
    return () => placeField(undefined);
  }, [placeField, x, width]);

  return (
    <Box ref={ref} flexDirection="column" width="100%">
      {dialog ? dialog.element : <Rows kind="field" rows={toInkRows(rows)} />}
    </Box>
  );
}
