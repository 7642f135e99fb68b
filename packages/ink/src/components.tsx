// Each of these stands for the real one in ./parts or ./embedded, which is loaded with Ink.
import { type ComponentType, type ReactNode, useEffect, useLayoutEffect, useState } from 'react';
import { useLiveFrame } from './context.js';
import type { EmbeddedShellProps } from './embedded/embedded-shell.js';
import type { FieldLayout, Layout, OutputProps, PromptProps, RowsLayout, ShellProps } from './options.js';

/** What is under way: unfinished lines of streams, progress, and the lines that wait their turn. */
export function Activity(): ReactNode {
  const { parts } = useLiveFrame('<Activity>').stage;
  return <parts.Activity />;
}

/** The text field with the cursor, or the component that a command is showing. It fills the width that it is given. */
export function Input(props: Pick<PromptProps, 'placeholder'>): ReactNode {
  const { parts } = useLiveFrame('<Input>').stage;
  return <parts.Input {...props} />;
}

/** The `<Input>` in its border, beneath the header. It has the activity too, unless there is an `<Activity>`. */
export function Prompt(): ReactNode;
export function Prompt(props: PromptProps): ReactNode;
export function Prompt(props?: PromptProps): ReactNode {
  const { parts } = useLiveFrame('<Prompt>').stage;
  return <parts.Prompt {...props} />;
}

/** The signature and problems of the line, and its completions or a question's choices. */
export function Menu(): ReactNode {
  const { parts } = useLiveFrame('<Menu>').stage;
  return <parts.Menu />;
}

/** The left and right parts of the status line. */
export function StatusLine(): ReactNode {
  const { parts } = useLiveFrame('<StatusLine>').stage;
  return <parts.StatusLine />;
}

/** A pane with the newest output. Without one, output goes above the app, into the terminal's scrollback. */
export function Output(props: OutputProps): ReactNode {
  const { parts } = useLiveFrame('<Output>').stage;
  return <parts.Output {...props} />;
}

/** What the built-in parts draw, for a part of your own. */
export function useLayout(): Layout {
  const { useLayout: useLoadedLayout } = useLiveFrame('useLayout').stage.parts;
  return useLoadedLayout();
}

/** What `<Input>` draws, for a field of your own in its place. It places the cursor too. */
export function useField(options: Pick<PromptProps, 'placeholder'> = {}): FieldLayout {
  const { useField: useLoadedField } = useLiveFrame('useField').stage.parts;
  return useLoadedField(options);
}

/** What `<Output>` draws, for a pane of your own. The output goes to it for as long as it is mounted. */
export function useOutput(options: OutputProps): RowsLayout {
  const { useOutput: useLoadedOutput } = useLiveFrame('useOutput').stage.parts;
  return useLoadedOutput(options);
}

/** Runs a session inside an Ink app, which should be rendered with `exitOnCtrlC: false`. */
export function Shell<State = unknown>(props: ShellProps<State>): ReactNode {
  const [loaded, setLoaded] = useState<{ readonly EmbeddedShell: ComponentType<EmbeddedShellProps> }>();
  useEffect(() => void import('./embedded/embedded-shell.js').then(setLoaded), []);
  const [typedEarly] = useState<string[]>([]);
  useLayoutEffect(() => {
    if (loaded || !process.stdin.isTTY) return undefined;
    // The app may read keys before the shell is there. Unlike `on`, this way of listening does not start a read.
    const keep = (chunk: unknown): void => void typedEarly.push(String(chunk));
    process.stdin.prependListener('data', keep);
    return () => void process.stdin.off('data', keep);
  }, [loaded, typedEarly]);
  return loaded ? <loaded.EmbeddedShell {...(props as ShellProps)} typedEarly={typedEarly} /> : null;
}
