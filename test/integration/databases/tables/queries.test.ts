import {
  DateOnlyRange,
  DateRange,
  Money,
  number,
  object,
  optional,
  PersonName,
  PostalCode,
  rowMapper,
  TimeOnlyRange,
} from "domain-primitives";
import { integer } from "domain-primitives/rules";
import { afterAll, afterEach, beforeAll, describe, expect, test } from "vitest";
import { databases } from "../databases.js";
import { quote } from "../table.js";

const FLAGS = [true, false];

/** Every range that can be made of these ends. */
function rangesOf(Type, starts, ends) {
  const all = starts.flatMap((start) =>
    ends.flatMap((end) =>
      FLAGS.flatMap((inclusiveStart) => FLAGS.map((inclusiveEnd) => ({ start, end, inclusiveStart, inclusiveEnd }))),
    ),
  );
  return all.flatMap((json) => Type.fromJSON(json).unwrapOr([]));
}

const DAYS = ["2031-05-15", "2031-05-16", "2031-05-17", "2031-05-19"];
const INSTANTS = [
  "2031-05-15T08:00:00.000Z",
  "2031-05-15T08:00:00.001Z",
  "2031-05-15T08:00:00.002Z",
  "2031-05-16T00:00:00.000Z",
];
const TIMES = ["00:00:00", "09:00:00", "22:00:00"];

const RANGES = [
  { of: "days", Type: DateOnlyRange, ranges: rangesOf(DateOnlyRange, DAYS, [...DAYS, null]) },
  { of: "instants", Type: DateRange, ranges: rangesOf(DateRange, INSTANTS, [...INSTANTS, null]) },
  { of: "times", Type: TimeOnlyRange, ranges: rangesOf(TimeOnlyRange, TIMES, [...TIMES, "24:00:00"]) },
];

describe.each(databases.filter((it) => !it.isInProcess))("$name", ({ open, dialect }) => {
  let database;
  beforeAll(async () => {
    database = await open();
  });
  afterEach(() => database.query("drop table if exists things"));
  afterAll(() => database?.close());

  async function insert(mapper, entities) {
    let count = 0;
    const places = () => mapper.columns.map(() => (dialect === "postgres" ? `$${++count}` : "?"));
    const names = mapper.columns.map((name) => quote(name, dialect));
    const cells = entities.flatMap((entity) => Object.values(mapper.toRow(entity)));
    await database.query(`insert into things (${names}) values ${entities.map(() => `(${places()})`)}`, cells);
  }

  async function fill(fields, entities, options = {}) {
    const mapper = rowMapper(object({ id: number(integer()), ...fields }), { dialect, ...options });
    await database.query(mapper.createTable("things", { extra: ["primary key (id)"] }));
    await insert(
      mapper,
      entities.map((entity, id) => ({ id, ...entity })),
    );
    return mapper;
  }

  const idsWhere = async (condition) =>
    (await database.query(`select id from things where ${condition} order by id`)).map(({ id }) => Number(id));

  /** Makes an index, and tells whether the database plans to use it for a query. */
  async function usesIndex(columns, sql) {
    await database.query(`create index the_index on things (${columns})`);
    if (dialect === "sqlite")
      return JSON.stringify(await database.query(`explain query plan ${sql}`)).includes("the_index");
    // For a small table, a planner would rather read every row.
    if (dialect === "mysql")
      return (
        (await database.query(`explain ${sql.replace("things", "things force index (the_index)")}`))[0].key ===
        "the_index"
      );
    await database.query("set enable_seqscan = off");
    const plan = await database.query(`explain ${sql}`).finally(() => database.query("reset enable_seqscan"));
    return JSON.stringify(plan).includes("the_index");
  }

  test.each(RANGES)("overlaps in SQL agrees with that of every range of $of", async ({ Type, ranges }) => {
    const mapper = await fill({ span: optional(Type) }, [...ranges.map((span) => ({ span })), {}]);

    expect(ranges.length).toBeGreaterThan(30);
    for (const range of ranges) {
      const expected = ranges.flatMap((other, id) => (other.overlaps(range) ? [id] : []));
      expect(await idsWhere(mapper.overlaps("span", range, { table: "things" })), range.key).toEqual(expected);
    }
  });

  test("overlaps respects flags that have no column, and uses an index", async () => {
    const stays = RANGES[0].ranges.filter(({ inclusiveStart, inclusiveEnd }) => inclusiveStart && !inclusiveEnd);
    const columns = {
      "stay.start": "starts_at",
      "stay.end": "ends_at",
      "stay.inclusiveStart": false,
      "stay.inclusiveEnd": { always: false },
    };
    const mapper = await fill(
      { stay: DateOnlyRange },
      stays.map((stay) => ({ stay })),
      { columns },
    );

    for (const range of RANGES[0].ranges) {
      const expected = stays.flatMap((stay, id) => (stay.overlaps(range) ? [id] : []));
      expect(await idsWhere(mapper.overlaps("stay", range)), range.key).toEqual(expected);
    }
    expect(await usesIndex("starts_at", `select * from things where ${mapper.overlaps("stay", stays[0])}`)).toBe(true);
  });

  test("orders ranges by their start", async () => {
    const stays = [
      { start: "2031-05-16", end: "2031-05-17" },
      { start: "2031-05-15", end: "2031-06-01" },
    ].map(DateOnlyRange.createOrThrow);
    const mapper = await fill(
      { stay: DateOnlyRange },
      stays.map((stay) => ({ stay })),
    );

    const rows = await database.query("select * from things order by stay_start");

    expect(rows.map((row) => mapper.fromRow(row)._unsafeUnwrap().stay)).toEqual([stays[1], stays[0]]);
    expect(await usesIndex("stay_start", `select * from things where ${mapper.overlaps("stay", stays[0])}`)).toBe(true);
  });

  test("finds people by family name, with an index", async () => {
    await fill(
      { name: PersonName },
      ["Doe", "Roe"].map((last) => ({ name: PersonName.createOrThrow({ first: "Jo", last }) })),
    );

    expect(await idsWhere("name_last = 'Roe'")).toEqual([1]);
    expect(await usesIndex("name_last", "select * from things where name_last = 'Roe'")).toBe(true);
  });

  test("finds customers in a postal code, with an index", async () => {
    await fill(
      { zip: PostalCode },
      ["US", "DE"].map((country) => ({ zip: PostalCode.createOrThrow({ country, value: "01067" }) })),
    );
    const condition = "zip_country = 'DE' and zip_value = '01067'";

    expect(await idsWhere(condition)).toEqual([1]);
    expect(await usesIndex("zip_country, zip_value", `select * from things where ${condition}`)).toBe(true);
  });

  test("sums money by currency, exactly and with an index", async () => {
    const amounts = ["9000000000000000.10 EUR", "0.20 EUR", "-0.01 EUR", "5 JPY"];
    await fill(
      { total: Money },
      amounts.map((text) => ({ total: Money.createOrThrow(text) })),
    );
    const sql =
      dialect === "sqlite"
        ? `select cast(sum(cast(replace(total_amount, '.', '') as integer)) as text) as minorUnits, total_currency as currency from things group by total_currency order by total_currency`
        : "select sum(total_amount) as amount, total_currency as currency from things group by total_currency order by total_currency";

    const sums = (await database.query(sql)).map(dialect === "sqlite" ? Money.tryCreate : Money.fromJSON);

    expect(sums.map((sum) => sum._unsafeUnwrap().toString())).toEqual(["9000000000000000.29 EUR", "5 JPY"]);
    expect(await usesIndex("total_currency, total_amount", sql)).toBe(true);
  });

  test("createTable quotes every name", async () => {
    const mapper = rowMapper(object({ order: number(), b: number() }), { dialect, columns: { b: 'a "b` c' } });
    const table = quote("select", dialect);

    await database.query(mapper.createTable("select"));
    await database.query(`insert into ${table} values (1, 2)`);
    const [row] = await database.query(`select * from ${table}`);
    await database.query(`drop table ${table}`);

    expect(mapper.fromRow(row)._unsafeUnwrap()).toEqual({ order: 1, b: 2 });
  });

  if (dialect === "postgres") {
    test.each(RANGES.slice(0, 2))("refuses a double booking of $of", async ({ Type, ranges }) => {
      const mapper = rowMapper(object({ id: number(), stay: optional(Type) }));
      await database.query(
        mapper.createTable("things", { extra: [`exclude using gist (${mapper.postgresRange("stay")} with &&)`] }),
      );
      const [first, last] = [ranges[0].toJSON().start, ranges.at(-1).toJSON().start];
      const book = (json) => insert(mapper, [{ id: 1, stay: json && Type.fromJSON(json)._unsafeUnwrap() }]);

      await book(undefined);
      await book({ start: first, end: last, inclusiveEnd: false });
      await book({ start: last, end: null });

      await expect(book({ start: last, end: last })).rejects.toThrow("exclusion constraint");
      await expect(book({ start: first, end: first })).rejects.toThrow("exclusion constraint");
    });
  }
});
