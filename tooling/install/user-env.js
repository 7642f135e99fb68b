import { delimiter, join } from 'node:path';
import { root } from '../workspace.js';

const ownTools = join(root, 'node_modules', '.bin');

/** The user's environment: without this repository's settings and tools, which `npm run` adds to it. */
export const userEnv = {
  ...Object.fromEntries(
    Object.entries(process.env).filter(
      ([name]) => !/^(path|npm_execpath|npm_config_(local_prefix|loglevel|user_agent))$/i.test(name),
    ),
  ),
  PATH: (process.env.PATH ?? '')
    .split(delimiter)
    .filter((folder) => folder !== ownTools)
    .join(delimiter),
  // Where CI is set, Yarn would refuse to change its lockfile.
  YARN_ENABLE_IMMUTABLE_INSTALLS: 'false',
};
