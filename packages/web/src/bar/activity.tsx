import type { Snapshot } from '@virgule/prompt';
import { type ReactNode, useEffect, useState } from 'react';
import { Progress } from '../blocks/progress.js';
import { numbered, Text } from '../blocks/text.js';

/** Work under way, and the lines that wait for it. */
export function Activity({ progress, queue }: Pick<Snapshot, 'progress' | 'queue'>): ReactNode {
  const [, setTicks] = useState(0);
  const isWorking = progress.length > 0;
  useEffect(() => {
    if (!isWorking) return;
    // The time that is shown moves on, even if the work says nothing.
    const timer = setInterval(() => setTicks((ticks) => ticks + 1), 1000);
    return () => clearInterval(timer);
  }, [isWorking]);

  if (!isWorking && queue.length === 0) return null;
  const unnamed = queue.length - queue.first.length;
  return (
    <div className="virgule-activity">
      {numbered(progress, (block) => (
        <Progress block={block} now={Date.now()} />
      ))}
      {numbered(queue.first, (line) => (
        <div className="virgule-queued" data-tone="muted">
          Next:{' '}
          <code>
            <Text of={line} />
          </code>
        </div>
      ))}
      {unnamed > 0 && <div data-tone="muted">and {unnamed} more</div>}
    </div>
  );
}
