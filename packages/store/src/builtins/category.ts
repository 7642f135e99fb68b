/** The heading that the built-in commands stand under in help. */
export const builtInCategory = 'Built in';
