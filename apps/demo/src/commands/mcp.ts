import { failure } from '@virgule/store';
import { appCommand } from '../workspace.js';

export const mcp = appCommand({
  name: 'mcp',
  summary: 'Serve the to-do and file commands as MCP tools',
  description:
    'Have an MCP client start "virgule mcp". The tools cannot read outside the folder that it starts in.',
  category: 'Console',
  async run(_, { session, state, signal }) {
    if (process.stdin.isTTY)
      throw failure('This is for an MCP client to start.', { hint: 'Give it the command: virgule mcp' });
    const { serveMcp } = await import('@virgule/mcp');
    await serveMcp(session.store, { state: { ...state, isConfined: true }, signal });
  },
});
