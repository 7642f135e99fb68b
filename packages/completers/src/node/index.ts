export { environment } from './environment.js';
export { mentionedPaths } from './mention-syntax.js';
export { type MentionOptions, mentions } from './mentions.js';
export { type PathOptions, paths } from './paths.js';
