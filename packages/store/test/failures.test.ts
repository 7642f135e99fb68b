import { t } from '@virgule/schema';
import { describe, expect, test } from 'vitest';
import { collection, command, createRecordingUi, createStore, failure, mode, setting } from '../src/index.js';
import { echo, shell } from './shell.js';

const no = () => failure('no', { exitCode: 3 });
const refused = { code: 'failed', message: 'no', exitCode: 3 };

describe('an error that is returned', () => {
  test('fails the command as if it were thrown, and stops &&', async () => {
    const commands = [
      command({ name: 'now', run: no }),
      command({ name: 'later', run: async () => no() }),
      command({ name: 'plain', run: () => new RangeError('far') }),
      echo('next'),
    ];
    const { session, error } = shell(commands, { chaining: true });
    expect([await error('now && next'), await error('later && next')]).toEqual([refused, refused]);
    expect(await session.invoke('plain')).toMatchObject({
      ok: false,
      error: { message: 'far', exitCode: 1 },
    });
  });

  test('is caught by middleware, and counts when middleware returns it', async () => {
    const { store, run, error } = shell([command({ name: 'now', run: no })]);
    const remove = store.use((_, next) => next().catch(() => 'caught'));
    expect(await run('now')).toBe('caught');
    remove();
    store.use(no);
    expect(await error('help')).toEqual(refused);
  });

  test('counts from a mode, a validator, a setting and a text handler', async () => {
    const volume = setting({ name: 'volume', type: t.int(), initial: 1, onChange: no });
    const guarded = echo('guarded', { validators: [{ description: 'Never.', check: no }] });
    const { session, error } = shell([mode({ name: 'm', run: no }), guarded, volume], { onText: no });
    for (const line of ['/m', '/guarded', '/set volume 2', 'hello'])
      expect(await error(line)).toEqual(refused);
    expect([session.scopes, session.setting(volume)]).toEqual([[], 1]);
  });

  test('is only data when it is a plain object', async () => {
    const value = { name: 'Error', message: 'seen in a log', stack: '' };
    expect(await shell([command({ name: 'last', run: () => value })]).run('last')).toBe(value);
  });
});

test.each([0, 256, -1, 1.5, Number.NaN])('a failure with the exit code %s exits with 1', async (exitCode) => {
  const fails = command({ name: 'fails', run: () => Promise.reject(failure('no', { exitCode })) });
  expect((await shell([fails]).error('fails')).exitCode).toBe(1);
});

test('a lazy import that failed is tried again, and one that worked is not', async () => {
  let imports = 0;
  const load = async () => (++imports === 1 ? Promise.reject(new Error('offline')) : () => imports);
  const { run } = shell([command({ name: 'lazy', load })]);
  expect([await run('lazy'), await run('lazy'), await run('lazy')]).toEqual(['failed', 2, 2]);
});

describe('a fault that arises before there is a Ui', () => {
  function broken() {
    const children = () => {
      throw new Error('No plugins folder.');
    };
    const session = createStore({ name: 'app', commands: [collection({ children })] }).session();
    session.inspect('x');
    return session;
  }

  test('is shown to the first Ui, once', () => {
    const [session, first, second] = [broken(), createRecordingUi(), createRecordingUi()];
    session.attach(first);
    session.attach(second);
    expect([first.text, second.text]).toEqual(['No plugins folder.', '']);
  });

  test('passes over a provisional Ui for the one that replaces it', async () => {
    const [session, plain, prompt] = [broken(), createRecordingUi(), createRecordingUi()];
    session.attach(plain, { provisional: true });
    session.attach(prompt);
    await session.start();
    expect([plain.text, prompt.text]).toEqual(['', 'No plugins folder.']);
  });

  test.each(['start', 'close'])('is shown to a provisional Ui that is still there at %s', async (method) => {
    const [session, plain] = [broken(), createRecordingUi()];
    session.attach(plain, { provisional: true });
    await session[method]();
    expect(plain.text).toBe('No plugins folder.');
  });
});
