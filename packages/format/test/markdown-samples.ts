import fc from 'fast-check';

const words = [
  ...'one two 東京 👍🏽 a[0] **bold** *it* _ * ` `code` ~~gone~~ &amp; &copy; &#27; <b> </b> \\ | \t \x1b[2J'.split(
    ' ',
  ),
  '[text](https://example.com/a_b)',
  'https://example.com/a/long/address',
  ...['www.example.com', 'ana@example.com', 'so!', '2:1'],
];
const references = ['[ref]', '[text][ref]', '[other][]'];

/** Documents with every kind of block, nested, run together or apart, and with some lines out of place. */
export function markdownText({ withReferences }) {
  const line = fc
    .array(fc.constantFrom(...words, ...(withReferences ? references : [])), { minLength: 1, maxLength: 6 })
    .map((picked) => picked.join(' '));
  const lines = (each, maxLength = 3) =>
    fc.array(each, { minLength: 1, maxLength }).map((picked) => picked.join('\n'));
  const stray = fc.constantFrom(
    ...[
      '',
      ' ',
      '-',
      '1.',
      '2. b',
      '===',
      '---',
      '* * *',
      '```',
      '~~~',
      '>',
      '#',
      '    a',
      '\ta',
      '  a',
      '-|-',
    ],
    ...['<div>', '</div>', '<!--', '-->', '<pre>', '</pre>', '[ref]: /a "title"', '[other]:\n/b'],
  );
  const anyLines = lines(fc.oneof(line, stray), 4);
  /** A lazy line leaves its margin out. */
  const indent = (text, first, rest, isLazy) =>
    first +
    text.split('\n').reduce((all, next, index) => `${all}\n${isLazy && index === 1 ? '' : rest}${next}`);
  const { blocks } = fc.letrec((tie) => ({
    blocks: fc
      .array(fc.tuple(tie('block'), fc.constantFrom('\n', '\n\n', '\n\n', '\n \n\n')), {
        minLength: 1,
        maxLength: 4,
      })
      .map((picked) => picked.flat().slice(0, -1).join('')),
    block: fc.oneof(
      { maxDepth: 2 },
      lines(line),
      anyLines,
      fc.tuple(fc.constantFrom('# ', '## ', '### '), line).map((parts) => parts.join('')),
      fc.tuple(lines(line), fc.constantFrom('===', '---')).map((parts) => parts.join('\n')),
      fc
        .tuple(fc.constantFrom('```', '~~~~'), anyLines)
        .map(([fence, code]) => `${fence}js\n${code}\n${fence}`),
      lines(line.map((cell) => `| ${cell} | 1 |`)).map((rows) => `| a | b |\n|---|--:|\n${rows}`),
      fc.tuple(fc.constantFrom('div', 'pre'), anyLines).map(([tag, body]) => `<${tag}>\n${body}\n</${tag}>`),
      fc.tuple(tie('blocks'), fc.boolean()).map(([body, isLazy]) => indent(body, '> ', '> ', isLazy)),
      fc
        .tuple(
          fc.constantFrom('- ', '* ', '9. ', '1) ', '- [x] '),
          fc.array(tie('blocks'), { minLength: 1, maxLength: 3 }),
          fc.constantFrom('\n', '\n\n'),
          fc.boolean(),
        )
        .map(([marker, items, gap, isLazy]) =>
          items.map((item) => indent(item, marker, marker.length === 3 ? '   ' : '  ', isLazy)).join(gap),
        ),
    ),
  }));
  return fc
    .tuple(blocks, fc.constantFrom('', '\n'), fc.constantFrom('\n', '\n', '\r\n', '\r'))
    .map(([text, last, lineEnd]) => (text + last).replaceAll('\n', lineEnd));
}
