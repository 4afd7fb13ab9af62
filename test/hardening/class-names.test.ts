import { setFlagsFromString } from "node:v8";
import { runInThisContext } from "node:vm";
import * as library from "domain-primitives";
import { expect, test } from "vitest";

setFlagsFromString("--allow-natives-syntax");
const hasFastProperties = runInThisContext("(object) => %HasFastProperties(object)");

const classes = Object.entries({ ...library, Sku: library.valueType("Sku", library.text()) }).filter(
  ([, exported]) => typeof exported === "function" && "tryCreate" in exported,
);

// V8 cannot optimise the constructor of a class that it keeps as a dictionary, and tries again without end.
test.each(classes)("%s states its own name, in a way that leaves the class fast", (name, Type) => {
  expect(Object.getOwnPropertyDescriptor(Type, "name")?.get?.()).toBe(name);
  expect(hasFastProperties(Type)).toBe(true);
});
