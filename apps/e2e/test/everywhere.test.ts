import { existsSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { Client } from '@modelcontextprotocol/sdk/client/index.js';
import { StdioClientTransport } from '@modelcontextprotocol/sdk/client/stdio.js';
import { describe, expect, onTestFinished, test } from 'vitest';
import { email, expected, lines, table } from './everywhere-table.js';
import { project } from './project.js';
import { keys } from './terminal.js';

const program = fileURLToPath(new URL('fixtures/everywhere.js', import.meta.url));
const resultOf = (json) => json.error?.code ?? json;

describe('the same commands give the same values and error codes', () => {
  test('at the prompt', async () => {
    const { open, home } = project({}, program);
    const file = join(home, 'outcomes');
    const outcomes = () =>
      existsSync(file)
        ? readFileSync(file, 'utf8')
            .trimEnd()
            .split('\n')
            .map((line) => JSON.parse(line))
        : [];
    const terminal = open([], { env: { OUTCOMES: file } });
    await terminal.waitFor('everywhere>');
    // Enter would keep a single bad line for mending; pasted lines are all run.
    for (const [index, line] of lines.entries()) {
      terminal.paste(`/port\n${line}`);
      terminal.type(keys.enter);
      await terminal.waitFor(() => outcomes().length === index * 2 + 2);
    }
    expect(outcomes().filter((_, index) => index % 2)).toEqual(expected);
  });

  test('from argv', () => {
    const { run } = project({}, program);
    expect(table.map(([, argv]) => resultOf(JSON.parse(run([...argv, '--json']).stdout)))).toEqual(expected);
  });

  test('from a script', () => {
    const { stdout } = project({ 'all.vg': lines.join('\n') }, program).run([
      '--script',
      'all.vg',
      '--keep-going',
      '--json',
    ]);
    expect(
      stdout
        .trimEnd()
        .split('\n')
        .map((line) => resultOf(JSON.parse(line))),
    ).toEqual(expected);
  });

  test('as tool calls', async () => {
    const { cwd, env } = project({}, program);
    const client = new Client({ name: 'test', version: '1.0.0' });
    await client.connect(
      new StdioClientTransport({ command: process.execPath, args: [program, 'mcp'], cwd, env }),
    );
    onTestFinished(() => client.close());
    const results = await Promise.all(
      table.map(([, , [name, values]]) => client.callTool({ name, arguments: values })),
    );
    expect(results.map(({ structuredContent }) => resultOf(structuredContent))).toEqual(expected);
  });
});

test('configuration fields are global flags, and config shows where each value came from', () => {
  const { run } = project(
    { 'everywhere.toml': 'port = 1\n', '.env': 'EVERYWHERE_TOKEN=hunter2\n', 'in/other.json': { port: 4 } },
    program,
  );
  const port = (argv, env?) => run(['port', ...argv], '', env).stdout;
  expect([
    port([]),
    port([], { EVERYWHERE_PORT: '2' }),
    port(['--port', '3'], { EVERYWHERE_PORT: '2' }),
    port(['--config', 'in/other.json']),
    port(['--cwd', 'in']),
  ]).toEqual(['1\n', '2\n', '3\n', '4\n', '80\n']);
  expect(JSON.parse(run(['config', '--json']).stdout)).toEqual({
    port: { value: 1, source: 'everywhere.toml:1' },
    token: { value: '***', source: expect.stringContaining('.env:1') },
  });
  expect(run(['port'], '', { EVERYWHERE_PORT: 'x' })).toMatchObject({
    status: 1,
    stderr: expect.stringContaining('EVERYWHERE_PORT'),
  });
  expect(run(['--help'], '', { EVERYWHERE_PORT: 'x' }).stdout).toMatch(/--port <port> +Where to listen/);
  expect(run(['--token', 'hunter2', 'range', 'x']).stderr).not.toContain('hunter2');
});

test('a one-shot run loads neither React nor Ink, and plain types need no ajv even for a tool call', () => {
  const hooks = `import { appendFileSync } from 'node:fs';
    export function resolve(name, context, next) { appendFileSync('loaded', name + '\\n'); return next(name, context); }`;
  const register = "import { register } from 'node:module'; register('./hooks.mjs', import.meta.url);";
  const heavy = (argv, input?) => {
    const { run, cwd } = project({ 'hooks.mjs': hooks, 'register.mjs': register }, program);
    expect(run(argv, input, { NODE_OPTIONS: '--import ./register.mjs' }).status).toBe(0);
    const names = readFileSync(join(cwd, 'loaded'), 'utf8').split('\n');
    expect(names).toContain('@virgule/store');
    return [...new Set(names.flatMap((name) => /^(react|ink|@virgule\/ink|ajv)\b/.exec(name)?.[1] ?? []))];
  };
  const call = {
    jsonrpc: '2.0',
    id: 1,
    method: 'tools/call',
    params: { name: 'note', arguments: { text: 'x' } },
  };
  expect([
    heavy(['user', 'invite', email]),
    heavy(['--help']),
    heavy(['mcp'], `${JSON.stringify(call)}\n`),
  ]).toEqual([[], [], []]);
});
