export { openEditor } from './device/open-editor.js';
export type { InputOptions, Region, RendererOptions, ShellOptions } from './options.js';
export { createRenderer } from './renderer.js';
