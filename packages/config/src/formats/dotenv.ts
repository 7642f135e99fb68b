import { type LineValue, lineEnd, readValue } from './line-value.js';

/** A line of a `.env` file. A fault counts only if the variable turns out to be the app's. */
type Assignment = { readonly variable: string; readonly line: number } & (
  | LineValue
  | { readonly fault: string }
);

const start = /[^\S\n]*(?:export[^\S\n]+)?([^\s#=:]+)[^\S\n]*(=?)/iy;

export function readDotenv(text: string): Assignment[] {
  const assignments: Assignment[] = [];
  for (let at = 0, line = 1; at < text.length; line++) {
    let end = lineEnd(text, at);
    start.lastIndex = at;
    const [, variable, equals] = start.exec(text) ?? [];
    if (variable) {
      const reading = equals
        ? readValue(text, start.lastIndex, /\s#/)
        : { fault: 'it needs "=" and a value' };
      assignments.push({ variable, line, ...reading });
      if ('end' in reading) {
        line += text.slice(at, reading.end).split('\n').length - 1;
        end = reading.end;
      }
    }
    at = end + 1;
  }
  return assignments;
}
