import { DateOfBirth, EmailAddress } from "domain-primitives";
import { valueColumn } from "domain-primitives/typeorm";
import Sqlite from "libsql";
import { Column, DataSource, Entity, In, PrimaryGeneratedColumn } from "typeorm";
import { expect, test } from "vitest";

@Entity()
class Guest {
  @PrimaryGeneratedColumn()
  id!: number;

  @Column(valueColumn(EmailAddress, "email", { dialect: "sqlite" }))
  email!: EmailAddress;

  @Column({ ...valueColumn(DateOfBirth, "birth_date", { dialect: "sqlite" }), nullable: true })
  birthDate!: DateOfBirth | null;
}

test("the TypeORM recipe", async () => {
  const source = new DataSource({
    type: "better-sqlite3",
    driver: Sqlite,
    database: ":memory:",
    entities: [Guest],
    synchronize: true,
  });
  const guests = (await source.initialize()).getRepository(Guest);
  const email = EmailAddress.createOrThrow("Jo@example.com");

  await guests.save({ email });
  const found = await guests.findBy({ email: In([email]) });

  expect(found).toEqual([{ id: 1, email, birthDate: null }]);
  expect(await guests.findBy({ email })).toEqual(found);
  await source.destroy();
});
