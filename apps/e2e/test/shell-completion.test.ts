import { spawnSync } from 'node:child_process';
import { existsSync, symlinkSync } from 'node:fs';
import { delimiter, join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { describe, expect, onTestFinished, test } from 'vitest';
import { project } from './project.js';
import { keys, Terminal } from './terminal.js';

const team = fileURLToPath(new URL('../../../packages/cli/test/fixtures/team.js', import.meta.url));

const shells = {
  bash: [['--norc', '--noprofile'], "source <(team completion bash); PS1='ready''> '"],
  zsh: [['-f'], "autoload -U compinit; compinit -u -D; source <(team completion zsh); PS1='ready''> '"],
  fish: [
    ['--no-config'],
    "set fish_autosuggestion_enabled 0; team completion fish | source; function fish_prompt; printf 'ready''> '; end",
  ],
};

for (const [command, [args, setUp]] of Object.entries(shells)) {
  const isThere = spawnSync(command, ['--version']).status === 0;
  if (!isThere) console.warn(`${command} is not installed, so completion in it is not tested.`);

  describe.runIf(isThere)(`in ${command}`, () => {
    test('commands, flags, computed values and paths complete, and a candidate stays text', async () => {
      const { home, cwd, env } = project({ 'my dir/a b.txt': '' });
      symlinkSync(team, join(home, 'team'));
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
