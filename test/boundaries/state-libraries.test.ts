import { produce } from "immer";
import { expect, test } from "vitest";
import { reactive, ref } from "vue";
import { valueSubjects } from "../hardening/subjects.js";

const values = valueSubjects.flatMap(({ parser, samples }) =>
  samples.flatMap((sample) => parser.tryCreate(sample).unwrapOr([])),
);

test("Vue and Immer hand every value back as it is", () => {
  for (const value of values) {
    expect(ref(value).value).toBe(value);
    expect(reactive({ value }).value).toBe(value);
    expect(produce({ value, count: 0 }, (draft) => void (draft.count = draft.value.key.length))).toEqual({
      value,
      count: value.key.length,
    });
  }
});
