// How time and memory grow when input grows tenfold. Needs `node --expose-gc`.
import { array, number, object, text, ValidationReport } from "../dist/index.js";
import { de } from "../dist/locales/index.js";

const ROUNDS = 7;

const Order = object({ lines: array(object({ sku: text(), count: number() })) });

const formOf = (count, entriesAt) =>
  new URLSearchParams(Array.from({ length: count }, (_, at) => entriesAt(at)).flat());

/** Each case: how to make input of a size, the smaller size, and what is done with it. */
const cases = {
  "A form of rows": [
    (count) =>
      formOf(count, (at) => [
        [`lines[${at}].sku`, `s${at}`],
        [`lines[${at}].count`, "1"],
      ]),
    10_000,
    Order.createOrThrow,
  ],
  "A form of unknown, deep names": [
    (count) => formOf(count, (at) => [[`k${at}${".0".repeat(31)}`, ""]]),
    4000,
    Order.tryCreate,
  ],
  "A report from JSON, translated": [
    (count) => ({
      issues: Array.from({ length: count }, (_, at) => ({
        code: "mine",
        path: [at],
        message: "",
        template: "{a}".repeat(100),
        params: { a: "x".repeat(300) },
      })),
    }),
    100,
    (json) => ValidationReport.fromJSON(json).value.localize(de),
  ],
};

/** The least time, and the least growth of the heap, of several runs. Garbage that was not yet collected counts. */
function measure(input, work) {
  const runs = Array.from({ length: ROUNDS }, () => {
    gc();
    const [start, before] = [performance.now(), process.memoryUsage().heapUsed];
    work(input);
    return [performance.now() - start, (process.memoryUsage().heapUsed - before) / 1e6];
  });
  return [0, 1].map((figure) => Math.min(...runs.map((run) => run[figure])));
}

console.log("| Input | Entries | ms | MB |\n| --- | ---: | ---: | ---: |");
for (const [name, [make, count, work]] of Object.entries(cases)) {
  for (const size of [count, 10 * count]) {
    const [milliseconds, megabytes] = measure(make(size), work);
    console.log(`| ${name} | ${size.toLocaleString("en")} | ${milliseconds.toFixed(1)} | ${megabytes.toFixed(1)} |`);
  }
}
