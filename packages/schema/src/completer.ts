/** What a type can see at the moment that it is used. Outside a shell, all of it may be missing. */
export interface UseContext<State = unknown> {
  /** The session's state. */
  readonly state: State;
  /** The data of the scope that the command is in. */
  readonly data: unknown;
  /** The session itself. */
  readonly session: unknown;
  /** The arguments converted so far. */
  readonly values: Readonly<Record<string, unknown>>;
}

/** Something that could be typed. A `partial` one, such as a folder, is expected to go on. */
export type Candidate =
  string | { readonly value: string; readonly summary?: string; readonly partial?: boolean };

/** What a completer is asked. */
export interface CompletionRequest<State = unknown> extends UseContext<State> {
  /** The value typed so far, without its quotes. */
  readonly text: string;
  /** The key of the argument or flag being completed. */
  readonly name: string;
  /** Aborted when the answer is no longer wanted. */
  readonly signal: AbortSignal;
}

/** Lists candidates. It need not filter, order or quote them: the engine does. */
export type Completer<State = unknown> = (
  request: CompletionRequest<State>,
) => Iterable<Candidate> | Promise<Iterable<Candidate>>;
