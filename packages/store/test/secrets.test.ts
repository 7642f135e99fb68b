import { inspect } from 'node:util';
import { t } from '@virgule/schema';
import { describe, expect, test } from 'vitest';
import { command, failure, group } from '../src/index.js';
import { echo, shell } from './shell.js';

describe('a secret that a handler returns', () => {
  async function heard(make, secret = 'hunter2') {
    const run = ({ password }) => make(password);
    const { session } = shell([command({ name: 'login', args: { password: t.string().secret() }, run })]);
    const payloads = [];
    session.on('executed', ({ outcome }) => payloads.push(outcome));
    const own = await session.invoke('login', { password: secret });
    return { own, told: payloads[0].ok ? payloads[0].value : payloads[0].error };
  }

  class Account {
    constructor(password) {
      this.password = password;
    }
  }
  class Vault {
    #key;
    constructor(key) {
      this.#key = key;
    }
    get key() {
      return this.#key;
    }
  }

  test.each([
    ['an instance', (secret) => [new Account(secret)], [{ password: '***' }]],
    [
      'an instance in another',
      (secret) => new Account(new Account(secret)),
      { password: { password: '***' } },
    ],
    ['a private field', (secret) => new Vault(secret), { key: '***' }],
    ['a URL', (secret) => new URL(`https://ann:${secret}@example.com/`), 'https://ann:***@example.com/'],
    ['a key', (secret) => ({ [`key-${secret}`]: 1 }), { 'key-***': 1 }],
    ["a Map's key", (secret) => new Map([[secret, 1]]), new Map([['***', 1]])],
    ['bytes', (secret) => ({ body: Buffer.from(secret) }), { body: '***' }],
  ])('is masked in events when it is in %s', async (_, make, expected) => {
    const { own, told } = await heard(make);
    expect(told).toEqual(expected);
    expect(own.value).toEqual(make('hunter2'));
  });

  test('is masked however a URL escapes it', async () => {
    const make = (secret) => {
      const url = new URL('https://ann@example.com/');
      url.password = secret;
      url.searchParams.set('key', secret);
      return url;
    };
    expect((await heard(make, 'p@ss wörd/1')).told).toBe('https://ann:***@example.com/?key=***');
  });

  test('is masked in an instance that leads back to itself', async () => {
    const make = (secret) => {
      const account = new Account(secret);
      return Object.assign(account, { self: account });
    };
    const { told } = await heard(make);
    expect([told.password, told.self === told, inspect(told).includes('hunter2')]).toEqual([
      '***',
      true,
      false,
    ]);
  });

  test('leaves other instances, and the keys of an error, as they are', async () => {
    const date = new Date(0);
    expect((await heard(() => [date])).told[0]).toBe(date);
    const { told } = await heard((secret) => failure(`Bad: ${secret}`), 'message');
    expect(told).toEqual({ code: 'failed', message: 'Bad: ***', exitCode: 1 });
  });
});

describe('a masked line that is entered again', () => {
  const commands = [
    echo('login', { args: { user: t.string(), password: t.string().secret() } }),
    echo('pin', { args: { code: t.int().secret() } }),
    echo('note', { args: { words: t.text() }, flags: { key: t.string().secret().optional() } }),
    echo('keys', { args: { keys: t.rest(t.string().secret()) } }),
    echo('say', { args: { word: t.string() } }),
    group({
      name: 'db',
      flags: { token: t.string().secret() },
      commands: [command({ name: 'ping', run: (_, { flags }) => flags })],
    }),
  ];
  const options = { userAliases: true, chaining: true };

  test.each([
    'login ann hunter2',
    'login ann --password=hunter2',
    'login password: hunter2, user: ann',
    'login ann -hunter2',
    'login ann x hunter2',
    'pin 1234',
    'note --key k --key j a b',
    'keys a b',
    'db --token hunter2 ping',
    'alias in = login ann hunter2',
    'help login ann hunter2',
  ])('is refused, and inspection says so: %s', async (line) => {
    const { session, error } = shell(commands, options);
    const { masked } = session.inspect(line);
    const [problem] = session.inspect(masked).problems;
    expect(problem).toMatchObject({
      code: 'missing-argument',
      message: expect.stringContaining('hidden as ***'),
    });
    expect(masked.slice(problem.span.start, problem.span.start + 3)).toBe('***');
    expect(await error(masked)).toEqual(problem);
  });

  test.each([
    ['login ann ***', ['hunter2'], { ran: 'login', user: 'ann', password: 'hunter2' }],
    ['login *** ***', ['ann', 'hunter2'], { ran: 'login', user: 'ann', password: 'hunter2' }],
    ['pin ***', ['1234'], { ran: 'pin', code: 1234 }],
    ['db --token *** ping', ['hunter2'], { token: 'hunter2' }],
  ])('is asked for again with askForMissing: %s', async (line, answers, value) => {
    const { session, ui } = shell(commands, { ...options, askForMissing: true }, { answers });
    expect(session.inspect(line)).toMatchObject({ asksForMissing: true, masked: line });
    expect(await session.submit(line)).toEqual({ ok: true, value });
    expect(ui.questions.at(-1).type).toBe('secret');
  });

  test('*** itself can be given in quotes, in argv, and to a command without secrets', async () => {
    const { run } = shell(commands, options);
    const login = { ran: 'login', user: 'ann', password: '***' };
    expect([await run('login ann "***"'), await run(['login', 'ann', '***'])]).toEqual([login, login]);
    expect((await run('login ann ****')).password).toBe('****');
    expect(await run('say ***')).toEqual({ ran: 'say', word: '***' });
  });

  test.each([
    ['login ann', true],
    ['say a; login ann', true],
    ['login ann x', undefined],
    ['login --user', undefined],
    ['keys *** b', undefined],
    ['say a | login ann', undefined],
    ['nothing; login ann', undefined],
    [['login', 'ann'], undefined],
  ])('inspection says whether %j would be asked about: %s', (line, expected) => {
    const asking = (more, sessionOptions) => shell(commands, { ...options, ...more }, sessionOptions).session;
    expect(asking({ askForMissing: true }, { answers: [] }).inspect(line).asksForMissing).toBe(expected);
    expect(asking({ askForMissing: true }).inspect(line).asksForMissing).toBeUndefined();
    expect(asking({}, { answers: [] }).inspect(line).asksForMissing).toBeUndefined();
  });
});
