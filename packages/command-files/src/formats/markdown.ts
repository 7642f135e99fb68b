import { yaml } from '#parsers';
import { type Definition, definitionOf, faultAt, type Header, isRecord } from './definition.js';

/** Whether a key's value is prose that YAML would refuse or, for a hint such as `[message]`, take for a list. */
function isProse(key: string, value: string): boolean {
  const isYaml = yaml().parseDocument(`key: ${value}`).errors.length === 0;
  if (key === 'argument-hint') return !isYaml || !/^["'|>]/.test(value);
  const isLeftOpen = /^(\[[^\]]*|\{[^}]*|"[^"]*|'[^']*)$/.test(value);
  return !isYaml && !isLeftOpen;
}

/** Puts quotes round such prose, which Claude Code's files are full of. No line moves. */
function withProseQuoted(source: string): string {
  return source.replace(/^([\w-]+):[ \t\u00a0]+(\S.*)$(?!\n[ \t]+\S)/gm, (_, key: string, value: string) =>
    key !== 'args' && key !== 'run' && isProse(key, value)
      ? `${key}: ${JSON.stringify(value.trim())}`
      : `${key}: ${value}`,
  );
}

/** Reads the YAML that follows the `---` on line `opensAt`. */
function readHeader(source: string, file: string, opensAt: number): Header {
  const { parseDocument, isNode, isMap, isScalar } = yaml();
  const text = withProseQuoted(source);
  const originAt = (offset = 0): string =>
    `${file}:${text.slice(0, Math.min(offset, text.trimEnd().length)).split('\n').length + opensAt}`;
  const document = parseDocument(text, { prettyErrors: false, logLevel: 'error' });
  // What is only a warning to the parser loses text: `- !ls` is an empty line with an unknown tag.
  const [fault] = [...document.errors, ...document.warnings];
  if (fault) throw faultAt(originAt(fault.pos[0]), `The front matter is not valid YAML: ${fault.message}.`);
  let values: unknown;
  try {
    values = document.toJS() ?? {};
    // An alias can lead back to itself.
    JSON.stringify(values);
  } catch (error) {
    const reason = (error as Error).message.split('\n')[0];
    throw faultAt(originAt(text.indexOf('*')), `The front matter cannot be read: ${reason}.`);
  }
  if (!isRecord(values)) throw faultAt(originAt(), 'The front matter must be lines of "key: value".');
  return {
    values,
    originOf(...path) {
      const parent = document.getIn(path.slice(0, -1), true);
      const node = isMap(parent)
        ? parent.items.find(({ key }) => isScalar(key) && String(key.value) === path.at(-1))?.key
        : document.getIn(path, true);
      return originAt(isNode(node) ? node.range?.[0] : 0);
    },
  };
}

/** Reads a Markdown file, which may start with YAML between two lines of `---`. */
export function readMarkdown(text: string, file: string): Definition {
  const opening = /^\s*---[ \t]*\n/.exec(text)?.[0];
  if (!opening) return definitionOf({ values: {}, originOf: () => `${file}:1` }, text);
  const opensAt = opening.split('\n').length - 1;
  const rest = text.slice(opening.length);
  const closing = /^---[ \t]*$/m.exec(rest);
  if (!closing)
    throw faultAt(`${file}:${opensAt}`, 'The front matter is never closed.', 'End it with a line of ---.');
  return definitionOf(
    readHeader(rest.slice(0, closing.index), file, opensAt),
    rest.slice(closing.index + closing[0].length),
  );
}
