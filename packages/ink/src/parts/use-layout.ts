import { cellWidth } from '@virgule/format/light';
import {
  drawActivity,
  drawHeader,
  drawHint,
  layOutList,
  layOutStatus,
  menuColumn,
} from '@virgule/terminal/internal';
import { toInk } from '../bridge/text.js';
import { useLiveFrame } from '../context.js';
import type { Layout } from '../options.js';
import { useBox } from './use-box.js';

const columnGap = 2;

/** Ink gives an empty text no row. */
export const toInkRows = (rows: readonly string[]): string[] => rows.map((row) => toInk(row) || ' ');

export function useLayout(): Layout {
  const { scene, canvas: shell, heights, field } = useLiveFrame('useLayout');
  const { ref, x, width } = useBox(shell.width);
  const { snapshot } = scene;
  const canvas = { ...shell, width };
  return {
    ref,
    width,
    activity: () => toInkRows(drawActivity(scene, { ...canvas, height: heights.activity })),
    header: () => toInkRows(drawHeader(snapshot.status, canvas)),
    hint: () => toInkRows(drawHint(snapshot, { ...canvas, height: heights.hint }, Math.max(0, field.x - x))),
    menu() {
      const column = menuColumn(snapshot.menu, field.cursorX - x);
      const list = layOutList(snapshot.menu, { ...canvas, height: heights.list }, column);
      const rows = list.rows.map(({ pointer, value, summary }) => {
        const tail = summary && ' '.repeat(list.valueWidth - cellWidth(value) + columnGap) + summary;
        return {
          pointer,
          value: toInk(value),
          summary: toInk(summary),
          text: toInk(`${pointer} ${value}${tail}`),
        };
      });
      return { ...list, rows };
    },
    status() {
      const { left, right } = layOutStatus(snapshot, canvas);
      return { left: toInk(left), right: toInk(right) };
    },
  };
}
