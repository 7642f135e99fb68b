import { once } from 'node:events';
import { createServer } from 'node:http';
import { json } from 'node:stream/consumers';
import { onTestFinished, vi } from 'vitest';

/** A server on loopback that speaks OpenAI's chat completions protocol. The test writes each answer, piece by piece. */
export async function modelServer(models: string[]) {
  const waiting = [];
  const server = createServer(async (request, response) => {
    if (request.url === '/v1/models')
      response
        .setHeader('content-type', 'application/json')
        .end(JSON.stringify({ object: 'list', data: models.map((id) => ({ id })) }));
    else if (request.url === '/v1/chat/completions')
      waiting.push({ body: await json(request), request, response });
    else response.writeHead(404).end('No such path');
  });
  await once(server.listen(0, '127.0.0.1'), 'listening');
  onTestFinished(() => void server.close().closeAllConnections());

  return {
    url: `http://127.0.0.1:${server.address().port}/v1`,
    /** The next request for a completion, and the ways to answer it. */
    async next() {
      const { body, request, response } = await vi.waitUntil(() => waiting.shift(), {
        timeout: 30_000,
        interval: 5,
      });
      response.writeHead(200, { 'content-type': 'text/event-stream' });
      const send = (delta, finish_reason = null) =>
        response.write(
          `data: ${JSON.stringify({ object: 'chat.completion.chunk', choices: [{ index: 0, delta, finish_reason }] })}\n\n`,
        );
      const end = (reason = 'stop') => {
        send({}, reason);
        response.end('data: [DONE]\n\n');
      };
      return {
        body,
        headers: request.headers,
        closed: once(response, 'close'),
        say: (content) => send({ content }),
        end,
        /** Ends the answer with a tool call, whose arguments come a few characters at a time. */
        call(name, values) {
          send({
            tool_calls: [
              { index: 0, id: `call_${name}`, type: 'function', function: { name, arguments: '' } },
            ],
          });
          for (const piece of JSON.stringify(values).match(/.{1,5}/g))
            send({ tool_calls: [{ index: 0, function: { arguments: piece } }] });
          end('tool_calls');
        },
      };
    },
  };
}
