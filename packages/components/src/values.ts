import type { Address, AddressIndex } from './addresses.js';
import { componentError } from './component-error.js';
import { isList, treeSourceOf } from './tree.js';

function checkPart({ name, branch }: Address, value: unknown): unknown {
  if ([value].flat().some(treeSourceOf)) {
    throw componentError(
      'invalid-value',
      `${name} was given a component, not a ready-made part.`,
      'Resolve it first, or swap it in with extend({ parts }).',
    );
  }
  if (branch && isList(branch) && !Array.isArray(value)) {
    throw componentError(
      'invalid-value',
      `${name} is a list of parts.`,
      'Give an array of ready-made parts.',
    );
  }
  return value;
}

/** These kinds would make something of any value on the way to its JSON form. */
function isOfKind(value: unknown, kind: string): boolean {
  if (kind === 'bytes') return ArrayBuffer.isView(value);
  return (
    (kind !== 'object' && kind !== 'pairs') ||
    (typeof value === 'object' && value !== null && !Array.isArray(value))
  );
}

/** The value as its type holds it. A type checks a value in code, rather than text or JSON, as it checks a default. */
export function checkValue(address: Address, value: unknown): unknown {
  const { name, type } = address;
  if (!type) return checkPart(address, value);
  const { kind, label, secret } = type.info;
  let reason = '';
  try {
    if (isOfKind(value, kind)) return type.default(value).info.fallback?.();
  } catch (error) {
    if (!secret) reason = /its type, .*?: (.*)/s.exec((error as Error).message)?.[1] ?? '';
  }
  throw componentError(
    'invalid-value',
    `${name} has the wrong value.${reason && ` ${reason}`}`,
    `It takes: ${label}.`,
  );
}

/** Checked values by full name, from values by any name. `undefined` is no value. */
export function readValues(values: object, index: AddressIndex): Map<string, unknown> {
  const read = new Map<string, unknown>();
  const names = new Map<Address, string>();
  for (const [name, value] of Object.entries(values)) {
    const address = index.find(name);
    if (value === undefined) continue;
    if (names.has(address)) {
      throw componentError(
        'duplicate-argument',
        `${address.name} is given twice, as "${names.get(address)}" and as "${name}".`,
        'Keep one of them.',
      );
    }
    names.set(address, name);
    read.set(address.name, checkValue(address, value));
  }
  return read;
}
