import type { Panes } from '../layout/panes.js';
import type { RendererOptions } from '../options.js';
import { AppendScreen } from './append-screen.js';
import { InlineScreen } from './inline-screen.js';
import type { Screen } from './screen.js';
import { pasteMarks } from './sequences.js';
import { SplitScreen } from './split-screen.js';

/** The layout that was asked for, unless this terminal or its user cannot follow a cursor that moves. */
export function chooseScreen(
  { layout, regions = [], stdin, stdout, env = {} }: RendererOptions,
  panes: Panes,
  redraw: () => void,
): { screen: Screen; appends: boolean } {
  const attended = stdin?.isTTY === true;
  const capable = attended && stdout?.isTTY === true && env.TERM !== 'dumb';
  if (!capable || layout === 'append' || env.INK_SCREEN_READER === 'true') {
    return { screen: new AppendScreen(attended, capable ? pasteMarks : undefined), appends: true };
  }
  return {
    screen: layout === 'split' ? new SplitScreen(regions, panes) : new InlineScreen(redraw),
    appends: false,
  };
}
