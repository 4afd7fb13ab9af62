// Distinct inputs, spelled as people type them, from a fixed seed.
export const COUNT = 5000;

let state = 20261221;
const below = (limit) => (state = (state * 48271) % 2147483647) % limit;
const any = (choices) => choices[below(choices.length)];
const digits = (count) => Array.from({ length: count }, () => below(10)).join("");
const pad = (number) => String(number).padStart(2, "0");

/** Fills each `#` with a digit. */
const fill = (mask) => mask.replaceAll("#", () => digits(1));

/** Makes the inputs of one case. They go through JSON, as a request does, so that no string is a rope or a slice. */
const many = (make) => JSON.parse(JSON.stringify(Array.from({ length: COUNT }, (_, index) => make(index))));

const FIRST = ["Anna", "James", "Sofia", "Luca", "Noor", "Émile", "Jürgen", "Mary Ann", "Wei", "Olivia"];
const LAST = ["Smith", "de Vries", "Müller", "O'Brien", "Martin", "García", "Jones-Hill", "Chen", "Patel"];
const WORDS = ["north", "studio", "bakery", "pixel", "harbor", "green", "atlas", "river", "maple", "forge"];
const ENDINGS = ["com", "org", "co.uk", "de", "io", "nl"];

const PLACES = {
  US: {
    national: ["(202) 55#-####", "415-73#-####", "31286#####"],
    international: ["+1 202 55# ####", "+141573#####", "+1 (312) 86#-####"],
    postal: ["9410#", "1001#", "6060#-####", "0213#"],
  },
  GB: {
    national: ["020 7946 ####", "07400 ######", "0161496####"],
    international: ["+44 20 7946 ####", "+447400######"],
    postal: ["SW1A #AA", "m1 #ae", "EH3 #DR", "b33#th"],
  },
  DE: {
    national: ["030 2312####", "0171 39#####", "089/9999####"],
    international: ["+49 30 2312####", "+4917139#####"],
    postal: ["1011#", "8033#", "5066#"],
  },
  FR: {
    national: ["01 42 ## ## ##", "06.12.##.##.##"],
    international: ["+33 1 42 ## ## ##", "+33612######"],
    postal: ["7501#", "6900#", "1300#"],
  },
  NL: {
    national: ["020-624####", "06 12######"],
    international: ["+31 20 624 ####", "+31612######"],
    postal: ["101# JS", "351#ab", "901# CP"],
  },
};

export const COUNTRIES = Object.keys(PLACES);

const capital = (word) => word[0].toUpperCase() + word.slice(1);
const host = () => `${any(WORDS)}${any(["", "-"])}${any(WORDS)}.${any(ENDINGS)}`;
const email = (index) => `${any(WORDS)}${any([".", "_", ""])}${any(WORDS)}${index}@${host()}`;
const emailWithCapitals = (index) => `${capital(any(WORDS))}.${capital(any(WORDS))}${index}@${capital(host())}`;
const path = (index) => any(["", "/", `/${any(WORDS)}`, `/blog/${index}`, `/search?q=${any(WORDS)}&page=${index}`]);
const site = (index) => `${any(["", "www."])}${any(WORDS)}${index}.${any(ENDINGS)}`;
const url = (index) => `${any(["https", "https", "http"])}://${site(index)}${path(index)}`;
const ipv4 = () => `${1 + below(222)}.${below(256)}.${below(256)}.${below(256)}`;
const ipv6 = () => `2001:db8:${below(65536).toString(16)}::${(1 + below(65535)).toString(16)}`;
const day = (firstYear, years) => `${firstYear + below(years)}-${pad(1 + below(12))}-${pad(1 + below(28))}`;
const time = (firstHour) => `${pad(firstHour + below(10))}:${pad(below(60))}`;
const name = () => ({ first: any(FIRST), last: any(LAST) });

const local = (kind) =>
  many(() => {
    const country = any(COUNTRIES);
    return { country, text: fill(any(PLACES[country][kind])) };
  });

function record(index) {
  const country = any(COUNTRIES);
  const place = PLACES[country];
  return {
    country,
    name: name(),
    email: index % 4 === 0 ? emailWithCapitals(index) : email(index),
    phone: fill(any(index % 2 === 0 ? place.national : place.international)),
    website: any([url(index), url(index), site(index), capital(site(index))]),
    ipAddress: index % 5 === 0 ? ipv6() : ipv4(),
    birthDate: day(1940, 65),
    postalCode: fill(any(place.postal)),
  };
}

const FAULTS = {
  email: (text) => any([text.replace("@", " at "), text.replace("@", "..x@")]),
  // German numbers vary in length, so one digit fewer may still be a number.
  phone: (text, country) => (country === "DE" ? text.slice(0, 6) : text.slice(0, -1)),
  website: (text) => `${text.slice(0, 3)} ${text.slice(3)}`,
  ipAddress: () => `${ipv4()}.${below(256)}`,
  birthDate: () => `${1940 + below(65)}-02-30`,
  postalCode: (text) => text.slice(0, -1),
};

function recordWithTwoFaults(index, fields) {
  const spoiled = record(index);
  for (let count = 0; count < 2; count++) {
    const [field] = fields.splice(below(fields.length), 1);
    spoiled[field] = FAULTS[field](spoiled[field], spoiled.country);
  }
  return spoiled;
}

const SHIPPING = ["standard", "express", "pickup"];
const timestamp = (firstYear, firstHour, zone) => `${day(firstYear, 5)}T${time(firstHour)}:00${zone}`;
const amount = () => `${below(5000)}.${pad(below(100))}`;

const order = (index) => ({
  reference: `order-${index}`,
  shipping: any(SHIPPING),
  lines: Array.from({ length: 5 }, () => ({
    sku: fill("SKU-#####"),
    title: `${capital(any(WORDS))} ${any(WORDS)}`,
    quantity: 1 + below(9),
    price: Number(amount()),
    unit: any(["piece", "box"]),
  })),
});

/** A German IBAN, with the check digits of ISO 13616, in groups of four or without spaces. */
function iban() {
  const account = fill("37040044##########");
  const compact = `DE${pad(98n - (BigInt(`${account}131400`) % 97n))}${account}`;
  return any([compact, compact.replace(/.{4}/g, "$& ")]);
}

const checkout = (index) => ({
  buyer: any([
    { kind: "person", name: name() },
    { kind: "company", company: `${capital(any(WORDS))} GmbH` },
  ]),
  email: email(index),
  address: {
    line1: `${capital(any(WORDS))}weg ${1 + below(99)}`,
    city: "Berlin",
    postalCode: fill("1011#"),
    country: "DE",
  },
  total: { amount: amount(), currency: "EUR" },
});

export const inputs = {
  records: many(record),
  mistypedRecords: many((index) => recordWithTwoFaults(index, ["email", "postalCode"])),
  badRecords: many((index) => recordWithTwoFaults(index, Object.keys(FAULTS))),
  emails: many(email),
  emailsWithCapitals: many(emailWithCapitals),
  nationalPhones: local("national"),
  internationalPhones: local("international"),
  urls: many(url),
  ipAddresses: many((index) => (index % 5 === 0 ? ipv6() : ipv4())),
  postalCodes: local("postal"),
  names: many(name),
  pastDates: many(() => day(1940, 65)),
  futureDates: many(() => day(2200, 50)),
  dateRanges: many(() => ({ start: `${day(2020, 5)}T${time(0)}:00Z`, end: `${day(2025, 5)}T${time(10)}:00+02:00` })),
  dateOnlyRanges: many(() => ({ start: day(2020, 5), end: day(2025, 5) })),
  timeRanges: many(() => ({ start: time(0), end: time(12) })),
  orders: many(order),
  checkouts: many(checkout),
  amounts: many(amount),
  ibans: many(iban),
  timestamps: many((index) => timestamp(2020, 0, index % 2 === 0 ? "Z" : "+02:00")),
};
