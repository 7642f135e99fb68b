import { t } from '@virgule/schema';
import { command, createStore, type Store } from '@virgule/store';
import { Command, InvalidArgumentError } from 'commander';
import { range } from '../harness/sample.js';

/** What a handler was called with, and which command's it was. */
export interface Call {
  readonly index: number;
  readonly message: string;
  readonly region: string;
  readonly count: number;
  readonly force: boolean;
}

export type Handler = (call: Call) => void;

export const nameOf = (index: number): string => `deploy-${String(index).padStart(5, '0')}`;

/** A line with a quoted value and three flags, and the call that it should lead to. */
export function lineFor(index: number, count: number): { line: string; call: Call } {
  const call = { index, message: `release ${count} is ready`, region: 'eu-west', count, force: true };
  return { line: `${nameOf(index)} "${call.message}" --region eu-west --count ${count} --force`, call };
}

/** A store with this many commands. Each declares its own types, as each does in the peers. */
export function virgule(size: number, handle: Handler): Store {
  const commands = range(size, (index) =>
    command({
      name: nameOf(index),
      summary: 'Deploy a release',
      args: { message: t.string().describe('What changed') },
      flags: {
        region: t.string().default('local').describe('Where to'),
        count: t.int().default(1).describe('How many'),
        force: t.boolean().describe('Skip the checks'),
      },
      run: ({ message, region, count, force }) => handle({ index, message, region, count, force }),
    }),
  );
  return createStore({ name: 'bench', commands });
}

function toInteger(text: string): number {
  const value = Number.parseInt(text, 10);
  if (Number.isNaN(value)) throw new InvalidArgumentError('Not a number.');
  return value;
}

/** The same commands on commander. */
export function commander(size: number, handle: Handler): Command {
  const app = new Command('bench').exitOverride();
  for (let index = 0; index < size; index++) {
    app
      .command(nameOf(index))
      .description('Deploy a release')
      .argument('<message>', 'What changed')
      .option('--region <name>', 'Where to', 'local')
      .option('--count <number>', 'How many', toInteger, 1)
      .option('--force', 'Skip the checks')
      .action((message, { region, count, force }) => handle({ index, message, region, count, force }));
  }
  return app;
}
