import { MikroORM } from "@mikro-orm/libsql";
import { Entity, PrimaryKey, Property } from "@mikro-orm/core";
import { DateOfBirth, EmailAddress } from "domain-primitives";
import { valueColumn } from "domain-primitives/mikro-orm";
import { expect, test } from "vitest";

@Entity()
class Guest {
  @PrimaryKey({ type: "integer" })
  id!: number;

  @Property(valueColumn(EmailAddress))
  email!: EmailAddress;

  @Property({ ...valueColumn(DateOfBirth), nullable: true })
  birthDate?: DateOfBirth | null;
}

test("the MikroORM recipe", async () => {
  const orm = await MikroORM.init({ dbName: ":memory:", entities: [Guest] });
  await orm.schema.createSchema();
  const em = orm.em.fork();
  const email = EmailAddress.createOrThrow("Jo@example.com");

  em.create(Guest, { email });
  await em.flush();
  const found = await em.fork().find(Guest, { email });

  expect(found).toEqual([{ id: 1, email, birthDate: null }]);
  await orm.close();
});
