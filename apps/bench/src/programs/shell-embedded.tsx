import { Shell } from '@virgule/ink';
import { render } from 'ink';
import { store } from './shell-store.js';

// Ink's limit of 30 frames a second would only make a long session slower to play through.
render(<Shell session={store.session()} />, { exitOnCtrlC: false, maxFps: 1000 });
