import { runCli } from '@virgule/cli';
import { t } from '@virgule/schema';
import { command, createStore } from '@virgule/store';

const invite = command({
  name: 'invite',
  summary: 'Invite someone',
  args: { name: t.string().describe('Who') },
  flags: {
    role: t.choice(['viewer', 'admin']).default('viewer').describe('What they may do'),
    days: t.int().default(7).describe('How long the invitation lasts'),
    resend: t.boolean().short('r').describe('Send it again'),
  },
  run: ({ name, role, days, resend }, ctx) =>
    ctx.ui.print(`Invited ${name} as ${role} for ${days * 24} hours${resend ? ', again' : ''}`),
});

const remove = command({
  name: 'remove',
  summary: 'Remove someone',
  args: { name: t.string().describe('Who') },
  run: ({ name }, ctx) => ctx.ui.print(`Removed ${name}`),
});

const list = command({
  name: 'list',
  summary: 'List the team',
  flags: { all: t.boolean().describe('Include those who have left') },
  run: ({ all }, ctx) => ctx.ui.print(all ? 'Everyone' : 'Members'),
});

await runCli(createStore({ name: 'team', version: '1.0.0', commands: [invite, remove, list] }));
