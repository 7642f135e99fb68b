export { type Config, defineConfig, loadConfig } from './config.js';
export type { ConfigOptions, LoadedConfig, LoadOptions, ValueSource } from './core/options.js';
