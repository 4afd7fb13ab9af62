import type { ValidationReport } from "domain-primitives";
import {
  de,
  type CompleteMessagePack,
  type IssueCode,
  type MessageFor,
  type MessagePack,
} from "domain-primitives/locales";
import { expectTypeOf, test } from "vitest";
import type { EnglishParams, ReleasedCode } from "../../src/locales/message-pack.js";
import { packOf, type Family } from "../../src/locales/pack-of.js";
import type { ReleasedParams } from "../../src/locales/released-params.js";

declare const report: ValidationReport;

test("IssueCode is the union of the built-in codes", () => {
  expectTypeOf<"required" | "email.missing_at" | "storage.invalid_json" | "schema.invalid">().toExtend<IssueCode>();
  expectTypeOf<"custom">().not.toExtend<IssueCode>();
  expectTypeOf<Exclude<IssueCode, keyof MessagePack>>().toEqualTypeOf<"schema.invalid">();
});

test("a pack needs every code of 1.0, and takes no unknown one", () => {
  const { "phone.too_short": _, ...incomplete } = de;

  expectTypeOf(incomplete).not.toExtend<MessagePack>();
  // @ts-expect-error A misspelt code.
  const _misspelt: MessagePack = { ...de, requierd: "Pflichtfeld" };
  // @ts-expect-error A message is text or a function.
  const _number: MessagePack = { ...de, required: 1 };
});

test("a message's params are typed", () => {
  const _pack: Partial<MessagePack> = {
    too_long: (params) => {
      expectTypeOf(params).toEqualTypeOf<{ readonly max: number; readonly unit: "characters" | "items" }>();
      return "";
    },
    "text.mismatch": ({ pattern }) => pattern,
    // @ts-expect-error This code has no such param.
    "date_of_birth.too_young": ({ maxAge }) => `${maxAge}`,
  };
});

test("a pack is read-only", () => {
  // @ts-expect-error Spread it instead.
  de.required = "Pflichtfeld";
});

test("localize takes a pack, a few messages, and overrides", () => {
  const few: Partial<MessagePack> = { "phone.too_short": ({ country }) => country ?? "" };
  const checked = { "phone.too_short": ({ country }) => country ?? "" } satisfies Partial<MessagePack>;
  const own: MessagePack = {
    ...de,
    custom: { "pin.short": ({ min }: { min: number }) => `${min}`, taken: "Vergeben" },
  };

  expectTypeOf(report.localize(de)).toEqualTypeOf<ValidationReport>();
  report.localize(few);
  report.localize(checked);
  report.localize(own);
  report.localize({ required: "Required" });
  report.localize({ ...de, required: "Pflichtfeld" });
  report.localize({ ...de, custom: { taken: "Vergeben" } });
  report.localize({ required: "Required", custom: { taken: "Taken" } });
});

type RequiredKeys<T> = { [Key in keyof T]-?: object extends Pick<T, Key> ? never : Key }[keyof T];

test("MessagePack requires the codes of 1.0, and CompleteMessagePack all", () => {
  expectTypeOf<RequiredKeys<MessagePack>>().toEqualTypeOf<ReleasedCode>();
  expectTypeOf<RequiredKeys<CompleteMessagePack>>().toEqualTypeOf<Exclude<IssueCode, "schema.invalid">>();
  expectTypeOf<CompleteMessagePack>().toExtend<MessagePack>();
});

test("the params of a released code still fit the types that 1.0 promised", () => {
  type Misfit<Code extends ReleasedCode> =
    Pick<EnglishParams<Code>, keyof EnglishParams<Code>> extends ReleasedParams[Code] ? never : Code;

  expectTypeOf<{ [Code in ReleasedCode]: Misfit<Code> }[ReleasedCode]>().toEqualTypeOf<never>();
});

test("a message that had no params in 1.0 may read any, and be called with none", () => {
  const message: MessageFor<"email.too_long"> = ({ max, anything }) => `${max} ${anything}`;
  const builtIn = de["email.too_long"];

  expectTypeOf(message).toExtend<MessagePack["email.too_long"]>();
  if (typeof builtIn === "function") builtIn({});
});

test("one message can serve several codes", () => {
  const _pack: MessagePack = { ...de, "url.space": de["email.space"], "length.too_long": de.too_long };
});

test("the type of a built-in pack promises only the codes that it holds", () => {
  const complete = {} as Required<Family>;
  const { required: _, ...lacking } = complete;

  expectTypeOf(packOf(complete)).toEqualTypeOf<CompleteMessagePack>();
  expectTypeOf(packOf(lacking, { required: "Required" })).toEqualTypeOf<CompleteMessagePack>();
  expectTypeOf(packOf(lacking)).toEqualTypeOf<Partial<MessagePack>>();
});
