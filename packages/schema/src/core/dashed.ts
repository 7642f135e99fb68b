/** A key as people type it: `dryRun` and `dry_run` as `dry-run`, and `readURLList` as `read-url-list`. */
export function dashed(key: string): string {
  if (/^[a-z-]*$/.test(key)) return key;
  return key
    .replace(/(?<=[a-z\d\x80-\uffff])(?=[A-Z])|(?<=[A-Z])(?=[A-Z][a-z])|(?<=[^_])_(?=[^_])/g, '-')
    .toLowerCase();
}
