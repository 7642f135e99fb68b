export type { CliOptions } from './options.js';
export { runCli } from './run-cli.js';
