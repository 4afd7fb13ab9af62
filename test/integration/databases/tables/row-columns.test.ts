import { partition } from "domain-primitives";
import { afterAll, beforeAll, beforeEach, describe, expect, test } from "vitest";
import { databases } from "../databases.js";
import { jsonOf } from "../every-store.js";
import { fullEntity, sample, samples } from "../samples.js";
import { fields, forEachField, sampleMapper } from "../table.js";
import { orms, TABLE } from "./orms.js";

const MOST_SAMPLES = Math.max(...Object.values(samples).map(({ length }) => length));

const idsOf = (rows) => rows.map(({ id }) => Number(id));

describe.each(databases.filter((it) => !it.isInProcess))("$name", ({ open, dialect }) => {
  let database;
  beforeAll(async () => {
    database = await open();
  });
  afterAll(() => database?.close());

  describe.each(orms)("the rowColumns of $orm", (orm) => {
    const { overlaps } = sampleMapper(dialect);
    let table, mapper;
    beforeAll(async () => {
      await database.query(`drop table if exists ${TABLE}`);
      table = await orm.open(database, sampleMapper(dialect));
      mapper = table.mapper ?? sampleMapper(dialect);
    });
    beforeEach(async () => {
      await database.query(`delete from ${TABLE}`);
    });
    afterAll(async () => {
      await table?.close();
      await database.query(`drop table if exists ${TABLE}`);
    });

    /** Entity n holds sample n of each field that has so many. Prisma cannot write the 24:00 of the first hours. */
    const entities = Array.from({ length: MOST_SAMPLES }, (_, index) => ({
      id: index + 1,
      ...forEachField((_type, _column, field) => {
        const isLeftOut = index >= samples[field].length || (orm.orm === "Prisma" && field === "hours" && index === 0);
        return isLeftOut ? undefined : sample(field, index);
      }),
    }));

    async function insertAll(all) {
      for (const entity of all) await table.insert(mapper.toRow(entity));
    }

    test("give every stored type back whole", async () => {
      await insertAll(entities);

      const { values, failures } = partition((await table.matching({})).map(mapper.fromRow));

      expect(failures.map(({ report }) => report.toSingleMessage()).join()).toBe("");
      expect(values.map(jsonOf)).toStrictEqual(entities.map(jsonOf));
    });

    test("filter by the cells of every stored type", async () => {
      await insertAll(entities);

      for (const field of fields) {
        const cells = Object.entries(mapper.toPartialRow({ [field]: entities[1][field] }));
        const found = idsOf(await table.matching(Object.fromEntries(cells.filter(([, cell]) => cell !== null))));
        expect(found, field).toContain(2);
        expect(found, field).not.toContain(3);
      }
    });

    test("take the condition that a range overlaps", async () => {
      await insertAll(entities);

      expect(idsOf(await table.where(overlaps("term", sample("term", 2))))).toEqual([3, 4]);
      expect(idsOf(await table.where(overlaps("stay", sample("stay", 0))))).toEqual([1, 2, 3]);
    });

    test("give the good rows of a page, and a report for the damaged one", async () => {
      await insertAll([1, 2, 3].map((id) => ({ ...fullEntity(id), hours: undefined })));
      await database.query(`update ${TABLE} set email = 'nobody' where id = 2`);

      const { values, failures } = partition((await table.matching({})).map(mapper.fromRow));

      expect(idsOf(values)).toEqual([1, 3]);
      expect(failures).toMatchObject([
        { index: 1, report: { issues: [{ field: "email", code: "email.missing_at" }] } },
      ]);
    });

    if (orm.diffsSchema) {
      test("leave nothing to migrate", async () => {
        expect(await table.pendingMigration()).toEqual([]);
      });
    }
  });
});
