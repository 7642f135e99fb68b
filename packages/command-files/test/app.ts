import { mkdirSync, mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { dirname, join } from 'node:path';
import { t } from '@virgule/schema';
import { command, createRecordingUi, createStore, mode } from '@virgule/store';
import { onTestFinished } from 'vitest';
import { commandFiles } from '../src/index.js';

const echo = (name, more) => command({ name, ...more, run: (values) => values });

/** A chat app with the command folders `project` and `user`. Its text handler gives back what it is sent. */
export function app(files, { limits = undefined, ...options } = {}) {
  const root = mkdtempSync(join(tmpdir(), 'command-files-'));
  onTestFinished(() => rmSync(root, { recursive: true }));
  const write = (name, content) => {
    mkdirSync(dirname(join(root, name)), { recursive: true });
    writeFileSync(join(root, name), content);
  };
  for (const [name, content] of Object.entries(files)) write(name, content);
  const ui = createRecordingUi();
  const store = createStore({
    name: 'app',
    chaining: true,
    expressions: true,
    onText: (text) => text,
    commands: [
      commandFiles({ dirs: [join(root, 'project'), join(root, 'user'), join(root, 'absent')], limits }),
      echo('note', { aliases: ['n'], args: { text: t.text() }, flags: { force: t.boolean() } }),
      echo('deploy', {
        args: { host: t.string(), more: t.rest(t.string()) },
        flags: { force: t.boolean(), count: t.int().default(1), tags: t.list(t.string()) },
      }),
      command({ name: 'say', args: { text: t.text() }, run: ({ text }, { ui }) => ui.print(text) }),
      command({ name: 'length', run: (_, { input }) => JSON.stringify(input).length }),
      mode({ name: 'config', commands: [command({ name: 'show', run: () => 'inside' })] }),
    ],
    ...options,
  });
  const session = store.session({ ui });
  const local = (text) => text.replaceAll(root, '').replaceAll('\\', '/');
  return {
    root,
    store,
    session,
    ui,
    write,
    /** What a line returns, or its error's message. */
    async run(line) {
      const outcome = await session.execute(line);
      return outcome.ok ? outcome.value : `${outcome.error.code}: ${local(outcome.error.message)}`;
    },
    /** What has been shown, with short paths. */
    shown: () => local(ui.text),
  };
}
