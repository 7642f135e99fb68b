import type { Line } from '@virgule/parser';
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
