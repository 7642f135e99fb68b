import { spawnSync } from 'node:child_process';
import { existsSync, readFileSync, symlinkSync } from 'node:fs';
import { delimiter, join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { describe, expect, onTestFinished, test } from 'vitest';
import { project } from './project.js';
import { keys, Terminal } from './terminal.js';

const team = fileURLToPath(new URL('../../../packages/cli/test/fixtures/team.js', import.meta.url));

/** The manual's own line for a shell. */
const manual = readFileSync(new URL('../../../docs/cli.md', import.meta.url), 'utf8');
const load = (shell) =>
  new RegExp(`^(.*virgule completion ${shell}.*?) +#`, 'm').exec(manual)[1].replace('virgule', './team.js');

const bash = (before) => ['bash', ['--norc', '--noprofile'], `${before}${load('bash')}; PS1='ready''> '`];
const shells = {
  bash: bash(''),
  'bash without compopt or source, which 3.2 cannot use': bash('enable -n compopt source .; '),
  zsh: ['zsh', ['-f'], `autoload -U compinit; compinit -u -D; ${load('zsh')}; PS1='ready''> '`],
  fish: [
    'fish',
    ['--no-config'],
    `set fish_autosuggestion_enabled 0; ${load('fish')}; function fish_prompt; printf 'ready''> '; end`,
  ],
};

for (const [title, [command, args, setUp]] of Object.entries(shells)) {
  const isThere = spawnSync(command, ['--version']).status === 0;
  if (!isThere) console.warn(`${command} is not installed, so completion in it is not tested.`);

  describe.runIf(isThere)(`in ${title}`, () => {
    test('commands, flags, computed values and paths complete, and a candidate stays text', async () => {
      const { home, cwd, env } = project({ 'my dir/a b.txt': '' });
      symlinkSync(team, join(home, 'team'));
      symlinkSync(team, join(cwd, 'team.js'));
      const terminal = new Terminal(args, {
        command,
        cwd,
        columns: 200,
        env: { ...env, PATH: home + delimiter + env.PATH, LANG: 'C.UTF-8' },
      });
      onTestFinished(() => terminal.close());
      terminal.enter(setUp);
      const cases = [
        ['team us⇥inv⇥Ann⇥--role=ad⇥', 'Invited <Ann Lee> as admin'],
        ['team user invite O⇥', "Invited <O'Brien> as viewer"],
        ['team user invite \\$⇥', 'Invited <$(touch ran)> as viewer'],
        ['team user invite "sa⇥', 'Invited <say "hi"> as viewer'],
        ['team user invite a:⇥', 'Invited <a:b> as viewer'],
        ['team user invite bob --ro⇥ad⇥', 'Invited <bob> as admin'],
        ['team view my⇥⇥', 'viewing <my dir/a b.txt>'],
        ['team view ~/proj⇥my⇥', `viewing <${cwd}/my dir/>`],
        ['team view $HOME/proj⇥my⇥⇥', `viewing <${cwd}/my dir/a b.txt>`],
        // Zsh's own first Tab expands a quoted variable.
        [`team view "$HOME/project/te⇥${command === 'zsh' ? '⇥' : ''}`, `viewing <${cwd}/team.js>`],
        ['team view --file=$HOME/proj⇥', `viewing <${cwd}/>`],
        ['./team.js user invite Ann⇥--role=vi⇥', 'Invited <Ann Lee> as viewer'],
        ['~/team user invite O⇥--role ad⇥', "Invited <O'Brien> as admin"],
        ['$HOME/team user invite a:⇥--role ad⇥', 'Invited <a:b> as admin'],
      ];
      for (const [typed, output] of cases) {
        await terminal.waitFor(() => terminal.cursor().line === 'ready>');
        for (const piece of typed.split('⇥').slice(0, -1)) {
          const before = terminal.cursor().column;
          terminal.type(piece + keys.tab);
          await terminal.waitFor(() => terminal.cursor().column > before + piece.length);
        }
        terminal.type(keys.enter);
        await terminal.waitFor(output);
      }
      expect(existsSync(join(cwd, 'ran'))).toBe(false);
    });
  });
}
