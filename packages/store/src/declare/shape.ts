import { createSignature, type Signature } from '@virgule/parser';
import { type FieldSet, toFields } from '@virgule/schema';
import type { Declaration } from './declaration.js';

/** A name's words. A slot is written `<key>`. */
export type Path = readonly string[];

/** What follows from a declaration, wherever it is mounted. */
export interface Shape {
  readonly path: Path;
  readonly aliases: readonly Path[];
  readonly signature: Signature;
  /** A scope's flags, which its commands take. */
  readonly scopeFlags: Signature | undefined;
  readonly hasSecret: boolean;
  /** The arguments or flags that one schema checks as a whole. */
  readonly wholes: readonly FieldSet[];
}

const none: readonly never[] = [];

export const isSlot = (word: string): boolean => word[0] === '<';

export const slotKeys = (path: Path): string[] => path.filter(isSlot).map((word) => word.slice(1, -1));

/** The words of a name that code refers to. */
export const wordsOf = (name: string): string[] => name.match(/[^\s@]\S*/g) ?? [];

function pathOf(name: unknown): Path {
  if (typeof name !== 'string' || name.trim() === '') throw new TypeError('It needs a name.');
  if (/^\w[\w-]*$/.test(name)) return [name];
  const path = wordsOf(name);
  const bad = path.find((word) => !/^(<[^<>]+>|[^-/<"';|&][^"]*)$/.test(word));
  if (bad === undefined) return path;
  throw new TypeError(
    `"${bad}" cannot be a word of a name.${bad[0] === '/' ? ' Leave out the prefix.' : ''}`,
  );
}

function hasSecret(set: FieldSet | undefined): boolean {
  for (const key in set?.fields) if (set.fields[key]?.info.secret) return true;
  return false;
}

function build(declared: Declaration): Shape {
  const { kind = 'command', run, load, gather } = declared;
  const isCommand = kind === 'command';
  const path = kind === 'collection' ? [] : pathOf(declared.name);
  const aliases = declared.aliases?.map(pathOf) ?? none;
  const args = declared.args && toFields(declared.args);
  const flags = declared.flags && toFields(declared.flags);
  const slots = slotKeys(path);
  if (isCommand && !run === !load) throw new TypeError('It needs either run or load.');
  if (!isCommand && slots.length > 0)
    throw new TypeError(`A ${kind}'s name cannot have a slot. Give it args.`);
  for (const [index, key] of slots.entries()) {
    if (!args || !Object.hasOwn(args.fields, key))
      throw new TypeError(`The slot <${key}> is not among its args.`);
    if (slots.indexOf(key) < index) throw new TypeError(`It has the slot <${key}> twice.`);
  }
  const odd = aliases.find((alias) => String(slotKeys(alias).sort()) !== String(slots.toSorted()));
  if (odd) throw new TypeError(`Its alias "${odd.join(' ')}" must have the same slots as its name.`);
  return {
    path,
    aliases,
    signature: createSignature({
      args: args?.fields,
      flags: isCommand ? flags?.fields : undefined,
      aliases: declared.flagAliases,
      slots,
      gather,
    }),
    scopeFlags:
      flags && !isCommand ? createSignature({ flags: flags.fields, flagKind: 'scope-flag' }) : undefined,
    hasSecret: hasSecret(args) || hasSecret(flags),
    wholes:
      args?.check || flags?.check
        ? [args, flags].filter((set): set is FieldSet => Boolean(set?.check))
        : none,
  };
}

/** Checks a declaration. An author's mistake throws, naming the declaration. */
export function shapeOf(declared: Declaration): Shape {
  try {
    return declared.shape ?? build(declared);
  } catch (cause) {
    const title = `${declared.kind ?? 'command'} ${JSON.stringify(declared.name ?? '')}`;
    throw new TypeError(`The ${title} cannot be declared. ${(cause as Error).message}`, { cause });
  }
}
