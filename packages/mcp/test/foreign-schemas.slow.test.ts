import { fileURLToPath } from 'node:url';
import { Client } from '@modelcontextprotocol/client';
import { StdioClientTransport } from '@modelcontextprotocol/client/stdio';
import { toJson } from '@virgule/store';
import { Ajv } from 'ajv';
import { Ajv2020 } from 'ajv/dist/2020.js';
import fc from 'fast-check';
import { afterAll, beforeAll, expect, test } from 'vitest';
import { samples, store } from './fixtures/foreign-schemas.js';

const tricky = [
  ...[
    '007',
    '90210',
    'abc',
    'ABC',
    ' ab ',
    'yes',
    'Doe, Jane',
    '👍',
    '',
    '[a]',
    'https://münchen.de',
    '2020-01-02',
  ],
  ...[12, 0, -1, 19.99, 1e21, 2 ** 60, true, false, null, [], [12], ['007', 12], { a: 1 }, { a: '1' }],
];

const scalars = fc.oneof(
  fc.constantFrom(...tricky),
  fc.string(),
  fc.double({ noNaN: true, noDefaultInfinity: true }).map((n) => n + 0),
);

/** JSON values, many of which some sample schema accepts. */
const jsonValues = fc.oneof(
  scalars,
  scalars,
  fc.array(scalars, { maxLength: 3 }),
  fc.tuple(fc.string(), fc.integer()),
  fc.dictionary(fc.constantFrom('a', 'b'), scalars, { noNullPrototype: true }),
);

/** What the schema's own library makes of a value. */
function judgeOf(schema) {
  if (!schema['~standard']) {
    const accepts = new (schema.$schema ? Ajv : Ajv2020)({ strict: false }).compile(schema);
    return async (value) => (accepts(value) ? { output: value } : 'refused');
  }
  return async (value) => {
    const verdict = await (async () => schema['~standard'].validate(value))().catch(() => ({ issues: [] }));
    return verdict.issues ? 'refused' : toJson({ output: verdict.value });
  };
}

const typeOf = (value) => (value === null ? 'null' : Array.isArray(value) ? 'array' : typeof value);
const resultOf = ({ ok, value, error }) =>
  ok ? toJson(value) : error.code === 'invalid-value' ? 'refused' : error;
const quoted = (text) => `"${text.replace(/["\\]/g, '\\$&')}"`;

const session = store.session();
const client = new Client({ name: 'test', version: '1.0.0' });
const program = fileURLToPath(new URL('fixtures/foreign-schemas.js', import.meta.url));
beforeAll(() =>
  client.connect(new StdioClientTransport({ command: process.execPath, args: [program, 'serve'] })),
);
afterAll(() => client.close());

async function byMcp(name, value) {
  const { isError, structuredContent } = await client.callTool({ name, arguments: { value } });
  return isError ? 'refused' : structuredContent;
}

test.each(samples)(
  '$title: what it accepts arrives as it outputs it, and the rest is refused',
  async ({ schema, forms }) => {
    const judge = judgeOf(schema);
    const types = new Set();
    for (const value of tricky) if ((await judge(value)) !== 'refused') types.add(typeOf(value));
    expect(types.size).toBeGreaterThan(0);
    const takesOnly = (type) => types.size === 1 && types.has(type);

    const law = fc.asyncProperty(jsonValues, async (value) => {
      const expected = await judge(value);
      const text = typeof value === 'string' && takesOnly('string') ? value : JSON.stringify(value);
      // A word has no type: the refused number 12 is also the string "12", and a list of one item.
      const hasOneReading =
        takesOnly(typeOf(value)) || (typeof value === 'object' && types.has(typeOf(value)));
      for (const name of Object.keys(forms)) {
        expect(resultOf(await session.invoke(name, { value }))).toEqual(expected);
        expect(await byMcp(name, value)).toEqual(expected);
        if (expected === 'refused' && !hasOneReading) continue;
        expect(resultOf(await session.execute([name, `--value=${text}`]))).toEqual(expected);
        expect(resultOf(await session.execute(`${name} --value=${quoted(text)}`))).toEqual(expected);
      }
    });
    await fc.assert(law, { examples: tricky.map((value) => [value]), numRuns: tricky.length + 15 });
  },
);

test('every listed schema is valid 2020-12', async () => {
  const { tools } = await client.listTools();
  expect(tools).toHaveLength(samples.length * 2);
  const ajv = new Ajv2020({ strict: false, validateFormats: false });
  for (const { inputSchema } of tools) ajv.compile(inputSchema);
});
