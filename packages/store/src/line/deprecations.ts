import type { Parameter } from '@virgule/parser';
import type { Span } from '../api/errors.js';
import type { Step } from './step.js';

/** `title` is what the user called the parameter. */
export const deprecationOf = ({ type }: Parameter, title: string): string =>
  `${title} is deprecated. ${type.info.deprecated}`.trim();

/** A warning for each deprecated argument or flag that a step uses, placed in the line as it was given. */
export function deprecationsIn({ binding, match }: Step): { message: string; span: Span }[] {
  const uses = binding.uses.filter(({ parameter }) => parameter.type.info.deprecated !== undefined);
  return uses
    .filter((use) => uses.find(({ parameter }) => parameter === use.parameter) === use)
    .map(({ parameter, name, value }) => ({
      message: deprecationOf(parameter, name ? parameter.flag : `<${parameter.name}>`),
      span: match.line.locate((name ?? value) as Span),
    }));
}
