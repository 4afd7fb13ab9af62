import type { numberMessages } from "../../../core/decimal.js";
import type { JsonSchema, SchemaRequest } from "../../../core/json-schema.js";
import type { ParseOptions } from "../../../core/parser.js";
import { MAX_VALUE_LENGTH } from "../../../core/text.js";
import { valueClass } from "../../../core/value-class.js";
import { HIDDEN, Value, type Seal } from "../../../core/value.js";
import { AXES, loadCoordinates, readCoordinates, type CoordinatesJson, type coordinatesMessages } from "./read.js";

type CoordinatesInput = string | { readonly latitude: number | string; readonly longitude: number | string };

/** The mean radius of the WGS 84 ellipsoid, in metres. */
const EARTH_RADIUS = 6_371_008.8;

const RADIANS_PER_DEGREE = Math.PI / 180;

/** As many digits as tell one double from every other. */
const DOUBLE_DIGITS = 17;

/** Degrees with no exponent, which `String` gives a number very near zero. */
function writeDegrees(degrees: number): string {
  const text = String(degrees);
  return text.includes("e") ? degrees.toLocaleString("en", { maximumSignificantDigits: DOUBLE_DIGITS }) : text;
}

function schema(_options: object, side: SchemaRequest["side"]): JsonSchema {
  const within = ({ max }: { max: number }): JsonSchema => ({ type: "number", minimum: -max, maximum: max });
  const parts = {
    type: "object",
    properties: { latitude: within(AXES.latitude), longitude: within(AXES.longitude) },
    required: ["latitude", "longitude"],
    examples: [{ latitude: 51.5, longitude: -0.12 }],
  };
  const text = { type: "string", maxLength: MAX_VALUE_LENGTH, examples: ["51.5, -0.12"] };
  return side === "input" ? { anyOf: [text, parts] } : parts;
}

/**
 * A point on the Earth, in the decimal degrees of WGS 84, as GPS gives them.
 *
 * It reads `{ latitude, longitude }`, or one text in degrees or in degrees, minutes and seconds. In text the latitude
 * comes first (ISO 6709), unless the letters of the hemispheres say otherwise.
 *
 * @example
 * Coordinates.tryCreate("33°30′S 70°45′W").map(String); // ok("-33.5, -70.75")
 */
export class Coordinates extends valueClass<Coordinates, CoordinatesInput, ParseOptions, typeof Value, CoordinatesJson>(
  Value,
  {
    name: "Coordinates",
    field: "coordinates",
    options: {},
    stored: () => ({
      kind: "parts",
      parts: {
        latitude: { kind: "number", aliases: AXES.latitude.aliases },
        longitude: { kind: "number", aliases: AXES.longitude.aliases },
      },
    }),
    headers: ["Coordinates", "GPS", "Lat/Long", "Lat/Lng", "Lat/Lon"],
    reader:
      ({ locale }) =>
      (input) =>
        readCoordinates(input, locale),
    load: loadCoordinates,
    create: (seal, state): Coordinates => new Coordinates(seal, state),
    schema,
  },
) {
  declare static readonly "~messages": typeof coordinatesMessages & typeof numberMessages;
  declare readonly "~brand": "Coordinates";

  static override get name(): string {
    return "Coordinates";
  }

  /** Degrees north of the equator, from -90 to 90. */
  declare readonly latitude: number;

  /** Degrees east of Greenwich, from -180 to 180. */
  declare readonly longitude: number;

  private constructor(seal: Seal, { latitude, longitude }: CoordinatesJson) {
    super(seal);
    this.latitude = latitude;
    this.longitude = longitude;
  }

  /** The great-circle distance in metres. It takes the Earth for a sphere, and so may be off by up to 0.6%. */
  distanceTo(other: Coordinates): number {
    if (!Coordinates.is(other))
      throw new TypeError("distanceTo takes Coordinates: read them with Coordinates.tryCreate");
    const haversine = (degrees: number): number => Math.sin((degrees * RADIANS_PER_DEGREE) / 2) ** 2;
    const cosine = (degrees: number): number => Math.cos(degrees * RADIANS_PER_DEGREE);
    const ofCentralAngle =
      haversine(other.latitude - this.latitude) +
      cosine(this.latitude) * cosine(other.latitude) * haversine(other.longitude - this.longitude);
    // Rounding can take opposite points just past 1.
    return 2 * EARTH_RADIUS * Math.asin(Math.sqrt(Math.min(ofCentralAngle, 1)));
  }

  /** The whole degrees alone, as in `51.•••, -0.•••`. A degree of latitude is 111 km. */
  override get masked(): string {
    const mask = (degrees: number): string => `${degrees < 0 ? "-" : ""}${Math.trunc(Math.abs(degrees))}.${HIDDEN}`;
    return `${mask(this.latitude)}, ${mask(this.longitude)}`;
  }

  /** The same as `toString()`. */
  get key(): string {
    return this.toString();
  }

  /** The latitude and the longitude, as in `51.5, -0.12`. */
  toString(): string {
    return `${writeDegrees(this.latitude)}, ${writeDegrees(this.longitude)}`;
  }

  toJSON(): CoordinatesJson {
    return { latitude: this.latitude, longitude: this.longitude };
  }
}
