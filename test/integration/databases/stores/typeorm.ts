import { valueColumn } from "domain-primitives/typeorm";
import Sqlite from "libsql";
import pg from "pg";
import { DataSource, EntitySchema, In, IsNull, Like, Not } from "typeorm";
import { forEachField } from "../table.js";

const types = new pg.TypeOverrides();
types.setTypeParser(pg.types.builtins.DATE, (text) => text);

const connectionOf = ({ dialect, url, isMariadb }) =>
  ({
    postgres: { type: "postgres", url, extra: { types } },
    mysql: { type: isMariadb ? "mariadb" : "mysql", url, dateStrings: ["DATE"], charset: "utf8mb4" },
    sqlite: { type: "better-sqlite3", driver: Sqlite, database: url },
  })[dialect];

/** Connects, and has TypeORM make the table of an entity. */
export async function connect(database, entity) {
  const queries = [];
  const ignore = () => undefined;
  const logger = { logQuery: (sql) => queries.push(sql), logQueryError: ignore, logSchemaBuild: ignore, log: ignore };
  const source = new DataSource({ ...connectionOf(database), entities: [entity], synchronize: true, logger });
  await source.initialize();
  const pendingMigration = async () =>
    (await source.driver.createSchemaBuilder().log()).upQueries.map(({ query }) => query);
  return { source, queries, pendingMigration };
}

export async function typeormStore(database) {
  const { dialect } = database;
  const key = dialect === "mysql" ? { type: "varchar", length: 254, collation: "utf8mb4_bin" } : { type: "text" };
  const Sample = new EntitySchema({
    name: "samples",
    columns: {
      id: { type: "integer", primary: true },
      emailKey: { ...key, name: "email_key", nullable: true, unique: true },
      ...forEachField((type, column) => ({ ...valueColumn(type, column, { dialect }), nullable: true })),
    },
  });
  const { source, queries, pendingMigration } = await connect(database, Sample);
  const samples = source.getRepository(Sample);
  const operators = { equals: (value) => value, in: In, like: Like, isNull: IsNull };

  return {
    insert: (entity) => samples.insert(samples.create({ ...entity, emailKey: entity.email?.key })),
    update: async (changes) => samples.save(samples.merge(await samples.findOneBy({ id: changes.id }), changes)),
    upsert: (entity) => samples.upsert(entity, ["id"]),
    async find(field, operator, operand) {
      const where = field ? { [field]: operators[operator](operand) } : {};
      // TypeORM converts an operator's operands in place, so the second query converts them again.
      await samples.countBy(where);
      return samples.find({ where, order: { id: "ASC" } });
    },
    queries,
    deleteOthers: (field, value) => samples.delete({ [field]: Not(value) }),
    pendingMigration,
    close: () => source.destroy(),
  };
}
