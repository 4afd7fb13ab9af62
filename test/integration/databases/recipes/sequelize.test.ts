import { DateOfBirth, EmailAddress } from "domain-primitives";
import { valueColumn } from "domain-primitives/sequelize";
import { literal, Sequelize } from "sequelize";
import { expect, onTestFinished, test } from "vitest";
import { sqlite3 } from "../stores/sqlite3.js";

const email = EmailAddress.createOrThrow("Jo@example.com");

function connect(): Sequelize {
  const sequelize = new Sequelize({ dialect: "sqlite", dialectModule: sqlite3, storage: ":memory:", logging: false });
  onTestFinished(() => sequelize.close());
  return sequelize;
}

test("the Sequelize recipe", async () => {
  const sequelize = connect();
  const Guest = sequelize.define("Guest", {
    email: { ...valueColumn(EmailAddress, "email", { dialect: "sqlite" }), allowNull: false },
    birthDate: valueColumn(DateOfBirth, "birth_date", { dialect: "sqlite" }),
  });
  await sequelize.sync();

  await Guest.create({ email });
  const found = await Guest.findAll({ where: { email } });

  expect(found.map((guest) => guest.get())).toMatchObject([{ email, birthDate: null }]);
});

test("Sequelize updates in bulk and by expression, and lets a damaged cell be repaired", async () => {
  const sequelize = connect();
  const Guest = sequelize.define("Guest", { email: valueColumn(EmailAddress) });
  await sequelize.sync();
  const other = EmailAddress.createOrThrow("al@example.com");
  await Guest.bulkCreate([{ email }]);

  expect(await Guest.update({ email: other }, { where: { email } })).toEqual([1]);
  await Guest.update({ email: literal("replace(email, '@', ' ')") }, { where: { email: other } });
  const guest = await Guest.findOne({ rejectOnEmpty: true });
  expect(() => guest.get("email")).toThrow("email: ");
  await guest.update({ email });

  expect((await guest.reload()).get("email")).toEqual(email);
});
