import { PGlite } from "@electric-sql/pglite";
import { DateOfBirth, DateOnlyRange, EmailAddress } from "domain-primitives";
import { valueColumn } from "domain-primitives/drizzle/pg";
import { eq, sql } from "drizzle-orm";
import { pgTable, serial, text } from "drizzle-orm/pg-core";
import { drizzle } from "drizzle-orm/pglite";
import { expect, test } from "vitest";

const bookings = pgTable("bookings", {
  id: serial("id").primaryKey(),
  email: valueColumn(EmailAddress, "email").notNull(),
  emailKey: text("email_key").notNull().unique(),
  birthDate: valueColumn(DateOfBirth, "birth_date"),
  stay: valueColumn(DateOnlyRange, "stay").notNull(),
});

test("the Drizzle recipe", async () => {
  const db = drizzle({ client: new PGlite() });
  await db.execute("create table bookings (id serial, email text, email_key text unique, birth_date date, stay jsonb)");
  const email = EmailAddress.createOrThrow("Jo@example.com");
  const stay = DateOnlyRange.createOrThrow({ start: "2031-05-15", end: "2031-05-20" });

  await db.insert(bookings).values({ email, emailKey: email.key, stay });
  const found = await db.select().from(bookings).where(eq(bookings.email, email));

  expect(found).toEqual([{ id: 1, email, emailKey: "jo@example.com", birthDate: null, stay }]);
  const selectWhere = (filter: ReturnType<typeof sql>) => db.select().from(bookings).where(filter);
  expect(await selectWhere(sql`stay = ${sql.param(stay, bookings.stay)}`)).toEqual(found);
  const byStay = selectWhere(eq(bookings.stay, sql.placeholder("stay")));
  expect(await byStay.execute({ stay: bookings.stay.mapToDriverValue(stay) })).toEqual(found);
  await db.$client.close();
});
