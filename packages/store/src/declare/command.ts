import { t } from '@virgule/schema';
import type { DeclareCommand, RawOptions } from '../api/command-options.js';
import type { Command } from '../api/members.js';
import type { Empty } from '../api/needs.js';
import type { Context } from '../api/session.js';
import type { Declaration } from './declaration.js';
import { withShape } from './shape.js';

const declare = (options: object): Command => withShape(Object.assign({}, options) as Declaration) as Command;

/** Declares a command. Throws if the declaration cannot work. */
export const command: DeclareCommand<Empty> = /* @__PURE__ */ Object.assign(declare, {
  raw: ({ run, ...options }: RawOptions<Empty, never>): Command =>
    declare({
      ...options,
      args: { positionals: t.rest(t.string()) },
      flags: { options: t.pairs() },
      gather: 'options',
      run: (values: { positionals: string[]; options: Record<string, string> }, context: Context) =>
        run(values.positionals, values.options, context),
    }),
  for: () => command,
}) as DeclareCommand<Empty>;
