import type { Prompt } from '@virgule/prompt';
import { Box, Text, useIsScreenReaderEnabled } from 'ink';
import { type ReactNode, useLayoutEffect, useMemo, useRef, useState } from 'react';
import { createComponentHost } from '../bridge/keys.js';
import { type ComponentHost, LiveContext, useLiveFrame } from '../context.js';
import { useBox } from '../parts/use-box.js';
import { Offscreen } from '../standalone/offscreen.js';

interface DialogAppProps {
  /** Holds the app while it is mounted, so that it can be given keys. */
  readonly shown: { app?: Offscreen };
  readonly print: (text: string) => void;
  readonly children: ReactNode;
}

/** Runs its children as an Ink app of their own, and draws that app's frames. */
function DialogApp({ shown, print, children }: DialogAppProps): ReactNode {
  const frame = useLiveFrame('<DialogApp>');
  const { session } = frame.stage.prompt;
  const { ref, width } = useBox(frame.canvas.width);
  const isForScreenReader = useIsScreenReaderEnabled();
  const element = useMemo(() => <LiveContext value={frame}>{children}</LiveContext>, [frame, children]);
  const [text, setText] = useState('');
  const drawSoon = useRef(() => {});

  useLayoutEffect(() => {
    const exited = (): void => {
      if (shown.app === app) void session.close();
    };
    const app = new Offscreen({ changed: () => drawSoon.current(), print, exited }, isForScreenReader);
    shown.app = app;
    return () => {
      shown.app = undefined;
      queueMicrotask(() => app.unmount());
    };
  }, [shown, print, session, isForScreenReader]);

  useLayoutEffect(() => {
    const draw = (): void => {
      if (shown.app) setText(shown.app.draw(element, { width, height: frame.canvas.height }));
    };
    // React cannot render one app while it is in the middle of another.
    drawSoon.current = () => queueMicrotask(draw);
    drawSoon.current();
  }, [shown, element, width, frame.canvas.height]);

  return (
    <Box ref={ref} flexDirection="column" width="100%">
      <Text>{text}</Text>
    </Box>
  );
}

/**
 * Shows a command's components inside someone else's Ink app. An Ink app has one focus, which a component would share
 * with its host: a Tab or Escape meant for it would take the keyboard from the shell. So it gets an app of its own.
 */
export function createEmbeddedHost(
  prompt: Prompt,
  { render, print }: { readonly render: () => void; readonly print: (text: string) => void },
): ComponentHost {
  const shown: DialogAppProps['shown'] = {};
  const host = createComponentHost(prompt, { type: (text) => shown.app?.keys.type(text), render });
  return {
    show: (element, signal) =>
      host.show(
        <DialogApp shown={shown} print={print}>
          {element}
        </DialogApp>,
        signal,
      ),
  };
}
