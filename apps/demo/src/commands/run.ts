import { t } from '@virgule/schema';
import { runScript, scriptName } from '../scripts.js';
import { appCommand } from '../workspace.js';

export const run = appCommand({
  name: 'run',
  summary: 'Run a package.json script',
  category: 'Scripts',
  examples: ['run test -- --watch=false'],
  args: { script: scriptName, args: t.rest(t.string()).describe('Handed to the script') },
  async run({ script, args }, context) {
    const { ui } = context;
    const streams = {
      stdout: ui.stream({ format: 'ansi' }),
      stderr: ui.stream({ format: 'ansi', diagnostic: true }),
    };
    ui.progress(script);
    await runScript(context, [script, ...args], {
      onOutput: (text, channel) => streams[channel].write(text),
      hasColor: ui.size !== undefined && !process.env.NO_COLOR,
    });
  },
});
