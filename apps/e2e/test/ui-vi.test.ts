// biome-ignore-all lint/suspicious/noControlCharactersInRegex: the cursor's shape is set by a control sequence
import { describe, expect, test } from 'vitest';
import { project } from './project.js';
import { keys, type Terminal } from './terminal.js';
import { start } from './ui-shell.js';

const shapeNames = { 0: 'usual', 2: 'block', 6: 'bar' };
const shapeIn = (raw: string) => shapeNames[[...raw.matchAll(/\x1b\[(\d) q/g)].at(-1)?.[1]];
const showsMode = (terminal: Terminal, label: string, shape: string) =>
  terminal.waitFor(() => terminal.screen().includes(label) && shapeIn(terminal.raw) === shape);

describe.each(['terminal', 'ink', 'embedded'])('vi editing in the %s view', (VIEW) => {
  test('the mode shows in the cursor and the status line, and the cursor is put back for a child and at exit', async () => {
    const terminal = await start({ env: { VIEW, EDITING: 'vi' } }, 'views');
    await showsMode(terminal, '-- INSERT --  left part', 'bar');
    terminal.type(`/say one two${keys.escape}`);
    await showsMode(terminal, '-- NORMAL --', 'block');
    terminal.type('vb');
    await showsMode(terminal, '-- VISUAL --', 'block');
    // In one read, each Escape arrives as Alt with the next key.
    terminal.type('cthree\x1bbbdw\x1bOhello\x1bdd\r');
    await terminal.waitFor('said [three]');

    terminal.enter(`/lend 'echo child$((1 + 1))'`);
    await terminal.waitFor('child ended 0');
    expect(shapeIn(terminal.raw.slice(0, terminal.raw.indexOf('child2')))).toBe('usual');
    await showsMode(terminal, '-- INSERT --', 'bar');
    terminal.enter('/exit');
    await terminal.exited;
    expect(shapeIn(terminal.raw)).toBe('usual');
  });
});

test("the demo's vi setting takes effect at once, is saved, and has a key", async () => {
  const { open } = project({});
  const first = open();
  await first.waitFor('virgule>');
  expect(shapeIn(first.raw)).toBeUndefined();
  first.enter('/set vi on');
  await showsMode(first, 'INSERT', 'bar');
  first.enter('/exit');
  await first.exited;

  const second = open();
  await showsMode(second, 'INSERT', 'bar');
  second.type(keys.escape);
  await showsMode(second, 'NORMAL', 'block');
  second.type(keys.ctrl('x') + keys.ctrl('v'));
  await second.waitFor(() => !second.screen().includes('NORMAL') && shapeIn(second.raw) === 'usual');
});
