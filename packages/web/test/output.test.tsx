import { createStore } from '@virgule/store';
import { renderToString } from 'react-dom/server';
import { prerender } from 'react-dom/static';
import { expect, test } from 'vitest';
import { CommandBar, OutputEntryView } from '../src/index.js';

/** An entry's HTML, without comments, classes, styles or the element around it. */
async function htmlOf(entry, highlight?) {
  const { prelude } = await prerender(
    <OutputEntryView entry={{ id: 'a', ...entry }} highlight={highlight} />,
  );
  const html = await new Response(prelude).text();
  return html
    .replace(/<!--.*?-->| class="[^"]*"| style="white[^"]*"/g, '')
    .replace(/^<div[^>]*>|<\/div>$/g, '');
}
const drawn = (block, highlight?) => htmlOf({ type: 'block', block }, highlight);
const markdown = (text) => drawn({ type: 'markdown', text });

test('the bar is drawn on a server, which has no window, and does not start the session', () => {
  const session = createStore({ name: 'app', commands: [] }).session();
  let starts = 0;
  session.on('start', () => starts++);
  const html = renderToString(
    <CommandBar session={session} label="Ask" status={{ header: 'Top', right: 'v1' }} />,
  );
  expect(typeof window).toBe('undefined');
  expect(html).toMatch(/Top.*role="log".*app&gt; .*<input[^>]* role="combobox" aria-label="Ask".*v1/);
  expect(starts).toBe(0);
});

test('a scrollback of nothing is refused by name', () => {
  const session = createStore({ name: 'app', commands: [] }).session();
  expect(() => renderToString(<CommandBar session={session} scrollback={0} />)).toThrow(
    'scrollback must be at least 1',
  );
});

test.each([
  [
    { type: 'table', columns: ['n', ''], rows: [[0, false], [2]] },
    '<table><thead><tr><th scope="col" style="text-align:right">n</th><td></td></tr></thead><tbody><tr><td style="text-align:right">0</td><td style="text-align:left">false</td></tr><tr><td style="text-align:right">2</td><td style="text-align:left"></td></tr></tbody></table>',
  ],
  [
    { type: 'code', language: 'js', text: 'let x\n' },
    '<pre><code><span data-tone="keyword">let</span><span> x</span></code></pre>',
  ],
  [
    { type: 'code', lineNumbers: true, text: 'a\nb' },
    '<pre><code><span><span>a\n</span></span><span><span>b</span></span></code></pre>',
  ],
  [
    { type: 'diff', title: 'f', before: 'a\n', after: 'b\n' },
    '<figure><figcaption>f</figcaption><pre><small>@@ -1,1 +1,1 @@\n</small><del>- a\n</del><ins>+ b\n</ins></pre></figure>',
  ],
  [
    { type: 'tree', nodes: [{ label: 'a', children: [{ label: 'b' }] }] },
    '<ul><li>a<ul><li>b</li></ul></li></ul>',
  ],
  [
    { type: 'panel', title: 'T', tone: 'info', body: 'b' },
    '<div data-tone="info"><div>T</div><div>b</div></div>',
  ],
  [{ type: 'value', value: { a: 1 } }, '<dl><dt>a</dt><dd>1</dd></dl>'],
  [{ type: 'value', value: [] }, '<div data-tone="muted">(none)</div>'],
  [
    { type: 'markdown', text: '# A\n3. *b* ~~c~~\n\n> `d`' },
    '<div><h2>A</h2><ol start="3"><li><p><em>b</em> <s>c</s></p></li></ol><blockquote><p><code>d</code></p></blockquote></div>',
  ],
])('a block is real HTML: %j', async (block, html) => {
  expect(await drawn(block)).toBe(html);
});

test('an error underlines its fault', async () => {
  const error = { code: 'invalid-value', message: 'No.', hint: 'Try 1.', span: { start: 3, end: 4 } };
  expect(await drawn({ type: 'error', error, line: '/n x y' })).toMatch(
    /\/n <u[^>]*>x<\/u> y.*No\..*Try 1\./s,
  );
});

test('an app’s highlighter colours the code in Markdown', async () => {
  const highlight = (text) => [{ text, tone: 'string' }];
  expect(await drawn({ type: 'markdown', text: '```lua\nx\n```' }, highlight)).toContain(
    '<span data-tone="string">x</span>',
  );
});

test('a program’s output shows each line’s last drawing', async () => {
  const text = 'one\n10%\r99%';
  expect(await htmlOf({ type: 'stream', format: 'ansi', text, isOpen: true })).toBe(
    '<div data-format="ansi">one\n99%</div>',
  );
});

test.each([
  ['31', 'color:var(--virgule-error, firebrick)'],
  ['1;92', 'font-weight:bold;color:var(--virgule-success, green)'],
  ['38;5;3', 'color:var(--virgule-warning, darkgoldenrod)'],
  ['38;5;208', 'color:rgb(255 135 0)'],
  ['38;5;244', 'color:rgb(128 128 128)'],
  ['4;38:2::1:2:3', 'text-decoration:underline;color:rgb(1 2 3)'],
  ['48;2;9;8;7', 'background:color-mix(in srgb, rgb(9 8 7) 25%, transparent)'],
])('a program’s colour %s is kept, across lines and until it is reset', async (sequence, style) => {
  const text = `a\x1b[${sequence}m<b>\nc\x1b[0md`;
  expect(await htmlOf({ type: 'stream', format: 'ansi', text, isOpen: false })).toBe(
    `<div data-format="ansi">a<span style="${style}">&lt;b&gt;</span>\n<span style="${style}">c</span>d\n</div>`,
  );
});

const markup = '<img src=x>\u202e';
test.each([
  { type: 'text', text: markup },
  { type: 'table', columns: [markup], rows: [[markup]] },
  { type: 'pairs', title: markup, entries: [[markup, markup]] },
  { type: 'code', language: 'js', text: markup },
  { type: 'diff', title: markup, before: '', after: markup },
  { type: 'markdown', text: `${markup}\n\na ${markup}\n\n<div>${markup}</div>` },
  { type: 'error', error: { code: 'failed', message: markup, hint: markup } },
])('text stays text in a $type block', async (block) => {
  const html = await drawn(block);
  expect(html).toContain('&lt;img src=x&gt;&lt;U+202E&gt;');
  expect(html).not.toMatch(/<img|\u202e/);
});

test.each(['https://example.com/', 'http://example.com/a?b', 'mailto:a@example.com'])(
  'a link to %s is followed',
  async (href) => {
    expect(await markdown(`[a](${href})`)).toContain(
      `<a href="${href}" target="_blank" rel="noopener noreferrer">a</a>`,
    );
  },
);

test.each([
  'javascript:x',
  'JaVaScript:x',
  'java&#9;script:x',
  'data:text/html,x',
  'file:///x',
  '//example.com',
  '/admin',
  'tel:1',
])('a link to %s is only its text', async (href) => {
  expect(await markdown(`[a](${href})`)).toBe('<div><p>a</p></div>');
});

test('an image is a link to it, and is not loaded', async () => {
  expect(await markdown('![cat](https://example.com/cat.png)')).toMatch(
    /<p><a href="https:[^>]*>cat<\/a><\/p>/,
  );
});
