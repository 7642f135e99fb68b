import { join } from 'node:path';
import { type FileError, readText } from '@virgule/files';
import { type Layer, type LoadContext, variablesOf } from '../core/load-context.js';
import { normalizeName } from '../core/names.js';
import { readDotenv } from '../formats/dotenv.js';
import { replaces, unreadable } from '../formats/entry.js';
import { commentWarning } from '../formats/line-value.js';
import { unknownVariable } from './variables.js';

/** How many milliseconds a secrets manager that serves `.env` as a pipe is given. */
const pipeTimeout = 5000;

/** How Ansible Vault, PGP and age start a file. What git-crypt writes is binary. */
const encryptedFile =
  /^(\$ANSIBLE_VAULT;|-----BEGIN (PGP MESSAGE|AGE ENCRYPTED FILE)-----|age-encryption\.org\/)/;

/** How dotenvx and SOPS write a value. */
const encryptedValue = /^(encrypted:[\w+/]{40,}={0,2}|ENC\[AES256_GCM,.*\])$/;

/** The file may be another program's, so one that cannot be read earns a warning and counts as empty. */
async function textOf(path: string, warnings: string[]): Promise<string> {
  try {
    const text = await readText(path, { name: '.env', pipeTimeout });
    if (!encryptedFile.test(text)) return text;
    warnings.push('.env is encrypted. It is not used.');
  } catch (error) {
    const { code, message } = error as FileError;
    // A folder of this name is a Python environment.
    if (!['ENOENT', 'ENOTDIR', 'EISDIR'].includes(code)) warnings.push(`${message} It is not used.`);
  }
  return '';
}

/** Other programs share the file, so their lines are passed over, readable or not. */
export async function dotenvLayer(context: LoadContext): Promise<Layer> {
  const path = join(context.cwd, '.env');
  const variables = new Map(
    [...context.keys.values()].flatMap((key) =>
      variablesOf(key, context).map((name) => [normalizeName(name), key] as const),
    ),
  );
  const layer: Layer = new Map();
  for (const assignment of readDotenv(await textOf(path, context.warnings))) {
    const { variable, line } = assignment;
    const key = variables.get(normalizeName(variable));
    const label = `.env:${line}`;
    const warn = (message: string | undefined) => message && context.warnings.push(`${label}: ${message}`);
    if (key === undefined) {
      warn(unknownVariable(variable, context)?.warning);
    } else if ('fault' in assignment) {
      throw unreadable('.env', line, `${variable} cannot be read: ${assignment.fault}`);
    } else if (encryptedValue.test(assignment.value)) {
      warn(`${variable} is encrypted. It is not used.`);
    } else {
      const earlier = layer.get(key)?.source.line;
      if (earlier !== undefined) warn(replaces(variable, earlier));
      if (assignment.commentWord) warn(commentWarning(variable));
      layer.set(key, { given: assignment.value, source: { kind: 'dotenv', label, path, line } });
    }
  }
  return layer;
}
