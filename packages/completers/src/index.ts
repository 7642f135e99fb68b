export { applyCompletion } from './engine/apply.js';
export { type Completion, type Completions, complete } from './engine/complete.js';
export { completeWord } from './engine/complete-word.js';
export { createRanker, type Ranked, type Ranker } from './ranking/ranker.js';
export { type CachedCompleter, cached } from './sources/cached.js';
export { chain } from './sources/chain.js';
export { choices } from './sources/choices.js';
export { delimited } from './sources/delimited.js';
export { flagNames } from './sources/flag-names.js';
