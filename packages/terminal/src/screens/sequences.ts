export const pasteMarks = { on: '\x1b[?2004h', off: '\x1b[?2004l' } as const;
/** The modes that a prompt needs: marked pastes, and the two ways of reporting keys such as Shift+Enter. */
export const keyboard = {
  on: `${pasteMarks.on}\x1b[>4;1m\x1b[>5u`,
  off: `\x1b[<u\x1b[>4m${pasteMarks.off}`,
} as const;
/** Sets aside kitty's way of reporting keys, whoever has asked for it. */
export const plainKeys = { on: '\x1b[>0u', off: '\x1b[<u' } as const;
export const focusReports = { on: '\x1b[?1004h', off: '\x1b[?1004l' } as const;
export const wheelReports = { on: '\x1b[?1000h\x1b[?1006h', off: '\x1b[?1006l\x1b[?1000l' } as const;
export const alternateScreen = { on: '\x1b[?1049h', off: '\x1b[?1049l' } as const;
export const autoWrap = { on: '\x1b[?7h', off: '\x1b[?7l' } as const;

export const cursor = { on: '\x1b[?25h', off: '\x1b[?25l' } as const;
/** Between these, a terminal shows nothing of what it is sent. */
export const synchronized = { on: '\x1b[?2026h', off: '\x1b[?2026l' } as const;

/** Asks the terminal what it is. */
export const identify = '\x1b[>c';
export const eraseRow = '\r\x1b[K';
/** It steps aside first, because tmux takes an erase from the top corner as a cue to save the whole window. */
export const eraseDown = `${eraseRow}\x1b[C\x1b[J\r`;

/** Moves down, or up for a negative count. */
export function moveRows(count: number): string {
  return count === 0 ? '' : `\x1b[${Math.abs(count)}${count < 0 ? 'A' : 'B'}`;
}

/** Goes to the start of a row, and to the next one if the cursor is in the middle of a child's last line. */
export function freshRow(width: number): string {
  return `${autoWrap.on}${' '.repeat(width)}${eraseRow}`;
}

/** Has the terminal show a change all at once, with no cursor darting about. */
export function atOnce(text: string, { isHidden }: { readonly isHidden?: boolean }): string {
  return synchronized.on + cursor.off + text + (isHidden ? '' : cursor.on) + synchronized.off;
}
