// One table of what a terminal view has to get right, held against each of the three.
import { execFileSync } from 'node:child_process';
import { readFileSync, writeFileSync } from 'node:fs';
import { describe, expect, onTestFinished, test, vi } from 'vitest';
import { keys, type Terminal } from './terminal.js';
import { fixture, open, scratchFile, start } from './ui-shell.js';

const count = (text: string, part: string) => text.split(part).length - 1;
const rows = Array.from({ length: 30 }, (_, n) => `row ${n + 1}`).join('\n');
/** The cursor's row, without any box around it. */
const line = (terminal: Terminal) => terminal.cursor().line.replaceAll('│', '').trim();
const atPrompt = (terminal: Terminal) => terminal.waitFor(() => line(terminal) === 'app>');

/** The output as it would be copied: rows that the terminal wrapped are joined. */
function copied({ emulator }: Terminal) {
  const buffer = emulator.buffer.active;
  return Array.from({ length: buffer.length }, (_, row) => buffer.getLine(row))
    .map((row) => (row.isWrapped ? '' : '\n') + row.translateToString(true))
    .join('');
}

async function startView(VIEW, { env, ...options } = {}) {
  const terminal = await start({ ...options, env: { VIEW, ...env } }, 'views');
  // The host's Ink draws its first frame before the shell takes the keyboard, which turns on bracketed paste.
  if (VIEW === 'embedded') await terminal.waitFor(() => terminal.raw.includes('\x1b[?2004h'));
  return terminal;
}

describe.each(['terminal', 'ink', 'embedded', 'plain'])('hand-over at the %s prompt', (view) => {
  test('vim and less get every key, and none is shown or queued', async () => {
    const file = scratchFile('note.txt');
    const terminal = await startView(view, { env: { FILE: file, LESS: undefined } });
    terminal.enter(`/lend 'vim -u NONE -i NONE -n "$FILE"; less "$FILE"'`);
    await terminal.waitFor(() => terminal.screen().includes('\n~\n'));
    terminal.type(`itop secret${keys.escape}:wq\r`);
    await terminal.waitFor('(END)');
    terminal.type('q');
    await terminal.waitFor('child ended 0');
    terminal.enter('/say back');
    await terminal.waitFor('said [back]');
    expect(readFileSync(file, 'utf8')).toBe('top secret\n');
    expect(terminal.text()).not.toMatch(/secret|queued|wq/);
  });

  test("a password is not shown, the child's last line stays, and Ctrl+C is the child's", async () => {
    const terminal = await startView(view);
    terminal.enter(
      `/lend 'stty -echo; printf "Pass%s " word:; read p; stty echo; printf "%s letters" \${#p}; exec sleep 60'`,
    );
    await terminal.waitFor('Password:');
    terminal.enter('hunter2');
    await terminal.waitFor('7 letters');
    terminal.type(keys.ctrl('c'));
    await terminal.waitFor(/7 letters[\s\S]*child ended SIGINT/);
    terminal.enter('/say back');
    await terminal.waitFor('said [back]');
    expect(terminal.raw).not.toContain('hunter2');
  });

  test("Node's own line editor can be used meanwhile", async () => {
    const terminal = await startView(view);
    terminal.enter('/readline');
    await terminal.waitFor('Name:');
    terminal.enter('Ana');
    await terminal.waitFor('read Ana');
    terminal.enter('/say back');
    await terminal.waitFor('said [back]');
    expect(count(terminal.text(), 'Ana')).toBe(2);
  });

  test("a command's component is shown and answered, without colour where NO_COLOR is set", async () => {
    const terminal = await startView(view, { env: { NO_COLOR: '1' } });
    terminal.enter('/pick');
    await terminal.waitFor('green');
    terminal.type(`${keys.down}\r`);
    await terminal.waitFor('picked green');
    terminal.enter('/say back');
    await terminal.waitFor('said [back]');
    expect(terminal.raw.replaceAll('\x1b', '␛')).not.toMatch(/␛\[(3|9)[0-8][;m]/);
    await terminal.waitFor(() => !terminal.text().includes('red'));
  });
});

test('a one-shot run at a terminal shows a component too, and Ctrl+C cancels it', async () => {
  const terminal = open([fixture('views'), 'pick'], { env: { VIEW: 'plain' } });
  await terminal.waitFor('green');
  terminal.type(keys.ctrl('c'));
  expect((await terminal.exited).exitCode).toBe(130);
  expect(terminal.text()).not.toContain('green');
});

describe.each(['terminal', 'ink', 'embedded'])('the %s view', (view) => {
  test('keys that are being typed when a select opens reach the draft, and answer nothing', async () => {
    const terminal = await startView(view);
    terminal.enter('/agent');
    await terminal.waitFor('thinking');
    terminal.type('/say ');
    await terminal.waitFor(() => line(terminal) === 'app> /say');
    terminal.kill('SIGUSR2');
    await terminal.waitFor('Allow?');
    terminal.enter('also add docs');
    await terminal.waitFor(/queued: \/say also add docs[\s\S]*❯ Once/);
    terminal.type(`${keys.up}\r`);
    await terminal.waitFor(/chose Deny[\s\S]*said \[also add docs\]/);
  });

  test('after a handler has run vim with spawnSync, a paste of two lines runs nothing', async () => {
    const terminal = await startView(view);
    terminal.enter(`/sync 'vim -u NONE -i NONE -n -N +q; printf "\\033[?2004l"; stty sane'`);
    await terminal.waitFor('sync ended 0');
    await terminal.waitFor(() => terminal.emulator.modes.bracketedPasteMode);
    terminal.paste('/say one\r/say two');
    await terminal.waitFor('2 commands');
    expect(terminal.text()).not.toContain('said');
  });

  test('a long address and a long line of code copy whole', async () => {
    const address = `https://example.com/${'a'.repeat(130)}`;
    const code = `const numbers = [${Array.from({ length: 50 }, (_, n) => n).join(',')}] // and a few words`;
    const terminal = await startView(view);
    terminal.type(`/say ${address}\r/code ${code}\r/say end\r`);
    await terminal.waitFor('said [end]');
    expect(copied(terminal)).toContain(`\nsaid [${address}]\n`);
    expect(copied(terminal)).toContain(`\n${code}\n`);
  });

  test('two questions each stand under their own detail', async () => {
    const terminal = await startView(view);
    terminal.enter('/both');
    await terminal.waitFor('? Apply one?');
    expect(terminal.text()).toContain('about one');
    expect(terminal.text()).not.toContain('about two');
    terminal.enter('y');
    await terminal.waitFor(/about one\n✓ Apply one\? yes\nabout two\n[\s\S]*\? Apply two\?/);
  });

  test('30 progress bars and an open menu in 15 rows leave the scrollback whole', async () => {
    const terminal = await startView(view, { rows: 15 });
    terminal.type('/count\r/bars\r/job');
    await terminal.waitFor(/bar 1 [\s\S]*\d\d more[\s\S]*app> \/job[\s\S]*job11/);
    terminal.type(keys.ctrl('c'));
    await terminal.waitFor('Cancelled.');
    await terminal.waitFor(() => !terminal.text().includes('bar 1 '));
    expect(terminal.text()).toContain(`app> /count\n${rows}\napp> /bars\n`);
    expect(terminal.raw).not.toContain('\x1b[3J');
  });

  test('in 24 columns, the menu shows the part of its items that differs', async () => {
    const terminal = await startView(view, { columns: 24 });
    terminal.type('/ssh ');
    await terminal.waitFor(/….*-1.*\n.*….*-2.*\n.*….*-3/);
  });

  test.each([undefined, 'round'])(
    'narrowing from 100 to 50 columns leaves one prompt (border: %s)',
    async (BORDER) => {
      const terminal = await startView(view, { columns: 100, rows: 40, env: { BORDER } });
      terminal.type('/count\r/job');
      await terminal.waitFor('job11');
      // A frame that is on its way when the window narrows cannot be called back, by any program.
      await terminal.quiet();
      terminal.resize(50);
      await terminal.waitFor(/job11 .*…/);
      terminal.type('1');
      await terminal.waitFor(() => line(terminal) === 'app> /job1');
      const text = terminal.text();
      expect(text).toContain(rows);
      const boxes = [view === 'embedded' ? 1 : 0, BORDER ? 1 : 0];
      expect(['app> /job', 'left part', '┌', '╭'].map((part) => count(text, part))).toEqual([1, 1, ...boxes]);
    },
  );

  test('with CI=true there is exactly one prompt, and it works', async () => {
    const terminal = await startView(view, { env: { CI: 'true' } });
    terminal.type('/say hi\r/sa');
    await terminal.waitFor(/said \[hi\]\napp> \/sa/);
    expect(count(terminal.text(), 'app>')).toBe(2);
    terminal.type(keys.ctrl('u') + keys.ctrl('d'));
    expect(await terminal.exited).toEqual({ exitCode: 0, signal: 0 });
  });

  test('what a timer writes in pieces lands above the prompt, whole and in its colour', async () => {
    const terminal = await startView(view);
    terminal.type('/pieces\r/say dra');
    await terminal.waitFor(/^app> \/pieces\nin three pieces\n[\s\S]*app> \/say dra/);
    await terminal.waitFor(() => count(terminal.text(), 'three') === 1);
    expect(count(terminal.text(), 'app>')).toBe(2);
    expect(terminal.emulator.buffer.active.getLine(1).getCell(3).getFgColor()).toBe(2);
  });

  test('the caret is where tmux draws the end of Thai and Hindi text', async () => {
    const socket = scratchFile('tmux');
    const env = { ...process.env, CI: undefined, VIEW: view, BORDER: 'round', LC_ALL: 'C.UTF-8' };
    const tmux = (...words) =>
      execFileSync('tmux', ['-u', '-f', '/dev/null', '-S', socket, ...words], { env, encoding: 'utf8' });
    const eventually = (check) => vi.waitFor(check, { timeout: 30_000, interval: 100 });
    tmux('new-session', '-d', '-x', '160', '-y', '20', process.execPath, fixture('views'));
    onTestFinished(() => void tmux('kill-server'));
    await eventually(() => expect(tmux('capture-pane', '-p')).toContain('app>'));
    const caret = () => Number(tmux('display-message', '-p', '#{cursor_x}'));
    const [first, sides] = view === 'embedded' ? [8, '││'] : [7, '│'];
    for (const [text, cells] of [
      ['ทำ'.repeat(50), 100],
      ['नमस्ते', 4],
    ]) {
      tmux('send-keys', '-l', `${keys.ctrl('u')}${text}`);
      // The box's right side stays in place only if every cell before it was counted as tmux counts it.
      const blanks = ' '.repeat(160 - first - cells - sides.length);
      await eventually(() => expect(tmux('capture-pane', '-p')).toContain(`app> ${text}${blanks}${sides}\n`));
      await eventually(() => expect(caret()).toBe(first + cells));
    }
  });

  test('Backspace takes one code point of Thai or Arabic, and an emoji whole', async () => {
    const terminal = await startView(view);
    terminal.enter(`/say น้ำ${keys.backspace} بَ${keys.backspace} 👍🏽${keys.backspace}.`);
    await terminal.waitFor('said [น้ ب .]');
  });

  test('key releases and replies to colour queries are not typed', async () => {
    const terminal = await startView(view);
    terminal.enter('/say h\x1b[104;1:3u\x1b]11;rgb:1e1e/1e1e/1e1e\x1b\\i\x1b]10;rgb:ffff/ffff/ffff\x07');
    await terminal.waitFor('said [hi]');
  });

  test('two lines that are typed before the prompt is up both run', async () => {
    const terminal = open([fixture('views')], { env: { VIEW: view } });
    terminal.type('/say one\r');
    terminal.type('/say two\r');
    await terminal.waitFor(/said \[one\]\napp> \/say two\nsaid \[two\]/);
  });

  test('a recalled line whose secret was masked does not run', async () => {
    const terminal = await startView(view);
    terminal.enter('/unlock hunter2');
    await terminal.waitFor('unlocked with 7');
    terminal.enter(keys.up);
    await terminal.waitFor('^^^');
    expect(terminal.text()).not.toContain('unlocked with 3');
  });

  test('`children` that threw before the UI was attached is reported at the prompt', async () => {
    const terminal = await startView(view, { env: { BROKEN_CHILDREN: 'yes' } });
    await terminal.waitFor('the list is unreachable');
  });

  test('a capital A ticks all of a multiselect', async () => {
    const terminal = await startView(view);
    terminal.enter('/tick');
    await terminal.waitFor('[ ] z');
    terminal.enter('A');
    await terminal.waitFor('✓ Which? x, y, z');
  });

  test('Ctrl+X Ctrl+E opens the editor, Ctrl+Z suspends, and the modes are put back at the end', async () => {
    const editor = scratchFile('editor.sh');
    writeFileSync(editor, 'echo editing; read -r more; echo "$(cat "$1") $more" > "$1"');
    const env = {
      PS1: 'outer$ ',
      HISTFILE: '',
      NODE: process.execPath,
      APP: fixture('views'),
      VIEW: view,
      VISUAL: `sh ${editor}`,
    };
    const terminal = open(['--norc', '--noprofile', '--noediting', '-i'], { command: 'bash', env });
    terminal.enter('"$NODE" "$APP"');
    await atPrompt(terminal);
    terminal.type(`/say begun${keys.ctrl('x')}${keys.ctrl('e')}`);
    await terminal.waitFor('editing');
    terminal.enter('and ended');
    await terminal.waitFor(() => line(terminal) === 'app> /say begun and ended');
    terminal.type(keys.ctrl('z'));
    await terminal.waitFor(/Stopped[\s\S]*outer\$/);
    terminal.enter('fg');
    await terminal.waitFor(() => line(terminal) === 'app> /say begun and ended');
    terminal.enter('');
    await terminal.waitFor('said [begun and ended]');
    await terminal.waitFor(() => count(terminal.text(), 'app> /say') === 1);
    terminal.type(keys.ctrl('d'));
    await terminal.waitFor(() => line(terminal) === 'outer$');
    terminal.enter('stty -a');
    await terminal.waitFor(/\sicanon\s[\s\S]*\secho\s/);
    expect(terminal.emulator.modes.bracketedPasteMode).toBe(false);
  });
});

describe('loading', () => {
  test('a <Shell> gets the lines that were typed early, although its app reads keys too', async () => {
    const terminal = open([fixture('views')], { env: { VIEW: 'embedded', HOST_READS: 'yes' } });
    terminal.type('/say one\r/say two\r');
    await terminal.waitFor(/said \[one\]\napp> \/say two\nsaid \[two\]/);
  });

  /** Runs a fixture with a hook that refuses to resolve some packages. */
  function without(packages, env) {
    const hook = `export const resolve = (name, context, next) => ${JSON.stringify(packages)}.includes(name) ? next('not-installed', context) : next(name, context)`;
    const register = `import { register } from 'node:module'; register(${JSON.stringify(`data:text/javascript,${encodeURIComponent(hook)}`)})`;
    return open(['--import', `data:text/javascript,${encodeURIComponent(register)}`, fixture('views')], {
      env,
    });
  }

  test.each([
    ['terminal', ['ink', 'react']],
    ['ink', ['ink']],
  ])('@virgule/%s gives a full prompt where %j cannot be loaded', async (VIEW, packages) => {
    const terminal = without(packages, { VIEW, BORDER: 'round', WITHOUT_INK: 'yes' });
    terminal.type('/say hi\r/job');
    await terminal.waitFor(/said \[hi\]\n╭─+╮\n│ app> \/job[\s\S]*job11/);
  });
});
