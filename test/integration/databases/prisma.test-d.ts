import {
  DateOfBirth,
  DateOnlyRange,
  EmailAddress,
  FutureDate,
  number,
  object,
  optional,
  PhoneNumber,
  rowMapper,
} from "domain-primitives";
import { modelMapper, prismaRows } from "domain-primitives/prisma";
import { expectTypeOf, test } from "vitest";
import { storedTypes } from "../../adapters/stored-types.js";
import { Prisma, type PrismaClient } from "./generated/postgres/client.js";

declare const prisma: PrismaClient;
declare const email: EmailAddress;
declare const phone: PhoneNumber;
declare const birthDate: DateOfBirth;
declare const maybeBirthDate: DateOfBirth | null;
declare const dueDate: FutureDate;
declare const stay: DateOnlyRange;

const { result, data, where } = modelMapper({
  email: EmailAddress,
  birthDate: optional(DateOfBirth),
  stay: DateOnlyRange,
});
const { booking } = prisma.$extends({ result: { booking: result } });

test("reads give values", async () => {
  const row = await booking.findFirstOrThrow();

  expectTypeOf(row.id).toEqualTypeOf<number>();
  expectTypeOf(row.email).toEqualTypeOf<EmailAddress>();
  expectTypeOf(row.birthDate).toEqualTypeOf<DateOfBirth | null>();
  expectTypeOf(row.stay).toEqualTypeOf<DateOnlyRange>();
  expectTypeOf(await booking.findFirstOrThrow({ select: { email: true } })).toEqualTypeOf<{ email: EmailAddress }>();
});

test("writes take each field's own type", () => {
  booking.create({ data: data({ id: 1, email, birthDate: maybeBirthDate, stay }) });
  booking.update({ where: where({ id: 1 }), data: data({ id: { increment: 1 } }) });
  // @ts-expect-error Text is not checked.
  data({ email: "jo@example.com" });
  // @ts-expect-error It is another type.
  data({ birthDate: dueDate });
  // @ts-expect-error Prisma needs the stay.
  booking.create({ data: data({ email }) });
  // @ts-expect-error The column is not nullable.
  booking.create({ data: data({ email: null, stay }) });
});

test("every stored type fits Prisma's inputs", async () => {
  const sample = modelMapper(storedTypes);
  const db = prisma.$extends({ result: { sample: sample.result } });
  const row = await db.sample.findFirstOrThrow();

  db.sample.create({ data: sample.data(row) });
  db.sample.findMany({ where: sample.where(row) });
  db.sample.updateMany({ data: sample.data({ stay: Prisma.DbNull }) });
});

test("filters take each field's own type", () => {
  booking.findUnique({ where: where({ email }) });
  booking.findMany({ where: where({ id: { in: [1, 2] }, email: { in: [email], not: email }, birthDate: null }) });
  booking.findMany({ where: where({ email: { endsWith: "@example.com", mode: "insensitive" }, stay }) });
  booking.findMany({ where: where({ OR: [{ birthDate: { gte: birthDate } }, { id: 1 }], NOT: { stay } }) });
  // @ts-expect-error It is another type.
  where({ email: phone });
  // @ts-expect-error It is another type.
  where({ OR: [{ email: { in: [phone] } }] });
  // @ts-expect-error The model has no such field.
  booking.findMany({ where: where({ mail: email }) });
});

test("a mapper's rows fit the model that rowColumns describes", async () => {
  const { stay, total, copies } = storedTypes;
  const Spread = object({ id: number(), stay, total: optional(total), copies: optional(copies) });
  const { toRow, toPartialRow } = prismaRows(rowMapper(Spread), Prisma.DbNull);

  await prisma.spreadSample.create({ data: toRow(Spread.createOrThrow({})) });
  await prisma.spreadSample.update({ where: { id: 1 }, data: toPartialRow({ copies: null }) });
});
