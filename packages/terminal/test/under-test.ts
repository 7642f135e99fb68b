// The renderer under test. @virgule/ink runs the tests that import this too, with its own in place of it.
export { createRenderer, type RendererOptions } from '../src/index.js';
