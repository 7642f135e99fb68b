import { createHash } from 'node:crypto';
import type { Benchmark, Row } from '../harness/benchmark.js';
import { launchProbed } from '../harness/probed.js';
import { program } from '../harness/programs.js';
import { range } from '../harness/sample.js';
import { count, size } from '../harness/units.js';

/** Over 50,000 commands or keys, this is ten bytes for each. */
const mostGrowth = 500_000;
/** With `/note ` and Enter, a line is 50 keys. */
const textLength = 43;
const keysInLine = 50;
const linesAtOnce = 100;

const textOf = (note: number): string =>
  createHash('sha256').update(String(note)).digest('hex').slice(0, textLength);

/** Runs commands and then types keys, `burst` at a time, waiting until each burst has been drawn. */
function session(name: string, label: string, burst: number): Benchmark {
  return async ({ folder, pick }) => {
    const total = pick(100_000, 1000);
    const { terminal, read } = await launchProbed(['--expose-gc', program(name)], folder);
    let notes = 0;
    const answered = () => terminal.written(`Note ${notes} has ${textLength} characters.`);

    const enterLines = async (): Promise<void> => {
      terminal.type(range(linesAtOnce, () => `/note ${textOf(++notes)}\r`).join(''));
      await answered();
    };
    const typeLine = async (): Promise<void> => {
      const line = `/note ${textOf(++notes)}`;
      for (let at = 0; at < line.length; at += burst) {
        terminal.type(line.slice(at, at + burst));
        const words = line.slice(0, at + burst).split(' ');
        await terminal.written(words.at(-1) as string);
      }
      terminal.type('\r');
      await answered();
    };
    const watch = async (work: string, steps: number, step: () => Promise<void>): Promise<Row> => {
      const half = async (): Promise<number> => {
        for (let done = 0; done < steps / 2; done++) await step();
        return (await read()).memory;
      };
      const [start, middle, end] = [(await read()).memory, await half(), await half()];
      const figures = [start, middle, end, end - middle, mostGrowth].map(size);
      return { cells: [`${label}: ${count(total)} ${work}`, ...figures], holds: end - middle <= mostGrowth };
    };

    return [
      await watch('commands', total / linesAtOnce, enterLines),
      await watch(
        `keys, ${burst === 1 ? 'each drawn' : `drawn ${burst} at a time`}`,
        total / keysInLine,
        typeLine,
      ),
    ];
  };
}

export const terminal = session('shell-terminal', '`@virgule/terminal`', 1);
export const renderer = session('shell-virgule', 'the Ink renderer', 5);
export const embedded = session('shell-embedded', '`<Shell>` in an Ink app', 10);
