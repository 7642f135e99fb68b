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
