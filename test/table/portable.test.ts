import { runInNewContext } from "node:vm";
import { build } from "esbuild";
import { expect, test } from "vitest";

const PROGRAM = `
  import { number, object } from "./src/index.ts";
  import { readTable } from "./src/table/index.ts";

  globalThis.read = async (source) => {
    const sizes = [];
    const opened = await readTable(object({ size: number() }), source);
    for await (const { result } of opened.value.rows) sizes.push(result.value.size);
    return sizes.join();
  };`;

test("a bundle for browsers runs where there is nothing of Node, and reads bytes of another realm", async () => {
  const { outputFiles } = await build({ stdin: { contents: PROGRAM, resolveDir: "." }, bundle: true, write: false });
  const realm = { TextDecoder };
  runInNewContext(outputFiles[0].text, realm, { contextCodeGeneration: { strings: false } });

  expect(await realm.read(new TextEncoder().encode("id;size\n1;1,5\n2;2.000").buffer)).toBe("1.5,2000");
});
