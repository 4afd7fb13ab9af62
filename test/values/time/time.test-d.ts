import {
  BetweenDatesSelection,
  DateOfBirth,
  DateOnlyRange,
  DateRange,
  FutureDate,
  TimeOnlyRange,
  type Infer,
  type InferInput,
} from "domain-primitives";
import { Temporal } from "temporal-polyfill";
import { expectTypeOf, test } from "vitest";

declare const birth: DateOfBirth;
declare const days: DateOnlyRange;
declare const instants: DateRange;
declare const hours: TimeOnlyRange;

test("nothing else passes for a value", () => {
  expectTypeOf<string>().not.toExtend<DateOfBirth>();
  expectTypeOf({ ...birth }).not.toExtend<DateOfBirth>();
  expectTypeOf<FutureDate>().not.toExtend<DateOfBirth>();
  expectTypeOf<DateOfBirth>().not.toExtend<BetweenDatesSelection>();
  expectTypeOf<DateOnlyRange>().not.toExtend<DateRange>();
  // @ts-expect-error Days and instants do not compare.
  instants.overlaps(days);
  // @ts-expect-error The constructor is not public.
  new DateRange();
});

test("misspelt options do not compile", () => {
  // @ts-expect-error It is minAge.
  DateOfBirth.with({ minimumAge: 18 });
  // @ts-expect-error It is timeZone.
  FutureDate.tryCreate("", { timezone: "UTC" });
  // @ts-expect-error Only day and month can swap.
  BetweenDatesSelection.with({ dateOrder: "ymd" });
  // @ts-expect-error Only times of day can be overnight.
  DateRange.with({ allowOvernight: true });
  // @ts-expect-error A range of times always has an end.
  TimeOnlyRange.with({ requireEnd: true });
});

test("a DateOnlyRange serves as options", () => {
  expectTypeOf(BetweenDatesSelection.with(days).createOrThrow("")).toEqualTypeOf<BetweenDatesSelection>();
  expectTypeOf(BetweenDatesSelection.createOrThrow("", days)).toEqualTypeOf<BetweenDatesSelection>();
});

test("members are typed exactly", () => {
  expectTypeOf<Infer<typeof DateOfBirth>>().toEqualTypeOf<DateOfBirth>();
  expectTypeOf(instants.end).toEqualTypeOf<Date | null>();
  expectTypeOf(days.end).toEqualTypeOf<string | null>();
  expectTypeOf(hours.toJSON().end).toEqualTypeOf<string>();
  expectTypeOf([...days]).toEqualTypeOf<string[]>();
  expectTypeOf(days.intersection(days)).toEqualTypeOf<DateOnlyRange | undefined>();
  expectTypeOf([birth].sort(DateOfBirth.compare)).toEqualTypeOf<DateOfBirth[]>();
});

test("methods and inputs take what the types read", () => {
  expectTypeOf(birth.age(Temporal.Now.plainDateISO())).toBeNumber();
  expectTypeOf(days.contains(birth)).toBeBoolean();
  expectTypeOf(instants.contains(Temporal.Now.instant())).toBeBoolean();
  expectTypeOf(hours.contains(Temporal.Now.plainTimeISO())).toBeBoolean();
  expectTypeOf(instants.toJSON()).toExtend<InferInput<typeof DateRange>>();
  // @ts-expect-error A number could be in seconds or milliseconds.
  instants.contains(0);
});
