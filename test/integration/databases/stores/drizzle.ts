import * as mysqlColumns from "domain-primitives/drizzle/mysql";
import * as pgColumns from "domain-primitives/drizzle/pg";
import * as sqliteColumns from "domain-primitives/drizzle/sqlite";
import { eq, inArray, isNull, like, ne, sql } from "drizzle-orm";
import { drizzle as onSqlite } from "drizzle-orm/libsql";
import * as mysqlCore from "drizzle-orm/mysql-core";
import { drizzle as onMysql } from "drizzle-orm/mysql2";
import { drizzle as onPg } from "drizzle-orm/node-postgres";
import * as pgCore from "drizzle-orm/pg-core";
import { drizzle as onPglite } from "drizzle-orm/pglite";
import * as sqliteCore from "drizzle-orm/sqlite-core";
import { createTable, forEachField } from "../table.js";

export const DIALECTS = {
  postgres: { ...pgColumns, table: pgCore.pgTable, integer: pgCore.integer, text: pgCore.text },
  mysql: { ...mysqlColumns, table: mysqlCore.mysqlTable, integer: mysqlCore.int, text: mysqlCore.text },
  sqlite: { ...sqliteColumns, table: sqliteCore.sqliteTable, integer: sqliteCore.integer, text: sqliteCore.text },
};

export function connect({ dialect, url, pglite }) {
  if (pglite) return { db: onPglite({ client: pglite }), close: () => undefined };
  const db = dialect === "sqlite" ? onSqlite(`file:${url}`) : dialect === "mysql" ? onMysql(url) : onPg(url);
  return { db, close: () => (dialect === "sqlite" ? db.$client.close() : db.$client.end()) };
}

export async function drizzleStore(database) {
  const { valueColumn, table, integer, text } = DIALECTS[database.dialect];
  const samples = table("samples", {
    id: integer("id").primaryKey(),
    emailKey: text("email_key"),
    ...forEachField((type, column) => valueColumn(type, column)),
  });
  await createTable(
    database,
    forEachField((_type, _column, field) => samples[field].getSQLType()),
  );
  const { db, close } = connect(database);
  const operators = { equals: eq, in: inArray, like, isNull };
  const placeholders = forEachField((_type, _column, field) => sql.placeholder(field));
  const nulls = forEachField(() => null);

  return {
    // Through placeholders, where Drizzle hands null to the column too.
    insert: (entity) =>
      db
        .insert(samples)
        .values({ id: entity.id, emailKey: entity.email?.key, ...placeholders })
        .prepare("")
        .execute({ ...nulls, ...entity }),
    update: ({ id, ...changes }) => db.update(samples).set(changes).where(eq(samples.id, id)),
    upsert(entity) {
      const insert = db.insert(samples).values(entity);
      return database.dialect === "mysql"
        ? insert.onDuplicateKeyUpdate({ set: entity })
        : insert.onConflictDoUpdate({ target: samples.id, set: entity });
    },
    find: async (field, operator, operand) =>
      db
        .select()
        .from(samples)
        .where(field && operators[operator](samples[field], operand))
        .orderBy(samples.id),
    deleteOthers: (field, value) => db.delete(samples).where(ne(samples[field], value)),
    close,
  };
}
