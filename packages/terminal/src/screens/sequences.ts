export const pasteMarks = { on: '\x1b[?2004h', off: '\x1b[?2004l' } as const;
/** The modes that a prompt needs: marked pastes, and the two ways of reporting keys such as Shift+Enter. */
export const keyboard = {
  on: `${pasteMarks.on}\x1b[>4;1m\x1b[>5u`,
  off: `\x1b[<u\x1b[>4m${pasteMarks.off}`,
} as const;
export const focusReports = { on: '\x1b[?1004h', off: '\x1b[?1004l' } as const;
export const wheelReports = { on: '\x1b[?1000h\x1b[?1006h', off: '\x1b[?1006l\x1b[?1000l' } as const;
export const alternateScreen = { on: '\x1b[?1049h', off: '\x1b[?1049l' } as const;
export const autoWrap = { on: '\x1b[?7h', off: '\x1b[?7l' } as const;

/** Clears the window and leaves the scrollback. */
export const clearWindow = '\x1b[H\x1b[2J';
export const eraseRow = '\r\x1b[K';
/** It steps aside first, because tmux takes an erase from the top corner as a cue to save the whole window. */
export const eraseDown = `${eraseRow}\x1b[C\x1b[J\r`;

/** Moves down, or up for a negative count. */
export function moveRows(count: number): string {
  return count === 0 ? '' : `\x1b[${Math.abs(count)}${count < 0 ? 'A' : 'B'}`;
}

/** Has the terminal show a change all at once, with no cursor darting about. */
export function atOnce(text: string): string {
  return `\x1b[?2026h\x1b[?25l${text}\x1b[?25h\x1b[?2026l`;
}
