/**
 * Has a terminal's stream read its size now, and emit `resize` if that has changed. It is what Node itself calls on
 * SIGWINCH. A stream without the method is not Node's own, and its owner reports resizes.
 */
export function refreshSize(stdout: NodeJS.WriteStream & { _refreshSize?(): void }): void {
  stdout._refreshSize?.();
}
