import { valueColumn } from "domain-primitives/sequelize";
import { DataTypes, Op, Sequelize } from "sequelize";
import { forEachField, keyType } from "../table.js";
import { sqlite3 } from "./sqlite3.js";

/** Connects, and has Sequelize make a table. */
export async function connect({ dialect, url }, tableName, attributes, options = {}) {
  const queries = [];
  const settings = { logging: (sql) => queries.push(sql), ...options };
  const sequelize =
    dialect === "sqlite"
      ? new Sequelize({ dialect, dialectModule: sqlite3, storage: url, ...settings })
      : new Sequelize(url, settings);
  const model = sequelize.define(tableName, attributes, { tableName, timestamps: false });
  await model.sync();

  /** Sequelize has no schema diff. Its `alter` redefines every column, which must change nothing. */
  async function pendingMigration() {
    const describe = async () => Object.entries(await model.describe()).map((column) => JSON.stringify(column));
    const before = await describe();
    await model.sync({ alter: dialect !== "sqlite" });
    return (await describe()).filter((column) => !before.includes(column));
  }
  return { sequelize, model, queries, pendingMigration };
}

export async function sequelizeStore(database) {
  const { dialect } = database;
  const { sequelize, model, queries, pendingMigration } = await connect(database, "samples", {
    id: { type: DataTypes.INTEGER, primaryKey: true },
    emailKey: { type: keyType(dialect), field: "email_key", unique: true },
    ...forEachField((type, column) => valueColumn(type, column, { dialect })),
  });
  const operators = {
    equals: (value) => value,
    in: (values) => ({ [Op.in]: values }),
    like: (pattern) => ({ [Op.like]: pattern }),
    isNull: () => null,
  };

  return {
    insert: (entity) => model.create({ ...entity, emailKey: entity.email?.key }),
    update: async (changes) => (await model.findByPk(changes.id)).set(changes).save(),
    upsert: (entity) => model.upsert(entity),
    async find(field, operator, operand) {
      const where = field ? { [field]: operators[operator](operand) } : {};
      return (await model.findAll({ where, order: ["id"] })).map((instance) => instance.get());
    },
    deleteOthers: (field, value) => model.destroy({ where: { [field]: { [Op.ne]: value } } }),
    queries,
    pendingMigration,
    close: () => sequelize.close(),
  };
}
