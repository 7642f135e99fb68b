import { Box } from 'ink';
import type { ReactNode } from 'react';
import { useLiveFrame } from '../context.js';
import type { PromptProps } from '../options.js';
import { Activity } from './activity.js';
import { Bar } from './bars.js';
import { Input } from './input.js';

export function Prompt({ border: ownBorder, placeholder }: PromptProps): ReactNode {
  const { stage, scene, canvas, promptDraws } = useLiveFrame('<Prompt>');
  // A component that a command shows brings its own border, if it wants one.
  const border = scene.snapshot.dialog ? undefined : (ownBorder ?? stage.input.border);
  return (
    <Box flexDirection="column" width="100%">
      {promptDraws.activity && <Activity />}
      {promptDraws.header && <Bar name="header" />}
      <Box
        flexDirection="column"
        borderStyle={border}
        borderDimColor={canvas.theme !== undefined}
        paddingX={border ? 1 : 0}
      >
        <Input placeholder={placeholder} />
      </Box>
    </Box>
  );
}
