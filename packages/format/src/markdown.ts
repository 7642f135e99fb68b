export { createMarkdownReader, type MarkdownReader, readMarkdown } from './markdown/reader.js';
export type { MarkdownInline, MarkdownNode } from './markdown/tree.js';
