import { tmpdir } from 'node:os';
import { t } from '@virgule/schema';
import { expect, test } from 'vitest';
import { loadConfig } from '../src/index.js';

test('a prefix in capitals is kept as it is written, and a field is split into its words', async () => {
  const env = { HOME: tmpdir(), K8S_API_URL_LIST: 'x' };
  const fields = { apiURLList: t.string() };
  const { values } = await loadConfig({
    app: 'prefix-test',
    envPrefix: 'K8S',
    fields,
    env,
    cwd: process.cwd(),
  });
  expect(values).toEqual({ apiURLList: 'x' });
});
