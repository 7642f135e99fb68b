import type { History, Session } from '@virgule/store';
import { Children, type ReactNode, useEffect, useMemo, useRef, useState } from 'react';
import { createReader } from '../keys/reader.js';
import type { ShellOptions } from '../options.js';
import { closed } from '../shell/closed.js';
import { messageOf } from '../shell/error-message.js';
import { pasteMarks } from '../terminal/sequences.js';
import { Boundary } from './boundary.js';
import { ShellContext, type Surroundings } from './context.js';
import { Embedding } from './embedding.js';
import { Menu, Prompt, StatusLine } from './parts.js';

/** What `<Shell>` runs, and how. The options are read when the session is first given. */
export interface ShellProps extends ShellOptions {
  readonly session: Session;
  readonly history?: History;
  /** Whether it takes keys. Default true. */
  readonly isActive?: boolean;
  /** Called when the session has closed. Default: the app exits. */
  readonly onExit?: () => void;
  /** Its parts, among anything else. Default: `<Prompt>`, `<Menu>` and `<StatusLine>`. */
  readonly children?: ReactNode;
}

function Running({ ink, ...props }: ShellProps & Pick<Surroundings, 'ink'>): ReactNode {
  const { session, isActive = true, children } = props;
  const { stdin, setRawMode, isRawModeSupported: attended } = ink.useStdin();
  // Ink 8 types it as any writable stream.
  const { stdout, write } = ink.useStdout() as { stdout: NodeJS.WriteStream; write(text: string): void };
  const { exit } = ink.useApp();
  const latest = useRef({ props, write, exit });
  latest.current = { props, write, exit };
  const [host, setHost] = useState<Embedding>();

  useEffect(() => {
    const app = { stdout, attended, write: (text: string) => latest.current.write(text) };
    setHost(new Embedding(session, app, latest.current.props));
  }, [session, stdout, attended]);

  useEffect(() => {
    if (!host) return undefined;
    const { shell } = host;
    let mounted = true;
    const stop = shell.start();
    const resized = (): void => shell.resized();
    stdout.on('resize', resized);
    void closed(shell.session).then(async () => {
      // Ink leaves the cursor where the last frame had it, so one more is drawn without it.
      host.redraw.now();
      await new Promise(setImmediate);
      if (mounted) (latest.current.props.onExit ?? latest.current.exit)();
    });
    return () => {
      mounted = false;
      stdout.off('resize', resized);
      stop();
      host.redraw.stop();
    };
  }, [host, stdout]);

  useEffect(() => {
    if (!host || !isActive || !attended) return undefined;
    // Ink's own decoding joins and confuses keys, so the shell listens in on Ink's reads.
    const reader = createReader((inputs) => host.shell.receive(inputs));
    setRawMode(true);
    stdin.on('data', reader.read);
    if (stdout.isTTY) stdout.write(pasteMarks.on);
    return () => {
      if (stdout.isTTY) stdout.write(pasteMarks.off);
      stdin.off('data', reader.read);
      reader.stop();
      setRawMode(false);
    };
  }, [host, isActive, attended, stdin, stdout, setRawMode]);

  const surroundings = useMemo(() => host && { ink, host, isActive }, [ink, host, isActive]);
  if (!host) return null;
  const onError = (error: unknown): void => host.shell.warn(`A component failed: ${messageOf(error)}`);
  const parts: ReactNode = children ?? [
    <Prompt key="prompt" />,
    <Menu key="menu" />,
    <StatusLine key="status" />,
  ];
  return (
    <ShellContext value={surroundings}>
      <ink.Box flexDirection="column" width="100%">
        {Children.map(parts, (part) => (
          <Boundary onError={onError}>{part}</Boundary>
        ))}
      </ink.Box>
    </ShellContext>
  );
}

/** Runs a session inside an Ink app, which should be rendered with `exitOnCtrlC: false`. */
export function Shell(props: ShellProps): ReactNode {
  // The app has loaded Ink already. Importing it up front would make `createRenderer` wait for it too.
  const [ink, setInk] = useState<Surroundings['ink']>();
  useEffect(() => void import('ink').then(setInk), []);
  return ink ? <Running ink={ink} {...props} /> : null;
}
