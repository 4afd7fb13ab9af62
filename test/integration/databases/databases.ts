import { mkdtempSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { PGlite } from "@electric-sql/pglite";
import { PGLiteSocketServer } from "@electric-sql/pglite-socket";
import Sqlite from "libsql";
import mysql from "mysql2/promise";
import pg from "pg";

/** An open database: its `url` or file for the mappers, and a driver of its own that looks behind their backs. */
export interface Database {
  readonly dialect: "postgres" | "mysql" | "sqlite";
  readonly url: string;
  /** Of the two servers that speak the `mysql` dialect, this is MariaDB. */
  readonly isMariadb?: boolean;
  readonly pglite?: PGlite;
  readonly query: (sql: string, parameters?: unknown[]) => Promise<Record<string, unknown>[]>;
  readonly close: () => Promise<unknown>;
}

async function openPglite(): Promise<Database> {
  const pglite = await PGlite.create();
  return {
    dialect: "postgres",
    url: "",
    pglite,
    query: async (sql, parameters) => (await pglite.query<Record<string, unknown>>(sql, parameters)).rows,
    close: () => pglite.close(),
  };
}

async function openPostgres(url: string): Promise<Database> {
  const client = new pg.Client(url);
  await client.connect();
  return {
    dialect: "postgres",
    url,
    query: async (sql, parameters) => (await client.query(sql, parameters)).rows,
    close: () => client.end(),
  };
}

/** PGlite behind a loopback port. It shows what PGlite's own client hides: how pg sends a parameter. */
export async function openPgliteThroughPg(): Promise<Database> {
  const db = await PGlite.create();
  const server = new PGLiteSocketServer({ db, host: "127.0.0.1", port: 0, maxConnections: 20 });
  await server.start();
  const database = await openPostgres(`postgres://postgres@${server.getServerConn()}/postgres`);
  return {
    ...database,
    async close() {
      await database.close();
      await server.stop();
      await db.close();
    },
  };
}

async function openSqlite(): Promise<Database> {
  const folder = mkdtempSync(join(tmpdir(), "domain-primitives-"));
  const url = join(folder, "test.db");
  const db = new Sqlite(url);
  return {
    dialect: "sqlite",
    url,
    async query(sql, parameters = []) {
      // libsql leaves an EXPLAIN open, which locks its connection's tables.
      const statement = (sql.startsWith("explain") ? new Sqlite(url) : db).prepare(sql);
      if (/^(?:select|explain)/.test(sql)) return statement.all(parameters) as Record<string, unknown>[];
      statement.run(parameters);
      return [];
    },
    async close() {
      db.close();
      rmSync(folder, { recursive: true });
    },
  };
}

async function openMysql(url: string, isMariadb: boolean): Promise<Database> {
  const connection = await mysql.createConnection({ uri: url, dateStrings: true });
  return {
    dialect: "mysql",
    url,
    isMariadb,
    query: async (sql, parameters) => (await connection.query(sql, parameters))[0] as Record<string, unknown>[],
    close: () => connection.end(),
  };
}

/** The address of a server that servers.sh started. */
export function serverUrl(variable: string): string {
  const url = process.env[variable];
  if (!url) throw new Error(`${variable} is not set: run with-servers.sh`);
  return url;
}

/** The databases of this run: the embedded ones, or the servers that with-servers.sh started. */
export const databases = process.env.TEST_SERVERS
  ? [
      { name: "PostgreSQL", dialect: "postgres", open: () => openPostgres(serverUrl("TEST_POSTGRES_URL")) },
      { name: "MariaDB", dialect: "mysql", open: () => openMysql(serverUrl("TEST_MARIADB_URL"), true) },
      { name: "MySQL", dialect: "mysql", open: () => openMysql(serverUrl("TEST_MYSQL_URL"), false) },
    ]
  : [
      { name: "PGlite", dialect: "postgres", open: openPglite, isInProcess: true },
      { name: "PGlite through pg", dialect: "postgres", open: openPgliteThroughPg },
      { name: "SQLite", dialect: "sqlite", open: openSqlite },
    ];
