/** Why a value was refused. It never quotes a secret. */
export interface Problem {
  /** A whole sentence that names the cause. */
  readonly message: string;
  /** What to do about it. */
  readonly hint?: string;
  /** Where in a list or object the fault is. */
  readonly path?: readonly (string | number)[];
  /** The values that would have been accepted. */
  readonly choices?: readonly string[];
  /** The choices that are close to what was given, best first. */
  readonly suggestions?: readonly string[];
  /** Set when the value was refused for its size rather than its form. */
  readonly limit?: true;
}

/** A value, or the reason that there is none. */
export type Result<T> =
  { readonly ok: true; readonly value: T } | { readonly ok: false; readonly problem: Problem };

/** A result, or, for a type that cannot answer at once, the function that works it out. */
export type Conversion<T> = Result<T> | { readonly ok?: undefined; readonly later: () => Promise<Result<T>> };

export const accept = <T>(value: T): Result<T> => ({ ok: true, value });

export const refuse = (message: string, more?: Omit<Problem, 'message'>): Result<never> => ({
  ok: false,
  problem: { message, ...more },
});

/** Waits for a conversion that could not answer at once. */
export async function settle<T>(conversion: Conversion<T>): Promise<Result<T>> {
  return conversion.ok === undefined ? conversion.later() : conversion;
}

/** Continues with a conversion's result, at once where possible. */
export function whenSettled<A, B>(
  first: Conversion<A>,
  next: (result: Result<A>) => Conversion<B>,
): Conversion<B> {
  return first.ok === undefined ? { later: async () => settle(next(await first.later())) } : next(first);
}

/** Continues with a conversion's value; a refusal passes through. */
export function andThen<A, B>(first: Conversion<A>, next: (value: A) => Conversion<B>): Conversion<B> {
  return whenSettled(first, (result) => (result.ok ? next(result.value) : result));
}

/** Joins the conversions of a value's parts. The first refusal wins, with its part's key added to its path. */
export function combine<T>(parts: readonly Conversion<T>[], keys?: readonly string[]): Conversion<T[]> {
  const values: T[] = [];
  for (const [index, part] of parts.entries()) {
    if (part.ok) values.push(part.value);
    if (part.ok !== false) continue;
    const path = [keys?.[index] ?? index, ...(part.problem.path ?? [])];
    return { ok: false, problem: { ...part.problem, path } };
  }
  if (values.length === parts.length) return accept(values);
  return { later: async () => settle(combine(await Promise.all(parts.map(settle)), keys)) };
}
