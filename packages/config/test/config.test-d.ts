import { t } from '@virgule/schema';
import { expectTypeOf, test } from 'vitest';
import { defineConfig, loadConfig } from '../src/index.js';

const fields = { port: t.int().default(80), host: t.string().optional() };

test('values and sources are typed from the fields', async () => {
  const { values, sources } = await loadConfig({ app: 'team', fields });
  expectTypeOf(values).toEqualTypeOf<{ port: number; host?: string | undefined }>();
  expectTypeOf(sources.host.label).toEqualTypeOf<string>();
});

test('the hooks are typed too', () => {
  defineConfig({ app: 'team', fields, adjust: ({ port }) => ({ port: port + 1 }) });
  defineConfig({ app: 'team', fields, adjust() {}, defaults: async () => ({ host: 'a' }) });
  // @ts-expect-error a port is a number
  defineConfig({ app: 'team', fields, defaults: () => ({ port: '80' }) });
});
