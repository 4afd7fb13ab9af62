import fc from "fast-check";

/** `npm run fuzz` sets these, to run the same properties for longer and from a new seed. */
const seed = Number(process.env.FUZZ_SEED ?? 20261221);
const factor = Number(process.env.FUZZ_FACTOR ?? 1);

/** Checks a property from a fixed seed. An asynchronous one must be awaited. */
export function holds(property, numRuns = 300) {
  return fc.assert(property, { seed, numRuns: Math.ceil(numRuns * factor) });
}
