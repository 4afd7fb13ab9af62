import { refuseNumber } from "../../../core/decimal.js";
import { isFields, tagOf, type Fields } from "../../../core/kind.js";
import { notationOf } from "../../../core/notation.js";
import { isRefusal, refuseParts, refuser, type Outcome } from "../../../core/refusal.js";
import { refuseKind } from "../../../core/shared-issues.js";
import { readText } from "../../../core/text.js";
import { sentKey } from "../../sent-key.js";
import { matchAngle, readAngle, tidyAngles, type Angle } from "./angle.js";

/** The stored form of coordinates, in decimal degrees. */
export interface CoordinatesJson {
  readonly latitude: number;
  readonly longitude: number;
}

/** The English messages of `Coordinates`. */
export const coordinatesMessages = {
  "coordinates.invalid": "Enter a latitude and a longitude, such as 48.86, 2.29",
  "coordinates.invalid_angle": "Enter degrees, such as 48.86, with any minutes and seconds below 60",
  "coordinates.latitude_range": "Enter a latitude from -90 (south) to 90 (north)",
  "coordinates.longitude_range": "Enter a longitude from -180 (west) to 180 (east)",
};

const refuse = /* @__PURE__ */ refuser(coordinatesMessages);

/** What tells a latitude from a longitude. */
export const AXES = {
  latitude: { max: 90, hemispheres: ["N", "S"], aliases: ["lat"] },
  longitude: { max: 180, hemispheres: ["E", "W"], aliases: ["lng", "lon", "long"] },
} satisfies Record<string, { max: number; hemispheres: string[]; aliases: string[] }>;

type Axis = keyof typeof AXES;

function checkRange(axis: Axis, degrees: number): Outcome<number> {
  if (Number.isNaN(degrees)) return refuseNumber("number.invalid");
  // JSON has no -0.
  return Math.abs(degrees) <= AXES[axis].max ? degrees || 0 : refuse(`coordinates.${axis}_range`);
}

function readOnAxis(axis: Axis, angle: Angle, locale: string | undefined): Outcome<number> {
  if (angle.hemisphere && !AXES[axis].hemispheres.includes(angle.hemisphere))
    return refuse(`coordinates.${axis}_range`);
  const degrees = readAngle(angle, locale) ?? refuse("coordinates.invalid_angle");
  return isRefusal(degrees) ? degrees : checkRange(axis, degrees);
}

/** How programs write a number very near zero, as in `1e-7`. */
const TINY = /^-?\d(?:\.\d{1,20})?e-\d{1,3}$/i;

function readPart(axis: Axis, given: unknown, locale: string | undefined): Outcome<number> {
  if (typeof given === "number") return checkRange(axis, given);
  if (typeof given !== "string") return refuseKind(given, "number");
  const text = readText(given);
  if (typeof text !== "string") return text;
  if (TINY.test(text)) return checkRange(axis, Number(text));
  const angle = matchAngle(tidyAngles(text));
  return angle ? readOnAxis(axis, angle, locale) : refuse("coordinates.invalid_angle");
}

function readParts(input: Fields, locale: string | undefined): Outcome<CoordinatesJson> {
  const latitudeKey = sentKey(input, "latitude", AXES.latitude.aliases);
  const longitudeKey = sentKey(input, "longitude", AXES.longitude.aliases);
  const latitude = readPart("latitude", input[latitudeKey], locale);
  const longitude = readPart("longitude", input[longitudeKey], locale);
  if (!isRefusal(latitude) && !isRefusal(longitude)) return { latitude, longitude };
  return refuseParts({ [latitudeKey]: latitude, [longitudeKey]: longitude });
}

/** Where one angle may end and the next begin. */
const BETWEEN_ANGLES = / ?[,;/] ?| |(?<=[NSEW])(?=\d)/g;

/** The latitude and the longitude, if there is just one way to cut the text into two angles. */
function cutInTwo(text: string): readonly [Angle, Angle] | undefined {
  const cuts = Array.from(text.matchAll(BETWEEN_ANGLES)).flatMap(({ 0: separator, index }) => {
    const first = matchAngle(text.slice(0, index));
    const second = first && matchAngle(text.slice(index + separator.length));
    if (!second || !first.hemisphere !== !second.hemisphere) return [];
    return [
      AXES.longitude.hemispheres.includes(first.hemisphere) ? ([second, first] as const) : ([first, second] as const),
    ];
  });
  return cuts.length === 1 ? cuts[0] : undefined;
}

/** Round brackets, or the scheme of RFC 5870. Square brackets are GeoJSON's, which puts the longitude first. */
const WRAPPED = /^(?:\((.+)\)|geo:(.+))$/i;

/** `51,5` may be one number with a decimal comma. `0,0` is taken as the pair that many programs write for no place. */
const DIGITS_AROUND_COMMA = /^(?!0,0$)[+-]?\d+,\d+$/;

function readPair(text: string, locale: string | undefined): Outcome<CoordinatesJson> {
  const [, inBrackets, inUri] = WRAPPED.exec(text) ?? [];
  const pair = tidyAngles(inBrackets ?? inUri ?? text).trim();
  const mayBeDecimal = inUri === undefined && (!locale || notationOf(locale).decimalSigns.includes(","));
  const angles = mayBeDecimal && DIGITS_AROUND_COMMA.test(pair) ? undefined : cutInTwo(pair);
  if (!angles) return refuse("coordinates.invalid");
  const latitude = readOnAxis("latitude", angles[0], locale);
  if (isRefusal(latitude)) return latitude;
  const longitude = readOnAxis("longitude", angles[1], locale);
  return isRefusal(longitude) ? longitude : { latitude, longitude };
}

/** A browser's position has the two parts, but is no plain object. */
const hasParts = (input: unknown): input is Fields =>
  isFields(input) || tagOf(input) === "[object GeolocationCoordinates]";

/** Reads the two parts, or one text that holds both. A list is refused, since programs disagree on its order. */
export function readCoordinates(input: unknown, locale: string | undefined): Outcome<CoordinatesJson> {
  if (typeof input === "string") {
    const text = readText(input);
    return typeof text === "string" ? readPair(text, locale) : text;
  }
  return hasParts(input) ? readParts(input, locale) : refuseKind(input, "object");
}

/** Reads the stored form, which has two numbers. */
export function loadCoordinates(json: unknown): Outcome<CoordinatesJson> {
  if (!isFields(json)) return refuseKind(json, "object");
  const load = (axis: Axis, stored = json[axis]): Outcome<number> =>
    typeof stored === "number" ? checkRange(axis, stored) : refuseKind(stored, "number");
  const [latitude, longitude] = [load("latitude"), load("longitude")];
  return isRefusal(latitude) || isRefusal(longitude) ? refuseParts({ latitude, longitude }) : { latitude, longitude };
}
