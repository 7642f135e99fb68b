import type { Action, Prompt } from '@virgule/prompt';
import type { Block, Session } from '@virgule/store';

/** The app's name, version and summary, and how to begin. */
export function defaultBanner(
  { name, version, summary, prefix }: Session['store'],
  keys: Pick<Prompt, 'keyFor'>,
): Block {
  const tip = (action: Action, meaning: string): string | undefined => {
    const key = keys.keyFor(action);
    return key && `${key} ${meaning}`;
  };
  const complete = tip('complete', 'for commands');
  const commands = prefix ? `Type ${prefix} for commands` : complete && `Press ${complete}`;
  const tips = [commands, tip('search-history', 'history'), tip('delete-or-exit', 'exit')]
    .filter(Boolean)
    .join(' · ');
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
