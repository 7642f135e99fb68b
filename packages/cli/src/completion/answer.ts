import { type Completion, complete } from '@virgule/completers';
import { sanitize } from '@virgule/format/text';
import { tokenize } from '@virgule/parser';
import type { Session } from '@virgule/store';

/** The start of a path that the shell will expand: `$NAME/` or `${NAME}/`, alone or as a flag's value. */
const variableStart = /^(--[^=]+=)?\$(?:(\w+)|\{(\w+)\})\//;

/** How a word's start is typed, and what it stands for. Only exported variables are known here. */
function leadOf(word: string): { typed: string; expanded: string } {
  const [typed = '', flag = '', bare, braced] = variableStart.exec(word) ?? [];
  const value = process.env[bare ?? braced ?? ''];
  return value === undefined ? { typed: '', expanded: '' } : { typed, expanded: `${flag}${value}/` };
}

function expand(word: string): string {
  const { typed, expanded } = leadOf(word);
  return expanded + word.slice(typed.length);
}

/** The whole words that the last of `words` could become. One with a control character cannot be handed to a shell. */
async function wordsFor(session: Session, words: readonly string[]): Promise<Completion[]> {
  const argv = words.map(expand);
  const { typed, expanded } = leadOf(words.at(-1) ?? '');
  const { from, items } = await complete(session, argv, { limit: 1000 });
  const line = argv.join(' ');
  const start = line.length - (argv.at(-1)?.length ?? 0);
  return items.flatMap((item) => {
    const whole = line.slice(0, from) + (item.insert ?? item.value);
    // A text's completion may start in an earlier word, which has to stay as it is.
    const value = whole.startsWith(line.slice(0, start)) ? whole.slice(start) : undefined;
    const summary = item.summary && sanitize(item.summary.replace(/\s+/g, ' '));
    const isUsable = value?.startsWith(expanded) && !/\p{Cc}/u.test(value);
    return value && isUsable ? [{ ...item, value: typed + value.slice(expanded.length), summary }] : [];
  });
}

const escapers: Readonly<Record<string, (text: string) => string>> = {
  '"': (text) => text.replace(/["$`\\]/g, '\\$&').replaceAll('!', '"\\!"'),
  "'": (text) => text.replaceAll("'", "'\\''"),
};

/** Bash replaces only the part of a word after a `=`, `:` or open quote, and writes what it is given as it is. */
async function forBash(session: Session, line: string, replaced: string): Promise<string[]> {
  const read = (text: string): { argv: string[]; quote?: string } => {
    const { tokens, problems } = tokenize(text, { dialect: 'posix' });
    const argv = tokens.slice(1).map(({ value }) => value);
    return {
      argv: tokens.at(-1)?.end === text.length ? argv : [...argv, ''],
      quote: text[problems[0]?.span.start ?? -1],
    };
  };
  const { argv, quote = '' } = read(line);
  const kept = read(line.slice(0, line.length - replaced.length)).argv.at(-1) ?? '';
  const escaped =
    escapers[quote] ??
    ((text: string) =>
      text.replace(/^~\/|[^\p{L}\p{N}_./,+=:@%-]/gu, (char) => (char === '~/' ? char : `\\${char}`)));
  const items = (await wordsFor(session, argv)).filter(({ value }) => value.startsWith(argv.at(-1) ?? ''));
  // A variable stays as it was typed, for bash to expand.
  const plainEnd = Math.max(kept.length, leadOf(argv.at(-1) ?? '').typed.length);
  const words = items.map(({ value }) => value.slice(kept.length, plainEnd) + escaped(value.slice(plainEnd)));
  const only = items.length === 1 ? items[0] : undefined;
  // Bash closes an open quote itself, unless the word happens to end in that character.
  const closer = only && quote !== '' && words[0]?.endsWith(quote) ? quote : '';
  const kind = only?.partial ? ['partial'] : only && quote === '' ? ['whole'] : [];
  return [...kind, ...words.map((word) => `=${word}${closer}`)];
}

/** The lines that answer a completion script's request. */
export async function answer(session: Session, [shell, ...words]: readonly string[]): Promise<string[]> {
  if (shell === 'bash') return forBash(session, words[0] ?? '', words[1] ?? '');
  const items = await wordsFor(session, words);
  if (shell === 'fish') return items.map(({ value, summary }) => (summary ? `${value}\t${summary}` : value));
  const width = Math.min(30, Math.max(0, ...items.map(({ value }) => value.length)));
  return items.map(({ value, summary, partial }) =>
    [partial ? 'partial' : 'whole', value, summary ? `${value.padEnd(width)}  -- ${summary}` : value].join(
      '\t',
    ),
  );
}
