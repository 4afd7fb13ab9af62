import * as mikroOrm from "@mikro-orm/core";
import { DateOnlyRange, EmailAddress, Money, object, optional, rowMapper } from "domain-primitives";
import * as mysql from "domain-primitives/drizzle/mysql";
import * as pg from "domain-primitives/drizzle/pg";
import * as sqlite from "domain-primitives/drizzle/sqlite";
import { rowColumns as mikroOrmColumns, valueColumn as mikroOrmColumn } from "domain-primitives/mikro-orm";
import { valueColumn as mongooseColumn } from "domain-primitives/mongoose";
import { rowColumns as sequelizeColumns, valueColumn as sequelizeColumn } from "domain-primitives/sequelize";
import { rowColumns as typeormColumns, valueColumn as typeormColumn } from "domain-primitives/typeorm";
import { eq } from "drizzle-orm";
import { mysqlTable } from "drizzle-orm/mysql-core";
import { pgTable } from "drizzle-orm/pg-core";
import { sqliteTable } from "drizzle-orm/sqlite-core";
import { model, Schema } from "mongoose";
import type { Sequelize } from "sequelize";
import * as typeorm from "typeorm";
import { expectTypeOf, test } from "vitest";

declare const email: EmailAddress;
declare const total: Money;
declare const sequelize: Sequelize;

const Booking = object({ stay: DateOnlyRange, total: optional(Money) });
const mapper = rowMapper(Booking);
type Row = ReturnType<typeof mapper.toRow>;

test("Drizzle infers values", () => {
  const tables = [
    pgTable("t", {
      email: pg.valueColumn(EmailAddress, "a").notNull().default(email),
      total: pg.valueColumn(Money, "b"),
    }),
    mysqlTable("t", { email: mysql.valueColumn(EmailAddress, "a").notNull(), total: mysql.valueColumn(Money, "b") }),
    sqliteTable("t", { email: sqlite.valueColumn(EmailAddress, "a").notNull(), total: sqlite.valueColumn(Money, "b") }),
  ] as const;
  type Selected = { email: EmailAddress; total: Money | null };

  expectTypeOf(tables[0].$inferSelect).toEqualTypeOf<Selected>();
  expectTypeOf(tables[1].$inferSelect).toEqualTypeOf<Selected>();
  expectTypeOf(tables[2].$inferSelect).toEqualTypeOf<Selected>();
  // @ts-expect-error It is another type.
  eq(tables[0].email, total);
});

test("Drizzle infers a mapper's rows", () => {
  const onSqlite = rowMapper(Booking, { dialect: "sqlite" });

  expectTypeOf(pgTable("t", pg.rowColumns(mapper)).$inferSelect).toEqualTypeOf<Row>();
  expectTypeOf(mysqlTable("t", mysql.rowColumns(mapper)).$inferSelect).toEqualTypeOf<Row>();
  expectTypeOf(sqliteTable("t", sqlite.rowColumns(onSqlite)).$inferSelect).toEqualTypeOf<
    ReturnType<typeof onSqlite.toRow>
  >();
});

test("TypeORM takes the columns, and a default of their own type", () => {
  new typeorm.EntitySchema<Row & { email: EmailAddress }>({
    name: "t",
    columns: { email: typeormColumn(EmailAddress, "email", { default: email }), ...typeormColumns(mapper) },
  });
  // @ts-expect-error It is another type.
  typeormColumn(EmailAddress, "email", { default: total });
});

test("MikroORM takes the properties, and a default of their own type", () => {
  new mikroOrm.EntitySchema<Row & { email: EmailAddress }>({
    name: "t",
    properties: {
      email: mikroOrmColumn(EmailAddress, { default: email, dialect: "mysql" }),
      ...mikroOrmColumns(mapper),
    },
  });
  // @ts-expect-error A default is SQL of one dialect.
  mikroOrmColumn(EmailAddress, { default: email });
});

test("Sequelize takes the attributes, and a default of their own type", () => {
  sequelize.define("t", { email: { ...sequelizeColumn(EmailAddress), allowNull: false }, ...sequelizeColumns(mapper) });
  // @ts-expect-error It is another type.
  sequelizeColumn(EmailAddress, "email", { default: total });
});

test("Mongoose infers values", async () => {
  const schema = new Schema({
    email: { ...mongooseColumn(EmailAddress), required: true },
    total: mongooseColumn(Money),
  });

  const found = await model("t", schema).findOne({ email }).orFail();

  expectTypeOf(found.email.localPart).toEqualTypeOf<string>();
  expectTypeOf(found.email).toExtend<EmailAddress>();
  expectTypeOf(found.total).toExtend<Money | null | undefined>();
});
