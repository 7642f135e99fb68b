import { stateError } from '../errors/state-error.js';

/** The kinds of stored file. */
export type Format =
  | 'document'
  | 'namespace'
  | 'session'
  | 'session-index'
  | 'snapshot'
  | 'checkpoint'
  | 'pointer'
  | 'leaderboard'
  | 'history';

/** A JSON object, as it was parsed. */
export type JsonObject = Readonly<Record<string, unknown>>;

const formatVersion = 1;

export function isRecord(value: unknown): value is Record<string, unknown> {
  return typeof value === 'object' && value !== null && !Array.isArray(value);
}

/** The keys with which every file starts. */
export function headerOf(format: Format): JsonObject {
  return { format: `virgule/${format}`, formatVersion };
}

export function refuseNewer(file: string, what: string, found: unknown, known: number): void {
  if (typeof found !== 'number' || found <= known) return;
  const message = `${file} comes from a newer version of this program: its ${what} is ${found}, and this one knows ${known}.`;
  throw stateError('newer-version', message, { file, hint: 'Update the program. The file is untouched.' });
}

/** Whether `json` says that it is in this format. Throws if it is in a later edition of any. */
export function hasHeader(file: string, json: unknown, format: Format): json is JsonObject {
  if (!isRecord(json)) return false;
  refuseNewer(file, 'format version', json.formatVersion, formatVersion);
  return json.format === `virgule/${format}` && json.formatVersion === formatVersion;
}
