import * as libsql from "@prisma/adapter-libsql";
import { PrismaMariaDb } from "@prisma/adapter-mariadb";
import { PrismaPg } from "@prisma/adapter-pg";
import { optional } from "domain-primitives";
import { modelMapper } from "domain-primitives/prisma";
import * as mysql from "../generated/mysql/client.js";
import * as postgres from "../generated/postgres/client.js";
import * as sqlite from "../generated/sqlite/client.js";
import { createTable, forEachField, forPrisma, sqlTypes } from "../table.js";

// Prisma 7 renamed it.
const PrismaLibSql = libsql.PrismaLibSql ?? libsql.PrismaLibSQL;

export const DIALECTS = {
  // The adapter takes the session's wall time for UTC.
  postgres: { ...postgres, connect: (url) => new PrismaPg({ connectionString: url, options: "-c timezone=UTC" }) },
  mysql: { ...mysql, connect: (url) => new PrismaMariaDb(url) },
  sqlite: { ...sqlite, connect: (url) => new PrismaLibSql({ url: `file:${url}` }) },
};

export async function prismaStore(database) {
  // `prisma migrate` needs an engine that is not on npm.
  const types = sqlTypes(database.dialect);
  await createTable(
    database,
    forEachField((_type, _column, field) => forPrisma(types[field])),
  );
  const { PrismaClient, Prisma, connect } = DIALECTS[database.dialect];
  const { result, data, where } = modelMapper(forEachField((type) => optional(type)));
  const db = new PrismaClient({ adapter: connect(database.url) }).$extends({ result: { sample: result } });

  const isJson = (field) => sqlTypes("postgres")[field] === "jsonb";
  const nullOf = (field) => (isJson(field) ? Prisma.DbNull : null);
  const withNulls = (entity) =>
    Object.fromEntries(Object.entries(entity).map(([field, value]) => [field, value ?? nullOf(field)]));
  const filters = {
    equals: (field, value) => ({ [field]: value }),
    // Prisma has no `in` for Json and Boolean.
    in: (field, values) =>
      isJson(field) || field === "consent"
        ? { OR: values.map((value) => ({ [field]: value })) }
        : { [field]: { in: values } },
    like: (field, pattern) => ({ [field]: { endsWith: pattern.slice(1) } }),
    isNull: (field) => ({ [field]: { equals: nullOf(field) } }),
  };

  return {
    insert: (entity) => db.sample.create({ data: data({ ...entity, emailKey: entity.email?.key }) }),
    update: ({ id, ...changes }) => db.sample.update({ where: { id }, data: data(withNulls(changes)) }),
    upsert: (entity) => db.sample.upsert({ where: { id: entity.id }, create: data(entity), update: data(entity) }),
    upsertGivesEntity: true,
    async find(field, operator, operand) {
      const filter = field ? filters[operator](field, operand) : {};
      const rows = await db.sample.findMany({ where: where(filter), orderBy: { id: "asc" } });
      // A computed field is read when it is first asked for.
      return rows.map((row) => ({ ...row }));
    },
    deleteOthers: (field, value) => db.sample.deleteMany({ where: where({ NOT: { [field]: value } }) }),
    close: () => db.$disconnect(),
  };
}
