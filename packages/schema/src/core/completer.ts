/** What a choice, custom type or completer can see. Outside a shell, all but `values` may be missing. */
export interface ValueContext {
  readonly state: unknown;
  readonly config: unknown;
  readonly contexts: unknown;
  /** The data of the scope that the command is in. */
  readonly data: unknown;
  readonly session: unknown;
  /** The arguments converted so far. */
  readonly values: Readonly<Record<string, unknown>>;
}

/** Something that could be typed. A `partial` one, such as a folder, is expected to go on. */
export type Candidate =
  string | { readonly value: string; readonly summary?: string; readonly partial?: boolean };

/** What a completer is asked. */
export interface CompletionRequest extends ValueContext {
  /** The value typed so far, without its quotes. */
  readonly text: string;
  /** The key of the argument or flag being completed. */
  readonly name: string;
  /** Aborted when the answer is no longer wanted. */
  readonly signal: AbortSignal;
}

/**
 * Lists candidates. It need not filter, order or quote them: the engine does. `Seen` types any part of the
 * request, as in `{ state: AppState }`.
 */
export type Completer<Seen = unknown> = (
  request: CompletionRequest & Seen,
) => Iterable<Candidate> | Promise<Iterable<Candidate>>;
