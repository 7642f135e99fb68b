import { extname } from 'node:path';
import { type Layer, type LoadContext, shownPath } from '../core/load-context.js';
import { normalizeName, unknownKey } from '../core/names.js';
import { type ConfigFile, type Entry, replaces } from '../formats/entry.js';
import { hasSection, readIni } from '../formats/ini.js';
import { readJson } from '../formats/json.js';

const maxWarnings = 20;

/** A file's extension gives its format. Any other is JSON after `{`, YAML after `---`, or else INI. */
async function entriesIn(path: string, file: ConfigFile, context: LoadContext): Promise<Entry[]> {
  const { name, text } = file;
  const extension = extname(path).toLowerCase();
  if (extension === '.toml') return (await import('../formats/toml.js')).readToml(file, context);
  const isYaml = extension === '.yaml' || extension === '.yml' || /^(---\s|%YAML)/.test(text);
  if (isYaml && extension !== '.json') return (await import('../formats/yaml.js')).readYaml(file, context);
  if (extension === '.json' || text.trimStart().startsWith('{')) return readJson(file, context);
  const entries = readIni(file, context);
  if (entries.length === 0 && /^\[/m.test(text) && !hasSection(text, context.app)) {
    context.warnings.push(`${name} has no [${context.app}] section, so it sets nothing.`);
  }
  return entries;
}

/** What one configuration file sets. */
export async function fileLayer(
  path: string,
  text: string,
  context: LoadContext,
  isOwn: boolean,
): Promise<Layer> {
  const name = shownPath(path, context);
  let warnings = 0;
  const warn = (line: number, message: string): void => {
    if (++warnings <= maxWarnings) context.warnings.push(`${name}:${line}: ${message}`);
  };
  const chosen = new Map<string, Entry>();
  for (const entry of await entriesIn(path, { name, text, isOwn, warn }, context)) {
    const key = context.keys.get(normalizeName(entry.key));
    if (key === undefined) {
      // Suggestions are slow to find, so none is sought for a warning that will not be shown.
      warn(entry.line(), unknownKey(entry.key, warnings < maxWarnings ? context.keys.values() : []));
      continue;
    }
    const earlier = chosen.get(key);
    if (earlier && (entry.isFallback || !earlier.isFallback))
      warn(entry.line(), replaces(entry.key, earlier.line()));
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
      labelOf: (inside) => `${name}:${entry.line(inside)}`,
    });
  }
  return layer;
}
