import { Ajv } from "ajv";
import { object, optional, PersonName } from "domain-primitives";
import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { holds } from "../../support/property.js";
import { issuesOf, placesOf } from "../../support/results.js";
import { expectStable } from "../network/support.js";

/** The parts of a text as `title|first|middle|last|suffix`. */
function partsOf(text, split) {
  const name = PersonName.createOrThrow(text, { split });
  expectStable(PersonName, name, { split });
  return [name.title, name.first, name.middle, name.last, name.suffix].join("|");
}

test.each([
  [" Jane \t Doe ", "|Jane||Doe|"],
  ["Jane Ann Q. Doe", "|Jane|Ann Q.|Doe|"],
  ["Sukarno", "|Sukarno|||"],
  ["ジョン・スミス", "|ジョン||スミス|"],
  ["Dr. Doe", "Dr.|||Doe|"],
  ["Sir Elton", "Sir|Elton|||"],
  ["Mr. Lord", "Mr.|||Lord|"],
  ["Dr.Rao", "Dr.|||Rao|"],
  ["Prof. Dr. med. Hans-Peter Müller", "Prof. Dr. med.|Hans-Peter||Müller|"],
  ["Dipl.-Ing. Eva Huber", "Dipl.-Ing.|Eva||Huber|"],
  ["Hans Müller, Dr.", "Dr.|Hans||Müller|"],
  ["Dr. Phil Doe", "Dr.|Phil||Doe|"],
  ["D.R. Doe", "|D.R.||Doe|"],
  ["Maria de la Cruz", "|Maria||de la Cruz|"],
  ["JAN VAN DER BERG", "|JAN||VAN DER BERG|"],
  ["Van Doe", "|Van||Doe|"],
  ["van der Berg", "|||van der Berg|"],
  ["Dr. Van Dyke", "Dr.|||Van Dyke|"],
  ["Dr. Al Doe", "Dr.|Al||Doe|"],
  ["John Ben Doe", "|John|Ben|Doe|"],
  ["Avi ben David", "|Avi||ben David|"],
  ["Raj S/O Kumar", "|Raj||S/O Kumar|"],
  ["Karl von und zu Berg", "|Karl||von und zu Berg|"],
  ["José Luis Ortega y Ruiz", "|José|Luis|Ortega y Ruiz|"],
  ["Thi Mai Do", "|Thi|Mai|Do|"],
  ["THI MAI DO", "|THI|MAI|DO|"],
  ["Jack MA", "|Jack||MA|"],
  ["Jane Doe MA", "|Jane||Doe|MA"],
  ["John Doe V", "|John||Doe|V"],
  ["Ana Junior", "|Ana||Junior|"],
  ["John Doe Jr., Ph. D.", "|John||Doe|Jr., Ph. D."],
  ["Jane Doe, LCSW", "|Jane||Doe|LCSW"],
  ["Jane (Janie) Doe (she/her)", "|Jane|(Janie)|Doe|(she/her)"],
])("first-last reads %j as %s", (text, parts) => {
  expect(partsOf(text, "first-last")).toBe(parts);
});

test.each([
  ["山田\u3000太郎 様", "|太郎||山田|様"],
  ["山田太郎", "|||山田太郎|"],
  ["Иванов Иван Петрович", "|Иван|Петрович|Иванов|"],
  ["van der Berg Mary Jane", "|Mary|Jane|van der Berg|"],
  ["De Luca Maria", "|Maria||De Luca|"],
  ["Berg Jan van der", "|Jan||van der Berg|"],
  ["Le Van An", "|Van|An|Le|"],
  ["Di Wang", "|Wang||Di|"],
  ["Ortega y Ruiz José", "|José||Ortega y Ruiz|"],
  ["Lord Jane", "|Jane||Lord|"],
  ["Müller Dr. Hans", "Dr.|Hans||Müller|"],
  ["Doe Jr. John", "|John||Doe|Jr."],
  ["Doe, Jane", "|Jane||Doe|"],
])("last-first reads %j as %s", (text, parts) => {
  expect(partsOf(text, "last-first")).toBe(parts);
});

test.each([
  ["García López,Ana María", "|Ana María||García López|"],
  ["王，小明", "|小明||王|"],
  ["Berg, Jan van der", "|Jan||van der Berg|"],
  ["Nguyen, Van", "|Van||Nguyen|"],
  ["van der Berg", "|||van der Berg|"],
  ["Doe,", "|||Doe|"],
  [", Jane", "|Jane|||"],
  ["Doe, Mrs.", "Mrs.|||Doe|"],
  ["Dr. Doe, Jane", "Dr.|Jane||Doe|"],
  ["Doe, Dr. Jane", "Dr.|Jane||Doe|"],
  ["Doe, Jane, Dr.", "Dr.|Jane||Doe|"],
  ["Doe II, John", "|John||Doe|II"],
  ["Doe, Jr., John", "|John||Doe|Jr."],
  ["Doe, John Jr., MD", "|John||Doe|Jr., MD"],
  ["Doe, John V", "|John V||Doe|"],
  ["Doe, JD", "|JD||Doe|"],
  ["Doe, J.R.", "|J.R.||Doe|"],
])("sorting reads %j as %s", (text, parts) => {
  expect(partsOf(text, "sorting")).toBe(parts);
});

describe("refuses the whole text", () => {
  test.each([
    ["Doe, Jane", "first-last", "name.unexpected_comma"],
    ["DOE SMITH, JANE", "first-last", "name.unexpected_comma"],
    ["Jane Doe", "sorting", "name.comma_required"],
    ["Jane Doe, PhD", "sorting", "name.comma_required"],
    ["Doe, Jane, Ann", "sorting", "name.comma_required"],
    ["Mr. and Mrs. Doe", "first-last", "name.multiple"],
    ["Hans und Eva Huber", "first-last", "name.multiple"],
    ["Jane Doe/John Roe", "first-last", "name.multiple"],
    ["Doe, John & Jane", "sorting", "name.multiple"],
    ["Doe, Jane; Roe, John", "sorting", "name.multiple"],
    ["Dr.", "first-last", "name.missing_name"],
    ["Jane 123", "first-last", "name.no_letter"],
    ["Jane <jane@example.com>", "first-last", "name.angle_bracket"],
    ["Jane\nDoe", "first-last", "name.invisible_character"],
    ["a ".repeat(129), "first-last", "too_long"],
    [" ", "first-last", "required"],
    [7, "first-last", "wrong_type"],
  ])("%j in the order %s as %s", (text, split, code) => {
    expect(placesOf(PersonName.tryCreate(text, { split }))).toEqual([`name ${code}`]);
  });

  test("for a required part that it lacks", () => {
    expect(issuesOf(PersonName.tryCreate("Jo", { split: "first-last", required: ["first", "last"] }))).toEqual([
      { code: "name.missing_part", path: [], field: "name", message: "Add the last name", params: { part: "last" } },
    ]);
  });
});

describe("a parser with split", () => {
  const Name = PersonName.with({ split: "first-last" });

  test("reads one field of a form, or a field for each part", () => {
    const Person = object({ name: optional(Name) });
    const read = (query) => Person.createOrThrow(new URLSearchParams(query)).name?.last;

    expect(["name=Jo+Doe", "name.last=Doe", "name="].map(read)).toEqual(["Doe", "Doe", undefined]);
  });

  test("loads no text", () => {
    expect(placesOf(Name.fromJSON("Jo Doe"))).toEqual(["name wrong_type"]);
  });

  test("has a JSON Schema that takes text in, and gives only parts out", () => {
    const fits = (side, data) =>
      new Ajv({ strict: false }).validate(Name["~standard"].jsonSchema[side]({ target: "draft-07" }), data);

    expect([fits("input", "Jo Doe"), fits("input", { last: "Doe" }), fits("output", "Jo Doe")]).toEqual([
      true,
      true,
      false,
    ]);
  });

  test("throws on an unknown order", () => {
    expect(() => PersonName.with({ split: "last" })).toThrow(
      'split must be one of ["first-last","last-first","sorting"]',
    );
  });
});

test("no word is lost, changed or doubled", () => {
  const word = fc.constantFrom(..."Jo Doe Q. Dr. Sir Lord Sr. Jr. MD MA V van Van de Le y (Jo) 王 ,".split(" "));
  const wordsOf = (text) => text.split(/[ ,]+/).filter(Boolean).sort();

  holds(
    fc.property(
      fc.array(word, { maxLength: 7 }),
      fc.constantFrom("first-last", "last-first", "sorting"),
      (words, split) => {
        const result = PersonName.tryCreate(words.join(" "), { split });
        fc.pre(result.isOk());

        expect(wordsOf(result.value.fullName)).toEqual(wordsOf(words.join(" ")));
      },
    ),
    3000,
  );
});
