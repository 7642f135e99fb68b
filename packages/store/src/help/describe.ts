import type { Parameter, Signature } from '@virgule/parser';
import type { CommandHelp, ParameterHelp } from '../api/help.js';
import { textOf } from '../base/value-text.js';
import type { Grammar } from '../line/grammar.js';
import { type Medium, usageOf, usageOfParameter } from '../line/usage.js';
import type { Target } from '../tree/target.js';
import { lineRulesOf } from './relations.js';

function describeParameter(parameter: Parameter): ParameterHelp {
  const { key, kind, flag, aliases, required, type } = parameter;
  const { label, short, secret = false, description, fallback, bare, env, deprecated } = type.info;
  const initial = fallback && !secret ? textOf(type, fallback()) : undefined;
  const item = (type.info.item ?? type).info;
  const choices = secret ? undefined : item.choices?.();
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
    ...(item.ignoreCase ? { ignoreCase: true } : {}),
    ...(bare && !secret ? { bare: textOf(type, bare()) } : {}),
    ...(env ? { env } : {}),
    ...(deprecated === undefined ? {} : { deprecated }),
  };
}

/** The parameters that are not hidden. */
export const describeParameters = (signatures: readonly Signature[]): ParameterHelp[] =>
  signatures.flatMap(({ parameters }) =>
    parameters.filter(({ type }) => !type.info.hidden).map(describeParameter),
  );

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
    parameters: describeParameters(signatures),
    rules: [...lineRulesOf(entry), ...rules.map((rule) => rule.description)],
  };
}
