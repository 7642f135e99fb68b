import { progressFigures } from '@virgule/format/data';
import type { ProgressBlock } from '@virgule/store';
import type { ReactNode } from 'react';
import { Text } from './text.js';

/** A bar with its figures at the time `now`. With no total the bar is indeterminate. */
export function Progress({ block, now }: { readonly block: ProgressBlock; readonly now: number }): ReactNode {
  const { share, count, time } = progressFigures(block, now);
  return (
    <div className="virgule-progress">
      <span>
        <Text of={block.label} />
      </span>{' '}
      <span data-tone="muted">{[count, time].filter(Boolean).join(' · ')}</span>{' '}
      <progress value={share} aria-label={block.label} />
    </div>
  );
}
