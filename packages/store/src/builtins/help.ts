import { type Candidate, didYouMean, quoted, suggest, t } from '@virgule/schema';
import type { Session } from '../api/session.js';
import { failure } from '../base/failure.js';
import type { Declaration } from '../declare/declaration.js';
import { builtInCategory } from './category.js';

/** The words that can follow those of the query so far. */
function nextWords(session: Session, text: string, words: readonly string[]): Candidate[] {
  const before = words.at(-1) === text ? words.slice(0, -1) : words;
  const [keywords] = session.expected([...before, text]).offers;
  return [...(keywords?.candidates ?? [])];
}

function nothingFound(session: Session, query: string): Error {
  const names = session.commands().flatMap(({ name }) => [name, ...name.split(' ', 1)]);
  const candidates = suggest(query, names);
  return failure(`No command's name or help has ${quoted(query)} in it.`, {
    code: 'unknown-command',
    hint: didYouMean(candidates),
    details: { candidates },
  });
}

export const helpCommand = (): Declaration => ({
  name: 'help',
  aliases: ['?'],
  summary: 'List the commands, explain one, or search them',
  category: builtInCategory,
  builtIn: 'help',
  args: {
    topic: t
      .rest(t.string())
      .describe('A command, the start of a name, or words to look for')
      .complete(({ session, text, values }) =>
        nextWords(session as Session, text, (values.topic ?? []) as string[]),
      ),
  },
  runBuiltIn({ topic }, { session }, internals) {
    const query = (topic as string[]).join(' ');
    const help = internals.showHelp(query);
    if (help) return help;
    // The usual error would repeat the query.
    if (internals.holdsSecretLine())
      throw failure('Give help the name of a command, without its values.', { code: 'extra-argument' });
    throw nothingFound(session, query);
  },
});
