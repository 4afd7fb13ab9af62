import { ValidationError } from "domain-primitives";
import { quote, sampleMapper } from "../table.js";

/** `rowMapper` over the database's plain driver. */
export async function rowMapperStore(database) {
  const { dialect } = database;
  const { columns, createTable, toRow, toPartialRow, fromRow } = sampleMapper(dialect, {
    jsonParameters: !database.pglite,
  });
  await database.query(createTable("samples", { extra: ["primary key (id)", "unique (email_key)"] }));
  const quoted = (column) => quote(column, dialect);

  function query(sql, parameters) {
    let count = 0;
    return database.query(dialect === "postgres" ? sql.replaceAll("?", () => `$${++count}`) : sql, parameters);
  }
  const insert = `insert into samples (${columns.map(quoted)}) values (${columns.map(() => "?")})`;
  const assignments = (row) => Object.keys(row).map((column) => `${quoted(column)} = ?`);

  function matching(field, value) {
    const cells = Object.entries(toPartialRow({ [field]: value }));
    const sql = cells.map(([column, cell]) => `${quoted(column)} ${cell === null ? "is null" : "= ?"}`).join(" and ");
    return { sql, parameters: cells.map(([, cell]) => cell).filter((cell) => cell !== null) };
  }
  const conditions = {
    all: () => [{ sql: "1 = 1", parameters: [] }],
    equals: (field, value) => [matching(field, value)],
    in: (field, values) => values.map((value) => matching(field, value)),
    like: (field, pattern) => [{ sql: `${field} like ?`, parameters: [pattern] }],
    isNull: (field) => [matching(field, null)],
  };

  return {
    insert: (entity) => query(insert, Object.values(toRow(entity))),
    update({ id, ...changes }) {
      const row = toPartialRow(changes);
      return query(`update samples set ${assignments(row)} where id = ?`, [...Object.values(row), id]);
    },
    upsert(entity) {
      const row = toRow(entity);
      const conflict = dialect === "mysql" ? "on duplicate key update" : "on conflict (id) do update set";
      return query(`${insert} ${conflict} ${assignments(row)}`, [...Object.values(row), ...Object.values(row)]);
    },
    async find(field, operator = "all", operand = undefined) {
      const any = conditions[operator](field, operand);
      const rows = await query(
        `select * from samples where ${any.map(({ sql }) => `(${sql})`).join(" or ")} order by id`,
        any.flatMap(({ parameters }) => parameters),
      );
      return rows.map(fromRow).map((result) => {
        if (result.isErr()) throw new ValidationError(result.error);
        return result.value;
      });
    },
    deleteOthers(field, value) {
      const { sql, parameters } = matching(field, value);
      return query(`delete from samples where (${sql}) is not true`, parameters);
    },
    close: () => undefined,
  };
}
