import { finished, PassThrough, type Writable } from 'node:stream';
import { StdioServerTransport, serveStdio } from '@modelcontextprotocol/server/stdio';
import type { Session, SessionOptions, Store } from '@virgule/store';
import { stderrUi } from './call-tool.js';
import { reportTo, serverFor } from './server.js';
import { reserveStdout } from './stdout.js';

/** How a store is served. `state`, `config` and `contexts` are those of the session that is made for the client. */
export interface McpOptions<State = unknown, Config = unknown>
  extends Pick<SessionOptions<State, Config>, 'state' | 'config' | 'contexts'> {
  /** A session of the store to serve, in place of a new one. It stays open afterwards. */
  readonly session?: Session<State, Config>;
  /** Stops the server. */
  readonly signal?: AbortSignal;
  readonly limits?: {
    /** The most bytes in a tool's result. Default 10,000,000, a little under what the official clients take. */
    readonly result?: number;
    /** The most bytes in a message from the client. Default 10 MiB. */
    readonly request?: number;
  };
}

/** How long the calls under way have to answer once the input has ended, in milliseconds. */
const grace = 1000;

const defaultResultLimit = 10_000_000;

async function serve(
  session: Session,
  { signal, limits = {} }: Pick<McpOptions, 'signal' | 'limits'>,
  undo: (() => unknown)[],
  output: Writable,
): Promise<void> {
  const { stdin } = process;
  const calls = new Set<Promise<unknown>>();
  const report = reportTo(session);
  // The transport drops the calls under way when its input ends, so it is not shown the end.
  const input = stdin.pipe(new PassThrough(), { end: false });
  undo.push(() => stdin.unpipe(input));
  const transport = new StdioServerTransport(input, output, { maxBufferSize: limits.request });
  const server = serveStdio(() => serverFor(session, calls, limits.result ?? defaultResultLimit), {
    transport,
    onerror: (error) => output.destroyed || report(error),
  });
  await new Promise<void>((stop) => {
    const finish = async (): Promise<void> => {
      const timer = setTimeout(stop, grace);
      // The first turn lets the last requests begin, and the second lets their answers out.
      await new Promise(setImmediate);
      await Promise.allSettled(calls);
      await new Promise(setImmediate);
      clearTimeout(timer);
      stop();
    };
    const listen = (source: AbortSignal | undefined, listener: () => unknown): void => {
      if (source?.aborted) listener();
      source?.addEventListener('abort', listener);
      undo.push(() => source?.removeEventListener('abort', listener));
    };
    listen(signal, () => stop());
    listen(session.signal, finish);
    undo.push(finished(stdin, { writable: false }, finish));
    output.on('error', () => stop());
    const { onclose } = transport;
    transport.onclose = () => {
      onclose?.();
      stop();
    };
  });
  // This cancels the calls that are still under way.
  await server.close();
  await Promise.allSettled(calls);
}

/**
 * Serves the commands that are marked as tools over stdin and stdout. Meanwhile, whatever else is written to stdout
 * goes to stderr. Resolves once the client has gone and the session that was made for it has closed.
 */
export async function serveMcp<State, Config>(
  store: Store<State, Config>,
  options: McpOptions<NoInfer<State>, NoInfer<Config>> = {},
): Promise<void> {
  const { session: given, state, config, contexts } = options;
  if (given && (given.store !== store || (state ?? config ?? contexts) !== undefined)) {
    throw new TypeError(
      'A ready session must be of the same store, and brings its own state, config and contexts.',
    );
  }
  const channel = reserveStdout();
  const undo: (() => unknown)[] = [channel.release];
  try {
    const session = (given ?? store.session({ state, config, contexts })) as Session;
    undo.push(session.attach(stderrUi));
    if (!given) undo.push(() => session.close());
    await session.start();
    await serve(session, options, undo, channel.stream);
  } finally {
    for (const step of undo.reverse()) await step();
  }
}
