export { type Environment, wantsColor } from './text/color.js';
export { paint } from './text/paint.js';
export { createSanitizer, type Sanitizer, sanitize } from './text/sanitize.js';
export { removeColors } from './text/sgr.js';
export { createTheme, type Meaning, type Theme, type ThemeStyles } from './text/theme.js';
