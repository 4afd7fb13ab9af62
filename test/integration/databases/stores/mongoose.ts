import { valueColumn } from "domain-primitives/mongoose";
import mongoose from "mongoose";
import { forEachField } from "../table.js";

export async function mongooseStore(url) {
  const connection = await mongoose.createConnection(url).asPromise();
  const queries = [];
  connection.set("debug", (_collection, method) => queries.push(method));
  const schema = new mongoose.Schema({ id: Number, ...forEachField((type) => valueColumn(type)) }, { id: false });
  const model = connection.model("Sample", schema);
  const operators = {
    equals: (value) => value,
    in: (values) => ({ $in: values }),
    like: (pattern) => new RegExp(`${pattern.slice(1)}$`),
    isNull: () => null,
  };

  return {
    connection,
    model,
    insert: (entity) => model.create(entity),
    update: async (changes) => (await model.findOne({ id: changes.id })).set(changes).save(),
    upsert: (entity) => model.findOneAndUpdate({ id: entity.id }, entity, { upsert: true, returnDocument: "after" }),
    upsertGivesEntity: true,
    find: (field, operator, operand) => model.find(field ? { [field]: operators[operator](operand) } : {}).sort("id"),
    deleteOthers: (field, value) => model.deleteMany({ [field]: { $ne: value } }),
    queries,
    close: () => connection.close(),
  };
}
