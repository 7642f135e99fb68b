import { t } from '@virgule/schema';
import { collection, mode, setting } from '@virgule/store';

export const dotfiles = setting({
  name: 'dotfiles',
  summary: 'Whether ls lists names that start with a dot',
  type: t.boolean(),
  initial: false,
});

export const lineNumbers = setting({
  name: 'line-numbers',
  summary: 'Whether view numbers the lines',
  type: t.boolean(),
  initial: true,
});

export const searchLimit = setting({
  name: 'search-limit',
  summary: 'How many matches search stops at',
  type: t.int({ min: 1 }),
  initial: 1000,
});

export const fileLimit = setting({
  name: 'file-limit',
  summary: 'The largest file for view and search, in MiB',
  type: t.int({ min: 1, max: 500 }),
  initial: 64,
});

export const viKeys = setting({
  name: 'vi',
  summary: "Whether the line is edited with vi's keys",
  type: t.boolean(),
  initial: false,
});

export const settings = collection({
  category: 'Console',
  commands: [dotfiles, lineNumbers, searchLimit, fileLimit, viKeys],
});

export const settingsMode = mode({
  name: 'settings',
  summary: 'Enter a mode for changing settings',
  category: 'Console',
  commands: [settings],
  async run(_, { session, ui }) {
    await session.execute('settings set');
    ui.print('Change one with "set NAME VALUE". "exit" leaves this mode.', { tone: 'muted' });
  },
});
