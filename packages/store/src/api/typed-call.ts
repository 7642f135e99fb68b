/** How a command was called. Its secrets are masked. */
export interface TypedCall {
  /** The command's whole name; empty for the text handler. */
  readonly name: string;
  /** The whole line, with any other commands of its chain; nothing for `invoke`. */
  readonly line: string | undefined;
  /** The words after the name, without their quotes. Flags and `--` are among them. */
  readonly words: readonly string[];
  /** How many positional values stood before a `--`; nothing if there was none. */
  readonly valuesBeforeDashes: number | undefined;
}
