/** How much a record matters. */
export type LogLevel = 'debug' | 'info' | 'warn' | 'error';

/** Writes records about the work, apart from its output. Secrets are masked in them. */
export type Log = { readonly [Level in LogLevel]: (message: string, data?: unknown) => void };
