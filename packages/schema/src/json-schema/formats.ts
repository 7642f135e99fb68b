import { loadFormats } from '#formats';

/** The test for a string format; nothing when there is no such format. */
export function formatTest(name: string): ((text: string) => boolean) | undefined {
  const formats = loadFormats();
  const format = Object.hasOwn(formats, name) ? formats[name] : undefined;
  if (typeof format === 'object' && 'type' in format && format.type === 'number') return undefined;
  const test = typeof format === 'object' && 'validate' in format ? format.validate : format;
  if (typeof test === 'function') return test as (text: string) => boolean;
  return test instanceof RegExp ? (text) => test.test(text) : undefined;
}
