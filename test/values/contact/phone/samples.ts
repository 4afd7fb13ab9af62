import fc from "fast-check";
import metadata from "libphonenumber-js/max/metadata";
import type { CountryCode } from "libphonenumber-js/max";
import type { PhoneNumberOptions } from "domain-primitives";

type Random = (below: number) => number;
type Draw = () => string;

/** The fields of a numbering plan that samples are drawn from. */
interface Plan {
  0: string;
  1: string | 0;
  2: string;
  5: string | 0;
  7: string | 0;
  11: ([string] | 0)[];
}

export interface Sample {
  input: string;
  options: PhoneNumberOptions & {
    defaultCountry?: CountryCode | undefined;
    allowedCountries?: CountryCode[] | undefined;
  };
}

/** Park and Miller's generator, so that a seed always draws the same sample. */
function seeded(seed: number): Random {
  return (below) => (seed = (seed * 48271) % 2147483647) % below;
}

/** Draws a string that matches `pattern`, in the small dialect that numbering plans are written in. */
function drawMatch(pattern: string, random: Random): string {
  const tokens = pattern.match(/\((?:\?:)?|\[[^\]]*\]|\{[^}]*\}|\\d|[^$]/g) ?? [];

  function alternatives(): Draw {
    const branches: Draw[][] = [[]];
    for (let token = tokens.shift(); token && token !== ")"; token = tokens.shift()) {
      if (token === "|") branches.push([]);
      else branches.at(-1)?.push(repeated(token.startsWith("(") ? alternatives() : digit(token)));
    }
    return () => (branches[random(branches.length)] ?? []).map((draw) => draw()).join("");
  }

  function digit(token: string): Draw {
    return () => {
      const digits = "0123456789".match(new RegExp(token, "g")) ?? [];
      return digits[random(digits.length)] ?? "";
    };
  }

  function repeated(draw: Draw): Draw {
    if (!/^[?{]/.test(tokens[0] ?? "")) return draw;
    const [min = 0, max = min] = tokens.shift()?.match(/\d+/g)?.map(Number) ?? [0, 1];
    return () => Array.from({ length: min + random(max - min + 1) }, draw).join("");
  }

  return alternatives()();
}

const countries = Object.keys(metadata.countries) as CountryCode[];
const plans = { ...metadata.countries, ...metadata.nonGeographic } as unknown as Record<string, Plan>;

/** Every country, and the calling code of every global service. */
export const regions = Object.keys(plans);

/** Numbers of one region, sound and mistyped, dialled in every way and under every option. */
export const samplesOf = (region: string): fc.Arbitrary<Sample> =>
  fc.noBias(fc.noShrink(fc.integer({ min: 1, max: 2147483646 }))).map((seed) => drawSample(region, seeded(seed)));

function drawSample(region: string, random: Random): Sample {
  const pick = <T>(...choices: T[]): T => choices[random(choices.length)] as T;
  const { 0: code, 1: exit, 2: general, 5: trunk, 7: trunkVariants, 11: types } = plans[region] as Plan;
  const ranges = types.flatMap((type) => (type && type[0] ? [type[0]] : []));
  const neighbours = metadata.country_calling_codes[code] ?? countries;
  const home = countries.find((country) => country === region);

  const whole = drawMatch(pick(general, pick(...ranges), pick(...ranges)), random);
  const cut = 1 + random(4);
  const mistyped = pick(whole.slice(0, -cut), whole.slice(cut), whole + String(random(100)));
  const national = pick(whole, whole, mistyped).replace(/\d{3}\B/, pick("$&", "$&-", "($&) "));
  const prefix = pick("", trunk || "", trunk || "", drawMatch(trunkVariants || trunk || "0", random));
  const abroad = pick(`+${code} `, `+${code} `, `${code} `, `${drawMatch(exit || "00", random)} ${code}`);
  return {
    input: pick(prefix, abroad + pick("", "", prefix)) + national,
    options: {
      defaultCountry: pick(home, home, home, home, pick(...neighbours), pick(undefined, pick(...countries))),
      allowedCountries: pick(undefined, undefined, undefined, [pick(...neighbours), pick(...countries)]),
      strict: pick(true, false),
    },
  };
}
