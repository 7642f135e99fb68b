import type { ReactNode } from 'react';
import { Text } from '../blocks/text.js';
import type { CommandBarState } from '../state/use-command-bar.js';

/** The signature, with the parameter at the cursor in bold, and the problem or what that parameter takes. */
export function Hint({ hint, hintProps }: Pick<CommandBarState, 'hint' | 'hintProps'>): ReactNode {
  if (!hint) return null;
  const { kind, message, signature } = hint;
  return (
    <div {...hintProps} className="virgule-hint" data-kind={kind}>
      {signature && (
        <div>
          <code>
            <Text of={signature.before} />
            <b>
              <Text of={signature.current} />
            </b>
            <Text of={signature.after} />
          </code>
        </div>
      )}
      <div>
        <Text of={message} />
      </div>
    </div>
  );
}
