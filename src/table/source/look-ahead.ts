/** The start of a stream, and the stream as if nothing had been taken from it. */
export interface LookAhead<T> {
  readonly head: readonly T[];
  readonly all: AsyncIterableIterator<T>;
}

/** Reads a stream until it ends, or `isEnough` says so of the item just read. */
export async function lookAhead<T>(stream: AsyncIterator<T>, isEnough: (item: T) => boolean): Promise<LookAhead<T>> {
  const head: T[] = [];
  for (let step = await stream.next(); !step.done; step = await stream.next()) {
    head.push(step.value);
    if (isEnough(step.value)) break;
  }
  return { head, all: prepend(head, stream) };
}

/** Puts items before the rest of a stream. */
export function prepend<T>(head: readonly T[], stream: AsyncIterator<T>): AsyncIterableIterator<T> {
  const waiting = head.toReversed();
  return {
    next: () => (waiting.length > 0 ? Promise.resolve({ value: waiting.pop() as T }) : stream.next()),
    [Symbol.asyncIterator]() {
      return this;
    },
  };
}
