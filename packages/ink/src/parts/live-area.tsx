import { type Canvas, drawField, type Scene, shareRows } from '@virgule/terminal/internal';
import { Box } from 'ink';
import { type ReactNode, useCallback, useLayoutEffect, useRef, useState } from 'react';
import { type ComponentDialog, LiveContext, type LiveFrame, type Stage } from '../context.js';
import { heightOfRoot, useBox } from './use-box.js';

interface LiveAreaProps {
  readonly stage: Stage;
  readonly scene: Scene;
  /** The room for all that Ink draws. */
  readonly window: Canvas;
  readonly isActive: boolean;
  /** What the layout draws somewhere else. */
  readonly leavesOut?: readonly ('header' | 'dialog')[];
  readonly children: ReactNode;
}

/** How often the rows of one frame are shared out again. Beside a taller pane, they might not settle for long. */
const mostCorrections = 2;

/** Gives the parts inside it their frame, with the rows shared out so that all that Ink draws fits the window. */
export function LiveArea({
  stage,
  scene,
  window,
  isActive,
  leavesOut = [],
  children,
}: LiveAreaProps): ReactNode {
  const { ref, width } = useBox(window.width);
  const [place, placeField] = useState<Parameters<LiveFrame['placeField']>[0]>();
  const [activities, setActivities] = useState(0);
  const countActivity = useCallback((change: number) => setActivities((count) => count + change), []);
  /** The rows that cannot give way: borders, bars and whatever else the app draws. */
  const [fixedRows, setFixedRows] = useState(0);
  const corrections = useRef({ scene, count: 0 });

  const dialog = scene.snapshot.dialog as ComponentDialog | undefined;
  const canvas = { ...window, width };
  const field = drawField(scene.snapshot.field, { ...canvas, width: place?.width ?? width });
  const room = Math.max(window.height - fixedRows, Math.ceil(window.height / 3));
  const heights = shareRows(scene, { ...canvas, height: room }, field.rows.length);

  useLayoutEffect(() => {
    if (corrections.current.scene !== scene) corrections.current = { scene, count: 0 };
    const shared =
      heights.activity + heights.hint + heights.list + Math.min(field.rows.length, heights.field);
    const measured = ref.current ? Math.max(0, heightOfRoot(ref.current) - shared) : 0;
    if (measured !== fixedRows && corrections.current.count++ < mostCorrections) setFixedRows(measured);
  });

  const x = place?.x ?? 0;
  const frame: LiveFrame = {
    stage,
    scene,
    canvas,
    heights,
    isActive,
    promptDraws: { header: !leavesOut.includes('header'), activity: activities === 0 },
    field: { x, cursorX: x + field.cursor.column },
    placeField,
    countActivity,
  };
  return (
    <LiveContext value={frame}>
      <Box ref={ref} flexDirection="column" width="100%">
        {children}
        {!place && !leavesOut.includes('dialog') && dialog?.element}
      </Box>
    </LiveContext>
  );
}
