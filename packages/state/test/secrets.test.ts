import { inspect } from 'node:util';
import { t } from '@virgule/schema';
import { expect, test } from 'vitest';
import { scratch } from './scratch.js';

test.each([{ writeOnly: true }, { format: 'password' }])(
  'no error quotes a value under a nested %j',
  async (mark) => {
    const { state } = scratch();
    const login = t.json({ type: 'object', properties: { pin: { type: 'string', maxLength: 4, ...mark } } });
    const document = state.document('a', { schema: t.object({ login }) });
    const data = { login: { pin: 'hunter2' } };
    const errors = [await document.write(data).catch((error) => error)];
    await state.document('a').write(data);
    errors.push(await document.read().catch((error) => error));
    expect(errors.map(({ code }) => code)).toEqual(['invalid-value', 'invalid-value']);
    expect(inspect(errors)).not.toContain('hunter2');
  },
);
