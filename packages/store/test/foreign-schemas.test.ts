import { randomUUID } from 'node:crypto';
import { t } from '@virgule/schema';
import { describe, expect, test } from 'vitest';
import { z } from 'zod';
import { group } from '../src/index.js';
import { echo, shell } from './shell.js';

const flags = {
  color: z.stringbool().default(true),
  id: z.string().default(() => randomUUID()),
  size: z
    .string()
    .default('abc')
    .transform((text) => text.length),
  note: z
    .string()
    .optional()
    .refine(async (text) => text !== 'bad'),
  mode: z.boolean().transform((on) => (on ? 'on' : 'off')),
};

describe.each([
  ['a schema for each key', (fields) => fields],
  ['one schema for all', (fields) => z.object(fields)],
])('%s', (_, declare) => {
  test('fills in what is left out, afresh at each run, on a line and by invoke', async () => {
    const { run, session } = shell([echo('go', { flags: declare(flags) })]);
    const results = [await run('go'), await run('go'), (await session.invoke('go', {})).value];
    for (const result of results)
      expect(result).toEqual({ ran: 'go', color: true, id: expect.any(String), size: 3, mode: 'off' });
    expect(new Set(results.map(({ id }) => id)).size).toBe(3);
    expect(await run('go --note bad')).toBe('invalid-value');
  });

  test('with a preprocessor that throws at nothing, is required', async () => {
    const { run, session } = shell([
      echo('go', { args: declare({ name: z.preprocess((text) => text.trim(), z.string()) }) }),
    ]);
    expect([await run('go " a "'), await run('go')]).toEqual([{ ran: 'go', name: 'a' }, 'missing-argument']);
    expect((await session.invoke('go', {})).error.code).toBe('missing-argument');
  });
});

test('the output of one schema for all takes the place of its input, whose secrets stay masked', async () => {
  const args = z
    .object({ password: z.string().meta({ format: 'password' }) })
    .transform(({ password }) => ({ key: password }));
  const { run, session } = shell([echo('login', { args })]);
  const heard = [];
  session.on('command', ({ values }) => heard.push(values));
  expect(await run('login hunter2')).toEqual({ ran: 'login', key: 'hunter2' });
  expect(heard).toEqual([{ key: '***' }]);
});

test('checkSchemas names each command whose JSON Schema cannot be compiled, hidden or not', async () => {
  const broken = echo('find', { hidden: true, flags: { like: t.json({ type: 'string', pattern: '(' }) } });
  const { store, error } = shell([
    echo('fine', { args: { n: { type: 'integer' } } }),
    group({ name: 'db', commands: [broken] }),
  ]);
  await expect(store.checkSchemas()).rejects.toThrow(
    /^"db find" \(like\): The JSON Schema cannot be compiled: [^\n]+$/,
  );
  expect(await error('db find --like \'"a"\'')).toMatchObject({
    code: 'failed',
    cause: expect.any(TypeError),
  });
  store.remove('db');
  await store.checkSchemas();
});
