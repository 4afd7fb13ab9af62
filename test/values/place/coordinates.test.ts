import { Coordinates, object } from "domain-primitives";
import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { holds } from "../../support/property.js";
import { codesOf, placesOf, throughJson } from "../../support/results.js";

const at = (latitude, longitude) => Coordinates.createOrThrow({ latitude, longitude });

describe("Coordinates reads", () => {
  test.each([
    ["51.5, -0.12", 51.5, -0.12],
    ["51.5,-0.12", 51.5, -0.12],
    ["51.5 −0.12", 51.5, -0.12],
    ["+51.5;\t-.12", 51.5, -0.12],
    ["( 51.5, -0.12 )", 51.5, -0.12],
    ["geo:51,5", 51, 5],
    ["0,0", 0, 0],
    ["-90, 180", -90, 180],
    ["５１．５，－０．１２", 51.5, -0.12],
    ["51.5° N, 0.12° W", 51.5, -0.12],
    ["n51.5 w0.12", 51.5, -0.12],
    ["N 51.5 W 0.12", 51.5, -0.12],
    ["51.5N0.12W", 51.5, -0.12],
    ["0.12 W, 51.5 N", 51.5, -0.12],
    ["33°30′S 70°45′W", -33.5, -70.75],
    [`40°26'42"N 79°58'30.0"W`, 40.445, -79.975],
    ["40º 26’ 42” N, 79º 58’ 30'' W", 40.445, -79.975],
    ["40 26 42 N 79 58 30 W", 40.445, -79.975],
    ["N 40° 26.25' W 079° 58.5'", 40.4375, -79.975],
    ["-0°30', 0°15'", -0.5, 0.25],
    [{ latitude: "40", longitude: -74 }, 40, -74],
    [{ lat: "33°30′S", lng: " 70.75 W " }, -33.5, -70.75],
    [{ latitude: 1, lat: 2, lon: 3 }, 1, 3],
    [{ latitude: -0, longitude: "-0.0" }, 0, 0],
    [{ latitude: "1e-7", longitude: 0 }, 0.0000001, 0],
    [{ [Symbol.toStringTag]: "GeolocationCoordinates", constructor: Map, latitude: 1, longitude: 2 }, 1, 2],
  ])("%j", (input, latitude, longitude) => {
    expect(Coordinates.createOrThrow(input).toJSON()).toStrictEqual({ latitude, longitude });
  });

  test.each([
    ["de", "51,5; -0,12", 51.5, -0.12],
    ["de", "51,5, -0,12", 51.5, -0.12],
    ["fr", "51,5 N 0,12 W", 51.5, -0.12],
    ["de", "51.500, 7.125", 51.5, 7.125],
    ["de", { latitude: "51,500", longitude: "7.125" }, 51.5, 7.125],
    ["ar-EG", "٣٠٫٥ ٣١٫٢٥", 30.5, 31.25],
    ["en-US", "51,5", 51, 5],
  ])("in %s, %j", (locale, input, latitude, longitude) => {
    expect(Coordinates.createOrThrow(input, { locale }).toJSON()).toEqual({ latitude, longitude });
  });

  test("a form", () => {
    const form = new URLSearchParams({ "place.latitude": "51.5", "place.longitude": "-0.12" });

    expect(String(object({ place: Coordinates }).createOrThrow(form).place)).toBe("51.5, -0.12");
  });

  test("its own text and its JSON, to the last digit", () => {
    const degrees = (max) => fc.double({ min: -max, max, noNaN: true });

    holds(
      fc.property(degrees(90), degrees(180), fc.constantFrom(undefined, "de", "ar"), (latitude, longitude, locale) => {
        const point = at(latitude, longitude);

        expect(Coordinates.createOrThrow(String(point), { locale })).toEqual(point);
        expect(Coordinates.fromJSON(throughJson(point))._unsafeUnwrap()).toEqual(point);
      }),
    );
  });
});

describe("Coordinates refuses", () => {
  test.each([
    ["a blank", " ", "required"],
    ["a list, whose order is unknown", [51.5, -0.12], "wrong_type"],
    ["a list as text", "[51.5, -0.12]", "coordinates.invalid"],
    ["long text", "1".repeat(1025), "too_long"],
    ["one number", "51.5", "coordinates.invalid"],
    ["what may be one number", "51,5", "coordinates.invalid"],
    ["one angle", "51° 30'", "coordinates.invalid"],
    ["a third number", "51.5, -0.12, 30", "coordinates.invalid"],
    ["three numbers with no spaces", "51,5,12", "coordinates.invalid"],
    ["one hemisphere alone", "51.5 N, 0.12", "coordinates.invalid"],
    ["a sign with a hemisphere", "-33.5 S, -70.75 W", "coordinates.invalid"],
    ["O, which is east in German and west in French", "51.5 N, 7.1 O", "coordinates.invalid"],
    ["decimal commas with no locale", "51,5; 7,1", "number.separator"],
    ["60 minutes", "51°60'N 7°0'E", "coordinates.invalid_angle"],
    ["minutes after decimals", "51.5°30'N 7°0'E", "coordinates.invalid_angle"],
    ["a latitude past a pole", "90.0001, 0", "coordinates.latitude_range"],
    ["a longitude past 180", "0, -180.5", "coordinates.longitude_range"],
    ["two latitudes", "51 N, 7 S", "coordinates.longitude_range"],
  ])("%s", (_why, input, code) => {
    expect(placesOf(Coordinates.tryCreate(input))).toEqual([`coordinates ${code}`]);
  });

  test.each([
    [{ lat: "", lng: 181 }, ["lat required", "lng coordinates.longitude_range"]],
    [{ latitude: "", longitude: 4 }, ["latitude required"]],
    [
      { latitude: 91, longitude: Infinity },
      ["latitude coordinates.latitude_range", "longitude coordinates.longitude_range"],
    ],
    [{ latitude: NaN, longitude: true }, ["latitude number.invalid", "longitude wrong_type"]],
    [
      { latitude: "7 E", longitude: "0x10" },
      ["latitude coordinates.latitude_range", "longitude coordinates.invalid_angle"],
    ],
    [{ latitude: "51,5", longitude: 0 }, ["latitude number.separator"]],
  ])("the parts of %j", (input, places) => {
    expect(placesOf(Coordinates.tryCreate(input))).toEqual(places.map((place) => `coordinates.${place}`));
  });

  test.each([
    ["51.5, -0.12", "wrong_type"],
    [{ latitude: "1", longitude: 2 }, "wrong_type"],
    [{ lat: 1, longitude: 2 }, "required"],
    [{ latitude: 91, longitude: 2 }, "coordinates.latitude_range"],
  ])("to load %j", (json, code) => {
    expect(codesOf(Coordinates.fromJSON(json))).toEqual([code]);
  });
});

describe("a point", () => {
  // A degree of a great circle is 6,371,008.8 m times π/180.
  test.each([
    ["itself", at(51.5, -0.12), at(51.5, -0.12), 0],
    ["a degree to the north", at(10, 20), at(11, 20), 111_195],
    ["across the date line", at(0, 179.5), at(0, -179.5), 111_195],
    ["across a pole", at(89.5, 0), at(89.5, 180), 111_195],
    ["the far side", at(30, 40), at(-30, -140), 20_015_114],
  ])("knows its distance to %s", (_to, from, to, metres) => {
    expect(Math.round(from.distanceTo(to))).toBe(metres);
  });

  test("measures only to another point", () => {
    expect(() => at(0, 0).distanceTo({ lat: 1, lng: 2 })).toThrow(/Coordinates.tryCreate/);
  });

  test("has its text, its key and its mask", () => {
    const point = at(51.5007, -0.1246);

    expect([String(point), point.key, point.masked]).toEqual([
      "51.5007, -0.1246",
      "51.5007, -0.1246",
      "51.•••, -0.•••",
    ]);
  });
});
