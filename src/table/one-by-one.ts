import { andThen, type Eventually } from "../core/eventually.js";

/**
 * Gives what `change` makes of each item of some batches, and calls `close` however that ends.
 *
 * It is no generator, for two reasons. An asynchronous one takes as long to yield a simple row as to parse it. And one
 * that is left before its first step does not run its `finally`.
 */
export function oneByOne<Item, Made>(
  batches: AsyncIterator<readonly Item[]>,
  change: (item: Item) => Eventually<Made>,
  close: () => Promise<unknown>,
): AsyncIterableIterator<Made> {
  type Step = IteratorResult<Made, undefined>;
  let batch: readonly Item[] = [];
  let taken = 0;
  let isOver = false;
  /** The step that is under way, for which a further one must wait. */
  let pending: Promise<Step> | undefined;

  async function finish(): Promise<Step> {
    isOver = true;
    await close();
    return { done: true, value: undefined };
  }

  async function fail(error: unknown): Promise<never> {
    await finish();
    throw error;
  }

  const take = (): Eventually<Step> => andThen(change(batch[taken++] as Item), (value) => ({ done: false, value }));

  async function takeFromNextBatch(): Promise<Step> {
    while (!isOver && taken === batch.length) {
      const step = await batches.next();
      if (step.done) return finish();
      batch = step.value;
      taken = 0;
    }
    return isOver ? finish() : take();
  }

  function next(): Promise<Step> {
    if (pending) return pending.then(next, next);
    try {
      const step = isOver || taken === batch.length ? takeFromNextBatch() : take();
      if (!(step instanceof Promise)) return Promise.resolve(step);
      return (pending = step.catch(fail).finally(() => (pending = undefined)));
    } catch (error) {
      return fail(error);
    }
  }

  return {
    next,
    return: finish,
    [Symbol.asyncIterator]() {
      return this;
    },
  };
}
