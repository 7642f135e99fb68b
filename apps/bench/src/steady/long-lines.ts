import assert from 'node:assert/strict';
import { isDeepStrictEqual } from 'node:util';
import { complete } from '@virgule/completers';
import { range } from '../harness/sample.js';
import { echoStore } from './echo-store.js';
import { costOf, growth, type Workload } from './growth.js';

/** A line of about so many characters, and the value that it gives or the code that refuses it. */
type Line = (size: number) => { line: string; value?: unknown; code?: string };

/** Does to a line all that a prompt does: inspects it, completes it and runs it. */
function entering(work: string, make: Line, dialect?: 'posix'): Workload {
  return {
    work,
    unit: 'characters',
    size: 50_000,
    prepare(size) {
      const session = echoStore({ dialect }).session();
      const { line, value, code } = make(size);
      const enter = async () => ({
        inspection: session.inspect(line),
        completions: await complete(session, line),
        outcome: await session.execute(line),
      });
      return () =>
        costOf(enter, ({ inspection, outcome }) => {
          assert.equal(inspection.problems[0]?.code, code, work);
          assert.equal(outcome.ok ? undefined : outcome.error.code, code, work);
          if (outcome.ok) assert(isDeepStrictEqual(outcome.value, value), `The value is wrong for ${work}.`);
        });
    },
  };
}

/** One word that is a long run of some text, each repeat of which stands for `meaning`. */
function runOf(text: string, meaning: string): Line {
  return (size) => {
    const repeats = size / text.length;
    return { line: `/word ${text.repeat(repeats)}`, value: meaning.repeat(repeats) };
  };
}

export const line = growth(
  entering('a line of many words', (size) => ({
    line: `/words${' some "two words" more'.repeat(size / 25)}`,
    value: range(size / 25, () => ['some', 'two words', 'more']).flat(),
  })),
  entering('a line of prose', (size) => {
    const value = `${"it's a long line -- ".repeat(size / 20)}end`;
    return { line: `/text ${value}`, value };
  }),
);

export const quotes = growth(
  entering('a run of `"`', runOf('""', '')),
  entering("a run of `'`", runOf("''", '')),
  entering('a run of `"`, POSIX dialect', runOf('""', ''), 'posix'),
  entering('words that each open a `“` and never close it', (size) => ({
    line: `/words${' “abc'.repeat(size / 5)}`,
    value: range(size / 5, () => '“abc'),
  })),
);

export const brackets = growth(
  entering('a run of `[` in a string', runOf('[', '[')),
  entering('a run of `]` in a list', (size) => ({
    line: `/list ${']'.repeat(size)}`,
    value: [']'.repeat(size)],
  })),
  entering('a run of `[]` in JSON', (size) => ({
    line: `/json [${'[], '.repeat(size / 4)}[]]`,
    value: range(size / 4 + 1, () => []),
  })),
  entering('words that each open a `[` and never close it', (size) => ({
    line: `/words${' [abc'.repeat(size / 5)}`,
    value: range(size / 5, () => '[abc'),
  })),
);

export const backslashes = growth(
  entering('a run of `\\`', runOf('\\', '\\')),
  entering('a run of `\\` in quotes', (size) => ({
    line: `/word "a${'\\'.repeat(size)}"`,
    value: `a${'\\'.repeat(size / 2)}`,
  })),
  entering('a run of `\\`, POSIX dialect', runOf('\\\\', '\\'), 'posix'),
);
