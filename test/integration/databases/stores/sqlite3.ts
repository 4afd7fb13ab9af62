// Sequelize speaks to SQLite only through the API of the package sqlite3, which has to be compiled. This is the part of
// that API that it uses, over libsql.
import Sqlite from "libsql";

type Callback = (this: unknown, error: Error | null, rows?: unknown[]) => void;
type Parameters = Record<string, unknown>;

/** libsql wants the name of a parameter without its `$`. */
const bare = (parameters: Parameters): Parameters =>
  Object.fromEntries(Object.entries(parameters).map(([name, cell]) => [name.slice(1), cell]));

class Database {
  private readonly db: Sqlite.Database;

  constructor(path: string, _mode: number, done: Callback) {
    this.db = new Sqlite(path);
    queueMicrotask(() => done(null));
  }

  serialize(work: () => void): void {
    work();
  }

  run(sql: string, parameters: Parameters = {}, done: Callback = () => undefined): void {
    this.answer(done, () => {
      const { lastInsertRowid, changes } = this.db.prepare(sql).run(bare(parameters));
      return { outcome: { lastID: lastInsertRowid, changes } };
    });
  }

  all(sql: string, ...rest: [Callback] | [Parameters, Callback]): void {
    const [parameters, done] = rest.length === 1 ? [{}, rest[0]] : rest;
    this.answer(done, () => ({ rows: this.db.prepare(sql).all(bare(parameters)) }));
  }

  close(done: Callback): void {
    this.db.close();
    done(null);
  }

  private answer(done: Callback, work: () => { outcome?: object; rows?: unknown[] }): void {
    let result;
    try {
      result = work();
    } catch (error) {
      return done(error as Error);
    }
    done.call(result.outcome, null, result.rows);
  }
}

export const sqlite3 = { Database, OPEN_READWRITE: 0, OPEN_CREATE: 0 };
