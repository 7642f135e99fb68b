import { createPrompt, type Prompt } from '@virgule/prompt';
import type { Session } from '@virgule/store';
import { checkOptions, closed, runPrompt } from '@virgule/terminal/internal';
import { Box, type DOMElement, useApp, useIsScreenReaderEnabled, useStdin, useStdout } from 'ink';
import {
  Children,
  type ReactNode,
  useInsertionEffect,
  useLayoutEffect,
  useMemo,
  useRef,
  useState,
  useSyncExternalStore,
} from 'react';
import { Boundary } from '../boundary.js';
import { createWholeRows, type Stage } from '../context.js';
import type { ShellProps } from '../options.js';
import { DefaultApp, parts } from '../parts/all-parts.js';
import { reportFailure } from '../parts/bars.js';
import { LiveArea } from '../parts/live-area.js';
import { heightOfRoot } from '../parts/use-box.js';
import { InkPainter } from '../standalone/ink-painter.js';
import { Embedding } from './embedding.js';
import { probeInk } from './host-output.js';

type Streams = { readonly stdin: NodeJS.ReadStream; readonly stdout: NodeJS.WriteStream };

const keptPrompt = Symbol('the prompt of a <Shell>');

/** A session keeps its prompt, so that the draft and the lines that wait outlast a remount. */
function promptOf(session: Session): Prompt {
  if (!(keptPrompt in session)) Object.defineProperty(session, keptPrompt, { value: createPrompt(session) });
  return Reflect.get(session, keptPrompt);
}

/** Holds the newest value, for effects that must not run again when it changes. */
function useLatest<T>(value: T): { readonly current: T } {
  const latest = useRef(value);
  latest.current = value;
  return latest;
}

function Running({ embedding, ...props }: ShellProps & { readonly embedding: Embedding }): ReactNode {
  const { session, isActive = true, input, children } = props;
  const { setRawMode, isRawModeSupported } = useStdin();
  const scene = useSyncExternalStore(embedding.subscribe, embedding.scene);
  const { transcript } = embedding;
  const [wholeRows] = useState(createWholeRows);
  const stage = useMemo(
    (): Stage => ({
      prompt: promptOf(session),
      transcript,
      parts,
      input: input ?? {},
      components: {},
      wholeRows,
    }),
    [session, transcript, input, wholeRows],
  );

  useLayoutEffect(() => embedding.start(), [embedding]);
  const takesKeys = isActive && isRawModeSupported;
  const wasRaw = useRef(true);
  // Ink draws before layout effects run, and by then the terminal must have stopped echoing keys.
  useInsertionEffect(() => {
    if (!takesKeys) return undefined;
    wasRaw.current = embedding.stdin.isRaw !== false;
    setRawMode(true);
    return () => setRawMode(false);
  }, [embedding, takesKeys, setRawMode]);
  useLayoutEffect(() => (takesKeys ? embedding.takeKeys(wasRaw.current) : undefined), [embedding, takesKeys]);
  useLayoutEffect(() => {
    // The Tab that took the focus away has opened the menu too.
    if (!isActive && stage.prompt.getSnapshot().field.kind === 'line') stage.prompt.send('cancel');
  }, [isActive, stage.prompt]);

  const { columns, rows } = embedding.size();
  // Ink wipes the scrollback once an app is as tall as the window.
  const window = { width: columns, height: rows - 1, theme: transcript.looks.theme };
  return (
    <LiveArea stage={stage} scene={scene} window={window} isActive={isActive}>
      {Children.map(children ?? <DefaultApp />, (part) => (
        <Boundary onError={(thrown) => reportFailure(stage, 'A component', thrown)}>{part}</Boundary>
      ))}
    </LiveArea>
  );
}

/** Where `CI` is set, the app's Ink draws nothing until it exits. The shell then draws its parts alone. */
function RunningAlone({ streams, ...props }: ShellProps & { readonly streams: Streams }): ReactNode {
  const { session, isActive = true } = props;
  const latest = useLatest(props);
  useLayoutEffect(() => {
    if (!isActive) return undefined;
    const mounted = new AbortController();
    const app = (): ReactNode => latest.current.children ?? <DefaultApp />;
    const options = { ...latest.current, ...streams, app, banner: false as const, signal: mounted.signal };
    void runPrompt(session, options, (surface) => new InkPainter(surface, options));
    return () => mounted.abort();
  }, [session, isActive, streams, latest]);
  return null;
}

export interface EmbeddedShellProps extends ShellProps {
  /** What the app read from the process's terminal while this file was loading. */
  readonly typedEarly: string[];
}

export function EmbeddedShell({ typedEarly, ...props }: EmbeddedShellProps): ReactNode {
  const { session } = props;
  // Ink 8 types them as any streams.
  const { stdin } = useStdin() as unknown as Streams;
  const { stdout, write } = useStdout() as unknown as Streams & { write(text: string): void };
  const latest = useLatest({ props, write, exit: useApp().exit });
  const isForScreenReader = useIsScreenReaderEnabled();
  const streams = useMemo(() => ({ stdin, stdout }), [stdin, stdout]);
  const ref = useRef<DOMElement>(null);
  const [running, setRunning] = useState<{ readonly session: Session; readonly embedding?: Embedding }>();

  useLayoutEffect(() => {
    const options = latest.current.props;
    checkOptions(options);
    const writeAbove = (text: string): void => latest.current.write(text);
    const height = (): number => (ref.current ? heightOfRoot(ref.current) : 0);
    const ink = stdout.isTTY && !isForScreenReader ? probeInk(stdout, writeAbove) : 'other';
    const prompt = promptOf(session);
    prompt.configure({ keys: {}, editing: 'emacs', menu: 'typing', ...options });
    const isForShell = stdin === process.stdin && options.isActive !== false;
    const typedAhead = isForShell ? typedEarly.splice(0).join('') : '';
    const app = { stdin, stdout, isLive: ink === 'live', writeAbove, height, typedAhead };
    const embedding = ink === 'silent' && stdin.isTTY ? undefined : new Embedding(prompt, app, options);
    setRunning({ session, embedding });

    let isMounted = true;
    const exit = async (): Promise<void> => {
      await closed(prompt);
      embedding?.stray.end();
      await embedding?.transcript.flushed();
      // Ink leaves the cursor where the last frame had it, so one more is drawn without it.
      embedding?.drawNow();
      await new Promise(setImmediate);
      if (isMounted) (latest.current.props.onExit ?? latest.current.exit)();
    };
    if (session.signal.aborted) void exit();
    else session.signal.addEventListener('abort', exit);
    return () => {
      isMounted = false;
      session.signal.removeEventListener('abort', exit);
    };
  }, [session, stdin, stdout, isForScreenReader, latest, typedEarly]);

  const embedding = running?.embedding;
  return (
    <Box ref={ref} flexDirection="column" width="100%">
      {running?.session === session &&
        (embedding ? (
          <Running {...props} embedding={embedding} />
        ) : (
          <RunningAlone {...props} streams={streams} />
        ))}
    </Box>
  );
}
