import { spawnSync } from 'node:child_process';
import { writeFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { keys } from './terminal.js';
import { fixture, open, scratchFile, start } from './ui-shell.js';

test('lines typed before the prompt appears are run', async () => {
  const terminal = open([fixture('shell')]);
  terminal.type('/say one\r/say tw');
  await terminal.waitFor(/said \[one\]\napp> \/say tw/);
  terminal.enter('o');
  await terminal.waitFor('said [two]');
});

test('console output and focus reports land above the prompt, with the draft intact', async () => {
  const terminal = await start();
  terminal.type('/say dra\x1b[I');
  await terminal.waitFor('focused 1\napp> /say dra');
  terminal.kill('SIGUSR2');
  await terminal.waitFor('focused 1\nfrom the background\napp> /say dra');
  terminal.enter('ft');
  await terminal.waitFor('said [draft]');
});

test('Ctrl+X Ctrl+E hands the line and the keyboard to the editor', async () => {
  const editor = scratchFile('my editor.sh');
  writeFileSync(editor, 'echo editing; read -r more; echo "$(cat "$1") $more" > "$1"');
  const terminal = await start({ env: { VISUAL: undefined, EDITOR: `sh '${editor}'` } });
  terminal.type(`/say begun${keys.ctrl('x')}${keys.ctrl('e')}`);
  await terminal.waitFor('editing');
  terminal.enter('and ended');
  await terminal.waitFor('app> /say begun and ended');
  terminal.enter('');
  await terminal.waitFor('said [begun and ended]');
});

test('an editor that is missing is named, and the line is kept', async () => {
  const terminal = await start({ env: { VISUAL: 'no-such-editor' } });
  terminal.type(`/say kept${keys.ctrl('x')}${keys.ctrl('e')}`);
  await terminal.waitFor(/"no-such-editor" could not be started[\s\S]*app> \/say kept/);
});

test('Ctrl+Z suspends to the shell, and fg brings the draft back', async () => {
  const env = { PS1: 'outer$ ', HISTFILE: '', NODE: process.execPath, APP: fixture('shell') };
  const terminal = open(['--norc', '--noprofile', '-i'], { command: 'bash', env });
  terminal.enter('"$NODE" "$APP"');
  await terminal.waitFor('app>');
  terminal.type(`/say dra${keys.ctrl('z')}`);
  await terminal.waitFor(/Stopped[\s\S]*outer\$/);
  terminal.enter('fg');
  await terminal.waitFor(() => terminal.cursor().line === 'app> /say dra');
  terminal.enter('ft');
  await terminal.waitFor('said [draft]');
});

test('a dumb terminal is sent no escape sequence, and sees each line once', async () => {
  const terminal = await start({ env: { TERM: 'dumb' } });
  terminal.type('/say hix');
  await terminal.waitFor('hix');
  terminal.enter(keys.backspace);
  await terminal.waitFor('\napp> /say hi\nsaid [hi]\napp>');
  terminal.type('/lo\t');
  await terminal.waitFor(/^ {2}\/?login$/m);
  expect(terminal.raw).not.toContain('\x1b');
});

test('with no terminal, each line of the input runs', () => {
  const input = '/say one\r\n/say two';
  const { stdout, status } = spawnSync(process.execPath, [fixture('shell')], {
    input,
    encoding: 'utf8',
    env: {},
  });
  expect([stdout, status]).toEqual(['app> /say one\nsaid [one]\napp> /say two\nsaid [two]\n', 0]);
});

test("an author's components draw the header, with state of their own, and a block", async () => {
  const terminal = await start({ columns: 40, env: { components: 'working' } });
  await terminal.waitFor(/│app is connected +│\n╰─{38}╯\napp>/);
  terminal.enter('/tree');
  await terminal.waitFor('my trunk');
  terminal.type(keys.ctrl('d'));
  expect(await terminal.exited).toEqual({ exitCode: 0, signal: 0 });
});

test("<Shell> runs inside someone else's app, with its output above and the cursor at the caret", async () => {
  const terminal = await start({}, 'embedded');
  terminal.type('/sa');
  await terminal.waitFor('Repeat something');
  terminal.type(`\t東x${keys.backspace}`);
  await terminal.waitFor(
    () => terminal.cursor().line.startsWith('│app> /say 東 ') && terminal.cursor().column === 13,
  );
  terminal.paste('京');
  terminal.enter('');
  await terminal.waitFor(/^app> \/say 東京\nsaid \[東京\]\n┌─+┐\n│the host/);
  terminal.type(keys.ctrl('d'));
  expect(await terminal.exited).toEqual({ exitCode: 0, signal: 0 });
  expect(terminal.emulator.modes.bracketedPasteMode).toBe(false);
  expect(terminal.cursor()).toMatchObject({ column: 0, line: '' });
});

test('the parts of a <Shell> can be arranged, and a child that throws leaves an error line', async () => {
  const terminal = await start({ env: { parts: 'yes' } }, 'embedded');
  await terminal.waitFor('│A component failed: the component broke');
  terminal.type('/say one\r/say two\r');
  await terminal.waitFor(/│the host +│\n│said \[one\] +│\n│app> \/say two +│\n│said \[two\] +│\n│app> +│/);
});
