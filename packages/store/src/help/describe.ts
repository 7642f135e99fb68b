import type { Parameter } from '@virgule/parser';
import type { Type } from '@virgule/schema';
import type { CommandHelp, ParameterHelp } from '../api/help.js';
import type { View } from '../session/view.js';
import type { Target } from '../tree/walk.js';

/** What stands before a command's name: the prefix at a prompt, the app's name in argv. */
export function leadOf({ core: { store } }: View, isArgv: boolean): string {
  return isArgv ? `${store.name} ` : store.prefix;
}

/** A whole name as it would be typed from the entered scopes. */
function spoken(view: View, { frame, stack }: Target, name: string, isArgv: boolean): string {
  const entered = view.stack.findLast((one) => name.startsWith(`${one.name} `));
  const relative = entered ? name.slice(entered.name.length + 1) : name;
  const routes = [...frame.chain, ...stack].filter(({ entry }) => entry?.kind === 'route');
  const isRouted =
    !entered && routes.some((route) => `${name} `.startsWith(`${route.name} `) && !route.name.includes(' '));
  return isRouted ? `${isArgv ? leadOf(view, true) : ''}@${relative}` : leadOf(view, isArgv) + relative;
}

export const spokenName = (view: View, target: Target, isArgv: boolean): string =>
  spoken(view, target, target.name, isArgv);

/** A value as it would be typed. */
export function textOf(type: Type<unknown>, value: unknown): string {
  const json = type.toJson(value);
  return typeof json === 'string' ? json : JSON.stringify(json);
}

function usageOfParameter({ kind, name, flag, type, required }: Parameter): string {
  const { info } = type;
  let usage: string;
  if (kind === 'slot') return `<${name}>`;
  if (kind === 'argument') {
    const shape = info.kind === 'pairs' ? 'key=value…' : `${name}${info.kind === 'rest' ? '…' : ''}`;
    return required ? `<${shape}>` : `[${shape}]`;
  }
  if (info.kind === 'boolean') usage = info.fallback?.() === true ? `--no-${name}` : flag;
  else if (info.kind === 'choice' && info.label !== 'choice' && !info.secret) usage = `${flag} ${info.label}`;
  else
    usage = `${flag} <${info.kind === 'path' || info.kind === 'custom' ? info.label : info.kind === 'pairs' ? 'key=value' : name.split('-').at(-1)}>`;
  return required ? usage : `[${usage}]`;
}

export function describeParameter(parameter: Parameter): ParameterHelp {
  const { key, kind, flag, aliases, required, type } = parameter;
  const { label, short, secret = false, description, fallback } = type.info;
  const initial = fallback && !secret ? textOf(type, fallback()) : undefined;
  const choices = secret ? undefined : (type.info.item ?? type).info.choices?.();
  return {
    key,
    kind,
    usage: usageOfParameter(parameter),
    flag,
    aliases,
    ...(short ? { short } : {}),
    type: secret ? 'secret' : label,
    required,
    secret,
    ...(initial === undefined || initial === '[]' || initial === '{}' ? {} : { default: initial }),
    ...(description ? { description } : {}),
    ...(choices ? { choices } : {}),
  };
}

export function usageOf(view: View, target: Target, isArgv: boolean): string {
  const { declared, shape, kind } = target.entry;
  if (declared.usage) return declared.usage;
  const own = [shape.signature, ...(kind === 'command' ? target.frame.flags : [])].flatMap(
    ({ parameters }) => parameters,
  );
  const parts = own.filter((parameter) => parameter.kind !== 'slot').map(usageOfParameter);
  const isClosed = own.some(({ required }) => required);
  if (kind !== 'command' && !isClosed)
    parts.push(kind === 'group' && !declared.run ? '<command>' : '[command]');
  return [spokenName(view, target, isArgv), ...(declared.gather ? ['[words…] [--name value]…'] : parts)].join(
    ' ',
  );
}

export function describe(view: View, target: Target, isArgv: boolean): CommandHelp {
  const { entry, frame, name } = target;
  const { declared, shape } = entry;
  const { summary, description, examples = [], validators = [] } = declared;
  const scopes = frame.chain.flatMap((outer) =>
    outer.entry && outer.entry !== entry ? [outer.entry.declared] : [],
  );
  const category = declared.category ?? scopes.find((scope) => scope.category)?.category;
  const host = name.split(' ').slice(0, -shape.path.length);
  const signatures = [...(declared.gather ? [] : [shape.signature]), ...frame.flags];
  return {
    kind: entry.kind as CommandHelp['kind'],
    name,
    aliases: shape.aliases.map((alias) => [...host, ...alias].join(' ')),
    usage: usageOf(view, target, isArgv),
    ...(summary ? { summary } : {}),
    ...(description ? { description } : {}),
    ...(category ? { category } : {}),
    examples,
    parameters: signatures.flatMap(({ parameters }) => parameters.map(describeParameter)),
    rules: [...scopes.toReversed().flatMap((scope) => scope.validators ?? []), ...validators].map(
      (rule) => rule.description,
    ),
  };
}
