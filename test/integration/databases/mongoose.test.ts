import { EmailAddress, Money, object, PersonName, PhoneNumber, ValidationError } from "domain-primitives";
import { valueColumn } from "domain-primitives/mongoose";
import { Schema } from "mongoose";
import { afterAll, beforeAll, beforeEach, describe, expect, test } from "vitest";
import { serverUrl } from "./databases.js";
import { idsOf, testChangeTracking, testEveryStore } from "./every-store.js";
import { fullEntity, sample, samples } from "./samples.js";
import { mongooseStore } from "./stores/mongoose.js";
import { forEachField } from "./table.js";

describe.runIf(process.env.TEST_SERVERS)("MongoDB through Mongoose", () => {
  let store;
  beforeAll(async () => {
    store = await mongooseStore(serverUrl("TEST_MONGODB_URL"));
  });
  beforeEach(async () => {
    for (const model of Object.values(store.connection.models)) await model.deleteMany({});
  });
  afterAll(() => store?.close());

  testEveryStore(() => store);
  testChangeTracking(() => store);

  test.each([
    { how: "create", write: (entity) => store.model.create(entity) },
    { how: "insertMany", write: (entity) => store.model.insertMany([entity]) },
    { how: "replaceOne", write: (entity) => store.model.replaceOne({ id: 1 }, entity, { upsert: true }) },
    { how: "$set", write: (entity) => store.model.updateOne({ id: 1 }, { $set: entity }, { upsert: true }) },
    { how: "$setOnInsert", write: (entity) => store.model.updateOne({}, { $setOnInsert: entity }, { upsert: true }) },
    {
      how: "bulkWrite",
      write: (entity) => store.model.bulkWrite([{ updateOne: { filter: { id: 1 }, update: entity, upsert: true } }]),
    },
  ])("holds each value's JSON after $how", async ({ write }) => {
    await write(fullEntity(1));

    const { _id, __v, ...stored } = await store.model.findOne().lean();

    expect(stored).toStrictEqual({ id: 1, ...forEachField((_type, _column, field) => samples[field][0]) });
  });

  test("filters by a part, by order and under logic, even with strictQuery", async () => {
    await store.insert(fullEntity(1));
    await store.insert({ id: 2, name: sample("name", 1), day: sample("day", 1) });
    const find = async (filter) => idsOf(await store.model.find(filter).setOptions({ strictQuery: true }));

    expect(await find({ "name.last": "O'Doe" })).toEqual([1]);
    expect(await find({ "stay.start": { $lte: "2031-05-15" } })).toEqual([1]);
    expect(await find({ day: { $lt: sample("day") } })).toEqual([2]);
    expect(await find({ $nor: [{ name: sample("name") }] })).toEqual([2]);
    expect(await find({ name: { $not: { $in: [sample("name")] } } })).toEqual([2]);
    expect((await store.model.findOne({ id: 1 })).get("name.last")).toBe("O'Doe");
  });

  test("sums money by currency", async () => {
    const amounts = ["0.10 EUR", "0.20 EUR", "5 JPY"];
    await store.model.insertMany(amounts.map((text) => ({ total: Money.createOrThrow(text) })));

    const sums = await store.model.aggregate([
      { $group: { _id: "$total.currency", amount: { $sum: { $toDecimal: "$total.amount" } } } },
      { $sort: { _id: 1 } },
    ]);

    expect(sums.map(({ _id, amount }) => `${amount} ${_id}`)).toEqual(["0.30 EUR", "5 JPY"]);
  });

  test("keeps defaults, lists, subdocuments and entities", async () => {
    const [email, name] = [sample("email"), sample("name")];
    const schema = new Schema({
      email: { ...valueColumn(EmailAddress), default: email },
      name: { ...valueColumn(PersonName), default: name },
      copies: [valueColumn(EmailAddress)],
      guests: [{ name: valueColumn(PersonName) }],
      contact: valueColumn(object({ email: EmailAddress })),
    });
    const Party = store.connection.model("Party", schema);

    await Party.create({ copies: [email], guests: [{ name }], contact: { email } });
    const found = await Party.findOne({ email, name, copies: email, "guests.name": name, "contact.email": email });

    expect([found.email, found.name, found.copies[0], found.guests[0].name]).toEqual([email, name, email, name]);
    expect(found.contact).toEqual({ email });
  });

  test("saves neither data that would not load nor a value of another type", async () => {
    const phone = PhoneNumber.createOrThrow("+12025550142");

    await expect(store.insert({ email: "nobody" })).rejects.toThrow("email: Add the @");
    await expect(store.insert({ email: phone })).rejects.toThrow('at path "email"');
    await expect(store.find("email", "equals", phone)).rejects.toThrow("holds EmailAddress values, not PhoneNumber");
  });

  test("throws on a damaged field when it is read, and lets it be repaired", async () => {
    await store.model.collection.insertOne({ id: 1, email: "nobody", phone: samples.phone[0] });

    const [document] = await store.find();

    expect(document.phone).toEqual(sample("phone"));
    expect(() => document.email).toThrow(ValidationError);
    await document.set({ email: sample("email") }).save();
    expect((await store.find())[0].email).toEqual(sample("email"));
  });
});
