type Lend = (callback: () => Promise<void>) => Promise<void>;

/** Lets hand-overs nest and overlap: the terminal is lent for the first, and taken back after the last. */
export function shareLoan(lend: Lend): <T>(callback: () => T | PromiseLike<T>) => Promise<T> {
  let borrowers = 0;
  let lent: Promise<void> = Promise.resolve();
  let takenBack: Promise<void> = Promise.resolve();
  let giveBack = (): void => {};

  const begin = (): Promise<void> =>
    new Promise((begun, failed) => {
      const untilGivenBack = (): Promise<void> =>
        new Promise((resolve) => {
          giveBack = resolve;
          begun();
        });
      // The last loan may still be ending.
      takenBack = takenBack.then(() => lend(untilGivenBack)).catch(failed);
    });

  return async (callback) => {
    if (borrowers++ === 0) lent = begin();
    try {
      await lent;
      return await callback();
    } finally {
      if (--borrowers === 0) {
        giveBack();
        await takenBack;
      }
    }
  };
}
