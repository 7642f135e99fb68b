import type { Fields, InferFields } from '@virgule/schema';

export type Environment = Readonly<Record<string, string | undefined>>;
type MaybePromise<T> = T | Promise<T>;

/** Where a value came from. */
export interface ValueSource {
  /** `derived` and `adjusted` are the two hooks. The list may grow. */
  readonly kind: 'flag' | 'env' | 'dotenv' | 'file' | 'pass' | 'derived' | 'default' | 'adjusted';
  /** For people, such as `.env:3` or `TEAM_PORT`. */
  readonly label: string;
  /** The file's full path. */
  readonly path?: string;
  readonly line?: number;
}

/** An app's configuration, as it was found. */
export interface LoadedConfig<Values> {
  readonly values: Values;
  readonly sources: { readonly [Key in keyof Values]-?: ValueSource };
  /** Whole sentences about what was passed over, such as an unknown key. */
  readonly warnings: readonly string[];
}

/** What may differ from one run to the next. */
export interface LoadOptions {
  /** Values that are already converted, by field. They beat every other source; other keys are ignored. */
  readonly flags?: Readonly<Record<string, unknown>>;
  /** The working folder. Default: the process's. */
  readonly cwd?: string;
  /** Default `process.env`. It is never changed. */
  readonly env?: Environment;
  /** A file to read instead of searching the working folder, and relative to it. It must exist. */
  readonly file?: string;
  /** `false` never runs gpg, and leaves unset any secret that no other source has. For work that must not ask. */
  readonly decrypt?: boolean;
}

/** What an app can be told, and where it looks. */
export interface ConfigOptions<F extends Fields> extends LoadOptions {
  /** Names the variables, the files and their section. */
  readonly app: string;
  readonly fields: F;
  /** What variables start with. Default: the app's name. `''` or `false` drops it. */
  readonly envPrefix?: string | false;
  /** The user's own file, which may start with `~/`, or `false` for none. Default: in the platform's folder. */
  readonly userFile?: string | false;
  /** `false` never reads `.env`. */
  readonly dotenv?: boolean;
  /** `false` never looks in the `pass` password store. */
  readonly pass?: boolean;
  /** Derives defaults before the sources apply. It is given the fields' own. */
  readonly defaults?: (
    declared: NoInfer<Partial<InferFields<F>>>,
    context: { readonly cwd: string; readonly env: Environment },
  ) => MaybePromise<NoInfer<Partial<InferFields<F>>> | undefined>;
  /** Adjusts the result after the sources apply, by returning the values to replace. It may throw to refuse. */
  readonly adjust?: (
    values: NoInfer<InferFields<F>>,
    context: {
      readonly cwd: string;
      readonly env: Environment;
      readonly sources: NoInfer<LoadedConfig<InferFields<F>>['sources']>;
    },
  ) => MaybePromise<NoInfer<Partial<InferFields<F>>> | undefined>;
}
