import type { Snapshot } from '@virgule/prompt';
import type { RichText, Session } from '@virgule/store';
import { type CSSProperties, type ReactNode, useRef } from 'react';
import { Text } from '../blocks/text.js';
import { type CommandBarOptions, useCommandBar } from '../state/use-command-bar.js';
import { Activity } from './activity.js';
import { Buttons } from './buttons.js';
import { Field } from './field.js';
import { Hint } from './hint.js';
import { Menu } from './menu.js';
import { Output } from './output.js';

/** The props of `<CommandBar>`. */
export interface CommandBarProps<State = unknown> extends CommandBarOptions<State> {
  /** It is not closed when the bar goes. */
  readonly session: Session<State>;
  readonly placeholder?: string;
  readonly autoFocus?: boolean;
  /** Added to the outermost element, whose own class is `virgule`. */
  readonly className?: string;
}

const forScreenReaders: CSSProperties = {
  position: 'absolute',
  width: 1,
  height: 1,
  overflow: 'hidden',
  clipPath: 'inset(50%)',
};

function placeholderFor({ field, question }: Snapshot, forLine: string | undefined): string | undefined {
  if (question?.type === 'confirm') return 'y or n';
  if (question?.type === 'select') return 'Choose one';
  return field.kind === 'line' ? forLine : field.suggestion;
}

function drawPart(className: string, text: RichText | undefined): ReactNode {
  if (!text?.length) return null;
  return (
    <div className={className}>
      <Text of={text} />
    </div>
  );
}

/** A session's commands in a page: the output, and beneath it a text field with its menu and hints. */
export function CommandBar<State>(props: CommandBarProps<State>): ReactNode {
  const { session, placeholder, autoFocus, className, highlight } = props;
  const bar = useCommandBar(session, props);
  const { field, question, status, ended } = bar;
  const row = useRef<HTMLDivElement>(null);
  const focus = (): void => row.current?.querySelector<HTMLElement>('input, textarea')?.focus();
  return (
    <div className={className ? `virgule ${className}` : 'virgule'} style={{ position: 'relative' }}>
      {drawPart('virgule-header', status.header)}
      <Output entries={bar.output} highlight={highlight} />
      <Activity progress={bar.progress} queue={bar.queue} />
      <div className="virgule-composer">
        {drawPart('virgule-question', question?.message)}
        <Menu menu={bar.menu} menuProps={bar.menuProps} optionProps={bar.optionProps} />
        <Hint hint={bar.hint} hintProps={bar.hintProps} />
        <div className="virgule-row" ref={row}>
          {!question && (
            <label className="virgule-prompt" htmlFor={bar.inputProps.id}>
              <Text of={field.label} />
            </label>
          )}
          <Field
            field={field}
            inputProps={bar.inputProps}
            placeholder={ended ? 'The session has ended.' : placeholderFor(bar, placeholder)}
            autoFocus={autoFocus}
          />
          {!ended && (
            <Buttons
              question={question}
              busy={bar.busy}
              draft={bar.draft}
              send={bar.prompt.send}
              onPressed={focus}
            />
          )}
        </div>
      </div>
      <div className="virgule-status">
        {drawPart('virgule-status-left', status.left)}
        {drawPart('virgule-status-right', status.right)}
      </div>
      <div role="status" style={forScreenReaders}>
        {bar.announcement}
      </div>
    </div>
  );
}
