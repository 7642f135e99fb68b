import { createRenderer as create } from '../src/index.js';

/** With `components`, the prompt waits for Ink, so every frame that a test sees is Ink's. */
export const createRenderer = (options) => create({ components: {}, ...options });
