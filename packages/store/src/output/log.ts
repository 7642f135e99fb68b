import { toJson } from '@virgule/schema';
import type { Tone } from '../api/blocks.js';
import type { Log, LogLevel } from '../api/log.js';

/** Each level's tone, from the least to the most pressing. */
export const logTones = { debug: 'muted', info: 'info', warn: 'warning', error: 'error' } satisfies Record<
  LogLevel,
  Tone
>;

export function isAtLeast(level: LogLevel, least: LogLevel): boolean {
  const order = Object.keys(logTones);
  return order.indexOf(level) >= order.indexOf(least);
}

function describe(data: unknown): string {
  try {
    return String((data as Error | null)?.stack ?? JSON.stringify(toJson(data)));
  } catch {
    return '(data with a cycle)';
  }
}

export function createLog(write: (level: LogLevel, message: string) => void): Log {
  const at = (level: LogLevel) => (message: string, data?: unknown) =>
    write(level, data === undefined ? String(message) : `${message} ${describe(data)}`);
  return { debug: at('debug'), info: at('info'), warn: at('warn'), error: at('error') };
}
