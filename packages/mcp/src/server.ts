import { type Tool as McpTool, type Progress, Server } from '@modelcontextprotocol/server';
import { errorOf, type Session, type Tool, toolsOf } from '@virgule/store';
import { callTool } from './call-tool.js';
import { resultWithin } from './result.js';

function mcpToolOf({ inputSchema, hints, ...described }: Tool): McpTool {
  return {
    ...described,
    inputSchema: inputSchema as McpTool['inputSchema'],
    annotations: {
      readOnlyHint: hints.readOnly,
      destructiveHint: hints.destructive,
      idempotentHint: hints.idempotent,
    },
  };
}

/** Logs a fault of the connection. */
export const reportTo =
  (session: Session) =>
  (thrown: unknown): void =>
    session.log.error(`MCP: ${errorOf(thrown).message}`);

/**
 * A server for a session's tools, in either protocol. It keeps the calls under way in `calls`. It is the low-level
 * `Server`, since the store does the validating and its list of tools is worked out afresh each time.
 */
export function serverFor(session: Session, calls: Set<Promise<unknown>>, resultLimit: number): Server {
  const { name, version = '0.0.0', summary } = session.store;
  const server = new Server(
    { name, version },
    { capabilities: { tools: { listChanged: true } }, instructions: summary },
  );
  const report = reportTo(session);
  const tools = toolsOf(session);

  /** The list as the client was last given it or told of it. */
  let known = JSON.stringify(tools.list());
  const list = (): McpTool[] => {
    const current = tools.list();
    known = JSON.stringify(current);
    return current.map(mcpToolOf);
  };
  let isDue = false;
  const announce = (): void => {
    isDue = false;
    if (!server.transport) return;
    const before = known;
    list();
    if (known !== before) server.sendToolListChanged().catch(report);
  };
  const announceSoon = (): void => {
    if (!isDue) queueMicrotask(announce);
    isDue = true;
  };
  const listeners = [session.on('command-added', announceSoon), session.on('command-removed', announceSoon)];
  server.onclose = () => {
    for (const stop of listeners) stop();
  };

  server.setRequestHandler('tools/list', () => ({ tools: list() }));
  server.setRequestHandler('tools/call', async ({ params }, { mcpReq }) => {
    const progressToken = mcpReq._meta?.progressToken;
    const onProgress =
      progressToken === undefined
        ? undefined
        : (progress: Progress) =>
            mcpReq
              .notify({ method: 'notifications/progress', params: { ...progress, progressToken } })
              .catch(report);
    const call = callTool(tools, {
      name: params.name,
      values: params.arguments,
      signal: mcpReq.signal,
      onProgress,
    });
    calls.add(call);
    const { outcome, transcript } = await call;
    calls.delete(call);
    if (!outcome.ok && 'cause' in outcome.error) {
      session.log.error(`The tool "${params.name}" failed.`, outcome.error.cause);
    }
    // No event tells of a changed condition, choice or computed child.
    announce();
    return resultWithin(resultLimit, outcome, transcript);
  });
  return server;
}
