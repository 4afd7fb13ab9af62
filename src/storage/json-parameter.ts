import { printLiteral } from "./dialect.js";

/**
 * The SQL around JSON text that makes it equal the same data in a JSON column. MySQL would compare the column with a
 * JSON string, and never find it equal. MariaDB keeps JSON as text and has no such cast. It skips these comments, as it
 * does all those for MySQL 5.7 and later, and MySQL runs them: https://mariadb.com/kb/en/comment-syntax/
 */
export const MYSQL_JSON_CAST = { before: "/*!50708 cast( */ ", after: " /*!50708 as json) */" } as const;

/** JSON text as an SQL expression that is JSON to both MySQL and MariaDB. */
export function printMysqlJson(text: string): string {
  return MYSQL_JSON_CAST.before + printLiteral(text, "mysql") + MYSQL_JSON_CAST.after;
}

/** JSON text that each driver binds as JSON, by the method that it looks for. */
export class JsonParameter {
  constructor(private readonly text: string) {}

  /** For postgres.js and TypeORM, which stringify what goes to a JSON column. */
  toJSON(): unknown {
    return JSON.parse(this.text);
  }

  /** For pg. */
  toPostgres(): string {
    return this.text;
  }

  /** For mysql2. */
  toSqlString(): string {
    return printMysqlJson(this.text);
  }

  toString(): string {
    return this.text;
  }
}
