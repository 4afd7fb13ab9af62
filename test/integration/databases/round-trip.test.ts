import { DateOfBirth, EmailAddress, object, rowMapper, ValidationError } from "domain-primitives";
import { afterAll, beforeAll, beforeEach, describe, expect, test } from "vitest";
import { storedTypes } from "../../adapters/stored-types.js";
import { databases } from "./databases.js";
import { idsOf, testChangeTracking, testEveryStore, valuesOf } from "./every-store.js";
import { fullEntity, sample } from "./samples.js";
import { drizzleStore } from "./stores/drizzle.js";
import { mikroOrmStore } from "./stores/mikro-orm.js";
import { prismaStore } from "./stores/prisma.js";
import { rowMapperStore } from "./stores/row-mapper.js";
import { sequelizeStore } from "./stores/sequelize.js";
import { typeormStore } from "./stores/typeorm.js";
import { columnOf, describeTable, forEachField, sqlTypes } from "./table.js";

/** A store is the table `samples` behind one mapper. Only two of the mappers have a driver for PGlite's own client. */
const mappers = [
  { mapper: "Drizzle", open: drizzleStore, runsInProcess: true },
  { mapper: "rowMapper", open: rowMapperStore, runsInProcess: true, spreads: true },
  { mapper: "TypeORM", open: typeormStore, tracksChanges: true, mysqlTypes: { seen_at: "varchar(23)" } },
  { mapper: "MikroORM", open: mikroOrmStore, tracksChanges: true },
  { mapper: "Sequelize", open: sequelizeStore, tracksChanges: true },
  { mapper: "Prisma", open: prismaStore, postgresTypes: { network: "text", mac: "text" } },
];

describe.each(databases)("$name", ({ open, dialect, isInProcess }) => {
  let database;
  beforeAll(async () => {
    database = await open();
  });
  afterAll(() => database?.close());

  describe.each(mappers.filter((it) => it.runsInProcess || !isInProcess))("$mapper", (mapper) => {
    let store;
    beforeAll(async () => {
      await database.query("drop table if exists samples");
      store = await mapper.open(database);
    });
    beforeEach(async () => {
      await database.query("delete from samples");
    });
    afterAll(() => store?.close());

    testEveryStore(() => store);

    // Kiritimati skipped 31 December 1994, and `new Date(1, 0, 1)` is in 1901.
    test.each(["1994-12-31", "1995-01-01", "0001-01-01", "0050-06-15"])(
      "never reads %s as another day",
      async (day) => {
        await store.insert({ id: 1, birthDate: DateOfBirth.fromJSON(day)._unsafeUnwrap() });

        const outcome = await store.find().then(
          ([{ birthDate }]) => birthDate.value,
          (error) => error.report.issues[0].code,
        );

        const getsLocalDates = mapper.spreads && dialect === "postgres" && !isInProcess;
        expect(outcome).toBeOneOf(getsLocalDates ? [day, "storage.ambiguous_date"] : [day]);
      },
    );

    if (dialect === "postgres") {
      test("refuses an address with a zone for inet, and does not cut the zone off", async () => {
        await expect(async () => store.insert({ id: 1, ip: sample("zonedIp") })).rejects.toThrow();

        expect(await store.find()).toEqual([]);
      });
    }

    test("writes days, instants and times that rowMapper loads", async () => {
      const { birthDate, seenAt, opensAt } = storedTypes;
      const entity = { birthDate: sample("birthDate"), seenAt: sample("seenAt"), opensAt: sample("opensAt") };
      await store.insert({ id: 1, ...entity });

      const [row] = await database.query("select birth_date, seen_at, opens_at from samples");

      const loaded = rowMapper(object({ birthDate, seenAt, opensAt }), { dialect }).fromRow(row);
      expect(loaded._unsafeUnwrap()).toEqual(entity);
    });

    test("stores what is absent, or was cleared, as SQL NULL", async () => {
      await store.insert({ id: 1 });
      await store.insert({ ...fullEntity(2), email: null });
      await store.update({ id: 2, ...forEachField(() => null) });

      expect((await store.find()).map(valuesOf)).toEqual([valuesOf({}), valuesOf({})]);
      const cells = (await database.query("select * from samples")).flatMap(Object.values);
      expect(
        cells
          .filter((cell) => cell !== null)
          .map(Number)
          .sort(),
      ).toEqual([1, 2]);
    });

    test("has a unique index on the key of an email address that agrees with equals", async () => {
      const spellings = ["jo@bücher.example", "JO@xn--bcher-kva.example", "jö@bücher.example", "JÖ@bücher.example"];
      const emails = [...spellings, "jo@bucher.example"].map((text) => EmailAddress.createOrThrow(text));

      for (const [id, email] of emails.entries()) {
        const inserted = (async () => store.insert({ id: id + 1, email }))();
        const failure = await inserted.then(
          () => "",
          (error) => `${error.name} ${error.message} ${error.cause?.message}`,
        );
        const isTaken = emails.slice(0, id).some((other) => other.equals(email));
        expect(failure).toMatch(isTaken ? /unique|duplicate/i : /^$/);
      }

      expect(idsOf(await store.find())).toEqual([1, 3, 5]);
    });

    test.each([
      { why: "text", column: "email", cell: "nobody", code: "email.missing_at" },
      { why: "blank text", column: "phone", cell: "", code: "required" },
      { why: "JSON", column: "copies", cell: '["nobody"]', code: "email.missing_at", field: "copies[0]" },
    ])("names the column and the cause of damaged $why", async ({ column, cell, code, field = column }) => {
      await database.query(`insert into samples (id, ${column}) values (1, '${cell}')`);

      const error = await store.find().catch((thrown) => thrown);

      expect(error).toBeInstanceOf(ValidationError);
      expect(error.report.issues).toMatchObject([{ field, code }]);
    });

    if (!mapper.spreads) {
      test("uses the SQL types of format 1", async () => {
        const expected = Object.entries(sqlTypes(dialect)).map(([field, type]) => [columnOf(field), type]);

        expect(await describeTable(database)).toMatchObject({
          ...Object.fromEntries(expected),
          ...mapper[`${dialect}Types`],
        });
      });
    }

    test("stores JSON as JSON, and not as a string of it", async () => {
      const [column, kind] = mapper.spreads ? ["copies", "array"] : ["stay", "object"];
      await store.insert(fullEntity(1));

      const typeOf = dialect === "postgres" ? "jsonb_typeof" : "json_type";
      const [row] = await database.query(`select ${typeOf}(${column}) as kind from samples`);

      expect(row.kind.toLowerCase()).toBe(kind);
    });

    if (mapper.tracksChanges) {
      testChangeTracking(() => store);

      test("finds nothing to migrate in a table of its own making", async () => {
        expect(await store.pendingMigration()).toEqual([]);
      });
    }
  });
});
