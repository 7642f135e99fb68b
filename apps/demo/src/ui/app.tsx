import { Activity, Menu, Prompt } from '@virgule/ink';
import type { ReactNode } from 'react';
import { StatusBar } from './status-bar.js';

/** All that stays on the screen. Finished output goes above it, into the terminal's scrollback. */
export function App(): ReactNode {
  return (
    <>
      <Activity />
      <Prompt />
      <Menu />
      <StatusBar />
    </>
  );
}
