import * as mikroOrm from "@mikro-orm/core";
import { valueColumn as mikroOrmColumn } from "domain-primitives/mikro-orm";
import { valueColumn as sequelizeColumn } from "domain-primitives/sequelize";
import { valueColumn as typeormColumn } from "domain-primitives/typeorm";
import * as kit from "drizzle-kit/api";
import * as typeorm from "typeorm";
import { afterAll, beforeAll, describe, expect, test } from "vitest";
import { databases } from "../databases.js";
import { jsonOf } from "../every-store.js";
import { fullEntity } from "../samples.js";
import * as drizzle from "../stores/drizzle.js";
import { connect as connectMikroOrm } from "../stores/mikro-orm.js";
import { connect as connectSequelize } from "../stores/sequelize.js";
import { connect as connectTypeorm } from "../stores/typeorm.js";
import { columnOf, fields, forEachField, quote, sqlTypes } from "../table.js";

const TABLE = "defaulted";

/** The first name has an apostrophe. */
const defaults = fullEntity(1);

/** MySQL takes the default of such a column only as an expression. */
const needsExpression = (field, dialect) => dialect === "mysql" && /json|mediumtext/.test(sqlTypes(dialect)[field]);

const DRIZZLE_KIT = {
  postgres: [kit.generateDrizzleJson, kit.generateMigration],
  mysql: [kit.generateMySQLDrizzleJson, kit.generateMySQLMigration],
  sqlite: [kit.generateSQLiteDrizzleJson, kit.generateSQLiteMigration],
};

async function withDrizzle(database) {
  const { table, integer, valueColumn } = drizzle.DIALECTS[database.dialect];
  const define = () =>
    table(TABLE, {
      id: integer("id").primaryKey(),
      ...forEachField((type, column, field) => valueColumn(type, column).default(defaults[field])),
    });
  const [snapshotOf, migration] = DRIZZLE_KIT[database.dialect];
  const rows = define();
  const snapshot = await snapshotOf({ rows });
  for (const statement of await migration(await snapshotOf({}), snapshot)) await database.query(statement);
  const { db, close } = drizzle.connect(database);
  return {
    insert: (id) => db.insert(rows).values({ id }),
    find: async () => db.select().from(rows),
    pendingMigration: async () => migration(snapshot, await snapshotOf({ rows: define() })),
    close,
  };
}

async function withTypeorm(database) {
  const { dialect } = database;
  const columns = forEachField((type, column, field) =>
    needsExpression(field, dialect)
      ? { ...typeormColumn(type, column, { dialect }), nullable: true }
      : typeormColumn(type, column, { dialect, default: defaults[field] }),
  );
  const entity = new typeorm.EntitySchema({
    name: TABLE,
    columns: { id: { type: "integer", primary: true }, ...columns },
  });
  const { source, pendingMigration } = await connectTypeorm(database, entity);
  return {
    insert: (id) => source.manager.save(entity, { id }),
    find: () => source.manager.find(entity),
    pendingMigration,
    close: () => source.destroy(),
  };
}

async function withMikroOrm(database) {
  const { dialect } = database;
  const properties = {
    id: { type: "integer", primary: true, autoincrement: false },
    ...forEachField((type, _column, field) => mikroOrmColumn(type, { dialect, default: defaults[field] })),
  };
  const entity = new mikroOrm.EntitySchema({ name: "Defaulted", tableName: TABLE, properties });
  const { orm, pendingMigration } = await connectMikroOrm(database, entity);
  return {
    async insert(id) {
      const em = orm.em.fork();
      em.create(entity, { id });
      await em.flush();
    },
    find: () => orm.em.fork().find(entity, {}),
    pendingMigration,
    close: () => orm.close(),
  };
}

async function withSequelize(database) {
  const { dialect } = database;
  const { sequelize, model, pendingMigration } = await connectSequelize(database, TABLE, {
    id: { type: "integer", primaryKey: true },
    ...forEachField((type, column, field) => sequelizeColumn(type, column, { dialect, default: defaults[field] })),
  });
  return {
    insert: (id) => model.create({ id }),
    find: async () => (await model.findAll()).map((instance) => instance.get()),
    pendingMigration,
    close: () => sequelize.close(),
  };
}

/**
 * `respelled` tells the defaults that an ORM sets again in each migration, since it compares their text with what the
 * database prints. `withExpression` tells which rows get a default that MySQL takes only as an expression.
 */
const orms = [
  { orm: "Drizzle", open: withDrizzle, withExpression: [1, 2] },
  {
    orm: "TypeORM",
    open: withTypeorm,
    withExpression: [],
    respelled: (field, dialect) => dialect === "postgres" && ["seenAt", "zonedIp", "name", "address"].includes(field),
  },
  {
    orm: "MikroORM",
    open: withMikroOrm,
    withExpression: [1, 2],
    respelled: (field, dialect) =>
      dialect === "mysql"
        ? /json|mediumtext|date|time/.test(sqlTypes(dialect)[field])
        : dialect === "postgres" && ["seenAt", "views"].includes(field),
  },
  { orm: "Sequelize", open: withSequelize, withExpression: [1] },
];

describe.each(databases.filter((it) => !it.isInProcess))("$name", ({ open, dialect }) => {
  let database;
  beforeAll(async () => {
    database = await open();
  });
  afterAll(() => database?.close());

  describe.each(orms)("a default in $orm", (orm) => {
    let table;
    beforeAll(async () => {
      await database.query(`drop table if exists ${TABLE}`);
      table = await orm.open(database);
    });
    afterAll(async () => {
      await table?.close();
      await database.query(`drop table if exists ${TABLE}`);
    });

    test("fills a row of the ORM's, and one of plain SQL", async () => {
      await table.insert(1);
      await database.query(`insert into ${TABLE} (id) values (2)`);

      const expected = [1, 2].map((id) =>
        forEachField((_type, _column, field) =>
          needsExpression(field, dialect) && !orm.withExpression.includes(id) ? null : defaults[field].toJSON(),
        ),
      );
      expect((await table.find()).map(jsonOf)).toStrictEqual(expected);
    });

    test("leaves nothing to migrate, but for a default that is respelled", async () => {
      const pending = await table.pendingMigration();
      const changed = fields.filter((field) => pending.some((sql) => sql.includes(quote(columnOf(field), dialect))));

      expect(changed.filter((field) => !orm.respelled?.(field, dialect))).toEqual([]);
      expect(pending.filter((sql) => /\bdrop\b/i.test(sql))).toEqual([]);
    });
  });
});
