import { setImmediate as turn } from 'node:timers/promises';

/** What is typed into the menu. */
export const word = 'deployment';

/** Ten commands for each start of the word, so that every key changes every row of the menu. */
export const menuNames: readonly string[] = [...word].flatMap((_, at) =>
  [...'0123456789'].map((digit) => `${word.slice(0, at + 1)}-${digit}`),
);

export const summaryOf = (name: string): string => `Run the task ${name}`;

/** The eight rows of the menu for what has been typed after the slash. */
export const menuFor = (typed: string): string[] =>
  menuNames.filter((name) => name.startsWith(typed)).slice(0, 8);

export const outputLine = (index: number): string => `line ${index} of the output, as wide as a log record`;

const batchSize = 1000;

/** Hands over lines of output in batches, with a turn of the event loop after each. */
export async function produce(count: number, print: (lines: string[]) => unknown): Promise<void> {
  for (let from = 0; from < count; from += batchSize) {
    await print(Array.from({ length: Math.min(batchSize, count - from) }, (_, at) => outputLine(from + at)));
    await turn();
  }
}

const section = (n: number): string => `## Step ${n}

The **cache** for step ${n} is keyed by \`path\`, so a *rename* misses it. See [the notes](https://example.com/${n}) for
why, and what else was tried before this.

- Read the file once
- Compare its hash with the last one

\`\`\`ts
const total${n} = items.filter((item) => item.size > ${n}).length;
\`\`\`

| name | size |
| --- | --- |
| part-${n} | ${n * 7} |

`;

/** The last words of every answer. */
export const lastWords = 'That is all of it.';

/** An answer such as a model gives, of about this many characters. */
export function markdownOf(size: number): string {
  let text = '';
  for (let n = 1; text.length < size; n++) text += section(n);
  return `${text}${lastWords}\n`;
}

export const pieceLength = 20;

/** Hands an answer over in pieces, with `pause` after each: by default a turn of the event loop. */
export async function streamMarkdown(
  size: number,
  write: (piece: string) => void,
  pause: () => Promise<unknown> = turn,
): Promise<void> {
  const text = markdownOf(size);
  for (let at = 0; at < text.length; at += pieceLength) {
    write(text.slice(at, at + pieceLength));
    await pause();
  }
}
