import { EmailAddress, object, refineAsync, type Infer } from "domain-primitives";
import { checkAsync } from "domain-primitives/rules";
import { readTable, type Table } from "domain-primitives/table";
import { createReadStream } from "node:fs";
import { readSheet } from "read-excel-file/node";
import { expectTypeOf, test } from "vitest";

const Customer = object({ email: EmailAddress });

test("a table has the parser's entities, from any source", async () => {
  const sources = ["", new Uint8Array(), new Blob(), new Blob().stream(), createReadStream(""), await readSheet("")];

  for (const source of sources) {
    expectTypeOf((await readTable(Customer, source))._unsafeUnwrap()).toEqualTypeOf<Table<Infer<typeof Customer>>>();
  }
});

test("a parser that needs a context is not read without it", () => {
  const isNew = checkAsync(async (email: EmailAddress, taken: Set<string>) => !taken.has(email.key), {
    code: "taken",
    message: "Taken",
  });
  const NewCustomer = object({ email: refineAsync(EmailAddress, isNew) });

  void readTable(NewCustomer, "", { context: new Set<string>() });
  // @ts-expect-error The context is missing.
  void readTable(NewCustomer, "");
  // @ts-expect-error The context is of another type.
  void readTable(NewCustomer, "", { context: 1 });
});
