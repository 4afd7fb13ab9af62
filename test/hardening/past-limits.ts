// Run by limits.test.ts in a process with a small heap. It prints the codes that input past each limit gets.
import { array, lazy, mapInput, number, object, optional, PersonName, record, text } from "domain-primitives";
import { subjects } from "./subjects.js";

const summary = (result) =>
  result.match(
    () => "accepted",
    ({ issues }) => `${issues.length} ${issues.at(-1).code}`,
  );

const codes = {};
for (const filler of ["a", " ", "\u0301"]) {
  const huge = filler.repeat(20_000_000);
  for (const { name, parser, samples } of subjects) {
    const [sample] = samples;
    const inFields = typeof sample === "object" && Object.fromEntries(Object.keys(sample).map((key) => [key, huge]));
    (codes[name] ??= []).push(summary(parser.tryCreate(inFields || huge)));
  }
}

let reads = 0;
const countedRow = new Proxy(Array(1000).fill("x"), {
  get(row, key) {
    if (row[key] === "x") reads++;
    return row[key];
  },
});
const manyKeys = Object.fromEntries(Array.from({ length: 1_000_000 }, (_, index) => [`k${index}`, 1]));

/** A form of 2.6 MB. */
function formOf(nameAt) {
  const count = 2_600_000 / nameAt(10_000).length;
  return new URLSearchParams(Array.from({ length: count }, (_, index) => `${nameAt(index)}=`).join("&"));
}
const deepName = (index) => `a.k${index}${".0".repeat(30)}`;
const Nested = array(lazy(() => Nested));
const forms = {
  unknown: summary(object({}).tryCreate(formOf(deepName))),
  wide: summary(object({ a: text() }).tryCreate(formOf((index) => `k${index}&`))),
  value: summary(object({ a: PersonName }).tryCreate(formOf(deepName))),
  mapped: summary(mapInput(object({ a: text() }), (it) => it).tryCreate(formOf(deepName))),
  record: summary(object({ a: record(text(), number()) }).tryCreate(formOf(deepName))),
  recursive: summary(object({ a: Nested }).tryCreate(formOf((index) => `a.${index}${".0".repeat(5000)}`))),
};

console.log(
  JSON.stringify({
    codes,
    forms,
    deep: summary(Nested.tryCreate(JSON.parse("[".repeat(100_000) + "]".repeat(100_000)))),
    manyEntries: summary(record(text(), number()).tryCreate(manyKeys)),
    longList: summary(array(optional(text())).tryCreate(new Array(4e9))),
    longStoredList: summary(array(optional(text())).fromJSON(new Array(4e9))),
    nestedLists: summary(array(array(number())).tryCreate(Array(1000).fill(countedRow))),
    reads,
    manyKeys: summary(object({}, { unknownKeys: "refuse" }).tryCreate(manyKeys)),
    blankName: summary(optional(PersonName).tryCreate({ first: " ".repeat(20_000_000) })),
  }),
);
