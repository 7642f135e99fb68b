import { tokenize } from '@virgule/parser';
import type { Values } from '../api/needs.js';

/** The two sides of what `alias` is given: `name = line`. The line loses its prefix, and any quotes round it. */
export function readDefinition(prefix: string, { definition = '' }: Values): { name: string; line?: string } {
  const [, name = '', written = ''] = /^([^\s=]*)\s*=?\s*([\s\S]*)$/.exec(String(definition)) ?? [];
  const { tokens, problems } = tokenize(written);
  const unquoted = tokens.length === 1 && problems.length === 0 ? (tokens[0]?.value ?? '') : written;
  const withoutPrefix = (text: string): string =>
    text.startsWith(prefix) ? text.slice(prefix.length) : text;
  const line = withoutPrefix(unquoted);
  return { name: withoutPrefix(name), ...(line ? { line } : {}) };
}
