import { t } from '@virgule/schema';
import { describe, expect, test } from 'vitest';
import { command, createRecordingUi, createStore, group, mode, route } from '../src/index.js';
import { echo, shell } from './shell.js';

const count = (_, { data }) => ++data.count;
const args = { name: t.string() };

describe('the data of a scope with arguments', () => {
  test.each([
    ['plain', { count: 0 }],
    ['made by a function', () => ({ count: 0 })],
  ])('lasts the session in a group, a route and a kept mode, when it is %s', async (_, data) => {
    for (const scope of [group, route, mode]) {
      const { session, run } = shell([scope({ name: 's', args, keep: true, data, run: count })]);
      const visit = (line) => run(line).finally(() => session.leave());
      expect([await visit('s a'), await visit('s a'), await visit('s b')]).toEqual([1, 2, 3]);
    }
  });

  test('is kept for each set of arguments when it is made from them', async () => {
    const data = ({ values }) => ({ name: values.name, count: 0 });
    const show = command({ name: 'show', run: (_, context) => ({ ...context.data }) });
    const { run } = shell([mode({ name: 'port', args, keep: true, data, run: count, commands: [show] })], {
      chaining: true,
    });
    await run('port a; exit; port b; exit');
    expect(await run('port a; show')).toEqual({ name: 'a', count: 2 });
    expect(await run('exit; port b; show')).toEqual({ name: 'b', count: 2 });
  });

  test('lasts one visit in any other mode', async () => {
    const { run } = shell([mode({ name: 's', args, data: { count: 0 }, run: count })], { chaining: true });
    expect(await run('s a; exit; s a')).toBe(1);
  });

  test.each([true, false])('is made from the values that middleware passes on (keep: %s)', async (keep) => {
    const port = mode({
      name: 'port',
      args,
      keep,
      data: ({ values }) => values.name,
      run: (_, { data }) => data,
      prompt: ({ data }) => `${data}# `,
    });
    const shout = ({ values, context }, next) =>
      next({ name: `${context.data}${values.name.toUpperCase()}` });
    const { session, run } = shell([port], { middleware: [shout] });
    expect([await run('port a'), session.prompt]).toEqual(['aA', 'aA# ']);
  });
});

describe('what sessions start from', () => {
  test('dates, patterns and bytes are copied', () => {
    const state = { at: new Date(5), bytes: Uint8Array.of(1), buffer: Buffer.of(1), deep: [/a/g] };
    const store = createStore({ name: 'app', state });
    const first = store.session().state;
    first.at.setTime(6);
    first.bytes[0] = 2;
    first.buffer[0] = 2;
    first.deep[0].lastIndex = 2;
    const second = store.session().state;
    expect(second).toEqual({ at: new Date(5), bytes: Uint8Array.of(1), buffer: Buffer.of(1), deep: [/a/g] });
    expect(second.deep[0].lastIndex).toBe(0);
  });

  test('an instance of a class is warned of once a second session has it', async () => {
    class Cart {}
    const shop = group({ name: 'shop', data: new Cart(), run: (_, { data }) => data });
    const store = createStore({ name: 'app', state: { cart: new Cart() }, commands: [shop] });
    const [first, second] = [createRecordingUi(), createRecordingUi()];
    await store.session({ ui: first }).execute('shop');
    const session = store.session();
    session.attach(second);
    await session.execute('shop');
    expect(first.text).toBe('');
    expect(second.text.split('\n')).toEqual([
      'The state of "app" holds an instance of Cart, which cannot be copied, so sessions share it. Give a function instead: state: () => ({ … }).',
      'The data of "shop" holds an instance of Cart, which cannot be copied, so sessions share it. Give a function instead: data: () => ({ … }).',
    ]);
  });
});

describe('under an allow-list', () => {
  test.each(['help', 'exit'])("an app's own %s runs, from the top or from the scope", async (name) => {
    const commands = [
      echo(name),
      echo(`user ${name}`),
      route({ name: 'r', allow: [] }),
      mode({ name: 'm', allow: [], commands: [command({ name, run: () => 'inner' })] }),
    ];
    const { run } = shell(commands);
    expect([await run(`@r ${name}`), await run(`@r user ${name}`)]).toEqual([{ ran: name }, 'not-allowed']);
    await run('m');
    expect(await run(name)).toBe('inner');
  });
});
