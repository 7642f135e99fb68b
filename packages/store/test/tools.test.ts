import { createHash } from 'node:crypto';
import { t } from '@virgule/schema';
import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { group, mode, setting, toolsOf } from '../src/index.js';
import { echo, shell } from './shell.js';

describe('toolsOf', () => {
  const add = echo('todo add', { tool: { destructive: false }, summary: 'Add', args: { größe: t.int() } });

  test('lists and calls only what is marked as a tool', async () => {
    const tools = toolsOf(shell([add, echo('private')]).session);
    expect(tools.list()).toMatchObject([
      {
        name: 'todo_add',
        title: 'todo add',
        description: 'Add',
        inputSchema: { type: 'object', required: ['grosse'] },
        hints: { destructive: false },
      },
    ]);
    expect(await tools.call('todo_add', { grosse: 2 })).toEqual({
      ok: true,
      value: { ran: 'todo add', größe: 2 },
    });
    for (const name of ['private', 'exit', 'todo add']) {
      expect((await tools.call(name, {})).error.code).toBe('unknown-command');
    }
  });

  test('takes values as the text that a model API gives', async () => {
    const tools = toolsOf(shell([add, echo('list', { tool: true })]).session);
    expect(
      await Promise.all([tools.call('todo_add', '{"grosse":2}'), tools.call('list', ''), tools.call('list')]),
    ).toMatchObject([{ value: { größe: 2 } }, { ok: true }, { ok: true }]);
    expect((await tools.call('todo_add', '{"grosse":')).error).toMatchObject({
      code: 'invalid-value',
      message: 'The values are not valid JSON.',
    });
  });

  test('maps property names through references, unions and maps', async () => {
    const node = {
      type: 'object',
      properties: { größe: { type: 'integer' }, kinder: { type: 'array', items: { $ref: '#/$defs/node' } } },
    };
    const args = {
      type: 'object',
      $defs: { node },
      properties: {
        trees: {
          type: 'object',
          additionalProperties: { anyOf: [{ type: 'null' }, { $ref: '#/$defs/node' }] },
        },
      },
    };
    const tools = toolsOf(shell([echo('plant', { tool: true, args })]).session);
    expect(JSON.stringify(tools.list()[0].inputSchema)).not.toContain('"größe":');
    const { value } = await tools.call('plant', {
      trees: { grosse: { grosse: 1, kinder: [{ grosse: 2 }] } },
    });
    expect(value.trees).toEqual({ grosse: { größe: 1, kinder: [{ größe: 2 }] } });
  });

  test('a name that cannot be spelt ends in the start of its SHA-256 digest', () => {
    fc.assert(
      fc.property(
        fc.string({ unit: fc.constantFrom('天', '気', '😀', 'ж'), minLength: 1, maxLength: 60, size: 'max' }),
        (name) => {
          const digest = createHash('sha256').update(`0 ${name}`).digest('hex').slice(0, 6);
          expect(toolsOf(shell([echo(name, { tool: true })]).session).list()[0].name).toBe(`tool_${digest}`);
        },
      ),
    );
  });
});

describe('setSetting', () => {
  const volume = setting({
    name: 'volume',
    type: t.int({ min: 0 }),
    initial: 5,
    validators: [{ description: 'Not 3.', check: ({ value }) => value !== 3 }],
    onChange: (value) => Math.min(value, 11),
  });

  test('checks, rewrites and saves the value, and prints nothing', async () => {
    const saved = new Map();
    const savedSettings = {
      all: () => Object.fromEntries(saved),
      set: (key, value) => saved.set(key, value),
    };
    const { session, store, ui } = shell([volume], { savedSettings });
    expect(await session.setSetting(volume, 20)).toBe(11);
    await expect(session.setSetting(volume, -1)).rejects.toMatchObject({ code: 'invalid-value' });
    await expect(session.setSetting(volume, 3)).rejects.toThrow('Not 3.');
    expect([session.setting(volume), store.session().setting(volume), ui.blocks]).toEqual([11, 11, []]);
  });

  test('reaches a setting that the entered mode hides, and one that is computed', async () => {
    const inner = setting({ name: 'depth', type: t.bigint(), initial: 1n });
    const { session } = shell([
      volume,
      mode({ name: 'db' }),
      group({ name: 'dig', children: () => [inner] }),
    ]);
    expect(await session.setSetting(inner, 2n)).toBe(2n);
    session.enter('db');
    expect([await session.setSetting(volume, 7), session.scopes]).toEqual([7, ['db']]);
  });

  test('refuses a setting that the session does not have', async () => {
    await expect(shell([]).session.setSetting(volume, 1)).rejects.toThrow('"volume" is not among');
  });
});
