/** A result that only an asynchronous parser makes its caller wait for. */
export type Eventually<T> = T | Promise<T>;

/** Goes on with a result: at once, or when it arrives. */
export function andThen<T, U>(result: Eventually<T>, next: (result: T) => Eventually<U>): Eventually<U> {
  return result instanceof Promise ? result.then(next) : next(result);
}

/**
 * One loop for synchronous and asynchronous steps alike: it waits only for a step that gives a promise.
 * Steps never overlap, so a list of a thousand rows does not fire a thousand queries at once.
 *
 * @param goesOn Asked before each step.
 */
export function inTurn(
  count: number,
  step: (index: number) => unknown,
  goesOn: () => boolean,
  from = 0,
): Eventually<void> {
  for (let index = from; index < count && goesOn(); index++) {
    const result = step(index);
    if (result instanceof Promise) return result.then(() => inTurn(count, step, goesOn, index + 1));
  }
}

/** Keeps the failure of work that nobody waits for from ending the process. */
export function abandon(pending: PromiseLike<unknown>): void {
  pending.then(undefined, () => undefined);
}
