import { t } from '@virgule/schema';
import { expectTypeOf, test } from 'vitest';
import { z } from 'zod';
import { collection, command, createStore, group, mode, setting } from '../src/index.js';

declare module '../src/index.js' {
  interface Events {
    saved: { id: number };
  }
}

const appCommand = command.for<{ state: { count: number }; contexts: { db: URL; user: string } }>();
const counting = appCommand({ name: 'count', run: (_, ctx) => ctx.state.count });

test('a handler gets its values inferred', () => {
  command({
    name: 'invite',
    args: { email: t.string(), role: t.choice(['viewer', 'admin']).default('viewer') },
    flags: { resend: t.boolean(), at: z.number().optional() },
    validators: [{ description: '', check: ({ email }) => email.length > 0 }],
    run(values) {
      expectTypeOf(values).toEqualTypeOf<{
        email: string;
        role: 'viewer' | 'admin';
        resend: boolean;
        at: number | undefined;
      }>();
    },
  });
});

test('the contexts that a command needs are certain', () => {
  appCommand({
    name: 'query',
    needs: ['db'],
    run(_, { contexts }) {
      expectTypeOf(contexts.db).toEqualTypeOf<URL>();
      expectTypeOf(contexts.user).toEqualTypeOf<string | undefined>();
    },
  });
  // @ts-expect-error There is no such context.
  appCommand({ name: 'query', needs: ['cache'], run() {} });
});

test('a store refuses a command that needs more than it has', () => {
  const plain = command({ name: 'plain', run() {} });
  const nested = group({ name: 'g', commands: [plain, collection({ commands: [counting] })] });
  const store = createStore({
    name: 'app',
    state: () => ({ count: 0, more: '' }),
    commands: [counting, nested, plain],
  });
  expectTypeOf(store.session().state).toEqualTypeOf<{ count: number; more: string }>();
  // @ts-expect-error There is no state.
  createStore({ name: 'app', commands: [counting] });
  // @ts-expect-error The count is of another type.
  createStore({ name: 'app', state: { count: '' }, commands: [nested] });
  // @ts-expect-error There is no configuration.
  store.add(command.for<{ config: { port: number } }>()({ name: 'serve', run() {} }));
});

test('scope data, settings, answers and events are typed', () => {
  mode({
    name: 'm',
    args: { port: t.int() },
    data: ({ values }) => ({ port: values.port }),
    prompt: ({ data }) => data.port.toFixed(),
  });
  const volume = setting({ name: 'volume', type: t.int(), initial: 1, onChange: (value) => value + 1 });
  command({
    name: 'c',
    async run(_, ctx) {
      expectTypeOf(ctx.setting(volume)).toEqualTypeOf<number>();
      expectTypeOf(await ctx.ui.ask({ type: 'select', message: '', choices: ['a', 'b'] })).toEqualTypeOf<
        'a' | 'b'
      >();
      ctx.session.on('saved', ({ id }) => expectTypeOf(id).toEqualTypeOf<number>());
      // @ts-expect-error The payload is missing.
      await ctx.session.emit('saved');
    },
  });
});

test('conflicts and implies take only the keys and values of the command', () => {
  const flags = { old: t.boolean(), verbose: t.count() };
  command({ name: 'a', flags, conflicts: [['old', 'verbose']], implies: { old: { verbose: 1 } }, run() {} });
  // @ts-expect-error There is no such key.
  command({ name: 'a', flags, conflicts: [['old', 'other']], run() {} });
  // @ts-expect-error A count is a number.
  command({ name: 'a', flags, implies: { old: { verbose: 'x' } }, run() {} });
});
