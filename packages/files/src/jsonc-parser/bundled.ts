// What bundlers get in place of late.ts, by the `imports` in package.json. They can follow neither
// `createRequire` nor the library's UMD build, and Node cannot load its ES build.
import { printParseErrorCode, visit } from 'jsonc-parser/lib/esm/main.js';

export function loadJsoncParser(): { visit: typeof visit; printParseErrorCode: typeof printParseErrorCode } {
  return { visit, printParseErrorCode };
}
