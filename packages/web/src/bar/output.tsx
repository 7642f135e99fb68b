import type { Highlighter } from '@virgule/format/data';
import { type ReactNode, useEffect, useRef } from 'react';
import { OutputEntryView } from '../blocks/output-entry.js';
import type { OutputEntry } from '../state/transcript.js';

/** Within this many pixels of its end, the output counts as scrolled to the end. */
const slack = 8;

interface OutputProps {
  readonly entries: readonly OutputEntry[];
  readonly highlight: Highlighter | undefined;
}

/** The log. It follows new output unless the user has scrolled back, and again once they enter a line. */
export function Output({ entries, highlight }: OutputProps): ReactNode {
  const log = useRef<HTMLDivElement>(null);
  const lastLine = entries.findLast(({ type }) => type === 'line')?.id;

  // Each entered line starts the following afresh.
  useEffect(() => {
    const element = log.current;
    // Test environments such as jsdom have no layout to observe.
    if (!element?.firstElementChild || typeof ResizeObserver === 'undefined') return;
    let follows = true;
    let top = 0;
    const noteScroll = (): void => {
      const isAtEnd = element.scrollHeight - element.clientHeight - element.scrollTop <= slack;
      follows = isAtEnd || (follows && element.scrollTop >= top);
      top = element.scrollTop;
    };
    const observer = new ResizeObserver(() => {
      if (follows) element.scrollTop = element.scrollHeight;
      top = element.scrollTop;
    });
    observer.observe(element);
    observer.observe(element.firstElementChild);
    element.addEventListener('scroll', noteScroll);
    return () => {
      observer.disconnect();
      element.removeEventListener('scroll', noteScroll);
    };
  }, [lastLine]);

  const isEmpty = entries.length === 0;
  return (
    <div
      ref={log}
      className="virgule-output"
      role="log"
      aria-label="Output"
      tabIndex={isEmpty ? undefined : 0}
    >
      <div>
        {entries.map((entry) => (
          <OutputEntryView key={entry.id} entry={entry} highlight={highlight} />
        ))}
      </div>
    </div>
  );
}
