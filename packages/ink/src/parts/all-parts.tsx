import { type ReactNode, useLayoutEffect } from 'react';
import { type Parts, useLiveFrame } from '../context.js';
import { Activity } from './activity.js';
import { Bar } from './bars.js';
import { Input } from './input.js';
import { Menu } from './menu.js';
import { Output } from './output.js';
import { Prompt } from './prompt.js';
import { useField } from './use-field.js';
import { useLayout } from './use-layout.js';
import { useOutput } from './use-output.js';

/** An `<Activity>` that an app has placed, so that `<Prompt>` leaves its own out. */
function PlacedActivity(): ReactNode {
  const { countActivity } = useLiveFrame('<Activity>');
  useLayoutEffect(() => {
    countActivity(1);
    return () => countActivity(-1);
  }, [countActivity]);
  return <Activity />;
}

const StatusLine = (): ReactNode => <Bar name="status" />;

/** The parts as apps get them. */
export const parts: Parts = {
  Activity: PlacedActivity,
  Input,
  Menu,
  Output,
  Prompt,
  StatusLine,
  useField,
  useLayout,
  useOutput,
};

/** The live area of an app that has none of its own. */
export function DefaultApp(): ReactNode {
  return (
    <>
      <Prompt />
      <Menu />
      <StatusLine />
    </>
  );
}
