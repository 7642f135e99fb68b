import type { Json, Type } from '@virgule/schema';
import type { StateFolder } from '../disk/state-folder.js';
import { type Path, pathText, stateError, tooDeep, tooLarge } from '../errors/state-error.js';

function isPlain(value: unknown): value is Record<string, unknown> {
  if (typeof value !== 'object' || value === null) return false;
  const prototype = Object.getPrototypeOf(value);
  return prototype === null || Object.getPrototypeOf(prototype) === null;
}

/** What a value is, in words that do not give it away: "a Map", "NaN", "a string". */
export function describe(value: unknown): string {
  const isOddNumber = typeof value === 'number' && !Number.isFinite(value);
  if (value === undefined || value === null || isOddNumber) return String(value);
  if (Array.isArray(value)) return 'an array';
  const kind =
    typeof value === 'object' && !isPlain(value) ? value.constructor?.name || 'object' : typeof value;
  return `${/^[aeio]/i.test(kind) ? 'an' : 'a'} ${kind}`;
}

/** Sets an own key, even `__proto__`. */
export function setKey(record: Record<string, unknown>, key: string, value: unknown): void {
  if (key !== '__proto__') record[key] = value;
  else Object.defineProperty(record, key, { value, enumerable: true, writable: true, configurable: true });
}

export function cannotStore(file: string, path: Path, reason: string, hint: string): Error {
  return stateError('invalid-value', `Cannot store ${pathText(path)} in ${file}: ${reason}`, { file, hint });
}

/**
 * A fresh copy of a value in its JSON form. What JSON would drop or change is refused with its path, and the
 * walk stops as soon as a limit is passed. A key set to `undefined` counts as absent.
 */
export function encode(
  root: unknown,
  rootType: Type<unknown> | undefined,
  where: { readonly folder: StateFolder; readonly file: string; readonly key: string },
): Json {
  const { folder, file } = where;
  const path: (string | number)[] = [where.key];
  const parents: unknown[] = [];
  let size = 0;

  const refuse = (reason: string): never => {
    throw cannotStore(
      file,
      path,
      reason,
      'Store plain objects, arrays, strings, finite numbers or booleans.',
    );
  };

  const child = (key: string | number, value: unknown, type?: Type<unknown>): Json => {
    path.push(key);
    const json = walk(value, type);
    path.pop();
    return json;
  };

  const container = (value: unknown[] | Record<string, unknown>, type?: Type<unknown>): Json => {
    if (parents.includes(value)) refuse('it is a cycle, which JSON cannot hold.');
    if (parents.push(value) > folder.nesting) throw tooDeep(file, folder.nesting);
    const { item, fields } = type?.info ?? {};
    let json: Json;
    if (Array.isArray(value)) {
      json = [];
      for (let index = 0; index < value.length; index++) json.push(child(index, value[index], item));
    } else {
      json = {};
      for (const key of Object.keys(value)) {
        if (value[key] === undefined) continue;
        size += key.length;
        setKey(json, key, child(key, value[key], fields && Object.hasOwn(fields, key) ? fields[key] : item));
      }
    }
    parents.pop();
    return json;
  };

  const walk = (value: unknown, type?: Type<unknown>): Json => {
    if (type && !type.info.item && !type.info.fields) return walk(jsonFormOf(value, type));
    size += typeof value === 'string' ? value.length + 2 : 2 * path.length;
    if (size > folder.documentSize) throw tooLarge(file, folder.documentSize);
    if (value === null || typeof value === 'string' || typeof value === 'boolean') return value;
    if (typeof value === 'number' && Number.isFinite(value)) return value;
    if (Array.isArray(value) || isPlain(value)) return container(value, type);
    return refuse(`it is ${describe(value)}, which JSON cannot hold.`);
  };

  /** A bigint, bytes or a custom value has a form of its own. Anything else is judged as it stands. */
  const jsonFormOf = (value: unknown, type: Type<unknown>): unknown => {
    try {
      const json = type.toJson(value);
      // An object's type would take a Map or a number for an empty object.
      return type.info.kind === 'json' && isPlain(json) && !isPlain(value) ? value : json;
    } catch {
      return value;
    }
  };

  return walk(root, rootType);
}
