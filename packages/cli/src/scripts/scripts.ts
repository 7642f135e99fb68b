import { realpath } from 'node:fs/promises';
import { dirname, isAbsolute, join } from 'node:path';
import { expandHome, readText } from '@virgule/files';
import { type CommandError, failure, type Inspection, type Outcome, type Session } from '@virgule/store';
import { stdinLines, stdinName } from './lines.js';
import { statementsOf } from './statements.js';

/** The first line of a script that went wrong. */
export interface Fault {
  readonly error: CommandError;
  /** `FILE:LINE`. */
  readonly origin: string;
}

/** What is done with a script: it is run, or checked. */
interface Visitor {
  isComplete(text: string): boolean | Promise<boolean>;
  /** Deals with one statement, and gives its error if it has one. */
  visit(text: string, origin: string): Promise<CommandError | undefined>;
}

export interface RunOptions {
  readonly keepGoing?: boolean;
  readonly signal?: AbortSignal;
  /** Told how each line ended. */
  readonly after?: (outcome: Outcome, origin: string) => unknown;
}

/** Runs and checks scripts, and knows which ones are under way. */
export class Scripts {
  readonly #open: { readonly name: string; readonly real: string; readonly keepGoing: boolean }[] = [];

  constructor(readonly deepest: number) {}

  /** Visits the statements of a file, or of stdin for `-`. An included file is found from the folder of the one that includes it. */
  async #each(
    session: Session,
    file: string,
    options: RunOptions,
    { isComplete, visit }: Visitor,
  ): Promise<Fault | undefined> {
    const outer = this.#open.at(-1);
    const path = expandHome(file);
    const name =
      file === '-' ? stdinName : outer && !isAbsolute(path) ? join(dirname(outer.name), path) : path;
    const keepGoing = options.keepGoing || (outer?.keepGoing ?? false);
    const real = await realpath(name).catch(() => name);
    if (this.#open.some((open) => open.real === real)) {
      const cycle = [...this.#open.map((open) => open.name), name].join(' → ');
      throw failure(`The script includes itself, in a cycle: ${cycle}.`, { code: 'limit' });
    }
    if (this.#open.length > this.deepest) {
      throw failure(`${name} is past the limit of ${this.deepest} script includes.`, { code: 'limit' });
    }
    const lines =
      file === '-'
        ? stdinLines(options.signal ?? session.signal, session.store.limits.line)
        : [(await readText(name)).split('\n')];
    let fault: Fault | undefined;
    this.#open.push({ name, real, keepGoing });
    try {
      for await (const { text, line } of statementsOf(lines, isComplete)) {
        const origin = `${name}:${line}`;
        const error = await visit(text, origin);
        if (error?.code === 'cancelled') return { error, origin };
        if (error) fault ??= { error, origin };
        // The rest of a statement that is too long would be taken for statements of its own.
        const isCutShort = error?.code === 'limit' && text.includes('\n');
        if (session.ended || isCutShort || (error && !keepGoing)) break;
      }
    } finally {
      this.#open.pop();
    }
    return fault;
  }

  run(session: Session, file: string, options: RunOptions): Promise<Fault | undefined> {
    return this.#each(session, file, options, {
      isComplete: (text) => session.isComplete(text),
      async visit(text, origin) {
        const outcome = await session.submit(text, { origin, signal: options.signal });
        await options.after?.(outcome, origin);
        return outcome.ok ? undefined : outcome.error;
      },
    });
  }

  /** Reports every problem that can be known without running a line, in included scripts too. */
  check(
    session: Session,
    file: string,
    report: (error: CommandError, origin: string, line?: string) => void,
  ): Promise<Fault | undefined> {
    const rehearse = session.rehearse();
    // Rehearsing a line moves on past it, so each is rehearsed once: when it is asked whether it is complete.
    let inspection: Inspection;
    const isComplete = async (text: string): Promise<boolean> => {
      // `source` runs a file in its handler's session, which has no system shell.
      inspection = await rehearse(text, this.#open.length > 1 ? { shell: false } : {});
      return !inspection.unfinished;
    };
    const visit: Visitor['visit'] = async (line, origin) => {
      const { problems, warnings = [], masked, calls } = inspection;
      for (const { message, span } of warnings) session.log.warn(`${origin}:${span.start + 1}: ${message}`);
      for (const error of problems) {
        report(
          error,
          `${origin}:${(error.span?.start ?? 0) + 1}`,
          masked === line && !inspection.unfinished ? line : undefined,
        );
      }
      let [first] = problems;
      for (const { name, values } of calls) {
        const error =
          name === 'source' && typeof values.file === 'string'
            ? await include(values.file, origin)
            : undefined;
        first ??= error;
      }
      return first;
    };
    const include = async (included: string, origin: string): Promise<CommandError | undefined> => {
      try {
        return (await this.#each(session, included, {}, { isComplete, visit }))?.error;
      } catch (thrown) {
        const error: CommandError = {
          code: 'invalid-value',
          message: (thrown as Error).message,
          exitCode: 2,
        };
        report(error, `${origin}:1`);
        return error;
      }
    };
    return this.#each(session, file, { keepGoing: true }, { isComplete, visit });
  }
}
