import {
  BetweenDatesSelection,
  CalendarDate,
  DateOfBirth,
  DateOnlyRange,
  DateRange,
  FutureDate,
  Instant,
  TimeOfDay,
  TimeOnlyRange,
  TimeZone,
  type DateInput,
  type DateOfBirthOptions,
  type DateRangeOptions,
  type ValueParser,
  type Infer,
  type InferInput,
} from "domain-primitives";
import { afterToday } from "domain-primitives/rules";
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

declare const day: CalendarDate;
declare const now: Instant;
declare const time: TimeOfDay;
declare const timeZone: TimeZone;

test("values serve as options and arguments", () => {
  expectTypeOf(DateOfBirth.with({ now, timeZone }).createOrThrow("")).toEqualTypeOf<DateOfBirth>();
  expectTypeOf(
    BetweenDatesSelection.createOrThrow("", { start: day, timeZone }),
  ).toEqualTypeOf<BetweenDatesSelection>();
  expectTypeOf(DateRange.createOrThrow("", { timeZone }).contains(now)).toBeBoolean();
  expectTypeOf(days.contains(now, { timeZone })).toBeBoolean();
  expectTypeOf(hours.contains(time)).toBeBoolean();
  expectTypeOf(birth.age(day)).toBeNumber();
  expectTypeOf(birth.plus({ years: 18 })).toEqualTypeOf<CalendarDate>();
  expectTypeOf(CalendarDate.today(timeZone)).toEqualTypeOf(now.dateIn(timeZone));
  expectTypeOf(afterToday({ now, timeZone })).toEqualTypeOf(afterToday());
  // @ts-expect-error A time of day is no zone.
  Instant.with({ timeZone: time });
  // @ts-expect-error There are no weeks.
  day.plus({ weeks: 1 });
});

test("the option and input types that programs read stay narrow", () => {
  expectTypeOf<DateOfBirthOptions["timeZone"]>().toEqualTypeOf<string | undefined>();
  expectTypeOf<DateOfBirthOptions["now"]>().toEqualTypeOf<Date | undefined>();
  expectTypeOf<DateRangeOptions["timeZone"]>().toEqualTypeOf<string | undefined>();
  expectTypeOf<InferInput<typeof DateOfBirth>>().toEqualTypeOf<DateInput>();
  expectTypeOf<string>().not.toExtend<InferInput<typeof TimeOnlyRange>>();
  expectTypeOf(DateOfBirth.with({})).toExtend<ValueParser<DateOfBirth, DateInput, DateOfBirthOptions>>();
});
