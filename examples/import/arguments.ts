import { resolve } from "node:path";
import { fileURLToPath } from "node:url";
import { parseArgs } from "node:util";
import type { TableOptions } from "domain-primitives/table";

export const USAGE = `Usage: npm run example -- [file] [options]

  file                  CSV, .xlsx or .json. By default, the sample customers.csv
  --locale TAG          How the file writes numbers, dates and countries, such as de or en-US
  --column PATH=HEADER  The header of a field, such as name.first=Vorname. Repeat it for more fields
  --encoding NAME       The encoding of a CSV file that is not in UTF-8, UTF-16 or Windows-1252
  --refused FILE        Write the refused rows to this file, to be mended and imported again`;

export interface Arguments {
  readonly path: string;
  readonly refusedPath: string | undefined;
  readonly options: TableOptions;
  readonly wantsHelp: boolean;
}

/** npm runs a script in the package's folder, and names the user's own in INIT_CWD. */
const fromUser = (path: string): string => resolve(process.env.INIT_CWD ?? "", path);

function readColumn(pair: string): [path: string, header: string] {
  const at = pair.indexOf("=");
  if (at < 0) throw new TypeError("--column takes a path and a header, such as name.first=Vorname");
  return [pair.slice(0, at), pair.slice(at + 1)];
}

/** Reads the command line, and throws if it cannot be used. */
export function readArguments(): Arguments {
  const { values, positionals } = parseArgs({
    allowPositionals: true,
    options: {
      locale: { type: "string" },
      column: { type: "string", multiple: true, default: [] },
      encoding: { type: "string" },
      refused: { type: "string" },
      help: { type: "boolean", default: false },
    },
  });
  if (positionals.length > 1) throw new TypeError("Name one file");
  const path = fromUser(positionals[0] ?? fileURLToPath(new URL("customers.csv", import.meta.url)));
  const refusedPath = values.refused === undefined ? undefined : fromUser(values.refused);
  if (refusedPath === path) throw new TypeError("--refused must name another file than the one that is read");
  const columns = Object.fromEntries(values.column.map(readColumn));
  return {
    path,
    refusedPath,
    options: { locale: values.locale, encoding: values.encoding, columns },
    wantsHelp: values.help,
  };
}
