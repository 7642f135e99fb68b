import { t } from '@virgule/schema';
import { runScript, scriptName } from '../scripts.js';
import { appCommand } from '../workspace.js';

export const run = appCommand({
  name: 'run',
  summary: 'Run a package.json script',
  category: 'Scripts',
  examples: ['run test -- --watch=false'],
  args: { script: scriptName, args: t.rest(t.string()).describe('Handed to the script') },
  async run({ script, args }, { state, ui, signal }) {
    const streams = { stdout: ui.stream(), stderr: ui.stream({ diagnostic: true }) };
    ui.progress(script);
    await runScript(state, [script, ...args], signal, (text, channel) => streams[channel].write(text));
  },
});
