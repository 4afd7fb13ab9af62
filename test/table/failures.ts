import { number, object, text } from "domain-primitives";
import { readTable } from "domain-primitives/table";

const Entity = object({ a: text(), b: number() });

async function firstRow(csv) {
  const { rows } = (await readTable(Entity, csv))._unsafeUnwrap();
  return (await rows.next()).value.result;
}

/** A failure for each message of `readTable` that has params. */
export const results = [
  await readTable(Entity, null),
  await readTable(Entity, `a,b${",c".repeat(20_000)}`),
  await readTable(Entity, "a,b,A"),
  await firstRow("a,b\n1,2,3"),
  await firstRow(`a,b\n${"x".repeat(5_000_001)}`),
  await firstRow("a,b\n1,2.000"),
];
