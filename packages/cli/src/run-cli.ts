import { type CommandError, errorOf, failure, type Session, type Store } from '@virgule/store';
import { processCommands } from './commands.js';
import { requestWord } from './completion/scripts.js';
import { globalFlagsOf, withResumeValue } from './flags.js';
import type { CliOptions } from './options.js';
import { Outlet } from './output/outlet.js';
import { PlainUi } from './output/plain-ui.js';
import { Program } from './program.js';
import { readRequest } from './request.js';
import { ShutdownHandler } from './shutdown-handler.js';

/** Answers a shell's completion script. A configuration that does not load costs only what depends on it. */
async function answerShell(program: Program, request: readonly string[]): Promise<number> {
  await program.prepare('completion').catch(() => {});
  const lines = await (await import('./completion/answer.js')).answer(program.session, request);
  if (lines.length > 0) program.ui.line('stdout', lines.join('\n'));
  return 0;
}

async function run(store: Store, options: CliOptions): Promise<number> {
  const stdin = async (signal: AbortSignal): Promise<string> => {
    if (!program.readsStdin) return (await import('./scripts/lines.js')).readStdin(signal);
    throw failure('This command reads standard input, but the commands themselves are coming from there.', {
      hint: 'Run it with arguments, or from a --script file.',
    });
  };
  const globalFlags = globalFlagsOf(store, options.sessions !== undefined);
  const session: Session = store.session({ globalFlags, stdin });
  session.add(...processCommands(store, () => program.scripts()));
  const given = options.argv ?? process.argv.slice(2);
  const isCompleting = given[0] === requestWord;
  const request = readRequest(
    session,
    isCompleting ? [] : withResumeValue(session, given),
    globalFlags,
    options,
  );
  const { flags } = request;

  const crashes: unknown[] = [];
  const shutdown = new ShutdownHandler(session, (thrown) => crashes.push(thrown));
  const outlet = new Outlet(flags.json || isCompleting, () => shutdown.end(Number(process.exitCode ?? 0)));
  const ui = new PlainUi(outlet, flags.json);
  ui.isQuiet = flags.quiet;
  ui.highlight = options.highlight;
  ui.asker = () =>
    process.stderr.isTTY && process.stdin.isTTY
      ? async (question, signal) => (await import('./prompt/ask.js')).askByLine(ui, question, signal)
      : undefined;
  const program = new Program(session, options, flags, ui, shutdown);
  // A renderer may take its place, and faults that have arisen by then belong at its prompt.
  session.attach(ui, { provisional: true });
  const explain = async (error: CommandError): Promise<void> => {
    if ('cause' in error)
      await (await import('./output/traces.js')).explain(
        session,
        error.cause,
        flags.debug,
        options.logFolder,
      );
  };
  session.on('error', ({ error }) => explain(error));

  const work = async (): Promise<number> => {
    try {
      return await (isCompleting ? answerShell(program, given.slice(1)) : program.run(request));
    } catch (thrown) {
      if (shutdown.exitCode === undefined) crashes.push(thrown);
      return errorOf(thrown).exitCode;
    } finally {
      await session.close();
    }
  };
  const ownCode = await Promise.race([work(), shutdown.givenUp]);
  // By now a renderer has given the terminal back.
  session.on('error', ({ error }) => program.conclude({ ok: false, error }));
  // The session reports a task's failure as it does any other, with its secrets masked.
  for (const thrown of crashes) await session.background(() => Promise.reject(thrown)).done;
  await Promise.race([outlet.flush(), shutdown.givenUp]);
  outlet.restore();
  await shutdown.release();
  const exitCode = shutdown.exitCode ?? (ownCode === 0 && program.hasUnsavedChanges ? 1 : (ownCode ?? 1));
  if (exitCode !== 0) process.exitCode = exitCode;
  // A cancelled handler may have left work behind that would keep the process alive.
  if (shutdown.exitCode !== undefined) process.exit();
  return exitCode;
}

/**
 * Runs a store as the whole process: its arguments once, a script or piped lines in order, or else a prompt.
 * It sets the exit code and gives it. It ends the process itself only after a signal, a crash or a closed pipe.
 */
export function runCli<State, Config>(
  store: Store<State, Config>,
  options: CliOptions<State, Config> = {},
): Promise<number> {
  return run(store as Store, options as CliOptions);
}
