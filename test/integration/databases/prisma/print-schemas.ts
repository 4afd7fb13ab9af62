// Prints the Prisma schema of each dialect, as JSON. Its argument is Prisma's major version.
import { readFileSync } from "node:fs";
import { rowColumns } from "domain-primitives/prisma";
import { columnOf, fields, sampleMapper, sqlTypes } from "../table.js";

const [version] = process.argv.slice(2);

/** The field that docs/stored-formats.md gives for each PostgreSQL type, and the dialects that have its native type. */
const FIELD_TYPES = {
  jsonb: ["Json"],
  inet: ["String", "Inet", ["postgres"]],
  uuid: ["String", "Uuid", ["postgres"]],
  date: ["DateTime", "Date", ["postgres", "mysql"]],
  time: ["DateTime", "Time", ["postgres", "mysql"]],
  timestamptz: ["DateTime", "Timestamptz", ["postgres"]],
  "double precision": ["Float"],
  bigint: ["BigInt"],
  boolean: ["Boolean"],
};

function fieldLine(field, dialect) {
  const [scalar, native, dialects = []] = FIELD_TYPES[sqlTypes("postgres")[field]] ?? ["String"];
  return `${field} ${scalar}? @map("${columnOf(field)}") ${dialects.includes(dialect) ? `@db.${native}` : ""}`;
}

const schemaOf = (dialect) => `
generator client {
  provider = "prisma-client"
  output = "./${dialect}"
  importFileExtension = "js"
  engineType = "client"
}

datasource db {
  provider = "${dialect === "postgres" ? "postgresql" : dialect}"
  ${version === "6" ? 'url = env("DATABASE_URL")' : ""}
}

model Sample {
  id Int @id
  emailKey String? @map("email_key") @unique
  ${fields.map((field) => fieldLine(field, dialect)).join("\n")}
  @@map("samples")
}

model SpreadSample {
  ${rowColumns(sampleMapper(dialect))}
  @@id([id])
  @@map("spread_samples")
}

${dialect === "postgres" ? readFileSync(new URL("booking.prisma", import.meta.url), "utf8") : ""}
`;

console.log(JSON.stringify(["postgres", "mysql", "sqlite"].map((dialect) => [dialect, schemaOf(dialect)])));
