// An order of plain fields and a checkout, in each library. A contender tells whether it accepts an input.
import * as v from "valibot";
import validator from "validator";
import { z } from "zod";
import * as ours from "../dist/index.js";
import { between, greaterThanOrEqual, integer, length, maxLength, minLength } from "../dist/rules/index.js";

const SHIPPING = ["standard", "express", "pickup"];
const UNITS = ["piece", "box"];

const contenders = (parser, zodSchema, valibotSchema) => ({
  ours: (input) => parser.tryCreate(input).isOk(),
  zod: (input) => zodSchema.safeParse(input).success,
  valibot: (input) => v.safeParse(valibotSchema, input).success,
});

const zodText = (min, max) => z.string().trim().min(min).max(max);
const valibotText = (min, max) => v.pipe(v.string(), v.trim(), v.minLength(min), v.maxLength(max));

/** The peers trim and judge as we do. They freeze nothing, and count code units where we count characters. */
export const orders = contenders(
  ours.object({
    reference: ours.text(maxLength(40)),
    shipping: ours.oneOf(SHIPPING),
    lines: ours.refine(
      ours.array(
        ours.object({
          sku: ours.text(length(3, 20)),
          title: ours.text(maxLength(200)),
          quantity: ours.number(integer(), between(1, 99)),
          price: ours.number(greaterThanOrEqual(0)),
          unit: ours.oneOf(UNITS),
        }),
      ),
      minLength(1),
    ),
  }),
  z.object({
    reference: zodText(1, 40),
    shipping: z.enum(SHIPPING),
    lines: z
      .array(
        z.object({
          sku: zodText(3, 20),
          title: zodText(1, 200),
          quantity: z.number().int().min(1).max(99),
          price: z.number().min(0),
          unit: z.enum(UNITS),
        }),
      )
      .min(1),
  }),
  v.object({
    reference: valibotText(1, 40),
    shipping: v.picklist(SHIPPING),
    lines: v.pipe(
      v.array(
        v.object({
          sku: valibotText(3, 20),
          title: valibotText(1, 200),
          quantity: v.pipe(v.number(), v.integer(), v.minValue(1), v.maxValue(99)),
          price: v.pipe(v.number(), v.minValue(0)),
          unit: v.picklist(UNITS),
        }),
      ),
      v.minLength(1),
    ),
  }),
);

const hasItsPostalCode = ({ postalCode, country }) => validator.isPostalCode(postalCode, country);
const AMOUNT = /^-?\d{1,16}\.\d\d$/;

/** The peers know no country's required parts and no currency's decimals: they take two. */
export const checkouts = contenders(
  ours.object({
    buyer: ours.variant("kind", {
      person: ours.object({ name: ours.PersonName }),
      company: ours.object({ company: ours.text(maxLength(256)) }),
    }),
    email: ours.EmailAddress,
    address: ours.PostalAddress,
    total: ours.Money,
  }),
  z.object({
    buyer: z.discriminatedUnion("kind", [
      z.object({ kind: z.literal("person"), name: z.object({ first: zodText(1, 256), last: zodText(1, 256) }) }),
      z.object({ kind: z.literal("company"), company: zodText(1, 256) }),
    ]),
    email: z.email(),
    address: z
      .object({
        line1: zodText(1, 256),
        city: zodText(1, 256),
        postalCode: z.string(),
        country: z.string().refine(validator.isISO31661Alpha2),
      })
      .refine(hasItsPostalCode),
    total: z.object({ amount: z.string().regex(AMOUNT), currency: z.string().refine(validator.isISO4217) }),
  }),
  v.object({
    buyer: v.variant("kind", [
      v.object({
        kind: v.literal("person"),
        name: v.object({ first: valibotText(1, 256), last: valibotText(1, 256) }),
      }),
      v.object({ kind: v.literal("company"), company: valibotText(1, 256) }),
    ]),
    email: v.pipe(v.string(), v.email()),
    address: v.pipe(
      v.object({
        line1: valibotText(1, 256),
        city: valibotText(1, 256),
        postalCode: v.string(),
        country: v.pipe(v.string(), v.check(validator.isISO31661Alpha2)),
      }),
      v.check(hasItsPostalCode),
    ),
    total: v.object({
      amount: v.pipe(v.string(), v.regex(AMOUNT)),
      currency: v.pipe(v.string(), v.check(validator.isISO4217)),
    }),
  }),
);
