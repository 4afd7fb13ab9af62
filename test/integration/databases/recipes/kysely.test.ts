import Sqlite from "libsql";
import { DateOnlyRange, EmailAddress, object, rowMapper } from "domain-primitives";
import { Kysely, SqliteDialect } from "kysely";
import { expect, test } from "vitest";

const Booking = object({ email: EmailAddress, stay: DateOnlyRange });

test("the Kysely recipe", async () => {
  const database = new Sqlite(":memory:");
  database.exec(rowMapper(Booking, { dialect: "sqlite" }).createTable("bookings"));
  const dialect = new SqliteDialect({ database });
  const booking = Booking.createOrThrow({ email: "Jo@example.com", stay: { start: "2031-05-15", end: "2031-05-20" } });

  const { toRow, fromRow } = rowMapper(Booking, { dialect: "sqlite" });
  const db = new Kysely<{ bookings: ReturnType<typeof toRow> }>({ dialect });

  await db.insertInto("bookings").values(toRow(booking)).execute();
  const rows = await db.selectFrom("bookings").selectAll().where("stay_start", ">=", "2031-05-01").execute();
  const results = rows.map(fromRow);

  expect(results.map((result) => result._unsafeUnwrap())).toEqual([booking]);
  await db.destroy();
});
