import type { Highlighter } from '@virgule/format/data';
import { memo, type NamedExoticComponent, type ReactNode } from 'react';
import type { OutputEntry } from '../state/transcript.js';
import { BlockView } from './block.js';
import { HighlighterContext } from './code.js';
import { Ansi, Guard, Markdown } from './late.js';
import { keepSpaces, Text } from './text.js';

/** The props of `<OutputEntryView>`. */
export interface OutputEntryViewProps {
  readonly entry: OutputEntry;
  /** Colours code, in place of the built-in highlighter. */
  readonly highlight?: Highlighter | undefined;
}

function Content({ entry }: { readonly entry: OutputEntry }): ReactNode {
  if (entry.type === 'block') return <BlockView block={entry.block} />;
  if (entry.type === 'line') {
    return (
      <div style={keepSpaces}>
        <Text of={[{ text: entry.prompt, tone: 'muted' }, ...entry.spans]} />
      </div>
    );
  }
  const { text, isOpen, format, tone } = entry;
  if (format === 'markdown') return <Markdown text={text} isOpen={isOpen} />;
  return (
    <div data-tone={tone} data-format={format} style={keepSpaces}>
      {format === 'ansi' ? <Ansi text={text} isOpen={isOpen} /> : <Text of={text} />}
    </div>
  );
}

function sourceOf(entry: OutputEntry): string | undefined {
  if (entry.type === 'stream') return entry.text;
  return entry.type === 'block' && entry.block?.type === 'markdown' ? entry.block.text : undefined;
}

/** Draws one entry of the output as HTML. Give it the entry's `id` as its key. */
export const OutputEntryView: NamedExoticComponent<OutputEntryViewProps> = /* @__PURE__ */ memo(
  function OutputEntryView({ entry, highlight }: OutputEntryViewProps): ReactNode {
    return (
      // A screen reader waits for the end of a busy stream, rather than read each piece.
      <div
        className="virgule-entry"
        data-type={entry.type}
        aria-busy={entry.type === 'stream' && entry.isOpen}
      >
        <HighlighterContext value={highlight}>
          <Guard source={sourceOf(entry)}>
            <Content entry={entry} />
          </Guard>
        </HighlighterContext>
      </div>
    );
  },
);
