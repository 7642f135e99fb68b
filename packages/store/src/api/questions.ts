import type { Block, RichText } from './blocks.js';

/** An answer to pick. The chosen `value` is the answer. */
export type QuestionChoice<V extends string = string> =
  V | { readonly value: V; readonly label?: string; readonly summary?: string };

interface Asking<Type extends string, Answer> {
  readonly type: Type;
  readonly message: string;
  /** What the question is about, such as a diff. It is shown above the question when that has its turn. */
  readonly detail?: Block | RichText;
  /** Offered as the answer, and taken when there is no terminal. */
  readonly default?: Answer;
  /** Gives the reason that an answer is refused, or nothing to accept it. */
  readonly validate?: (answer: Answer) => string | undefined | Promise<string | undefined>;
}

/** Something to ask the user. `fuzzy` is a select whose choices narrow as the user types. */
export type Question<V extends string = string> =
  | Asking<'text', string>
  | Asking<'secret', string>
  | (Asking<'number', number> & { readonly min?: number; readonly max?: number })
  | Asking<'confirm', boolean>
  | (Asking<'select' | 'fuzzy', string> & { readonly choices: readonly QuestionChoice<V>[] })
  | (Asking<'multiselect', readonly string[]> & { readonly choices: readonly QuestionChoice<V>[] });

type ValueOf<C> = C extends { readonly value: infer V } ? V : C;

/** The answer to a question. */
export type Answer<Q = Question> = Q extends { readonly choices: readonly (infer C)[] }
  ? Q extends { readonly type: 'multiselect' }
    ? ValueOf<C>[]
    : ValueOf<C>
  : Q extends { readonly type: 'number' }
    ? number
    : Q extends { readonly type: 'confirm' }
      ? boolean
      : string;
