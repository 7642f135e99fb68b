import { t } from '@virgule/schema';
import type { TextStream } from '@virgule/store';
import { runScript, scriptName } from '../scripts.js';
import { appCommand } from '../workspace.js';

/** Output that has been shown stays, so a line that a script redraws with a carriage return becomes a new line. */
function byLines(stream: TextStream): (text: string) => void {
  let afterReturn = false;
  return (text) => {
    stream.write((afterReturn ? text.replace(/^\n/, '') : text).replace(/\r\n?/g, '\n'));
    afterReturn = text.endsWith('\r');
  };
}

export const run = appCommand({
  name: 'run',
  summary: 'Run a package.json script',
  category: 'Scripts',
  examples: ['run test -- --watch=false'],
  args: { script: scriptName, args: t.rest(t.string()).describe('Handed to the script') },
  async run({ script, args }, context) {
    const { ui } = context;
    const streams = { stdout: byLines(ui.stream()), stderr: byLines(ui.stream({ diagnostic: true })) };
    ui.progress(script);
    await runScript(context, [script, ...args], { onOutput: (text, channel) => streams[channel](text) });
  },
});
