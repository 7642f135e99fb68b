import type { Parameter } from './parameter.js';

const answersTo = ({ name, key, aliases }: Parameter, bare: string): boolean =>
  name === bare || key === bare || (aliases.length > 0 && aliases.includes(`--${bare}`));

/** The parameter that answers to a dashed name. A command has few, so a search is quicker than a table of its own. */
export function findByName(parameters: readonly Parameter[], dashed: string): Parameter | undefined {
  const isShort = dashed[1] !== '-';
  const bare = dashed.slice(isShort ? 1 : 2);
  for (const parameter of parameters) {
    if (isShort ? parameter.type.info.short === bare : answersTo(parameter, bare)) return parameter;
  }
  return bare.includes('_') ? findByName(parameters, dashed.replaceAll('_', '-')) : undefined;
}

function sharedName(first: Parameter, second: Parameter): string | undefined {
  const { short } = second.type.info;
  if (answersTo(first, second.name)) return second.flag;
  if (short !== undefined && short === first.type.info.short) return `-${short}`;
  return second.aliases.length > 0
    ? second.aliases.find((alias) => answersTo(first, alias.slice(2)))
    : undefined;
}

/** Throws if two parameters answer to one name. */
export function checkNames(parameters: readonly Parameter[]): void {
  for (const second of parameters) {
    for (const first of parameters) {
      if (first === second) break;
      const name = sharedName(first, second);
      if (name === undefined) continue;
      throw new TypeError(
        `Both the ${first.kind} "${first.key}" and the ${second.kind} "${second.key}" answer to ${name}.`,
      );
    }
  }
}
