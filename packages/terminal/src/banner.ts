import type { Block, Session } from '@virgule/store';
import type { Keymap } from '../keys/keymap.js';

/** The app's name, version and summary, and how to begin. */
export function defaultBanner({ name, version, summary, prefix }: Session['store'], keymap: Keymap): Block {
  const commands = prefix ? `Type ${prefix}` : `Press ${keymap.label('complete')}`;
  const tips = `${commands} for commands · ${keymap.label('search-history')} history · ${keymap.label('delete-or-exit')} exit`;
  return {
    type: 'text',
    text: [
      { text: name, tone: 'strong' },
      { text: version ? ` ${version}` : '', tone: 'muted' },
      summary ? `  ${summary}` : '',
      { text: `\n${tips}\n`, tone: 'muted' },
    ],
  };
}
