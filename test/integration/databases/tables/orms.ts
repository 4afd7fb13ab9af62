// Each ORM's table for a mapper, made from `rowColumns`. Rows go in and come out as the mapper has them.
import * as mikroOrm from "@mikro-orm/core";
import { rowColumns as mikroOrmColumns } from "domain-primitives/mikro-orm";
import { prismaRows } from "domain-primitives/prisma";
import { rowColumns as sequelizeColumns } from "domain-primitives/sequelize";
import { rowColumns as typeormColumns } from "domain-primitives/typeorm";
import { and, eq, sql } from "drizzle-orm";
import { literal } from "sequelize";
import * as typeorm from "typeorm";
import * as drizzle from "../stores/drizzle.js";
import { connect as connectMikroOrm } from "../stores/mikro-orm.js";
import * as prisma from "../stores/prisma.js";
import { connect as connectSequelize } from "../stores/sequelize.js";
import { connect as connectTypeorm } from "../stores/typeorm.js";
import { forPrisma, quote } from "../table.js";

export const TABLE = "spread_samples";

async function drizzleTable(database, mapper) {
  const { table, rowColumns } = drizzle.DIALECTS[database.dialect];
  const rows = table(TABLE, rowColumns(mapper));
  const lines = mapper.columns.map(
    (name) => `${quote(name, database.dialect)} ${rows[name].getSQLType()} ${rows[name].notNull ? "not null" : ""}`,
  );
  await database.query(`create table ${TABLE} (${lines})`);
  const { db, close } = drizzle.connect(database);
  const select = async (condition) => db.select().from(rows).where(condition).orderBy(rows.id);
  return {
    insert: (row) => db.insert(rows).values(row),
    matching: (cells) => select(and(...Object.entries(cells).map(([name, cell]) => eq(rows[name], cell)))),
    where: (condition) => select(sql.raw(condition)),
    close,
  };
}

async function typeormTable(database, mapper) {
  const columns = typeormColumns(mapper);
  const entity = new typeorm.EntitySchema({
    name: TABLE,
    columns: { ...columns, id: { ...columns.id, primary: true } },
  });
  const { source, pendingMigration } = await connectTypeorm(database, entity);
  const rows = source.getRepository(entity);
  return {
    insert: (row) => rows.insert(row),
    matching: (where) => rows.find({ where, order: { id: "ASC" } }),
    where: (condition) => rows.createQueryBuilder("it").where(condition).orderBy("it.id").getMany(),
    pendingMigration,
    close: () => source.destroy(),
  };
}

async function mikroOrmTable(database, mapper) {
  const properties = { ...mikroOrmColumns(mapper), id: { type: "integer", primary: true, autoincrement: false } };
  const entity = new mikroOrm.EntitySchema({ name: "SpreadSample", tableName: TABLE, properties });
  const { orm, pendingMigration } = await connectMikroOrm(database, entity);
  const matching = (cells) => orm.em.fork().find(entity, cells, { orderBy: { id: "asc" } });
  return {
    async insert(row) {
      const em = orm.em.fork();
      em.create(entity, row);
      await em.flush();
    },
    matching,
    where: (condition) => matching({ [mikroOrm.raw(condition)]: [] }),
    pendingMigration,
    close: () => orm.close(),
  };
}

async function sequelizeTable(database, mapper) {
  const columns = sequelizeColumns(mapper);
  const attributes = { ...columns, id: { ...columns.id, primaryKey: true } };
  const { sequelize, model, pendingMigration } = await connectSequelize(database, TABLE, attributes);
  const matching = async (where) => (await model.findAll({ where, order: ["id"] })).map((it) => it.get());
  return {
    insert: (row) => model.create(row),
    matching,
    where: (condition) => matching(literal(condition)),
    pendingMigration,
    close: () => sequelize.close(),
  };
}

async function prismaTable(database, mapper) {
  // `prisma migrate` needs an engine that is not on npm.
  await database.query(forPrisma(mapper.createTable(TABLE, { extra: ["primary key (id)"] })));
  const { PrismaClient, Prisma, connect } = prisma.DIALECTS[database.dialect];
  const db = new PrismaClient({ adapter: connect(database.url) });
  return {
    mapper: prismaRows(mapper, Prisma.DbNull),
    insert: (data) => db.spreadSample.create({ data }),
    matching(cells) {
      const filters = Object.entries(cells).map(([name, equals]) => ({ [name]: { equals } }));
      return db.spreadSample.findMany({ where: { AND: filters }, orderBy: { id: "asc" } });
    },
    where: (condition) => db.$queryRaw`select id from spread_samples where ${Prisma.raw(condition)} order by id`,
    close: () => db.$disconnect(),
  };
}

export const orms = [
  { orm: "Drizzle", open: drizzleTable },
  { orm: "TypeORM", open: typeormTable, diffsSchema: true },
  { orm: "MikroORM", open: mikroOrmTable, diffsSchema: true },
  { orm: "Sequelize", open: sequelizeTable, diffsSchema: true },
  { orm: "Prisma", open: prismaTable },
];
