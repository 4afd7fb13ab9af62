import { PGlite } from "@electric-sql/pglite";
import { DateOnlyRange, Money, object, partition, PersonName, rowMapper } from "domain-primitives";
import { rowColumns } from "domain-primitives/drizzle/pg";
import { eq, sql } from "drizzle-orm";
import { index, pgTable, serial } from "drizzle-orm/pg-core";
import { drizzle } from "drizzle-orm/pglite";
import { expect, test } from "vitest";

const Booking = object({ guest: PersonName, stay: DateOnlyRange, total: Money });
const mapper = rowMapper(Booking);

const bookings = pgTable("bookings", { id: serial().primaryKey(), ...rowColumns(mapper) }, (table) => [
  index().on(table.guest_last),
  index().on(table.stay_start),
]);

test("the recipe of Drizzle's rowColumns", async () => {
  const db = drizzle({ client: new PGlite() });
  await db.execute(mapper.createTable("bookings", { extra: ["id serial primary key"] }));
  const week = DateOnlyRange.createOrThrow({ start: "2031-05-20", end: "2031-05-26" });
  const stay = { start: "2031-05-15", end: "2031-05-20" };
  const booking = Booking.createOrThrow({ guest: { first: "Jo", last: "Doe" }, stay, total: "12.50 EUR" });

  await db.insert(bookings).values(mapper.toRow(booking));
  const rows = await db.select().from(bookings).where(eq(bookings.guest_last, "Doe")).orderBy(bookings.stay_start);
  const { values, failures } = partition(rows.map(mapper.fromRow));

  const overlapsWeek = sql.raw(mapper.overlaps("stay", week));
  const thatWeek = await db.select().from(bookings).where(overlapsWeek);

  expect([values, failures]).toEqual([[booking], []]);
  expect(thatWeek).toEqual([{ id: 1, ...mapper.toRow(booking) }]);
  await db.$client.close();
});
