import {
  array,
  DateOfBirth,
  DateRange,
  EmailAddress,
  Instant,
  IpAddress,
  number,
  object,
  rowMapper,
} from "domain-primitives";
import { valueColumn } from "domain-primitives/typeorm";
import { valueColumn as drizzleColumn } from "domain-primitives/drizzle/pg";
import { pgTable } from "drizzle-orm/pg-core";
import mysql from "mysql2/promise";
import pg from "pg";
import postgres from "postgres";
import { DataSource, EntitySchema } from "typeorm";
import { afterAll, afterEach, beforeAll, beforeEach, describe, expect, test, vi } from "vitest";
import { storedTypes } from "../../adapters/stored-types.js";
import { databases } from "./databases.js";
import { sample, samples } from "./samples.js";
import { connect } from "./stores/drizzle.js";
import { fields, sqlTypes } from "./table.js";

const ZONES = ["Pacific/Kiritimati", "America/Los_Angeles", "UTC", "America/Sao_Paulo"];
// São Paulo's clocks skipped the midnight of the last.
const DAYS = ["1990-05-15", "2000-01-01", "1880-12-31", "2018-11-04"];

const Person = object({ born: DateOfBirth });
const people = rowMapper(Person);
const dayIn = (row) =>
  people.fromRow(row).match(
    ({ born }) => born.value,
    ({ issues }) => issues[0].code,
  );

afterEach(() => vi.unstubAllEnvs());

describe.each(databases.filter(({ dialect }) => dialect !== "sqlite"))("$name", ({ open, dialect, isInProcess }) => {
  let database;
  beforeAll(async () => {
    database = await open();
  });
  afterAll(() => database?.close());

  /** The first row, through a driver with no settings but these. */
  async function selectOne(sql, settings = {}) {
    if (dialect === "postgres") return (await database.query(sql))[0];
    const connection = await mysql.createConnection({ uri: database.url, ...settings });
    const [[row]] = await connection.query(sql).finally(() => connection.end());
    return row;
  }

  test.each(ZONES)("a day that comes as a Date is the same day in %s", async (zone) => {
    vi.stubEnv("TZ", zone);
    for (const day of DAYS) {
      const row = await selectOne(`select cast('${day}' as date) as born`);

      expect(row.born).toBeInstanceOf(Date);
      expect(dayIn(row)).toBe(day);
    }
  });

  test("a number with more digits than JavaScript holds is refused", async () => {
    const { fromRow } = rowMapper(object({ total: number() }));

    const exact = await selectOne("select cast('19.90' as decimal(30, 10)) as total");
    const inexact = await selectOne("select cast('9007199254740993' as decimal(30, 10)) as total");

    expect(fromRow(exact)._unsafeUnwrap()).toEqual({ total: 19.9 });
    expect(fromRow(inexact)._unsafeUnwrapErr().issues).toMatchObject([{ field: "total", code: "number.inexact" }]);
  });

  if (!isInProcess) {
    test.each(ZONES)("TypeORM reads a day with the driver's default settings in %s", async (zone) => {
      vi.stubEnv("TZ", zone);
      const columns = { id: { type: "integer", primary: true }, born: valueColumn(DateOfBirth, "born", { dialect }) };
      const entity = new EntitySchema({ name: "people", columns });
      const type = database.isMariadb ? "mariadb" : dialect;
      const source = await new DataSource({
        type,
        url: database.url,
        entities: [entity],
        synchronize: true,
      }).initialize();
      const rows = DAYS.map((day, index) => ({ id: index + 1, born: DateOfBirth.fromJSON(day)._unsafeUnwrap() }));

      await source.manager.insert(entity, rows);
      const loaded = await source.manager.find(entity, { order: { id: "ASC" } });
      await source.query("drop table people");
      await source.destroy();

      expect(loaded.map(({ born }) => born.value)).toEqual(DAYS);
    });
  }

  if (dialect === "mysql") {
    test.each([
      { timezone: "Z", outcome: "1990-05-15" },
      { timezone: "+05:00", outcome: "storage.ambiguous_date" },
    ])("with mysql2's timezone $timezone, a day gives $outcome", async ({ timezone, outcome }) => {
      expect(dayIn(await selectOne("select cast('1990-05-15' as date) as born", { timezone }))).toBe(outcome);
    });

    test.each(["email", "name", "weight", "consent"])(
      "mysql2 takes a raw parameter of %s as one cell",
      async (field) => {
        await database.query(
          `create temporary table cells (id integer, value ${sqlTypes(dialect)[field].replace("json", "text")})`,
        );
        await database.query("insert into cells values (1, ?), (2, ?)", [sample(field), sample(field, 1)]);

        const rows = await database.query("select id from cells where value = ?", [sample(field, 1)]);
        await database.query("drop table cells");

        expect(rows).toEqual([{ id: 2 }]);
      },
    );

    test("a DATETIME that mysql2 made a Date of is refused", async () => {
      const row = await selectOne(
        "select cast('2031-05-15 08:00' as datetime) as start, null as end, 1 as inclusive_start, 1 as inclusive_end",
      );

      const { issues } = rowMapper(DateRange, { dialect }).fromRow(row)._unsafeUnwrapErr();

      expect(issues).toMatchObject([{ field: "start", code: "storage.ambiguous_date" }]);
    });
  }

  if (dialect === "postgres" && !isInProcess) {
    test.each(fields)("pg stores a raw parameter of %s in its stored form", async (field) => {
      const type = sqlTypes(dialect)[field];
      for (const [index, json] of samples[field].entries()) {
        const [row] = await database.query(`select to_jsonb($1::${type}) as json`, [sample(field, index)]);

        expect(valueColumn(storedTypes[field], field).transformer.from(row.json).toJSON()).toEqual(json);
      }
    });

    test("pg sends a list of values as an array of their stored forms", async () => {
      const emails = samples.email.map((_, index) => sample("email", index));

      expect(await database.query("select $1::text[] as emails", [emails])).toEqual([{ emails: samples.email }]);
    });

    test("a day that the process's zone skipped is refused as a Date, and loads as text", async () => {
      vi.stubEnv("TZ", "Pacific/Kiritimati");
      const sql = "select date '1994-12-31' as born";
      const types = new pg.TypeOverrides();
      types.setTypeParser(pg.types.builtins.DATE, (text) => text);
      const pool = new pg.Pool({ connectionString: database.url, types });

      const { rows } = await pool.query(sql).finally(() => pool.end());

      expect(dayIn(await selectOne(sql))).toBe("storage.ambiguous_date");
      expect(dayIn(rows[0])).toBe("1994-12-31");
    });

    test("an instant loads from PostgreSQL's text, also where the offset has seconds", async () => {
      const start = "1880-01-01T00:00:00.120Z";
      await database.query("set timezone = 'America/Los_Angeles'");
      const row = await selectOne(
        `select '${start}'::timestamptz::text as start, null as end, true as inclusive_start, true as inclusive_end`,
      );

      expect(row.start).toBe("1879-12-31 16:07:02.12-07:52:58");
      expect(rowMapper(DateRange).fromRow(row)._unsafeUnwrap().toJSON()).toEqual({ start, end: null });
    });

    describe("a timestamp with no zone", () => {
      const seen = Instant.createOrThrow("2024-03-10T02:30:00.123Z");
      beforeEach(async () => {
        vi.stubEnv("TZ", "America/Los_Angeles");
        await database.query("create table visits (seen timestamp)");
      });
      afterEach(() => database.query("drop table visits"));

      test("keeps an instant through rowMapper, if pg gives it as text", async () => {
        const { toRow, fromRow } = rowMapper(object({ seen: Instant }));
        const types = new pg.TypeOverrides();
        types.setTypeParser(pg.types.builtins.TIMESTAMP, (text) => text);
        const pool = new pg.Pool({ connectionString: database.url, types });

        await pool.query("insert into visits values ($1)", [toRow({ seen }).seen]);
        const { rows } = await pool.query("select * from visits").finally(() => pool.end());

        expect(rows).toEqual([{ seen: "2024-03-10 02:30:00.123" }]);
        expect(fromRow(rows[0])._unsafeUnwrap()).toEqual({ seen });
      });

      test("keeps an instant through Drizzle", async () => {
        const visits = pgTable("visits", { seen: drizzleColumn(Instant, "seen", { sqlType: "timestamp" }) });
        const { db, close } = connect(database);

        await db.insert(visits).values({ seen });

        expect(await db.select().from(visits).finally(close)).toEqual([{ seen }]);
      });

      test("keeps an instant through TypeORM, once it has been given a zone", async () => {
        await database.query("insert into visits values ('2024-03-10 02:30:00.123')");
        const entity = new EntitySchema({
          name: "visits",
          columns: { seen: { ...valueColumn(Instant, "seen"), primary: true } },
        });

        await database.query("alter table visits alter column seen type timestamptz using seen at time zone 'UTC'");

        const source = await new DataSource({ type: "postgres", url: database.url, entities: [entity] }).initialize();
        expect(await source.manager.find(entity).finally(() => source.destroy())).toEqual([{ seen }]);
      });
    });

    test("Drizzle keeps SQL arrays of values", async () => {
      const kept = ["day", "seenAt", "email", "stay", "network", "mac"];
      const columns = kept.map((field) => [field, drizzleColumn(storedTypes[field], field).array()]);
      const lists = pgTable("lists", Object.fromEntries(columns));
      const row = Object.fromEntries(kept.map((field) => [field, [sample(field), sample(field, 1)]]));
      await database.query(`create table lists (${kept.map((field) => `"${field}" ${sqlTypes(dialect)[field]}[]`)})`);
      const { db, close } = connect(database);

      await db.insert(lists).values(row);
      const rows = await db
        .select()
        .from(lists)
        .finally(close)
        .finally(() => database.query("drop table lists"));

      expect(JSON.stringify(rows)).toBe(JSON.stringify([row]));
    });

    test("postgres.js stores JSON as JSON, with jsonParameters", async () => {
      const { createTable, toRow, fromRow } = rowMapper(object({ copies: array(EmailAddress) }), {
        jsonParameters: true,
      });
      const entity = { copies: [sample("email")] };
      await database.query(createTable("letters"));
      const sql = postgres(database.url, { max: 1 });

      await sql`insert into letters ${sql(toRow(entity))}`;
      const rows =
        await sql`select * from letters where copies @> ${toRow(entity).copies} and jsonb_typeof(copies) = 'array'`;
      await sql.end();
      await database.query("drop table letters");

      expect(rows.map((row) => fromRow(row)._unsafeUnwrap())).toEqual([entity]);
    });

    test("an inet that holds a network is refused", async () => {
      const row = await selectOne("select '10.0.0.0/8'::inet as ip");

      const { issues } = rowMapper(object({ ip: IpAddress }))
        .fromRow(row)
        ._unsafeUnwrapErr();

      expect(issues).toMatchObject([{ field: "ip", code: "ip.prefix" }]);
    });
  }
});
