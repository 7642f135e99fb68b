import { execFile } from 'node:child_process';
import { once } from 'node:events';
import { mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { createServer } from 'node:http';
import type { AddressInfo } from 'node:net';
import { tmpdir } from 'node:os';
import { join, resolve } from 'node:path';
import { json } from 'node:stream/consumers';
import { promisify } from 'node:util';
import { expect, onTestFinished, test } from 'vitest';

const run = promisify(execFile);

/** Starts a server that answers each message by saying it back, and gives its address. */
async function startEchoServer(): Promise<string> {
  const server = createServer(async (request, response) => {
    const { messages } = (await json(request)) as { messages: { content: string }[] };
    const chunk = { choices: [{ delta: { content: `You said: ${messages.at(-1)?.content}` } }] };
    response.setHeader('content-type', 'text/event-stream');
    response.end(`data: ${JSON.stringify(chunk)}\n\ndata: [DONE]\n\n`);
  });
  await once(server.listen(0, '127.0.0.1'), 'listening');
  onTestFinished(() => void server.close());
  return `http://127.0.0.1:${(server.address() as AddressInfo).port}/v1`;
}

test('a message reaches the server with the file that it mentions', { timeout: 60_000 }, async () => {
  await run(process.execPath, ['build.js']);
  const home = mkdtempSync(join(tmpdir(), 'my-app-'));
  onTestFinished(() => rmSync(home, { recursive: true }));
  writeFileSync(join(home, 'plan.txt'), 'Buy tea.');

  const env = { HOME: home, LOCALAPPDATA: home, CHAT_URL: await startEchoServer(), CHAT_MODEL: 'echo' };
  const { stdout } = await run(process.execPath, [resolve('dist/my-app.mjs'), 'Read @plan.txt'], {
    cwd: home,
    env,
  });
  expect(stdout).toContain('You said: Read @plan.txt');
  expect(stdout).toContain('Buy tea.');
});
