import { command, commandsOf, validate } from '@virgule/classes';
import { t } from '@virgule/schema';
import { failure } from '@virgule/store';

type Operation = '+' | '-' | '*' | '/' | '%' | '**';

interface Sum {
  readonly a: number;
  readonly operation?: Operation;
  readonly b?: number;
}

const operations: Record<Operation, (a: number, b: number) => number> = {
  '+': (a, b) => a + b,
  '-': (a, b) => a - b,
  '*': (a, b) => a * b,
  '/': (a, b) => a / b,
  '%': (a, b) => a % b,
  '**': (a, b) => a ** b,
};

class Calculator {
  @command({
    summary: 'Work out a sum',
    description:
      'Give one number, or two with an operation between them. $(…) works out a longer expression.',
    category: 'Tools',
    examples: ['/calc 5 + 3', '/calc $(2 ** 10)', '/calc $(2 * 3) + 4', '/calc a: 5, operation: +, b: 3'],
    args: {
      a: t.number().describe('The first number'),
      operation: t.choice(['+', '-', '*', '/', '%', '**']).optional().describe('What to do with the two'),
      b: t.number().optional().describe('The second number'),
    },
  })
  @validate({
    description: 'An operation and a second number go together.',
    check: ({ operation, b }) => (operation === undefined) === (b === undefined),
  })
  @validate({
    description: 'Nothing can be divided by zero.',
    check: ({ operation, b }) => b !== 0 || (operation !== '/' && operation !== '%'),
  })
  calc({ a, operation, b }: Sum): number {
    if (operation === undefined || b === undefined) return a;
    const result = operations[operation](a, b);
    if (!Number.isFinite(result)) {
      const fault = Number.isNaN(result) ? 'has no real answer' : 'is too large to work out';
      throw failure(`${a} ${operation} ${b} ${fault}.`);
    }
    // Fifteen digits are exact, so that 0.1 + 0.2 is 0.3.
    return Number.isInteger(result) ? result : Number(result.toPrecision(15));
  }
}

/** `/calc`, written as a class. */
export const calc = commandsOf(new Calculator());
