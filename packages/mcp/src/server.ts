import { Server } from '@modelcontextprotocol/sdk/server/index.js';
import { CallToolRequestSchema, ListToolsRequestSchema } from '@modelcontextprotocol/sdk/types.js';
import { errorOf, type Session } from '@virgule/store';
import { callTool } from './call-tool.js';
import { Toolbox } from './toolbox.js';

/** A server for a session's tools. It keeps the calls under way in `calls`, and adds to `undo` what ends its listening. */
export function serverFor(session: Session, calls: Set<Promise<unknown>>, undo: (() => unknown)[]): Server {
  const { name, version = '0.0.0', summary } = session.store;
  const server = new Server(
    { name, version },
    { capabilities: { tools: { listChanged: true } }, instructions: summary },
  );
  const toolbox = new Toolbox(session);
  const report = (thrown: unknown): void => session.log.error(`MCP: ${errorOf(thrown).message}`);
  let isDue = false;
  const announce = (): void => {
    isDue = false;
    if (server.transport && toolbox.hasChanged()) server.sendToolListChanged().catch(report);
  };
  const announceSoon = (): void => {
    if (!isDue) queueMicrotask(announce);
    isDue = true;
  };
  undo.push(session.on('command-added', announceSoon), session.on('command-removed', announceSoon));
  server.onerror = report;
  server.oninitialized = () => void toolbox.list();
  server.setRequestHandler(ListToolsRequestSchema, () => ({ tools: toolbox.list() }));
  server.setRequestHandler(CallToolRequestSchema, async ({ params }, { signal, sendNotification }) => {
    const progressToken = params._meta?.progressToken;
    const call = callTool(toolbox, {
      name: params.name,
      values: params.arguments,
      signal,
      onProgress:
        progressToken === undefined
          ? undefined
          : (progress) =>
              sendNotification({
                method: 'notifications/progress',
                params: { ...progress, progressToken },
              }).catch(report),
    });
    calls.add(call);
    try {
      return await call;
    } finally {
      calls.delete(call);
      // No event tells of a changed condition, choice or computed child.
      announce();
    }
  });
  return server;
}
