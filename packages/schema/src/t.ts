import { json } from './foreign/json.js';
import { boolean } from './types/boolean.js';
import { bytes } from './types/bytes.js';
import { choice } from './types/choice.js';
import { custom } from './types/custom.js';
import { list, rest } from './types/list.js';
import { bigint, count, int, number } from './types/number.js';
import { object } from './types/object.js';
import { pairs } from './types/pairs.js';
import { path, string, text } from './types/string.js';
import { union } from './types/union.js';

/** The types. */
export const t = {
  string,
  int,
  bigint,
  number,
  boolean,
  count,
  choice,
  list,
  rest,
  pairs,
  text,
  path,
  bytes,
  json,
  union,
  object,
  custom,
} as const;
