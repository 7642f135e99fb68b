import { type Highlighter, highlightWith } from '@virgule/format/data';
import type { PromptView, Span } from '@virgule/prompt';
import { failure } from '@virgule/store';
import type { Transcript } from './transcript.js';

/** What a prompt needs from its view, for a page. A page has no regions, so they share the one output. */
export function createView(transcript: Transcript, highlight: Highlighter | undefined): PromptView {
  return {
    show: (block) => void transcript.add({ type: 'block', block }),
    stream: (options) => transcript.stream(options),
    echo(prompt, spans) {
      if (spans.length > 0) transcript.add({ type: 'line', prompt, spans });
    },
    clear: () => transcript.clear(),
    highlight: (text, language) => highlightWith(highlight, text, language) as readonly Span[],
    handOver: () =>
      Promise.reject(
        failure('handOver needs a terminal, and a web page has none.', {
          hint: 'Run the command at a terminal.',
        }),
      ),
    copy(text) {
      // Only a secure page has a clipboard, and the browser may still refuse it.
      const written = navigator.clipboard?.writeText(text);
      written?.catch(() => {
        const block = { type: 'text', text: 'The browser refused to copy the text.', tone: 'error' } as const;
        transcript.add({ type: 'block', block });
      });
      return written !== undefined;
    },
  };
}
