import { failure } from '../base/failure.js';
import type { Declaration } from '../declare/declaration.js';
import type { CommandContext } from '../run/context.js';
import { builtInCategory } from './help.js';

export const exitCommand = (): Declaration => ({
  name: 'exit',
  aliases: ['quit', 'q'],
  summary: 'Leave the mode, or at the top end the session',
  category: builtInCategory,
  role: 'exit',
  run(_, context) {
    if (context.leave()) return;
    const { stack } = (context as CommandContext).occasion.view;
    if (stack.length > 0)
      throw failure(`"${stack.at(-1)?.name}" cannot be left here.`, { code: 'not-allowed' });
    context.exit();
  },
});
