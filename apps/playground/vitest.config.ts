import { project } from '../../tooling/vitest.js';

export default project(import.meta.url);
