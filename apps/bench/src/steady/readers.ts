import assert from 'node:assert/strict';
import { once } from 'node:events';
import { mkdtempSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { commandFiles } from '@virgule/command-files';
import { createStreamFormatter, createTheme } from '@virgule/format';
import { createPrompt, type Keystroke } from '@virgule/prompt';
import { createStore } from '@virgule/store';
import { range } from '../harness/sample.js';
import { markdownOf, pieceLength } from '../programs/shell-work.js';
import { costOf, growth, type Workload } from './growth.js';

/** How many pieces come between two frames. */
const piecesInFrame = 100;

/** Streams a text in pieces, and asks for its unfinished rows now and then, as a renderer does. */
function streaming(work: string, format: 'markdown' | 'ansi', textOf: (size: number) => string): Workload {
  return {
    work,
    unit: 'characters',
    size: 20_000,
    prepare(size) {
      const text = `${textOf(size)}\n\nEND\n`;
      const stream = (): string => {
        const formatter = createStreamFormatter({
          format,
          theme: createTheme(),
          width: () => 100,
          softWrap: true,
        });
        let printed = '';
        for (let piece = 0; piece * pieceLength < text.length; piece++) {
          printed += formatter.write(text.slice(piece * pieceLength, (piece + 1) * pieceLength));
          if (piece % piecesInFrame === 0) formatter.unfinished(12);
        }
        return printed + formatter.end();
      };
      return () => costOf(stream, (printed) => assert.match(printed.slice(-100), /END/));
    },
  };
}

const repeated = (text: string, size: number): string => text.repeat(size / text.length);

export const streams = growth(
  streaming('a Markdown stream', 'markdown', markdownOf),
  streaming(
    'a Markdown stream that is one code fence',
    'markdown',
    (size) => `\`\`\`ts\n${repeated('const one = 1; // two\n', size)}\`\`\``,
  ),
  streaming(
    'a Markdown stream that is one table',
    'markdown',
    (size) => `| a | b |\n| - | - |\n${repeated('| one | **two** |\n', size)}`,
  ),
  streaming('an ANSI stream of coloured lines', 'ansi', (size) =>
    repeated('\x1b[31mred\x1b[0m and plain\n', size),
  ),
  streaming('an ANSI stream that redraws one line', 'ansi', (size) =>
    repeated('\r\x1b[K\x1b[32m#####\x1b[0m 50%', size),
  ),
);

/** Loads a folder of command files, and runs `/last`. */
function loading(
  work: string,
  unit: string,
  size: number,
  filesOf: (size: number) => [string, string][],
): Workload {
  return {
    work,
    unit,
    size,
    prepare(count, folder) {
      const dir = mkdtempSync(join(folder, 'commands-'));
      for (const [name, text] of filesOf(count)) writeFileSync(join(dir, name), text);
      const run = () =>
        createStore({ name: 'bench', commands: [commandFiles({ dirs: [dir] })], onText: (text) => text })
          .session()
          .execute('/last word');
      return () =>
        costOf(run, (outcome) => assert.match(String(outcome.ok && outcome.value).slice(-20), /Say word\./));
    },
  };
}

const commandFile = (body: string): string =>
  `---\ndescription: A command\nargument-hint: [a] [b]\n---\n${body}`;

export const files = growth(
  loading('command files: load them and run one', 'files', 90, (count) =>
    range(count, (index) => [index === 0 ? 'last.md' : `file${index}.md`, commandFile('Say $ARGUMENTS.')]),
  ),
  loading('a command file full of placeholders', 'characters', 90_000, (size) => [
    ['last.md', commandFile(repeated('Say $ARGUMENTS.\n', size))],
  ]),
);

const typed = (text: string): Keystroke => ({ type: 'text', text });

export const vi = growth({
  work: 'vi keys: motions, a change, its repeat and undo, over and over',
  unit: 'keys',
  size: 5000,
  prepare(size) {
    const escapeKey: Keystroke = { type: 'key', name: 'escape' };
    const round = [typed('0wciwnew'), escapeKey, typed('w.$bf uu')];
    const keys = [typed('one two three four'), escapeKey, ...range(size / 17, () => round).flat()];
    const press = async (): Promise<string> => {
      const prompt = createPrompt(createStore({ name: 'bench', commands: [] }).session(), {
        editing: 'vi',
        menu: 'tab',
      });
      prompt.press(keys);
      // The keys wait while vi editing is loaded, and closing waits for the keys.
      const ended = once(prompt.session.signal, 'abort');
      prompt.close();
      await ended;
      return prompt.getSnapshot().draft;
    };
    return () => costOf(press, (draft) => assert.equal(draft, 'one two three four'));
  },
});
