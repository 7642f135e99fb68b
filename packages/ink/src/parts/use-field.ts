import { crop, drawField } from '@virgule/terminal/internal';
import { useCursor } from 'ink';
import { useLayoutEffect } from 'react';
import { type ComponentDialog, useLiveFrame } from '../context.js';
import type { FieldLayout, PromptProps } from '../options.js';
import { useBox } from './use-box.js';
import { toInkRows } from './use-layout.js';

export function useField({ placeholder }: Pick<PromptProps, 'placeholder'>): FieldLayout {
  const { stage, scene, canvas, heights, isActive, placeField } = useLiveFrame('useField');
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

  return { ref, rows: toInkRows(rows), dialog: dialog?.element };
}
