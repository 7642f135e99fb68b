import type { Declaration } from '../declare/declaration.js';
import { wordsOf } from '../declare/shape.js';
import type { View } from '../session/view.js';
import type { Frame } from './frame.js';
import type { Target } from './walk.js';

/** Why a target cannot run: it is outside the mode, its condition is false, or a scope's allow-list leaves it out. */
export type Bar = 'outside' | 'condition' | Frame;

const isWithin = (name: string, scope: string): boolean => name === scope || name.startsWith(`${scope} `);

/** Whether the target, or a scope around it, has a mark. */
function isMarked({ entry, frame }: Target, mark: 'always' | 'hidden'): boolean {
  return entry.declared[mark] === true || frame.chain.some((outer) => outer.entry?.declared[mark]);
}

function holds(
  view: View,
  { when }: Declaration,
  frame: Frame | undefined,
  stack: readonly Frame[],
): boolean {
  try {
    return !when || Boolean(when(view.contextAt(frame, stack)));
  } catch {
    return false;
  }
}

function allows(scope: Frame, { entry, name }: Pick<Frame, 'entry' | 'name'>, isPassed = false): boolean {
  const allow = scope.entry?.declared.allow;
  if (!allow || entry === scope.entry) return true;
  const own = isWithin(name, scope.name) ? name.slice(scope.name.length + 1) : name;
  return allow.some((given) => {
    const allowed = wordsOf(given).join(' ');
    // A scope may be passed through when some command in it is allowed.
    const leadsThere =
      (isPassed || (entry?.kind === 'group' && !entry.declared.run)) && isWithin(allowed, own);
    return isWithin(own, allowed) || leadsThere;
  });
}

/** What keeps a target from running here, if anything does. */
export function barTo(view: View, target: Target): Bar | undefined {
  const { entry, frame, stack } = target;
  if (target.isOutside && !isMarked(target, 'always')) return 'outside';
  if (entry.kind === 'command' && !holds(view, entry.declared, frame, stack)) return 'condition';
  if (frame.chain.length === 0 && stack.length === 0) return undefined;
  const { role } = entry.declared;
  if (role === 'help' || role === 'exit') return undefined;
  const scopes = [...new Set([frame, ...stack].flatMap(({ chain }) => chain))];
  const isOff = ({ entry, parent }: Frame): boolean =>
    !holds(view, entry?.declared as Declaration, parent, []);
  if (scopes.some(isOff)) return 'condition';
  // Another route is no way round an allow-list: it has to be allowed too.
  const isEscaped = (scope: Frame, at: number): boolean =>
    stack.slice(at + 1).some((later) => later.entry?.kind === 'route' && !allows(scope, later, true));
  return scopes.find((scope) => !allows(scope, target)) ?? stack.find(isEscaped);
}

/** Whether help and completion show it. What a hidden scope holds is shown once the scope is entered. */
export function isShown(view: View, target: Target): boolean {
  const { entry, frame, stack } = target;
  const isHidden = frame.chain.some((outer) => outer.entry?.declared.hidden && !stack.includes(outer));
  const isActive = entry.kind === 'route' && stack.includes(frame);
  return !entry.declared.hidden && !isHidden && !isActive && barTo(view, target) === undefined;
}
