import { type CSSProperties, type ReactNode, type SyntheticEvent, useLayoutEffect, useRef } from 'react';
import { numbered } from '../blocks/text.js';
import type { CommandBarState } from '../state/use-command-bar.js';

// The native field lies over a coloured copy of its text, and its own letters are clear. These styles hold the two
// together, so they are not left to the optional stylesheet.
const frame: CSSProperties = { position: 'relative', fontVariantLigatures: 'none', fontKerning: 'none' };
const overlay: CSSProperties = {
  position: 'absolute',
  inset: 0,
  width: '100%',
  height: '100%',
  boxSizing: 'border-box',
  margin: 0,
  padding: 0,
  border: 0,
  borderRadius: 0,
  overflow: 'hidden',
  resize: 'none',
  background: 'none',
  color: 'inherit',
  font: 'inherit',
  letterSpacing: 'inherit',
  wordSpacing: 'inherit',
};

interface FieldProps extends Pick<CommandBarState, 'field' | 'inputProps'> {
  readonly placeholder: string | undefined;
  readonly autoFocus: boolean | undefined;
}

/** An `<input>`, or a `<textarea>` while the text has several lines. */
export function Field({ field, inputProps, placeholder, autoFocus }: FieldProps): ReactNode {
  const copy = useRef<HTMLDivElement>(null);
  const isMultiline = field.text.includes('\n');
  const { type, ...shared } = inputProps;
  const follow = ({ scrollLeft }: Element): void => {
    if (copy.current) copy.current.scrollLeft = scrollLeft;
  };
  useLayoutEffect(() => {
    // By the next frame the browser has brought the caret into view.
    const frameId = requestAnimationFrame(() => follow(copy.current?.nextElementSibling ?? document.body));
    return () => cancelAnimationFrame(frameId);
  });
  const props = {
    ...shared,
    placeholder,
    autoFocus,
    style: { ...overlay, WebkitTextFillColor: field.text === '' ? undefined : 'transparent' },
    onScroll: (event: SyntheticEvent) => follow(event.currentTarget),
  };
  return (
    <div className="virgule-field" style={frame}>
      <div
        ref={copy}
        aria-hidden
        style={{
          overflow: 'hidden',
          whiteSpace: isMultiline ? 'pre-wrap' : 'pre',
          overflowWrap: 'break-word',
        }}
      >
        {numbered([...field.before, ...field.after], ({ text, tone }) =>
          tone === 'invalid' ? <u data-tone={tone}>{text}</u> : <span data-tone={tone}>{text}</span>,
        )}
        {field.text !== '' && (
          <span data-tone="suggestion" style={{ opacity: 0.7 }}>
            {field.suggestion}
          </span>
        )}{' '}
      </div>
      {isMultiline ? <textarea {...props} /> : <input {...props} type={type} />}
    </div>
  );
}
