// A pipeline of components, run as a command. Every parameter in the tree is a flag:
//
//   pipeline count --path notes.txt --top 3 --min-length 4
//   pipeline count --reader-path notes.txt --steps-1-min-length 4
//   pipeline count --help
import { runCli } from '@virgule/cli';
import { component, listOf, toCommand } from '@virgule/components';
import { readText } from '@virgule/files';
import { t } from '@virgule/schema';
import { createStore } from '@virgule/store';

type Step = (words: string[]) => string[];

const Reader = component({
  name: 'Reader',
  params: { path: t.path({ only: 'files' }).describe('The text to read') },
  create: ({ path }) => ({ words: async () => (await readText(path)).match(/\p{L}+/gu) ?? [] }),
});

const Lowercase = component({
  name: 'Lowercase',
  create: (): Step => (words) => words.map((word) => word.toLowerCase()),
});

const DropShort = component({
  name: 'DropShort',
  params: { minLength: t.int({ min: 1 }).default(1).describe('The shortest word to keep') },
  create:
    ({ minLength }): Step =>
    (words) =>
      words.filter((word) => word.length >= minLength),
});

const Tally = component({
  name: 'Tally',
  summary: 'List the commonest words of a file, as they are written',
  params: { top: t.int({ min: 1 }).default(10).describe('How many words to list') },
  parts: { reader: Reader, steps: listOf<Step>() },
  create: ({ top, reader, steps }) => ({
    async run() {
      const words = steps.reduce<string[]>((kept, step) => step(kept), await reader.words());
      const counts = new Map<string, number>();
      for (const word of words) counts.set(word, (counts.get(word) ?? 0) + 1);
      const rows = Array.from(counts, ([word, count]) => ({ word, count }));
      return rows.sort((a, b) => b.count - a.count).slice(0, top);
    },
  }),
});

const Count = Tally.extend({
  name: 'Count',
  summary: 'List the commonest words of a file, ignoring case and short words',
  parts: { steps: [Lowercase, DropShort] },
  values: { minLength: 3 },
});

await runCli(
  createStore({ name: 'pipeline', version: '1.0.0', commands: [toCommand(Tally), toCommand(Count)] }),
);
