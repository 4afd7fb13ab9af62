import { array, boolean, number, object, optional, PersonName, text } from "domain-primitives";
import { describe, expect, test } from "vitest";
import { placesOf, throughJson } from "../support/results.js";

function formData(query) {
  const form = new FormData();
  for (const [name, value] of new URLSearchParams(query)) form.append(name, value);
  return form;
}

describe.each([
  { kind: "URLSearchParams", toForm: (query) => new URLSearchParams(query) },
  { kind: "FormData", toForm: formData },
])("$kind", ({ toForm }) => {
  const rows = array(object({ n: number() }));

  test.each([
    { why: "dots", field: PersonName, query: "a.first=Jo&a.last=Li", value: { first: "Jo", last: "Li" } },
    { why: "brackets", field: PersonName, query: "a[first]=Jo", value: { first: "Jo" } },
    { why: "a repeated key", field: array(text()), query: "a=x&a=y", value: ["x", "y"] },
    { why: "a list of one", field: array(text()), query: "a[]=x", value: ["x"] },
    { why: "a list of none", field: array(text()), query: "", value: [] },
    { why: "rows out of order", field: rows, query: "a[10][n]=2&a.9.n=1", value: [{ n: 1 }, { n: 2 }] },
    { why: "a huge index", field: rows, query: "a[4000000000].n=1", value: [{ n: 1 }] },
    { why: "a ticked box", field: boolean(), query: "a=on", value: true },
    { why: "an unticked box", field: boolean(), query: "", value: false },
    { why: "a box beside a hidden field", field: boolean(), query: "a=true&a=false", value: true },
    { why: "a group of unticked boxes", field: object({ b: boolean() }), query: "", value: { b: false } },
    { why: "a blank group", field: optional(PersonName), query: "a.first=&a.last=", value: undefined },
  ])("is read with $why", ({ field, query, value }) => {
    expect(throughJson(object({ a: field }).createOrThrow(toForm(query))).a).toEqual(value);
  });

  test.each([
    { why: "a row after a removed one", field: rows, query: "a[0].n=1&a[2].n=x", place: "a[2].n number.invalid" },
    { why: "two values for one", field: text(), query: "a=x&a=y", place: "a wrong_type" },
    { why: "text and a group under one name", field: text(), query: "a=x&a.b=y", place: "a wrong_type" },
    { why: "a word that is neither yes nor no", field: boolean(), query: "a=1&a=x", place: "a boolean.invalid" },
    { why: "a name nested 10,000 deep", field: text(), query: `${"a.".repeat(10_000)}a=x`, place: "a wrong_type" },
  ])("is refused for $why", ({ field, query, place }) => {
    expect(placesOf(object({ a: field }).tryCreate(toForm(query)))).toEqual([place]);
  });

  test("cannot reach a prototype", () => {
    const form = toForm("__proto__.a=x&constructor[prototype][a]=x");

    expect(placesOf(object({ a: text() }).tryCreate(form))).toEqual(["a required"]);
    expect({}).not.toHaveProperty("a");
  });
});

test("a file is no text, and a file input that was left alone is absent", () => {
  const form = new FormData();
  form.append("chosen", new File([], "empty.txt"));
  form.append("unchosen", new File([], ""));

  expect(placesOf(object({ chosen: text(), unchosen: optional(text()) }).tryCreate(form))).toEqual([
    "chosen wrong_type",
  ]);
});
