import { number, object, optional, rowMapper } from "domain-primitives";
import { integer } from "domain-primitives/rules";
import { storedTypes } from "../../adapters/stored-types.js";

export const fields = Object.keys(storedTypes);

export const columnOf = (field) => field.replace(/[A-Z]/g, (capital) => `_${capital.toLowerCase()}`);

/** A record with what `make` gives for each field. */
export const forEachField = (make) =>
  Object.fromEntries(fields.map((field) => [field, make(storedTypes[field], columnOf(field), field)]));

/** An entity with a field of every stored type. */
export const Sample = object({ id: number(integer()), ...forEachField((type) => optional(type)) });

/** The mapper that spreads a `Sample` over columns. */
export const sampleMapper = (dialect, options = {}) =>
  rowMapper(Sample, { dialect, keys: { email: "email_key" }, ...options });

const JSON_TYPES = ["jsonb", "json", "text"];
const DAY_TYPES = ["date", "date", "text"];
const UUID_TYPES = ["uuid", "varchar(36)", "text"];
const textOf = (length) => ["text", `varchar(${length})`, "text"];

/** Format 1: the SQL type of each field's one column, in PostgreSQL, MySQL and SQLite. */
const SQL_TYPES = {
  email: ["text", "varchar(254)", "text"],
  phone: ["text", "varchar(46)", "text"],
  website: ["text", "mediumtext", "text"],
  ip: ["inet", "varchar(110)", "text"],
  zonedIp: ["text", "varchar(110)", "text"],
  postalCode: JSON_TYPES,
  name: JSON_TYPES,
  birthDate: DAY_TYPES,
  dueDate: DAY_TYPES,
  chosenDate: DAY_TYPES,
  term: JSON_TYPES,
  stay: JSON_TYPES,
  hours: JSON_TYPES,
  taxId: ["text", "mediumtext", "text"],
  weight: ["double precision", "double", "real"],
  views: ["bigint", "bigint", "integer"],
  consent: ["boolean", "boolean", "integer"],
  price: JSON_TYPES,
  copies: JSON_TYPES,
  joinDate: DAY_TYPES,
  season: JSON_TYPES,
  day: DAY_TYPES,
  seenAt: ["timestamptz", "datetime(3)", "text"],
  opensAt: ["time", "time", "text"],
  timeZone: textOf(64),
  total: JSON_TYPES,
  iban: textOf(34),
  bic: textOf(11),
  vat: textOf(14),
  cardExpiry: textOf(7),
  address: JSON_TYPES,
  position: JSON_TYPES,
  network: ["cidr", "varchar(49)", "text"],
  mac: ["macaddr", "varchar(17)", "text"],
  token: UUID_TYPES,
  language: textOf(100),
  gtin: textOf(14),
  orderId: UUID_TYPES,
};

/** SQL with text in place of the types that Prisma lacks. */
export const forPrisma = (sql) => sql.replace(/\b(?:cidr|macaddr)\b/g, "text");

export const inDialect = (types, dialect) => types[["postgres", "mysql", "sqlite"].indexOf(dialect)];

export const sqlTypes = (dialect) => forEachField((_type, _column, field) => inDialect(SQL_TYPES[field], dialect));

/** MySQL's default collations ignore accents, and would take two different keys for one. */
export const keyType = (dialect) => (dialect === "mysql" ? "varchar(254) collate utf8mb4_bin" : "text");

export const quote = (name, dialect) => (dialect === "mysql" ? `\`${name}\`` : `"${name}"`);

/** Makes the table `samples` from the SQL type of each column or field. */
export async function createTable({ dialect, query }, types) {
  const columns = Object.entries(types).map(([field, type]) => `${quote(columnOf(field), dialect)} ${type}`);
  await query(`create table samples (id integer primary key, email_key ${keyType(dialect)} unique, ${columns})`);
}

/** The type of each column of `samples`, as the database reports it. */
export async function describeTable({ dialect, query }) {
  const rows = await query(
    inDialect(
      [
        "select column_name as name, data_type as type from information_schema.columns where table_name = 'samples'",
        "select column_name as name, column_type as type from information_schema.columns where table_name = 'samples'",
        "select name, type from pragma_table_info('samples')",
      ],
      dialect,
    ),
  );
  const spellings = {
    "timestamp with time zone": "timestamptz",
    "time without time zone": "time",
    longtext: "json",
    tinyint: "boolean",
    "tinyint(1)": "boolean",
    "tinyint(4)": "boolean",
    "bigint(20)": "bigint",
  };
  return Object.fromEntries(rows.map(({ name, type }) => [name, spellings[type] ?? type.toLowerCase()]));
}
