import { realpath } from 'node:fs/promises';
import { dirname, isAbsolute, join } from 'node:path';
import { expandHome, readText } from '@virgule/files';
import { type CommandError, failure, type Outcome, type Session } from '@virgule/store';
import { stdinLines, stdinName } from './lines.js';

/** The first line of a script that went wrong. */
export interface Fault {
  readonly error: CommandError;
  /** `FILE:LINE`. */
  readonly origin: string;
}

/** Deals with one line, and gives its error if it has one. */
type Visit = (line: string, origin: string) => Promise<CommandError | undefined>;

export interface RunOptions {
  readonly keepGoing?: boolean;
  readonly signal?: AbortSignal;
  /** Told how each line ended. */
  readonly after?: (outcome: Outcome, origin: string) => unknown;
}

const isSkipped = (line: string): boolean => /^\s*(#|$)/.test(line);

/** Runs and checks scripts, and knows which ones are under way. */
export class Scripts {
  readonly #open: { readonly name: string; readonly real: string; readonly keepGoing: boolean }[] = [];

  constructor(readonly deepest: number) {}

  /** Visits the lines of a file, or of stdin for `-`. An included file is found from the folder of the one that includes it. */
  async #each(session: Session, file: string, options: RunOptions, visit: Visit): Promise<Fault | undefined> {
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
        : (await readText(name)).split('\n');
    let [number, fault]: [number, Fault?] = [0];
    this.#open.push({ name, real, keepGoing });
    try {
      for await (const line of lines) {
        const origin = `${name}:${++number}`;
        const error = isSkipped(line) ? undefined : await visit(line, origin);
        if (error?.code === 'cancelled') return { error, origin };
        if (error) fault ??= { error, origin };
        if (session.ended || (error && !keepGoing)) break;
      }
    } finally {
      this.#open.pop();
    }
    return fault;
  }

  run(session: Session, file: string, options: RunOptions): Promise<Fault | undefined> {
    return this.#each(session, file, options, async (line, origin) => {
      const outcome = await session.submit(line, { origin, signal: options.signal });
      await options.after?.(outcome, origin);
      return outcome.ok ? undefined : outcome.error;
    });
  }

  /** Reports every problem that can be known without running a line, in included scripts too. */
  check(
    session: Session,
    file: string,
    report: (error: CommandError, origin: string, line?: string) => void,
  ): Promise<Fault | undefined> {
    const rehearse = session.rehearse();
    const visit: Visit = async (line, origin) => {
      const { problems, warnings = [], masked, calls } = await rehearse(line);
      for (const { message, span } of warnings) session.log.warn(`${origin}:${span.start + 1}: ${message}`);
      for (const error of problems) {
        report(error, `${origin}:${(error.span?.start ?? 0) + 1}`, masked === line ? line : undefined);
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
        return (await this.#each(session, included, {}, visit))?.error;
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
    return this.#each(session, file, { keepGoing: true }, visit);
  }
}
