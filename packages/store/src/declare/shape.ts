import { createSignature, type Signature } from '@virgule/parser';
import { type FieldSet, toFields } from '@virgule/schema';
import type { Declaration } from './declaration.js';
import { type Path, pathOf, slotKeys } from './names.js';

/** What follows from a declaration, wherever it is mounted. */
export interface Shape {
  readonly path: Path;
  readonly aliases: readonly Path[];
  readonly signature: Signature;
  /** A scope's flags, which its commands take. */
  readonly scopeFlags: Signature | undefined;
  readonly hasSecret: boolean;
  /** The arguments or flags that were given as one object schema, which checks them together. */
  readonly objectSchemas: readonly FieldSet[];
}

const none: readonly never[] = [];

/** Where a command keeps its shape. Each version of this package has its own key, and so reads only its own shapes. */
const shapeKey = Symbol('shape');

function hasSecret(set: FieldSet | undefined): boolean {
  for (const key in set?.fields) if (set.fields[key]?.info.secret) return true;
  return false;
}

function checkSlots(slots: readonly string[], aliases: readonly Path[], args: FieldSet | undefined): void {
  for (const [index, key] of slots.entries()) {
    if (!args || !Object.hasOwn(args.fields, key))
      throw new TypeError(`The slot <${key}> is not among its args.`);
    if (slots.indexOf(key) < index) throw new TypeError(`It has the slot <${key}> twice.`);
  }
  const odd = aliases.find((alias) => slotKeys(alias).sort().join() !== slots.toSorted().join());
  if (odd) throw new TypeError(`Its alias "${odd.join(' ')}" must have the same slots as its name.`);
}

function buildShape(declared: Declaration): Shape {
  const { kind = 'command', run = declared.runBuiltIn, load, gather } = declared;
  const isCommand = kind === 'command';
  const path = kind === 'collection' ? [] : pathOf(declared.name);
  const aliases = declared.aliases?.map(pathOf) ?? none;
  const args = declared.args && toFields(declared.args);
  const flags = declared.flags && toFields(declared.flags);
  const slots = slotKeys(path);
  if (isCommand && Boolean(run) === Boolean(load)) throw new TypeError('It needs either run or load.');
  if (!isCommand && slots.length > 0)
    throw new TypeError(`A ${kind}'s name cannot have a slot. Give it args.`);
  checkSlots(slots, aliases, args);
  return {
    path,
    aliases,
    signature: createSignature({
      args: args?.fields,
      flags: isCommand ? flags?.fields : undefined,
      aliases: declared.flagAliases,
      slots,
      gather,
      passThrough: declared.passThrough,
      conflicts: declared.conflicts,
      implies: declared.implies,
    }),
    scopeFlags:
      flags && !isCommand ? createSignature({ flags: flags.fields, flagKind: 'scope-flag' }) : undefined,
    hasSecret: hasSecret(args) || hasSecret(flags),
    objectSchemas:
      args?.check || flags?.check
        ? [args, flags].filter((set): set is FieldSet => Boolean(set?.check))
        : none,
  };
}

/** Checks a declaration. An author's mistake throws, naming the declaration. */
export function shapeOf(declared: Declaration & { readonly [shapeKey]?: Shape }): Shape {
  try {
    return declared[shapeKey] ?? buildShape(declared);
  } catch (cause) {
    const title = `${declared.kind ?? 'command'} ${JSON.stringify(declared.name ?? '')}`;
    throw new TypeError(`The ${title} cannot be declared. ${(cause as Error).message}`, { cause });
  }
}

/** Checks a declaration, and keeps its shape on it. That does not enumerate, so a changed copy gets a shape of its own. */
export function withShape(declared: Declaration): Declaration {
  return Object.defineProperty(declared, shapeKey, { value: shapeOf(declared) });
}
