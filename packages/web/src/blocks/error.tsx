import type { ErrorBlock } from '@virgule/store';
import type { ReactNode } from 'react';
import { keepSpaces, Text } from './text.js';

/** The line with its fault underlined, then the message, the hint and the usage. */
export function ErrorView({ block }: { readonly block: ErrorBlock }): ReactNode {
  const { error, line, origin } = block;
  const { code, message, hint, span, details } = error;
  return (
    <div className="virgule-error" data-code={code} style={keepSpaces}>
      {line !== undefined && span && span.end > span.start && (
        <div>
          <code>
            <Text of={line.slice(0, span.start)} />
            <u data-tone="invalid">
              <Text of={line.slice(span.start, span.end)} />
            </u>
            <Text of={line.slice(span.end)} />
          </code>
        </div>
      )}
      <Text
        of={[
          origin ? `${origin}: ` : '',
          { text: message, tone: code === 'cancelled' ? 'muted' : 'error' },
          hint ? `\n${hint}` : '',
          { text: details?.usage ? `\nUsage: ${details.usage}` : '', tone: 'muted' },
        ]}
      />
    </div>
  );
}
