import { t } from '@virgule/schema';
import { type ContextUi, command } from '@virgule/store';
import { describe, expect, test, vi } from 'vitest';
import { gated, startPrompt } from './prompt.js';

const login = command({ name: 'login', args: { token: t.string().secret() }, run() {} });
const go = (run) => [command({ name: 'go', run: (_, ctx) => run(ctx) })];

/** A prompt that is busy with `/wait`. */
async function startBusy(options = {}) {
  const { wait, release } = gated();
  const started = await startPrompt({ commands: [wait, login], ...options });
  started.press('/wait{enter}');
  await started.shows({ busy: true });
  return { ...started, release };
}

describe('lines that wait', () => {
  test('they are counted, the first three are named with secrets masked, and they run in order', async () => {
    const before = Date.now();
    const { press, shows, now, release, output } = await startBusy();
    press('/login abc{enter}/say a{enter}/nope{enter}/say b{enter}');
    await shows({ queue: { length: 4, first: ['/login ***', '/say a', '/nope'] } });
    expect(now().startedAt).toBeGreaterThanOrEqual(before);
    release();
    await shows({ busy: false, startedAt: undefined, queue: { length: 0, first: [] } });
    expect(output.slice(-4)).toEqual(['app> /nope', 'There is no command "nope".', 'app> /say b', 'said b']);
  });

  test('Ctrl+C drops them, and keeps the draft, the session and a way to recall them', async () => {
    const { press, prompt, shows, output, session } = await startBusy();
    press('/say a{enter}');
    prompt.close();
    press('draft{ctrl+c}');
    await shows({ busy: false, draft: 'draft' });
    press('{ctrl+u}{up}');
    await shows({ draft: '/say a' });
    expect([output.includes('said a'), session.signal.aborted]).toEqual([false, false]);
  });

  test('none runs after the session has ended', async () => {
    const { press, shows, output, release } = await startBusy();
    press('/exit{enter}/say a{enter}');
    await shows({ queue: { length: 2 } });
    release();
    await shows({ busy: false, queue: { length: 0 } });
    expect(output).not.toContain('app> /say a');
  });

  test('a blank line is echoed at an idle prompt, and dropped at a busy one', async () => {
    const { press, shows, output, release, now } = await startBusy();
    press(' {enter}x');
    await shows({ draft: 'x' });
    expect(now().queue.length).toBe(0);
    release();
    await shows({ busy: false });
    press('{backspace} {enter}');
    expect([output, now().draft, now().busy]).toEqual([['app> /wait', 'app> '], '', false]);
  });

  test('a long run of them lets the event loop turn', async () => {
    let turns = 0;
    const seen = [];
    const { prompt, shows } = await startPrompt({
      commands: go(() => {
        seen.push(turns);
        setTimeout(() => turns++, 0);
        for (const start = Date.now(); Date.now() - start < 12; );
      }),
    });
    prompt.setDraft('/go\n/go');
    prompt.send('submit');
    await shows({ busy: false });
    expect(seen).toEqual([0, 1]);
  });
});

describe('leaving', () => {
  test('Ctrl+C clears the line, then warns, and exits only if it is the very next key', async () => {
    const { press, now, session, eventually } = await startPrompt();
    press('a{ctrl+c}');
    expect(now()).toMatchObject({ draft: '', hint: undefined });
    press('{ctrl+c}{left}{ctrl+c}');
    const message = [{ text: 'Press Ctrl+C again to exit.', tone: 'muted' }];
    expect([now().hint, session.signal.aborted]).toEqual([{ kind: 'notice', message }, false]);
    press('{ctrl+c}');
    await eventually(() => expect(session.signal.aborted).toBe(true));
  });

  test('Ctrl+D on an empty line exits, and later keys are ignored', async () => {
    const { press, now, session, eventually } = await startPrompt();
    press('{ctrl+d}');
    await eventually(() => expect(session.signal.aborted).toBe(true));
    press('a');
    expect(now().draft).toBe('');
  });
});

describe('the view', () => {
  test('it scrolls, clears and suspends for their keys, and later keys wait for a suspension', async () => {
    let resume = () => {};
    const suspend = () =>
      new Promise((resolve) => {
        resume = resolve;
      });
    const view = { scroll: vi.fn(), clear: vi.fn(), suspend };
    const { press, now, shows } = await startPrompt({ view });
    press('{pageup}{pagedown}{shift+up}{wheelup}{shift+down}{wheeldown}{ctrl+l}{ctrl+z}a');
    expect(view.scroll.mock.calls.join(' ')).toBe('-1,page 1,page -3,row -3,row 3,row 3,row');
    expect([view.clear.mock.calls, now().draft]).toEqual([[[{}]], '']);
    resume();
    await shows({ draft: 'a' });
  });

  test('one that can do none of that loses no key', async () => {
    const { press, shows } = await startPrompt();
    press('a{pageup}{ctrl+l}{ctrl+z}{ctrl+x}{ctrl+e}b');
    await shows({ draft: 'ab' });
  });

  test('it scrolls to the end for a line, and is told before and after it runs', async () => {
    const steps = [];
    const note = (name) => (amount) => void steps.push(amount ? `${name} ${amount}` : name);
    const view = { scroll: note('scroll'), beforeLine: note('before'), afterLine: note('after') };
    const { press, eventually } = await startPrompt({ view, commands: go(() => note('run')()) });
    press('/go{enter}');
    await eventually(() => expect(steps).toEqual(['scroll Infinity', 'before', 'run', 'after']));
  });

  test("its editor changes the draft, and an editor's failure is shown and loses nothing", async () => {
    const editText = async (text) => (text === 'a' ? 'edited' : Promise.reject(new Error('No editor.')));
    const { press, shows, output } = await startPrompt({ view: { editText } });
    press('a{ctrl+x}{ctrl+e}!{ctrl+x}{ctrl+e}?');
    await shows({ draft: 'edited!?' });
    expect(output).toEqual(['No editor.']);
  });

  test('handlers reach what it offers', async () => {
    const view = {
      stream: vi.fn(() => ({ write() {}, end() {} })),
      clear: vi.fn(),
      terminalSize: vi.fn(() => ({ columns: 9, rows: 9 })),
      handOver: vi.fn(async (callback) => callback()),
      page: vi.fn(async () => true),
      copy: vi.fn(() => true),
    };
    const commands = go(async ({ ui }) => {
      ui.stream().write('a');
      ui.clear();
      ui.copy('a');
      await ui.handOver(() => {});
      await ui.page('a');
      ui.print(`${ui.size.columns} columns`);
    });
    const { press, prints } = await startPrompt({ view, commands });
    press('/go{enter}');
    await prints('9 columns');
    for (const [name, method] of Object.entries(view)) expect(method, name).toHaveBeenCalled();
  });

  test('keys that wait go with their view, and a view that was replaced takes nothing with it', async () => {
    const view = { suspend: () => new Promise(() => {}) };
    const { press, prompt, detach, view: first, prints, now } = await startPrompt({ view });
    press('{ctrl+z}lost');
    detach();
    const detachSecond = prompt.attach({ ...first });
    prompt.attach(first);
    detachSecond();
    press('/say a{enter}');
    await prints('app> /say a');
    expect(now().draft).toBe('');
  });
});

test('progress is in the snapshot until it ends, and a status keeps the parts that are left out', async () => {
  let ui: ContextUi;
  const commands = go((ctx) => {
    ui = ctx.ui;
    return new Promise((resolve) => ctx.signal.addEventListener('abort', resolve));
  });
  const { press, shows, eventually } = await startPrompt({ commands, status: { header: 'h', left: 'l' } });
  press('/go{enter}');
  await eventually(() => expect(ui).toBeDefined());
  const progress = ui.progress('Copying', { total: 4 });
  await shows({ progress: [{ label: 'Copying' }] });
  progress.update({ done: 2 });
  await shows({ progress: [{ done: 2 }] });
  progress.end();
  await shows({ progress: [] });
  ui.status({ right: 'r' });
  await shows({ status: { header: 'h', left: 'l', right: 'r' } });
});

test('a line is stored in the history, and one that cannot be read is reported', async () => {
  const history = { load: () => Promise.reject(new Error('no disk')), add: vi.fn(async () => {}) };
  const show = vi.fn();
  const { press, prompt, eventually } = await startPrompt({ history, view: { show } });
  const text = 'The history could not be read: no disk';
  expect(show.mock.calls).toEqual([[{ type: 'text', text, tone: 'error' }, { diagnostic: true }]]);
  prompt.configure({});
  press('/say a{enter}');
  await eventually(() => expect(history.add.mock.calls[0][0]).toBe('/say a'));
});

test('a key can run a line and leave the draft, and killed text outlasts a line', async () => {
  const { press, shows, output } = await startPrompt({ keys: { f2: { run: '/say key' } } });
  press('kept{ctrl+u}/say a{f2}{enter}{ctrl+y}');
  await shows({ draft: 'kept', busy: false });
  expect(output.filter((line) => line.startsWith('said'))).toEqual(['said key', 'said a']);
});

test('setDraft keeps the cursor within the text, and is heard until a listener leaves', async () => {
  const { prompt, now } = await startPrompt();
  const listener = vi.fn();
  const leave = prompt.subscribe(listener);
  prompt.setDraft('abc', 9);
  expect(now().field.cursor).toBe(3);
  leave();
  prompt.setDraft('abc', -1);
  expect([now().field.cursor, listener.mock.calls]).toEqual([0, [['user']]]);
});

test('with nobody at the view, a question takes its default', async () => {
  const commands = go(async ({ ui }) =>
    ui.print(await ui.ask({ type: 'text', message: 'Who?', default: 'Ana' })),
  );
  const { press, prints } = await startPrompt({ commands, view: { isAttended: false } });
  press('/go{enter}');
  await prints('Ana');
});
