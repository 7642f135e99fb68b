import { cellWidth } from '@virgule/format/light';
import type { Action, Prompt } from '@virgule/prompt';
import type { Block, Session } from '@virgule/store';

/** The app's name, version and summary, and how to begin. What does not fit in `width` goes on a row of its own. */
export function defaultBanner(
  { name, version, summary, prefix }: Session['store'],
  keys: Pick<Prompt, 'keyFor'>,
  width: number,
): Block {
  const tip = (action: Action, meaning: string): string | undefined => {
    const key = keys.keyFor(action);
    return key && `${key} ${meaning}`;
  };
  const complete = tip('complete', 'for commands');
  const commands = prefix ? `Type ${prefix} for commands` : complete && `Press ${complete}`;
  const tips = [commands, tip('search-history', 'history'), tip('delete-or-exit', 'exit')].filter(Boolean);
  const fits = (text: string): boolean => cellWidth(text) <= width;
  const beforeSummary = fits(`${name} ${version ?? ''}  ${summary}`) ? '  ' : '\n';
  const betweenTips = fits(tips.join(' · ')) ? ' · ' : '\n';
  return {
    type: 'text',
    text: [
      { text: name, tone: 'strong' },
      { text: version ? ` ${version}` : '', tone: 'muted' },
      summary ? beforeSummary + summary : '',
      { text: `\n${tips.join(betweenTips)}\n`, tone: 'muted' },
    ],
  };
}
