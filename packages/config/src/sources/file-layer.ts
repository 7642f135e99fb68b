import { extname } from 'node:path';
import { didYouMean, suggest } from '@virgule/schema';
import { type Layer, type LoadContext, shownPath } from '../core/load-context.js';
import { normalizeName } from '../core/names.js';
import { readJson } from '../formats/document.js';
import type { Entry } from '../formats/entry.js';
import { hasSection, readIni } from '../formats/ini.js';

const maxWarnings = 20;

async function entriesIn(path: string, text: string, context: LoadContext, isOwn: boolean): Promise<Entry[]> {
  const name = shownPath(path, context);
  const extension = extname(path).toLowerCase();
  if (extension === '.toml') return (await import('../formats/toml.js')).readToml(text, name, context);
  if (extension === '.json' || text.trimStart().startsWith('{')) return readJson(text, name, context);
  const entries = readIni(text, name, context, isOwn);
  if (entries.length === 0 && /^\[/m.test(text) && !hasSection(text, context.app)) {
    context.warnings.push(`${name} has no [${context.app}] section, so it sets nothing.`);
  }
  return entries;
}

/** What one configuration file sets. Its extension gives its format; any other is JSON after `{`, or else INI. */
export async function fileLayer(
  path: string,
  text: string,
  context: LoadContext,
  isOwn: boolean,
): Promise<Layer> {
  const name = shownPath(path, context);
  const chosen = new Map<string, Entry>();
  let warnings = 0;
  const warn = (entry: Entry, about: () => string): void => {
    if (++warnings <= maxWarnings)
      context.warnings.push(`${name}:${entry.line()}: ${JSON.stringify(entry.key)} ${about()}`);
  };
  for (const entry of await entriesIn(path, text, context, isOwn)) {
    const key = context.keys.get(normalizeName(entry.key));
    if (key === undefined) {
      warn(entry, () =>
        `is not a known key. ${didYouMean(suggest(entry.key, context.keys.values())) ?? ''}`.trimEnd(),
      );
      continue;
    }
    const earlier = chosen.get(key);
    if (earlier) warn(entry, () => `replaces the value on line ${earlier.line()}.`);
    chosen.set(key, entry);
  }
  if (warnings > maxWarnings)
    context.warnings.push(`${name}: ${warnings - maxWarnings} more keys are unknown or repeated.`);

  const layer: Layer = new Map();
  for (const [key, entry] of chosen) {
    const line = entry.line();
    layer.set(key, {
      given: entry.value,
      isData: entry.isData,
      source: { kind: 'file', label: `${name}:${line}`, path, line },
    });
  }
  return layer;
}
