import { errorOf } from '@virgule/store';
import { Box } from 'ink';
import type { ReactNode } from 'react';
import { Boundary } from '../boundary.js';
import { type Stage, useLiveFrame } from '../context.js';
import { Rows } from './rows.js';
import { StatusLine } from './status-line.js';
import { useLayout } from './use-layout.js';

/** Leaves an error line for an author's component that threw. */
export function reportFailure(
  { transcript }: Pick<Stage, 'transcript'>,
  component: string,
  thrown: unknown,
): void {
  const text = `${component} failed: ${errorOf(thrown).message}`;
  // React is in the middle of drawing, and printing may draw again.
  queueMicrotask(() => transcript.warn(text));
}

function Header(): ReactNode {
  const { ref, header } = useLayout();
  return (
    <Box ref={ref} flexDirection="column" width="100%">
      <Rows rows={header()} />
    </Box>
  );
}

/** The author's component for the header or the status line. The built-in one stands in if there is none, or it throws. */
export function Bar({ name }: { readonly name: 'header' | 'status' }): ReactNode {
  const { stage, scene, canvas } = useLiveFrame('<Bar>');
  const Custom = stage.components[name];
  const builtIn = name === 'header' ? <Header /> : <StatusLine />;
  if (!Custom) return builtIn;
  return (
    <Boundary
      fallback={builtIn}
      onError={(thrown) => reportFailure(stage, `The component for the ${name}`, thrown)}
    >
      <Custom session={stage.prompt.session} status={scene.snapshot.status} width={canvas.width} />
    </Boundary>
  );
}
