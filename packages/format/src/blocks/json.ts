import { stringifyJson } from '../data/json.js';
import { drawCode } from './code.js';
import type { BlockOf, Layout } from './layout.js';

export function drawJson({ value }: BlockOf<'json'>, layout: Layout): string[] {
  return drawCode({ type: 'code', text: stringifyJson(value), language: 'json' }, layout);
}
