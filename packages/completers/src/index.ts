export { applyCompletion } from './apply.js';
export { type Completion, type Completions, complete } from './complete.js';
export { createRanker, type Ranked, type Ranker } from './ranker.js';
export { type CachedCompleter, cached } from './sources/cached.js';
export { chain } from './sources/chain.js';
export { choices } from './sources/choices.js';
export { delimited } from './sources/delimited.js';
export { flagNames } from './sources/flag-names.js';
export { completeWord } from './word.js';
