import { decodeHTMLStrict } from 'entities/decode';
import type { MarkedToken, Token, Tokens } from 'marked';
import type { MarkdownInline, MarkdownNode } from './tree.js';

/** Anything nested deeper is kept as its source, so that whoever draws the tree can recurse freely. */
const deepest = 64;
const spans = { strong: 'strong', em: 'emphasis', del: 'struck' } as const;

const plain = (text: string): MarkdownInline => ({ type: 'text', text });

function linkOf(
  { type, raw, href, text, tokens }: Tokens.Link | Tokens.Image,
  depth: number,
): MarkdownInline {
  // An address that stands for itself is literal.
  if (!/^!?\[/.test(raw)) return { type, href, children: [plain(text)] };
  return { type, href: decodeHTMLStrict(href), children: inlinesOf(tokens, depth + 1) };
}

function inlineOf(token: MarkedToken, depth: number): MarkdownInline {
  if (depth > deepest) return plain(token.raw);
  switch (token.type) {
    case 'text':
      return plain(
        /[&\n]/.test(token.text) ? decodeHTMLStrict(token.text).replace(/\n[ \t]*/g, ' ') : token.text,
      );
    case 'strong':
    case 'em':
    case 'del':
      return { type: spans[token.type], children: inlinesOf(token.tokens, depth + 1) };
    case 'codespan':
      return { type: 'code', text: token.text };
    case 'link':
    case 'image':
      return linkOf(token, depth);
    case 'br':
      return { type: 'break' };
    default:
      return plain('text' in token ? token.text : token.raw);
  }
}

function inlinesOf(tokens: readonly Token[] = [], depth = 0): MarkdownInline[] {
  const inlines: MarkdownInline[] = [];
  for (const token of tokens)
    if (token.type !== 'checkbox') inlines.push(inlineOf(token as MarkedToken, depth));
  return inlines;
}

/** marked leaves the last line's end in a paragraph that ends with an indented line, for some of what may follow. */
function withoutLineEnd(tokens: readonly Token[] = []): readonly Token[] {
  const last = tokens.at(-1);
  if (last?.type !== 'text' || !last.text.endsWith('\n')) return tokens;
  const others = tokens.slice(0, -1);
  return last.text === '\n' ? others : [...others, { ...last, text: last.text.slice(0, -1) }];
}

const cellsOf = (row: readonly Tokens.TableCell[]): MarkdownInline[][] =>
  row.map(({ tokens }) => inlinesOf(tokens));

/** A link's definition as a footnote: `[label]: address`. */
function footnoteOf({ raw, href }: Tokens.Def): MarkdownNode {
  const address = decodeHTMLStrict(href);
  const label = raw
    .slice(0, raw.indexOf(']:') + 2)
    .trim()
    .replaceAll('\n', ' ');
  return {
    type: 'paragraph',
    children: [plain(`${label} `), { type: 'link', href: address, children: [plain(address)] }],
  };
}

function nodeOf(token: MarkedToken, footnotes: ReadonlySet<string>, depth: number): MarkdownNode | undefined {
  if (depth > deepest) return { type: 'html', text: token.raw.trimEnd() };
  switch (token.type) {
    case 'paragraph':
    case 'text':
      return { type: 'paragraph', children: inlinesOf(withoutLineEnd(token.tokens)) };
    case 'heading':
      return { type: 'heading', depth: token.depth, children: inlinesOf(token.tokens) };
    case 'code':
      return { type: 'code', text: token.text, language: token.lang?.split(' ')[0] || undefined };
    case 'blockquote':
      return { type: 'quote', nodes: nodesOf(token.tokens, footnotes, depth + 1) };
    case 'list':
      return {
        type: 'list',
        start: token.ordered ? Number(token.start) : undefined,
        loose: token.loose,
        items: token.items.map((item) => ({
          checked: item.task ? Boolean(item.checked) : undefined,
          nodes: nodesOf(item.tokens, footnotes, depth + 1),
        })),
      };
    case 'table':
      return {
        type: 'table',
        aligns: token.align.map((align) => align ?? 'left'),
        header: cellsOf(token.header),
        rows: token.rows.map(cellsOf),
      };
    case 'hr':
      return { type: 'rule' };
    case 'html':
      return { type: 'html', text: decodeHTMLStrict(token.text.trimEnd()) };
    case 'def':
      return footnotes.has(token.tag) ? footnoteOf(token) : undefined;
    default:
      return undefined;
  }
}

/** Turns marked's tokens into our tree. A link's definition is shown only if its label is in `footnotes`. */
export function nodesOf(tokens: readonly Token[], footnotes: ReadonlySet<string>, depth = 0): MarkdownNode[] {
  const nodes: MarkdownNode[] = [];
  for (const token of tokens) {
    const node = nodeOf(token as MarkedToken, footnotes, depth);
    if (node) nodes.push(node);
  }
  return nodes;
}
