import assert from 'node:assert/strict';
import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { runCli } from '@virgule/cli';
import { complete } from '@virgule/completers';
import { createTheme, formatBlock } from '@virgule/format';
import { launchProbed } from '../harness/probed.js';
import { program } from '../harness/programs.js';
import { range } from '../harness/sample.js';
import { type Call, lineFor, nameOf, virgule } from '../peers/deploy-apps.js';
import { costOf, growth } from './growth.js';

export const paste = growth({
  work: 'a paste on a pseudo-terminal, to its handler',
  unit: 'characters',
  size: 200_000,
  async prepare(size, folder) {
    const { terminal, read } = await launchProbed([program('shell-virgule')], folder);
    let notes = 0;
    return async () => {
      const text = `${++notes} ${'pasted text, with "quotes" in it\n'.repeat(size / 30)}`.slice(0, size - 1);
      await read();
      const start = terminal.type(`/note \x1b[200~${text}.\x1b[201~\r`);
      const { at } = await terminal.written(`Note ${notes} has ${size} characters.`);
      return { time: at - start, allocated: (await read()).allocated };
    };
  },
});

export const script = growth({
  work: 'a script',
  unit: 'lines',
  size: 2000,
  prepare(size, folder) {
    const file = join(folder, `script-${size}.txt`);
    const work = range(size, (index) => lineFor(index % 20, index));
    writeFileSync(file, work.map(({ line }) => `${line}\n`).join(''));
    const calls: Call[] = [];
    const store = virgule(20, (call) => void calls.push(call));
    return () =>
      costOf(
        () => runCli(store, { argv: ['--script', file], logFolder: folder }),
        (exitCode) => assert.deepEqual([exitCode, calls.splice(0)], [0, work.map(({ call }) => call)]),
      );
  },
});

export const table = growth({
  work: 'a table, wrapped to 80 columns',
  unit: 'rows',
  size: 1000,
  prepare(size) {
    const note = 'a note that is long enough to need a second row, with 日本語 and café in it';
    const rows = range(size, (index) => [`item-${index}`, index % 97, note]);
    const options = { width: 80, theme: createTheme() };
    return () =>
      costOf(
        () => formatBlock({ type: 'table', columns: ['name', 'count', 'note'], rows }, options),
        (text) =>
          assert.deepEqual(
            text.match(/item-\d+/g),
            rows.map(([name]) => name),
          ),
      );
  },
});

export const commands = growth({
  work: 'commands: declare them, list them, complete one, misspell one and run one',
  unit: 'commands',
  size: 1000,
  prepare(size) {
    const last = nameOf(size - 1);
    const { line, call } = lineFor(size - 1, 3);
    const use = async () => {
      const calls: Call[] = [];
      const session = virgule(size, (made) => void calls.push(made)).session();
      const listed = session.commands().filter(({ name }) => name.startsWith('deploy')).length;
      const { items } = await complete(session, last);
      const misspelt = await session.execute(last.replace('deploy', 'depoly'));
      await session.execute(line);
      const suggested = misspelt.ok ? undefined : misspelt.error.details?.candidates?.[0];
      return { listed, completed: items[0]?.value, suggested, calls };
    };
    return () =>
      costOf(use, (found) =>
        assert.deepEqual(found, { listed: size, completed: last, suggested: last, calls: [call] }),
      );
  },
});
