import { expect, test } from 'vitest';
import { cellWidth, formatBlock } from '../src/index.js';

const address = `https://example.com/${'x'.repeat(130)}`;
const line = `const sum = ${'1 + '.repeat(30)}1;`;
const lines = (block, width = 20) => formatBlock(block, { width, softWrap: true }).split('\n');

test.each([
  [{ type: 'text', text: `${line}\t.` }, [`${line}\t.`]],
  [{ type: 'value', value: line }, [line]],
  [{ type: 'code', text: line }, [line]],
  [{ type: 'code', text: line, lineNumbers: true }, [`1 │ ${line}`]],
  [{ type: 'markdown', text: `\`\`\`\n${line}\n\`\`\`` }, [`  ${line}`]],
  [{ type: 'json', value: line }, [`"${line}"`]],
  [{ type: 'diff', before: '', after: `${line}\n` }, ['@@ -0,0 +1,1 @@', `+${line}`]],
])('a long line is left whole (%#)', (block, expected) => {
  expect(lines(block)).toEqual(expected);
});

const prose = `see ${address} and then some more words`;

test.each([
  [{ type: 'markdown', text: `- ${prose}` }, ['• see', `  ${address}`, '  and then some more', '  words']],
  [{ type: 'markdown', text: `## ${address}` }, [address, '─'.repeat(20)]],
  [
    { type: 'pairs', entries: [['k', prose]] },
    ['k  see', `   ${address}`, '   and then some', '   more words'],
  ],
  [{ type: 'error', error: { message: prose } }, ['see', address, 'and then some more', 'words']],
  [{ type: 'tree', nodes: [{ label: prose }] }, ['see', address, 'and then some more', 'words']],
])('prose is wrapped at spaces, and a long word is left whole (%#)', (block, expected) => {
  expect(lines(block)).toEqual(expected);
});

test.each([
  { type: 'panel', title: address, body: { type: 'code', text: line } },
  { type: 'table', columns: ['a', 'b'], rows: [[address, line]] },
  { type: 'value', value: [{ a: address, b: line }] },
  { type: 'markdown', text: `a|b\n-|-\n${address}|c` },
])('a box or table fits as it always does (%#)', (block) => {
  for (const width of [2, 7, 12, 40]) {
    expect(lines(block, width).join('\n')).toBe(formatBlock(block, { width }));
    expect(cellWidth(lines(block, width).join('\n'))).toBeLessThanOrEqual(width);
  }
});
