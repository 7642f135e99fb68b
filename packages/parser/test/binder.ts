import { createSignature, readLine } from '../src/index.js';

/** The values, or the first problem as its code and the text that it points at. */
export function binder(options, lineOptions?, bindOptions?) {
  const signature = createSignature(options);
  return (input) => {
    const line = readLine(input, lineOptions);
    const { values, problems } = signature.bind(line, bindOptions);
    const [first] = problems;
    return first ? `${first.code}: ${line.text.slice(first.span.start, first.span.end)}` : values;
  };
}
