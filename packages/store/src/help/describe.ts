import type { Parameter } from '@virgule/parser';
import type { CommandHelp, ParameterHelp } from '../api/help.js';
import { textOf } from '../base/value-text.js';
import type { Grammar } from '../line/grammar.js';
import { type Medium, usageOf, usageOfParameter } from '../line/usage.js';
import type { Target } from '../tree/target.js';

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

export function describeCommand(grammar: Grammar, target: Target, medium: Medium): CommandHelp {
  const { entry, frame, name } = target;
  const { declared, shape } = entry;
  const { summary, description, examples = [], validators = [] } = declared;
  const outerScopes = frame.chain
    .filter((outer) => outer.entry !== entry)
    .map((outer) => outer.entry.declared);
  const category = declared.category ?? outerScopes.find((scope) => scope.category)?.category;
  const hostWords = name.split(' ').slice(0, -shape.path.length);
  const signatures = [...(declared.gather ? [] : [shape.signature]), ...frame.flags];
  const rules = [...outerScopes.toReversed().flatMap((scope) => scope.validators ?? []), ...validators];
  return {
    kind: entry.kind as CommandHelp['kind'],
    name,
    aliases: shape.aliases.map((alias) => [...hostWords, ...alias].join(' ')),
    usage: usageOf(grammar, target, medium),
    ...(summary ? { summary } : {}),
    ...(description ? { description } : {}),
    ...(category ? { category } : {}),
    examples,
    parameters: signatures.flatMap(({ parameters }) => parameters.map(describeParameter)),
    rules: rules.map((rule) => rule.description),
  };
}
