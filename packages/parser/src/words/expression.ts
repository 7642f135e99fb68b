import { didYouMean, quoted, suggest } from '@virgule/schema';
import { type LineProblem, tooDeep, unclosed } from './problem.js';
import type { Source } from './word.js';

type Operator = readonly [strength: number, apply: (a: number, b: number) => number];

/** Bit operations are exact for every safe integer, where JavaScript's own keep 32 bits. */
const bits =
  (apply: (a: bigint, b: bigint) => bigint) =>
  (a: number, b: number): number =>
    Number(apply(BigInt(a), BigInt(b)));

const operators: ReadonlyMap<string, Operator> = new Map<string, Operator>([
  ['|', [1, bits((a, b) => a | b)]],
  ['&', [2, bits((a, b) => a & b)]],
  ['<<', [3, (a, b) => a * 2 ** b]],
  ['>>', [3, (a, b) => Math.floor(a / 2 ** b)]],
  ['+', [4, (a, b) => a + b]],
  ['-', [4, (a, b) => a - b]],
  ['*', [5, (a, b) => a * b]],
  ['/', [5, (a, b) => a / b]],
  ['%', [5, (a, b) => a % b]],
  ['**', [7, (a, b) => a ** b]],
]);
const bitOperators = ['|', '&', '<<', '>>'];
const signStrength = 6;
const functions = 'abs ceil cos exp floor log log10 log2 max min pow round sin sqrt tan trunc';
const lexeme = /\s*(0[xbo][\da-f]+|(?:\d+\.?\d*|\.\d+)(?:e[+-]?\d+)?|[a-z_]\w*|\*\*|<<|>>|[\s\S]|$)/iy;

function bitProblem(sign: string, left: number, right: number): string | undefined {
  const odd = [left, right].find((operand) => !Number.isSafeInteger(operand));
  if (odd !== undefined) {
    return `"${sign}" needs integers${Number.isInteger(odd) ? ' that can be held exactly' : ''}, not ${odd}.`;
  }
  return sign.length === 2 && right < 0 ? `"${sign}" needs a count of 0 or more, not ${right}.` : undefined;
}

/** Works out the arithmetic between `from` and `to`. Throws a `LineProblem`. */
function evaluate({ text, nesting }: Source, from: number, to: number): number {
  let [token, next] = ['', from];
  const advance = (): void => {
    lexeme.lastIndex = next;
    token = lexeme.exec(text)?.[1] ?? '';
    next = lexeme.lastIndex;
  };
  const fault = (message: string, hint?: string): LineProblem => ({
    code: 'syntax',
    message,
    span: { start: Math.min(next - token.length, to), end: Math.min(next, to + 1) },
    ...(hint ? { hint } : {}),
  });
  const expect = (wanted: string): void => {
    if (token === wanted) advance();
    else {
      const hint = token === '^' ? 'Use ** for a power.' : undefined;
      throw fault(`The expression needs "${wanted}" here, not ${quoted(token)}.`, hint);
    }
  };

  const call = (name: string, depth: number): number => {
    const names = functions.split(' ');
    if (!names.includes(name)) {
      const hint = didYouMean(suggest(name, names)) ?? `It knows pi, e, ${names.join(', ')}.`;
      throw fault(`An expression cannot use ${quoted(name)}.`, hint);
    }
    const apply = Math[name as 'max'];
    advance();
    expect('(');
    let result = operation(0, depth);
    if (name === 'pow') {
      expect(',');
      result = apply(result, operation(0, depth));
    } else if (name === 'max' || name === 'min') {
      while (token === ',') {
        advance();
        result = apply(result, operation(0, depth));
      }
    } else result = apply(result);
    expect(')');
    return result;
  };

  const operand = (depth: number): number => {
    const first = token;
    if (/^[a-z_]/i.test(first) && first !== 'pi' && first !== 'e') return call(first, depth + 1);
    if (!/^(\.?\d|[-+(]|pi$|e$)/.test(first)) {
      throw fault(`The expression needs a number here, not ${quoted(first)}.`);
    }
    advance();
    if (first === '-' || first === '+') return Number(`${first}1`) * operation(signStrength, depth + 1);
    if (first !== '(') return first === 'pi' ? Math.PI : first === 'e' ? Math.E : Number(first);
    const inner = operation(0, depth + 1);
    expect(')');
    return inner;
  };

  const operation = (weakest: number, depth: number): number => {
    if (depth > nesting) throw tooDeep(Math.min(next - token.length, to), nesting);
    let left = operand(depth);
    for (let found = operators.get(token); found && found[0] > weakest; found = operators.get(token)) {
      const [strength, apply] = found;
      const sign = token;
      const span = { start: next - sign.length, end: next };
      advance();
      const right = sign === '**' ? operation(signStrength, depth + 1) : operation(strength, depth);
      const problem = bitOperators.includes(sign) && bitProblem(sign, left, right);
      if (problem) throw { code: 'invalid-value', message: problem, span } satisfies LineProblem;
      left = apply(left, right);
    }
    return left;
  };

  advance();
  const result = operation(0, 1);
  expect(')');
  return result;
}

/** Reads the `$(…)` at `start`, and gives its result as text. */
export function readExpression(
  source: Source,
  start: number,
): { value: string; end: number; problem?: LineProblem } {
  const { text } = source;
  let close = start + 2;
  for (let depth = 1; close < source.end; close++) {
    if (text[close] === '(') depth++;
    else if (text[close] === ')' && --depth === 0) break;
  }
  const end = Math.min(close + 1, source.end);
  const failed = (problem: LineProblem) => ({ value: text.slice(start, end), end, problem });
  if (close >= source.end) return failed(unclosed('expression', start, ')'));
  try {
    const result = evaluate(source, start + 2, close);
    if (!Number.isFinite(result)) {
      const message = 'The expression has no finite result.';
      return failed({ code: 'invalid-value', message, span: { start, end } });
    }
    // A result too large to be exact is written so that no integer type takes it.
    return { value: Math.abs(result) > Number.MAX_SAFE_INTEGER ? result.toExponential() : `${result}`, end };
  } catch (problem) {
    return failed(problem as LineProblem);
  }
}
