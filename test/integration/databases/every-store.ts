import { EmailAddress } from "domain-primitives";
import { expect, test } from "vitest";
import { fullEntity, sample, samples } from "./samples.js";
import { fields, forEachField } from "./table.js";

export const valuesOf = (entity) => forEachField((_type, _column, field) => entity[field] ?? null);
export const jsonOf = (entity) => forEachField((_type, _column, field) => entity[field]?.toJSON() ?? null);
export const idsOf = (entities) => entities.map(({ id }) => id);

/** The tests that a store passes on every database, whether that speaks SQL or not. Each starts with no rows. */
export function testEveryStore(getStore) {
  async function insertSamples(field) {
    const values = samples[field].map((_, index) => sample(field, index));
    for (const [index, value] of values.entries()) await getStore().insert({ id: index + 1, [field]: value });
    return values;
  }

  test.each(fields)("gives each %s back whole", async (field) => {
    const values = await insertSamples(field);

    const loaded = (await getStore().find()).map((entity) => entity[field]);

    expect(loaded.map((value) => value.toJSON())).toStrictEqual(samples[field]);
    expect(loaded.map((value) => value.constructor)).toEqual(values.map((value) => value.constructor));
    expect(loaded.every(Object.isFrozen)).toBe(true);
  });

  test.each(fields)("filters by %s with equals, in and is null", async (field) => {
    const store = getStore();
    const values = await insertSamples(field);
    await store.insert({ id: 99 });

    for (const [index, value] of values.entries()) {
      expect(idsOf(await store.find(field, "equals", value))).toEqual([index + 1]);
    }
    expect(idsOf(await store.find(field, "in", [values[0], values.at(-1)]))).toEqual([1, values.length]);
    expect(idsOf(await store.find(field, "isNull"))).toEqual([99]);
  });

  test.each(fields)("deletes every %s but one", async (field) => {
    const [kept] = await insertSamples(field);

    await getStore().deleteOthers(field, kept);

    expect(idsOf(await getStore().find())).toEqual([1]);
  });

  test("filters with like", async () => {
    const store = getStore();
    await insertSamples("email");

    expect(idsOf(await store.find("email", "like", "%@example.com"))).toEqual([1, 3]);
  });

  test("updates each field, and leaves the others", async () => {
    const store = getStore();
    const entity = fullEntity(1);
    await store.insert(entity);

    for (const field of fields) {
      entity[field] = sample(field, 1);
      await store.update({ id: 1, [field]: entity[field] });
      expect((await store.find()).map(valuesOf)).toStrictEqual([valuesOf(entity)]);
    }
  });

  test("upserts", async () => {
    const store = getStore();
    const changed = { id: 1, ...forEachField((_type, _column, field) => sample(field, 1)) };

    await store.upsert(fullEntity(1));
    const returned = await store.upsert(changed);

    expect((await store.find()).map(valuesOf)).toStrictEqual([valuesOf(changed)]);
    if (store.upsertGivesEntity) {
      expect(valuesOf(returned)).toStrictEqual(valuesOf(changed));
      expect([...Object.values(valuesOf(returned)), returned.copies.value].every(Object.isFrozen)).toBe(true);
    }
  });
}

/** The test of a store that saves only what changed. */
export function testChangeTracking(getStore) {
  test("issues an UPDATE only for an entity that changed", async () => {
    const store = getStore();
    const countUpdates = async (changes) => {
      store.queries.length = 0;
      await store.update(changes);
      return store.queries.filter((sql) => /\bupdate(?:One)?\b/i.test(sql)).length;
    };
    await store.insert(fullEntity(1));

    expect(await countUpdates({ id: 1 })).toBe(0);
    expect(await countUpdates(fullEntity(1))).toBe(0);
    // Equal to the stored address, but spelled otherwise.
    expect(await countUpdates({ id: 1, email: EmailAddress.createOrThrow("jo.doe@example.com") })).toBe(1);
  });
}
