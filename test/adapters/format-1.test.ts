import * as library from "domain-primitives";
import { object, rowMapper } from "domain-primitives";
import { describe, expect, test } from "vitest";
// Users' databases hold these forms. Entries may be added to the file, but none may change.
import format from "./format-1.json" with { type: "json" };
import { storedTypes } from "./stored-types.js";

const entries = Object.entries(format).flatMap(([field, forms]) => forms.map((form) => ({ field, ...form })));
const valueOf = ({ field, json }) => storedTypes[field].fromJSON(json)._unsafeUnwrap();

describe.each(entries)("$field $key", (entry) => {
  const { field, json, key, row, sqliteRow, mysqlRow } = entry;

  test("keeps its JSON, to the order of the keys, and its key", () => {
    expect(JSON.stringify(valueOf(entry))).toBe(JSON.stringify(json));
    expect(valueOf(entry).key).toBe(key);
  });

  const rows = Object.entries({ postgres: row, sqlite: sqliteRow, mysql: mysqlRow }).filter(([, it]) => it);
  test.each(rows)("keeps its %s row", (dialect, expected) => {
    const { toRow, fromRow } = rowMapper(object({ [field]: storedTypes[field] }), { dialect });

    expect(toRow({ [field]: valueOf(entry) })).toStrictEqual(expected);
    expect(fromRow(expected)._unsafeUnwrap()[field].toJSON()).toStrictEqual(json);
  });
});

test("the fixture holds every value type that the package exports, but for the secret", () => {
  const values = entries.map(valueOf);
  const types = Object.entries(library).filter(([, exported]) => exported.is);

  expect(types.length).toBeGreaterThanOrEqual(12);
  expect(types.filter(([, type]) => !values.some(type.is)).map(([name]) => name)).toEqual(["CardNumber"]);
  expect(Object.keys(format)).toEqual(Object.keys(storedTypes));
});
