import { type Binding, createSignature, type Line } from '@virgule/parser';
import { t } from '@virgule/schema';
import type { CommandError } from '../api/errors.js';
import { errorOf, refusal } from '../base/failure.js';
import type { TextHandler } from '../declare/declaration.js';
import type { Frame } from '../tree/frame.js';
import type { Grammar } from './grammar.js';
import { matchLine, newAliasBudget, withoutPrefix } from './match.js';

/** The innermost entered scope that has a say in free text. A mode has its own handler or none. */
const textScopeOf = ({ scopes }: Grammar): Frame | undefined =>
  scopes.stack.findLast(({ entry }) => entry.kind === 'mode' || entry.declared.onText);

/** What would take free text where the session stands. */
export const activeTextHandler = (grammar: Grammar): TextHandler =>
  textScopeOf(grammar)?.entry.declared ?? grammar.syntax.textHandler;

/** The handler that takes a line, if the line is free text rather than a command. */
export function textHandlerFor(grammar: Grammar, line: Line): TextHandler | undefined {
  const { syntax } = grammar;
  const handler = activeTextHandler(grammar);
  const head = handler.onText && !line.isArgv ? line.wordAt(0) : undefined;
  if (!head || head.start === head.end) return undefined;
  // The way out of a scope must not depend on knowing the prefix.
  if (textScopeOf(grammar) && /^\s*(exit|quit)\s*$/.test(line.text)) return undefined;

  const first = withoutPrefix(grammar, line, head);
  const hasPrefix = first !== head;
  // A second slash makes it a path, as in "/etc/hosts is odd".
  if (hasPrefix) return first?.value.includes('/') ? handler : undefined;
  const mayBeRoute = head.value[0] === '@';
  if (syntax.prefix !== '' && !mayBeRoute) return handler;
  const isRouteBeingTyped = mayBeRoute && line.options.cursor === head.end && !handler.completeText;
  if (isRouteBeingTyped) return undefined;
  const startsWithName = matchLine(grammar, line, 0, newAliasBudget()).stages.length > 1;
  return startsWithName ? undefined : handler;
}

/** Asks a handler whether a text is ready for it. If it is not, or the handler fails to say, the text may not run. */
export function checkComplete(
  { isComplete }: TextHandler,
  text: string,
): { readonly isUnfinished?: boolean; readonly fault?: CommandError } {
  try {
    if (!isComplete) return {};
    if (isComplete(text)) return { isUnfinished: false };
    return {
      isUnfinished: true,
      fault: refusal({ code: 'syntax', message: 'The statement is unfinished.' }),
    };
  } catch (thrown) {
    return { fault: errorOf(thrown) };
  }
}

/** Reads argv as one text with global flags around it, if the app takes it so and it names no command. */
export function bindArgvText(grammar: Grammar, line: Line): Binding | undefined {
  const { textFromArgv, prefix } = grammar.syntax;
  // With a cursor, a shell is completing what may be the start of a command's name.
  if (!textFromArgv || !line.isArgv || line.options.cursor !== undefined) return undefined;
  if (!activeTextHandler(grammar).onText) return undefined;
  const { stages, last, tie } = matchLine(grammar, line, 0, newAliasBudget());
  if (stages.length > 1 || tie || !last.word) return undefined;
  const { start, value } = last.word;
  // A mistyped flag or command is refused, rather than passed on as text.
  const isFlag = value !== '--' && /^-\S+$/.test(value);
  const hasPrefix =
    prefix !== '' && [start - prefix.length, start].some((at) => at >= 0 && line.text.startsWith(prefix, at));
  if (isFlag || (hasPrefix && !value.includes('/', 1))) return undefined;
  const binding = createSignature({ args: { text: t.text() } }).bind(line, { outer: grammar.globalFlags });
  return binding.help || binding.problems.length > 0 ? undefined : binding;
}
