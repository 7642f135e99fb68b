import type { MenuItem } from '@virgule/prompt';
import { type ReactNode, useLayoutEffect, useRef } from 'react';
import { numbered, Text } from '../blocks/text.js';
import type { CommandBarState } from '../state/use-command-bar.js';

/** The outline marks the selected item where there is no stylesheet, or colours are forced. */
const active = { 'data-active': true, style: { outline: '1px solid var(--virgule-outline, currentcolor)' } };

/** An item's value in runs, each of which was either typed or not. */
function piecesOf({ value, matches = [] }: MenuItem): { text: string; tone: string | undefined }[] {
  const pieces: { text: string; tone: string | undefined }[] = [];
  let place = 0;
  for (const character of value) {
    const tone = matches.includes(place) ? 'match' : undefined;
    const last = pieces.at(-1);
    if (last && last.tone === tone) last.text += character;
    else pieces.push({ text: character, tone });
    place += character.length;
  }
  return pieces;
}

export function Menu({
  menu,
  menuProps,
  optionProps,
}: Pick<CommandBarState, 'menu' | 'menuProps' | 'optionProps'>): ReactNode {
  const { items, selected } = menu;
  const list = useRef<HTMLDivElement>(null);

  useLayoutEffect(() => {
    if (selected >= 0) list.current?.children[selected]?.scrollIntoView?.({ block: 'nearest' });
    else if (list.current && items.length > 0) list.current.scrollTop = 0;
  }, [items, selected]);

  if (items.length === 0) return null;
  return (
    // A list that scrolls would otherwise be a stop for Tab.
    <div {...menuProps} ref={list} className="virgule-menu" tabIndex={-1}>
      {numbered(items, (item, index) => (
        <div {...optionProps(index)} {...(index === selected && active)}>
          {item.isTicked !== undefined && (
            <span className="virgule-tick" aria-hidden>
              {item.isTicked && '✓'}
            </span>
          )}
          <span className="virgule-option">
            <Text of={piecesOf(item)} />
          </span>{' '}
          <span data-tone="muted">
            <Text of={item.summary ?? ''} />
          </span>
        </div>
      ))}
    </div>
  );
}
