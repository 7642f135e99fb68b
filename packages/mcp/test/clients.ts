import { fileURLToPath } from 'node:url';
import { Client } from '@modelcontextprotocol/client';
import { StdioClientTransport } from '@modelcontextprotocol/client/stdio';
import { Client as OldClient } from '@modelcontextprotocol/sdk/client/index.js';
import { StdioClientTransport as OldTransport } from '@modelcontextprotocol/sdk/client/stdio.js';
import { ToolListChangedNotificationSchema } from '@modelcontextprotocol/sdk/types.js';
import { expect, vi } from 'vitest';

export const program = fileURLToPath(new URL('fixtures/server.js', import.meta.url));
export const until = (check) => vi.waitFor(check, { timeout: 30_000 });

const identity = { name: 'test', version: '1.0.0' };

/** The 1.x SDK's client. */
async function connectOld(launch, onChange) {
  const transport = new OldTransport(launch);
  const client = new OldClient(identity);
  let protocol: string;
  transport.setProtocolVersion = (version) => {
    protocol = version;
  };
  client.setNotificationHandler(ToolListChangedNotificationSchema, onChange);
  await client.connect(transport);
  const call = (params, options) => client.callTool(params, undefined, options);
  return { client, transport, protocol, call };
}

/** The 2.x client, which hears of changes only by subscribing. */
async function connectNew(launch, onChange) {
  const transport = new StdioClientTransport(launch);
  const client = new Client(identity, { versionNegotiation: { mode: { pin: '2026-07-28' } } });
  client.setNotificationHandler('notifications/tools/list_changed', onChange);
  await client.connect(transport);
  await client.listen({ toolsListChanged: true });
  const call = async (params, options) => {
    const { _meta, ...result } = await client.callTool(params, options);
    return result;
  };
  return { client, transport, protocol: client.getNegotiatedProtocolVersion(), call };
}

const connectors = { '2025-11-25': connectOld, '2026-07-28': connectNew };
export const protocols = Object.keys(connectors);

/** Starts the fixture under the official client of a protocol. */
export async function connect(wanted, ...args) {
  const seen = { stderr: '', faults: [], changes: 0 };
  const launch = { command: process.execPath, args: [program, ...args], stderr: 'pipe' };
  const { client, transport, protocol, call } = await connectors[wanted](launch, () => void seen.changes++);
  transport.stderr.on('data', (data) => {
    seen.stderr += data;
  });
  client.onerror = (error) => seen.faults.push(error);
  return {
    client,
    seen,
    protocol,
    pid: transport.pid,
    call: (name, values, options) => call({ name, arguments: values }, options),
    names: async () => (await client.listTools()).tools.map(({ name }) => name),
    logged: (text) => until(() => expect(seen.stderr).toContain(text)),
  };
}
