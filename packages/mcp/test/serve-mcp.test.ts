import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { createStore } from '@virgule/store';
import Ajv2020 from 'ajv/dist/2020.js';
import { afterAll, beforeAll, describe, expect, onTestFinished, test } from 'vitest';
import { serveMcp } from '../src/index.js';
import { connect, program, protocols, until } from './clients.js';

describe.each(protocols)('with a client of protocol %s', (protocol) => {
  let server: Awaited<ReturnType<typeof connect>>;
  beforeAll(async () => {
    server = await connect(protocol);
  });
  afterAll(() => server.client.close());

  test('the server is named after the store', () => {
    expect(server.client.getServerVersion()).toEqual({ name: 'fixture', version: '3.2.1' });
    expect(server.protocol).toBe(protocol);
  });

  test('a tool is listed with its help, schema and hints', async () => {
    const { tools } = await server.client.listTools();
    expect(tools.find(({ name }) => name === 'todo_add')).toMatchObject({
      title: 'todo add',
      description: 'Add an item\n\nIt goes last.\n\n- The text is not empty.',
      inputSchema: {
        type: 'object',
        properties: {
          text: { type: 'string', description: 'What to do' },
          priority: { enum: ['low', 'high'], default: 'low' },
        },
        required: ['text'],
        additionalProperties: false,
      },
    });
    expect(tools.find(({ name }) => name === 'todo_list').annotations).toEqual({
      readOnlyHint: true,
      idempotentHint: true,
    });
  });

  test.each(['private', 'help', 'exit', 'vault_empty', 'todo add', 'TODO_ADD', '__proto__'])(
    '%s is neither listed nor callable',
    async (name) => {
      expect(await server.names()).not.toContain(name);
      expect(await server.call(name)).toMatchObject({
        isError: true,
        structuredContent: { error: { code: 'unknown-command' } },
      });
    },
  );

  test('every name is valid, and leads to its own command', async () => {
    const { tools } = await server.client.listTools();
    const names = tools.map(({ name }) => name);
    expect(names.filter((name) => !/^[\w-]{1,64}$/.test(name))).toEqual([]);
    expect(new Set(names).size).toBe(names.length);
    expect(names).toEqual(expect.arrayContaining(['a_b', 'cafe', 'vault_peek']));
    for (const title of ['a b', 'a_b', 'a.b', 'café', '天気', 'x'.repeat(70), 'x'.repeat(71)]) {
      const { name } = tools.find((tool) => tool.title === title);
      expect((await server.call(name)).structuredContent).toEqual({ result: title });
    }
    expect((await server.call('vm_id_start', { id: 4 })).structuredContent).toEqual({ result: 4 });
  });

  test('an object is the structured result, anything else is wrapped, and state lasts', async () => {
    expect(await server.call('todo_add', { text: 'milk' })).toEqual({
      structuredContent: { id: 1, text: 'milk', priority: 'low' },
      content: [{ type: 'text', text: '{"id":1,"text":"milk","priority":"low"}' }],
    });
    expect((await server.call('todo_list')).structuredContent).toEqual({ result: ['milk'] });
  });

  test('bigints and bytes travel in their JSON form', async () => {
    const values = { big: '90071992547409931', data: '3q0=' };
    expect((await server.call('echo', values)).structuredContent).toEqual(values);
  });

  test('a large result arrives whole', async () => {
    expect((await server.call('large')).structuredContent.result).toHaveLength(3_000_000);
  });

  test('a result that a client would hang up on is a limit error, and the connection lasts', async () => {
    for (const sizes of [{ returned: 3_000_000 }, { printed: 11_000_000 }, { returned: 2e6, printed: 4e6 }]) {
      expect(await server.call('sized', sizes)).toMatchObject({
        isError: true,
        structuredContent: { error: { code: 'limit', details: { limit: 10_000_000 } } },
      });
    }
    expect((await server.call('vault_peek')).structuredContent).toEqual({ result: 'peeked' });
  });

  test('output that fits only once is sent once, with a warning', async () => {
    const { content, structuredContent } = await server.call('sized', { printed: 6_000_000 });
    expect(content[0].text).toHaveLength(6_000_000);
    expect(structuredContent).toEqual({ warnings: [expect.stringContaining('in the text content alone')] });
  });

  test("output and warnings are in the structured content, and never replace the handler's fields", async () => {
    expect((await server.call('own-output')).structuredContent).toEqual({
      output: 'returned',
      _output: 'printed',
      warnings: ['careful'],
    });
  });

  test('every listed schema is valid 2020-12, with property names that model APIs accept', async () => {
    const ajv = new Ajv2020();
    for (const { name, inputSchema } of (await server.client.listTools()).tools) {
      expect([name, ajv.validateSchema(inputSchema) || ajv.errorsText()]).toEqual([name, true]);
      expect(Object.keys(inputSchema.properties).filter((key) => !/^[\w.-]{1,64}$/.test(key))).toEqual([]);
    }
  });

  test('a property name is mapped at any depth, and mapped back', async () => {
    const { inputSchema } = (await server.client.listTools()).tools.find(({ name }) => name === 'measure');
    expect(inputSchema).toMatchObject({
      required: ['grosse'],
      properties: {
        grosse: { title: 'größe', type: 'integer' },
        boxes: { default: [{ hohe: 1 }], items: { required: ['hohe'], properties: { hohe: {} } } },
      },
    });
    const listed = (title) =>
      Object.entries(inputSchema.properties).find(([, schema]) => schema.title === title)[0];
    const texts = { 名前: 'a', café: 'b', ['l'.repeat(70)]: 'c' };
    const given = Object.fromEntries(Object.entries(texts).map(([key, text]) => [listed(key), text]));
    const values = { ...given, cafe: 'd', grosse: 3, boxes: [{ hohe: 2 }], extra: { hohe: 'data' } };
    expect((await server.call('measure', values)).structuredContent).toEqual({
      ...texts,
      cafe: 'd',
      größe: 3,
      boxes: [{ höhe: 2 }],
      extra: { hohe: 'data' },
    });
  });

  test('a mapped property answers to its declared name too, but not to both, and errors give the listed one', async () => {
    const call = async (values) => (await server.call('measure', values)).structuredContent;
    expect(await call({ größe: 3 })).toMatchObject({ größe: 3 });
    expect((await call({ größe: 3, grosse: 4 })).error.code).toBe('unknown-argument');
    expect((await call({ grosse: 10 })).error).toMatchObject({
      hint: expect.stringContaining('This tool takes "größe" as "grosse".'),
      details: { parameter: 'grosse' },
    });
  });

  test('the session has the contexts that the app gave', async () => {
    expect((await server.call('context')).structuredContent).toEqual({ result: 'tester' });
  });

  test.each([
    ['todo_add', {}, 'missing-argument', '"text" is missing.'],
    ['todo_add', { text: 5 }, 'invalid-value', 'text: '],
    ['todo_add', { text: 'a', urgent: true }, 'unknown-argument', '"urgent"'],
    ['todo_add', { text: '' }, 'invalid-value', 'The text is not empty.'],
    ['todo_add', { text: 'forbidden' }, 'not-allowed', 'Middleware says no.'],
    ['todo_ad', {}, 'unknown-command', 'There is no tool named "todo_ad".'],
    ['ask', {}, 'failed', '"Sure?" needs an answer'],
    ['cycle', {}, 'failed', 'its result has no JSON form'],
  ])('%s with %j is a tool error with the code %s', async (name, values, code, words) => {
    const { isError, structuredContent, content } = await server.call(name, values);
    expect([isError, structuredContent.error.code]).toEqual([true, code]);
    expect(content[0].text.startsWith(`${code}: `)).toBe(true);
    expect(content[0].text).toContain(words);
  });

  test('a failure keeps its hint, its details and what was printed', async () => {
    expect(await server.call('refuse')).toEqual({
      isError: true,
      content: [
        { type: 'text', text: 'failed: The shelf is full.\nTake something off it.' },
        { type: 'text', text: 'Trying' },
      ],
      structuredContent: {
        error: {
          code: 'failed',
          message: 'The shelf is full.',
          hint: 'Take something off it.',
          details: { size: '5' },
        },
        output: 'Trying',
      },
    });
  });

  test("an unexpected error's trace goes to stderr alone, and its secret nowhere", async () => {
    const result = JSON.stringify(await server.call('crash', { key: 'hunter2' }));
    await server.logged('fixtures/server.js');
    expect(result).toContain('"code":"failed"');
    expect(result).not.toContain('server.js');
    expect(result + server.seen.stderr).not.toContain('hunter2');
  });

  test('blocks become harmless text, and all other output goes to stderr', async () => {
    expect(await server.call('noisy')).toEqual({
      content: [
        { type: 'text', text: 'printed ␛[31m\nA  B\n─  ─\n1  2' },
        { type: 'text', text: 'warning: from the log' },
      ],
      structuredContent: { output: 'printed ␛[31m\nA  B\n─  ─\n1  2', warnings: ['from the log'] },
    });
    await server.logged('from console.log\nfrom stdout.writefrom the log\n');
    expect(server.seen.stderr).toContain('started');
    expect(server.seen.faults).toEqual([]);
  });

  test("cancelling a call aborts its handler's signal, and other calls go on meanwhile", async () => {
    const controller = new AbortController();
    const waiting = server.call('wait', {}, { signal: controller.signal });
    await server.logged('waiting');
    expect((await server.call('vault_peek')).structuredContent).toEqual({ result: 'peeked' });
    controller.abort();
    await expect(waiting).rejects.toThrow();
    await server.logged('wait was cancelled');
  });

  test('progress only goes up, across bars, and does not flood', async () => {
    const notices = [];
    const counting = server.call('count', {}, { onprogress: (notice) => notices.push(notice) });
    await until(() =>
      expect(notices.at(-1)?.message === 'Writing' && notices.at(-1)).toMatchObject({
        progress: 10_003,
        total: 10_003,
      }),
    );
    await server.call('release');
    await counting;
    expect(notices[0]).toEqual({ progress: 0, total: 10_000, message: 'Reading' });
    expect(notices).toContainEqual({ progress: 10_000, total: 10_000, message: 'Reading' });
    expect(notices.map(({ message }) => message)).toContain('Sorting');
    expect(notices.filter(({ progress }, at) => at > 0 && progress <= notices[at - 1].progress)).toEqual([]);
    expect(notices.length).toBeLessThan(1000);
  });

  test('a condition that a call changes is announced, and no other call is', async () => {
    expect(server.seen.changes).toBe(0);
    await server.call('toggle');
    expect(await server.names()).toContain('inside');
    expect(server.seen.changes).toBe(1);
    await server.call('toggle');
    expect((await server.call('inside')).structuredContent.error.code).toBe('not-allowed');
    expect(server.seen.changes).toBe(2);
  });

  test.runIf(process.platform !== 'win32')('a tool added or removed between calls is announced', async () => {
    const before = server.seen.changes;
    process.kill(server.pid, 'SIGUSR2');
    await until(() => expect(server.seen.changes).toBe(before + 1));
    expect((await server.call('extra')).structuredContent).toEqual({ result: 'extra' });
    process.kill(server.pid, 'SIGUSR2');
    await until(() => expect(server.seen.changes).toBe(before + 2));
    expect(await server.names()).not.toContain('extra');
  });
});

describe('ending', () => {
  /** The server with no SDK in between, so that its streams can be seen and closed. */
  function start(...args) {
    const child = spawn(process.execPath, [program, ...args]);
    onTestFinished(() => void child.kill());
    const seen = { stdout: '', stderr: '' };
    for (const name of ['stdout', 'stderr']) {
      child[name].on('data', (data) => {
        seen[name] += data;
      });
    }
    return {
      child,
      seen,
      closed: once(child, 'close'),
      call: (name) =>
        child.stdin.write(
          `${JSON.stringify({ jsonrpc: '2.0', id: 1, method: 'tools/call', params: { name } })}\n`,
        ),
    };
  }

  test('the end of input cancels a running call, closes the session and gives stdout back', async () => {
    const { child, seen, closed, call } = start('chatty');
    call('wait');
    await until(() => expect(seen.stderr).toContain('waiting'));
    child.stdin.end();
    expect(await closed).toEqual([0, null]);
    expect(seen).toEqual({
      stdout: 'stdout is back\n',
      stderr: 'started\nwaiting\nwait was cancelled\nsession closed\nserved\n',
    });
  });

  test('a message that is not JSON-RPC is reported, and a last request is answered', async () => {
    const { child, seen, closed, call } = start();
    child.stdin.write('hello\n{"hello":1}\n');
    call('vault_peek');
    child.stdin.end();
    expect(await closed).toEqual([0, null]);
    expect(JSON.parse(seen.stdout).result.structuredContent).toEqual({ result: 'peeked' });
    expect(seen.stderr).toMatch(/^MCP: /m);
  });

  test('a client that stops reading ends the server quietly', async () => {
    const { child, seen, closed, call } = start();
    child.stdout.destroy();
    call('large');
    expect(await closed).toEqual([0, null]);
    expect(seen.stderr).toBe('started\nsession closed\nserved\n');
  });

  test('both limits can be set', async () => {
    const { child, seen, closed, call } = start('small');
    call('large');
    await until(() => expect(seen.stdout).toContain('past the result limit of 1000.'));
    call('x'.repeat(2000));
    expect(await closed).toEqual([0, null]);
    expect([seen.stderr, child.stdin.writableEnded]).toEqual([expect.stringContaining('2000 bytes'), false]);
  });

  test('a tool that ends the session is answered first', async () => {
    const { seen, closed, call } = start();
    call('bye');
    expect(await closed).toEqual([0, null]);
    expect(JSON.parse(seen.stdout).result.structuredContent).toEqual({ result: 'bye' });
  });

  test.runIf(process.platform !== 'win32')("the app's signal stops it", async () => {
    const { child, seen, closed } = start();
    await until(() => expect(seen.stderr).toContain('started'));
    child.kill('SIGHUP');
    expect(await closed).toEqual([0, null]);
    expect(seen.stderr).toBe('started\nsession closed\nserved\n');
  });

  test('a ready session is served as it is, and left open', async () => {
    const { client, call, logged, seen } = await connect(protocols[0], 'ready');
    await call('todo_add', { text: 'milk' });
    await client.close();
    await logged('afterwards: ready,milk');
    expect(seen.stderr).not.toContain('session closed');
  });

  test('a ready session cannot be given with state of its own, or for another store', async () => {
    const [store, other] = [createStore({ name: 'a' }), createStore({ name: 'b' })];
    await expect(serveMcp(store, { session: store.session(), state: {} })).rejects.toThrow('A ready session');
    await expect(serveMcp(other, { session: store.session() })).rejects.toThrow('A ready session');
  });
});
