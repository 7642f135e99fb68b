import { failure } from '../base/failure.js';
import type { Declaration } from '../declare/declaration.js';
import { builtInCategory } from './category.js';

export const exitCommand = (): Declaration => ({
  name: 'exit',
  aliases: ['quit', 'q'],
  summary: 'Leave the mode, or at the top end the session',
  category: builtInCategory,
  builtIn: 'exit',
  runBuiltIn(_, context, { enteredScope }) {
    if (enteredScope === undefined) context.exit();
    else if (!context.leave())
      throw failure(`"${enteredScope}" cannot be left here.`, { code: 'not-allowed' });
  },
});
