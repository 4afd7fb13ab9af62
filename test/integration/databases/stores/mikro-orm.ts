import { EntitySchema, MikroORM } from "@mikro-orm/core";
import { LibSqlDriver } from "@mikro-orm/libsql";
import { MariaDbDriver } from "@mikro-orm/mariadb";
import { MySqlDriver } from "@mikro-orm/mysql";
import { PostgreSqlDriver } from "@mikro-orm/postgresql";
import { valueColumn } from "domain-primitives/mikro-orm";
import { forEachField, keyType } from "../table.js";

const connectionOf = ({ dialect, url, isMariadb }) =>
  ({
    postgres: { driver: PostgreSqlDriver, clientUrl: url },
    mysql: { driver: isMariadb ? MariaDbDriver : MySqlDriver, clientUrl: url },
    sqlite: { driver: LibSqlDriver, dbName: url },
  })[dialect];

/** Connects, and has MikroORM make the table of an entity. */
export async function connect(database, entity) {
  const queries = [];
  const orm = await MikroORM.init({
    ...connectionOf(database),
    entities: [entity],
    ensureDatabase: false,
    debug: ["query"],
    colors: false,
    logger: (line) => queries.push(line),
  });
  await orm.schema.execute(await orm.schema.getCreateSchemaSQL({ wrap: false }));
  async function pendingMigration() {
    const sql = await orm.schema.getUpdateSchemaSQL({ wrap: false, dropTables: false });
    return sql.split("\n").filter(Boolean);
  }
  return { orm, queries, pendingMigration };
}

export async function mikroOrmStore(database) {
  const Sample = new EntitySchema({
    name: "Sample",
    tableName: "samples",
    properties: {
      id: { type: "integer", primary: true, autoincrement: false },
      emailKey: {
        type: "string",
        columnType: keyType(database.dialect),
        nullable: true,
        unique: true,
        ignoreSchemaChanges: ["collation"],
      },
      ...forEachField((type) => ({ ...valueColumn(type), nullable: true })),
    },
  });
  const { orm, queries, pendingMigration } = await connect(database, Sample);
  const operators = {
    equals: (value) => value,
    in: (values) => ({ $in: values }),
    like: (pattern) => ({ $like: pattern }),
    isNull: () => null,
  };

  return {
    async insert(entity) {
      const em = orm.em.fork();
      em.create(Sample, { ...entity, emailKey: entity.email?.key });
      await em.flush();
    },
    async update(changes) {
      const em = orm.em.fork();
      em.assign(await em.findOneOrFail(Sample, changes.id), changes);
      await em.flush();
    },
    upsert: (entity) => orm.em.fork().upsert(Sample, entity),
    upsertGivesEntity: true,
    find: (field, operator, operand) =>
      orm.em.fork().find(Sample, field ? { [field]: operators[operator](operand) } : {}, { orderBy: { id: "asc" } }),
    queries,
    deleteOthers: (field, value) => orm.em.fork().nativeDelete(Sample, { [field]: { $ne: value } }),
    pendingMigration,
    close: () => orm.close(),
  };
}
