/** Environment variables, such as `process.env`. */
export type Environment = Readonly<Record<string, string | undefined>>;

/**
 * Whether a stream should get colour. `FORCE_COLOR` decides when it is set (`0` and `false` mean no);
 * otherwise a terminal gets colour unless `NO_COLOR` has a value or `TERM` is `dumb`.
 */
export function wantsColor(env: Environment, isTTY: boolean | undefined): boolean {
  if (env.FORCE_COLOR) return env.FORCE_COLOR !== '0' && env.FORCE_COLOR.toLowerCase() !== 'false';
  return isTTY === true && !env.NO_COLOR && env.TERM !== 'dumb';
}
