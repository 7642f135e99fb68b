// How a command is typed: its name from where the session stands, and its usage line. Errors and help share it.
import type { Line, Parameter } from '@virgule/parser';
import type { Target } from '../tree/target.js';
import type { Grammar } from './grammar.js';

/** Whether a command is typed as argv or at a prompt. A line is one. */
export type Medium = Pick<Line, 'isArgv'>;

export const atPrompt: Medium = { isArgv: false };

/** What stands before a command's name: the prefix at a prompt, the app's name in argv. */
export function leadOf({ syntax }: Grammar, { isArgv }: Medium): string {
  return isArgv ? `${syntax.appName} ` : syntax.prefix;
}

/** What stands before a route's `@`, which needs no prefix. */
export const routeLeadOf = (grammar: Grammar, medium: Medium): string =>
  medium.isArgv ? leadOf(grammar, medium) : '';

/** A target's name as it would be typed from the entered scopes. */
export function typedNameOf(grammar: Grammar, { name, frame, stack }: Target, medium: Medium): string {
  const entered = grammar.scopes.stack.findLast((scope) => name.startsWith(`${scope.name} `));
  if (entered) return leadOf(grammar, medium) + name.slice(entered.name.length + 1);
  const [firstWord] = name.split(' ', 1);
  const startsWithRoute = [...frame.chain, ...stack].some(
    (scope) => scope.entry.kind === 'route' && scope.name === firstWord,
  );
  return startsWithRoute ? `${routeLeadOf(grammar, medium)}@${name}` : leadOf(grammar, medium) + name;
}

function usageOfValue({ name, type: { info } }: Parameter): string {
  if (info.kind === 'choice' && info.label !== 'choice' && !info.secret) return info.label;
  if (info.kind === 'path' || info.kind === 'custom') return `<${info.label}>`;
  return info.kind === 'pairs' ? '<key=value>' : `<${name.split('-').at(-1)}>`;
}

function usageOfFlag(parameter: Parameter): string {
  const { name, flag, type } = parameter;
  const { kind, fallback, bare, variadic } = type.info;
  if (kind === 'boolean') return fallback?.() === true ? `--no-${name}` : flag;
  if (kind === 'count') return `${flag}…`;
  const value = usageOfValue(parameter) + (variadic ? '…' : '');
  return bare ? `${flag}[=${value}]` : `${flag} ${value}`;
}

/** An argument or flag as it stands in a usage line. */
export function usageOfParameter(parameter: Parameter): string {
  const { kind, name, type, required } = parameter;
  if (kind === 'slot') return `<${name}>`;
  if (kind !== 'argument') return required ? usageOfFlag(parameter) : `[${usageOfFlag(parameter)}]`;
  const label = type.info.kind === 'pairs' ? 'key=value…' : `${name}${type.info.kind === 'rest' ? '…' : ''}`;
  return required ? `<${label}>` : `[${label}]`;
}

export function usageOf(grammar: Grammar, target: Target, medium: Medium): string {
  const { declared, shape, kind } = target.entry;
  if (declared.usage) return declared.usage;
  const name = typedNameOf(grammar, target, medium);
  if (declared.gather) return `${name} [words…] [--name value]…`;
  const signatures = [shape.signature, ...(kind === 'command' ? target.frame.flags : [])];
  const parameters = signatures.flatMap((signature) => signature.parameters);
  const parts = parameters
    .filter((parameter) => parameter.kind !== 'slot' && !parameter.type.info.hidden)
    .map(usageOfParameter);
  if (kind !== 'command' && !parameters.some(({ required }) => required))
    parts.push(kind === 'group' && !declared.run ? '<command>' : '[command]');
  return [name, ...parts].join(' ');
}
