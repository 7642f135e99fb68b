/** Clears the window and leaves the scrollback. */
export const clearWindow = '\x1b[H\x1b[2J';

/** Asks the terminal to put text on the clipboard (OSC 52), which works over SSH too. */
export function copyToClipboard(text: string): string {
  return `\x1b]52;c;${Buffer.from(text).toString('base64')}\x07`;
}
