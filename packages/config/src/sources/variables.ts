import { join } from 'node:path';
import { type FileError, readText } from '@virgule/files';
import { didYouMean, suggest } from '@virgule/schema';
import type { Layer, LoadContext } from '../core/load-context.js';
import { normalizeName, variableName } from '../core/names.js';
import { readDotenv } from '../formats/dotenv.js';
import { unreadable } from '../formats/entry.js';

/** The warning for a variable that is not the app's, if it looks as though it was meant to be. */
function warningFor(variable: string, { prefix, keys }: LoadContext, always: boolean): string | undefined {
  const start = `${variableName(prefix, '')}_`;
  if (!prefix || !variable.toUpperCase().startsWith(start)) return undefined;
  const names = [...keys.values()].map((key) => variableName('', key));
  const near = didYouMean(suggest(variable.slice(start.length), names).map((name) => start + name));
  if (!near && !always) return undefined;
  return `${JSON.stringify(variable)} is not a known variable.${near ? ` ${near}` : ''}`;
}

export function environmentLayer(context: LoadContext): Layer {
  const variables = new Map(
    [...context.keys.values()].map((key) => [variableName(context.prefix, key), key]),
  );
  const layer: Layer = new Map();
  for (const [label, key] of variables) {
    const given = context.env[label];
    if (given !== undefined) layer.set(key, { given, source: { kind: 'env', label } });
  }
  for (const variable of Object.keys(context.env)) {
    // Apps read other variables of their own, so only a near miss is worth a word.
    const warning = variables.has(variable) ? undefined : warningFor(variable, context, false);
    if (warning) context.warnings.push(warning);
  }
  return layer;
}

/** Other programs share the file, so their lines are passed over, readable or not. */
export async function dotenvLayer(context: LoadContext): Promise<Layer> {
  const path = join(context.cwd, '.env');
  const text = await readText(path, { name: '.env' }).catch((error: FileError) => {
    // A folder of this name is a Python environment.
    if (['ENOENT', 'ENOTDIR', 'EISDIR'].includes(error.code)) return '';
    throw error;
  });
  const variables = new Map(
    [...context.keys.values()].map((key) => [normalizeName(variableName(context.prefix, key)), key]),
  );
  const layer: Layer = new Map();
  for (const assignment of readDotenv(text)) {
    const { variable, line } = assignment;
    const key = variables.get(normalizeName(variable));
    const label = `.env:${line}`;
    if (key === undefined) {
      const warning = warningFor(variable, context, true);
      if (warning) context.warnings.push(`${label}: ${warning}`);
    } else if ('fault' in assignment) {
      throw unreadable('.env', line, `${variable} cannot be read: ${assignment.fault}`);
    } else {
      layer.set(key, { given: assignment.value, source: { kind: 'dotenv', label, path, line } });
    }
  }
  return layer;
}
