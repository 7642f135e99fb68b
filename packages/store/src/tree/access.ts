import type { Declaration } from '../declare/declaration.js';
import { joinNames, wordsOf } from '../declare/names.js';
import type { Environment } from './environment.js';
import type { Frame } from './frame.js';
import { contextAt, type Stack } from './stack.js';
import { canRun, type Target } from './target.js';

/** Why a target cannot run: it is outside the mode, a `when` is false, or a scope's `allow` leaves it out. */
export type Denial =
  | { readonly reason: 'outside-mode' }
  | { readonly reason: 'condition' }
  | { readonly reason: 'allow-list'; readonly scope: Frame };

const isWithin = (name: string, scope: string): boolean => name === scope || name.startsWith(`${scope} `);

function conditionHolds(
  environment: Environment,
  { when }: Declaration,
  frame: Frame | undefined,
  stack?: Stack,
): boolean {
  try {
    return !when || Boolean(when(contextAt(environment, frame, stack)));
  } catch {
    return false;
  }
}

/** How a scope's allow-list covers a command or scope: all of it, only some command in it, or not at all. */
function coverage(scope: Frame, { entry, name }: Pick<Target, 'entry' | 'name'>): 'all' | 'some' | 'none' {
  const { allow } = scope.entry.declared;
  if (!allow || entry === scope.entry) return 'all';
  const ownName = isWithin(name, scope.name) ? name.slice(scope.name.length + 1) : name;
  const allowed = allow.map((given) => wordsOf(given).join(' '));
  if (allowed.some((one) => isWithin(ownName, one))) return 'all';
  return allowed.some((one) => isWithin(one, ownName)) ? 'some' : 'none';
}

/** A group that does nothing itself may be passed through, on the way to a command that is allowed. */
function allows(scope: Frame, target: Target): boolean {
  const covered = coverage(scope, target);
  return covered === 'all' || (covered === 'some' && !canRun(target));
}

/** Whether it is an app's own `help` or `exit`: at the top, or directly in a scope that it stands in. */
function isOwnHelpOrExit({ entry, name, frame, stack }: Target): boolean {
  const limiting = frame.chain.filter((scope) => scope.entry.declared.allow);
  const hosts = ['', ...[...stack, ...limiting].map((scope) => scope.name)];
  const isIn = (host: string): boolean =>
    name === joinNames(host, 'help') || name === joinNames(host, 'exit');
  return entry.kind === 'command' && hosts.some(isIn);
}

/** Another route is no way round an allow-list: it has to be allowed too. */
function scopeEscapedByRoute(stack: Stack): Frame | undefined {
  return stack.find((scope, at) =>
    stack.slice(at + 1).some((later) => later.entry.kind === 'route' && coverage(scope, later) === 'none'),
  );
}

function denialByScopes(environment: Environment, target: Target): Denial | undefined {
  const { entry, frame, stack } = target;
  if (entry.declared.builtIn === 'help' || entry.declared.builtIn === 'exit') return undefined;
  const scopes = [...new Set([frame, ...stack].flatMap(({ chain }) => chain))];
  const isWayOut = isOwnHelpOrExit(target);
  const isOff = (scope: Frame): boolean => !conditionHolds(environment, scope.entry.declared, scope.parent);
  if ((isWayOut ? frame.chain : scopes).some(isOff)) return { reason: 'condition' };
  const refusing = isWayOut ? undefined : scopes.find((scope) => !allows(scope, target));
  const scope = refusing ?? scopeEscapedByRoute(stack);
  return scope && { reason: 'allow-list', scope };
}

/** What keeps a target from running here, if anything does. */
export function denialFor(environment: Environment, target: Target): Denial | undefined {
  const { entry, frame, stack } = target;
  if (target.isOutside && ![target, ...frame.chain].some((one) => one.entry.declared.always))
    return { reason: 'outside-mode' };
  if (entry.kind === 'command' && !conditionHolds(environment, entry.declared, frame, stack))
    return { reason: 'condition' };
  return frame.chain.length > 0 || stack.length > 0 ? denialByScopes(environment, target) : undefined;
}

/** Whether help and completion show it. What a hidden scope holds is shown once the scope is entered. */
export function isShown(environment: Environment, target: Target): boolean {
  const { entry, frame, stack } = target;
  const isInHidden = frame.chain.some((outer) => outer.entry.declared.hidden && !stack.includes(outer));
  const isActiveRoute = entry.kind === 'route' && stack.includes(frame);
  return !entry.declared.hidden && !isInHidden && !isActiveRoute && !denialFor(environment, target);
}
