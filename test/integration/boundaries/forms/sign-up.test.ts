import { once } from "node:events";
import { join } from "node:path";
import express from "express";
import { afterAll, afterEach, beforeAll, beforeEach, expect, test } from "vitest";
import { launchChromium } from "../support/chromium.js";
import { npm, root } from "../support/install.js";

const example = join(root, "examples/sign-up");
let server, origin, browser, page, surprises;

beforeAll(async () => {
  npm(example, "ci");
  npm(example, "run", "build");
  server = express()
    .use(express.static(join(example, "dist")))
    .listen(0, "127.0.0.1");
  await once(server, "listening");
  origin = `http://127.0.0.1:${server.address().port}`;
  browser = await launchChromium();
});

afterAll(async () => {
  await browser?.close();
  server?.close();
});

beforeEach(async () => {
  surprises = [];
  page = await browser.newPage({ viewport: { width: 1140, height: 800 } });
  page.on("pageerror", (error) => surprises.push(error.message));
  page.on("console", (message) => message.type() === "info" || surprises.push(message.text()));
  page.on("request", (request) => request.url().startsWith(origin) || surprises.push(request.url()));
  await page.goto(origin);
});

afterEach(async () => {
  await page.close();
  expect(surprises).toEqual([]);
});

const field = (label) => page.getByLabel(label, { exact: true });
const choose = (country) => field("Country").selectOption({ label: country });
const switchTo = (language) => page.getByLabel("Errors in").selectOption({ label: language });
const submit = () => page.getByRole("button", { name: "Create account" }).click();
const eventually = (read) => expect.poll(read, { timeout: 10_000 });

async function fill(entries) {
  for (const [label, text] of Object.entries(entries)) {
    await field(label).fill(text);
    await field(label).blur();
  }
}

/** The errors as a screen reader finds them: by each invalid input's label and description. */
const errors = () =>
  page
    .locator("[aria-invalid=true]")
    .evaluateAll((inputs) =>
      Object.fromEntries(
        inputs.map((input) => [
          input.labels[0].textContent,
          document.getElementById(input.getAttribute("aria-describedby")).textContent,
        ]),
      ),
    );

const invalidFields = async () => Object.keys(await errors());
const stored = (type) => () => page.locator(`dt:text-is("${type}") + dd`).innerText();

const lena = {
  "First name": "Lena",
  "Last name": "Müller",
  Email: "Lena@Example.COM",
  "Date of birth": "15 May 1990",
  "Address line 1": "Invalidenstraße  117",
  "Postal code": "D-10115",
  City: "Berlin",
  Phone: "030 / 123456",
  "Website (optional)": "Example.com/lena",
};

test("an empty form shows every error at once, and puts the cursor in the first", async () => {
  expect(await errors()).toEqual({});
  await submit();

  await eventually(errors).toEqual({
    "First name": "Fill in this field",
    "Last name": "Fill in this field",
    Email: "Fill in this field",
    "Date of birth": "Fill in this field",
    "Address line 1": "Fill in this field",
    City: "Fill in this field",
    State: "Fill in this field",
    "ZIP code": "Fill in this field",
    Phone: "Fill in this field",
    "I accept the terms of use": "Tick this box",
  });
  await eventually(() => page.evaluate(() => document.activeElement.name)).toBe("name.first");
});

test("an error shows under its field when that is left, and goes when it is mended", async () => {
  await fill({ "First name": "Lena", Email: "lena.example.com" });

  await eventually(errors).toEqual({ Email: "Add the @, as in name@example.com" });
  const [input, error] = await Promise.all([field("Email").boundingBox(), page.getByText("Add the @").boundingBox()]);
  expect(error.x).toBe(input.x);
  expect(error.y).toBeGreaterThanOrEqual(input.y + input.height);

  await field("Email").fill("lena@example.com");
  await eventually(errors).toEqual({});
});

test("the country sets the postal and phone rules, for what was typed before too", async () => {
  await fill({ "Address line 1": "1 The Mall", City: "London", "ZIP code": "sw1a1aa", Phone: "020 7946 0958" });
  await eventually(invalidFields).toEqual(["Phone", "ZIP code"]);

  await choose("United Kingdom");
  await eventually(errors).toEqual({});
  await eventually(stored("PostalAddress")).toBe(
    '{ "line1": "1 The Mall", "city": "London", "postalCode": "SW1A 1AA", "country": "GB" }',
  );
  await eventually(stored("PhoneNumber")).toBe('"+442079460958"');

  await choose("Japan");
  await eventually(errors).toMatchObject({ "Postal code": expect.stringContaining("Japan") });
});

test.each([
  ["United States", ["Address line 1", "Address line 2 (optional)", "City", "State", "ZIP code"]],
  ["Germany", ["Address line 1", "Address line 2 (optional)", "Postal code", "City"]],
  ["Japan", ["Postal code", "Prefecture", "Address line 1", "Address line 2 (optional)"]],
  ["United Arab Emirates", ["Address line 1", "Address line 2 (optional)", "Emirate"]],
])("the address has the fields of %s", async (country, labels) => {
  await choose(country);

  await eventually(() => page.locator("label[for^=address]").allInnerTexts()).toEqual(labels);
});

test("a state is chosen from a list, and nothing that the next country does not ask for is kept", async () => {
  await fill({ "Address line 1": "1 Main St", City: "Springfield", "ZIP code": "62701" });
  await field("State").selectOption({ label: "Illinois" });
  await eventually(stored("PostalAddress")).toContain('"region": "IL"');

  await choose("United Arab Emirates");
  await eventually(() => field("Emirate").inputValue()).toBe("");
  await fill({ Emirate: "Dubai" });
  await eventually(stored("PostalAddress")).toBe('{ "line1": "1 Main St", "region": "Dubai", "country": "AE" }');

  await choose("Fiji");
  await fill({ City: "Suva" });
  await eventually(stored("PostalAddress")).toBe('{ "line1": "1 Main St", "city": "Suva", "country": "FJ" }');
});

test("the language also reads what is typed", async () => {
  await fill({ "Date of birth": "15. Mai 1990" });
  await eventually(invalidFields).toEqual(["Date of birth"]);

  await switchTo("Deutsch");
  await eventually(errors).toEqual({});
  await eventually(stored("DateOfBirth")).toBe('"1990-05-15"');
});

test("in Arabic the form runs from right to left, but a phone number does not", async () => {
  await switchTo("العربية");
  await fill({ Phone: "202 555", "ZIP code": "١٢٣" });
  await submit();
  await eventually(errors).toMatchObject({ "ZIP code": expect.stringContaining("الولايات المتحدة") });

  const [first, last] = await Promise.all([field("First name").boundingBox(), field("Last name").boundingBox()]);
  expect(first.x).toBeGreaterThan(last.x);
  expect(await field("Phone").evaluate((input) => getComputedStyle(input).direction)).toBe("ltr");
});

test("the switch changes the language of the errors that are shown, and shows no others", async () => {
  await choose("Netherlands");
  await fill({ "Postal code": "12" });
  const countryNames = {
    Deutsch: "Niederlande",
    Español: "Países Bajos",
    Français: "Pays-Bas",
    Português: "Países Baixos",
    Русский: "Нидерланды",
    日本語: "オランダ",
    中文: "荷兰",
    English: "Netherlands",
  };

  for (const [language, name] of Object.entries(countryNames)) {
    await switchTo(language);
    await eventually(errors).toEqual({ "Postal code": expect.stringContaining(name) });
  }
});

test("the submit handler gets values", async () => {
  await choose("Germany");
  await fill(lena);
  await field("I accept the terms of use").check();
  await submit();

  await eventually(() => page.getByRole("status").innerText()).toBe(
    "Welcome, Lena Müller. Your number is +49 30 123456.",
  );
});

test("the page fits a phone's screen", async () => {
  await page.setViewportSize({ width: 320, height: 640 });
  await switchTo("Русский");
  await submit();
  await eventually(invalidFields).toHaveLength(10);

  expect(await page.evaluate(() => document.documentElement.scrollWidth)).toBe(320);
});

// With SCREENSHOT set to a path, this also takes the picture for the docs.
test("valid fields show their stored forms while others have errors", async () => {
  await choose("Germany");
  await switchTo("Deutsch");
  await fill({ ...lena, Email: "lena..mueller@example.com", Phone: "030 12" });
  await field("I accept the terms of use").check();
  await page.getByRole("heading", { level: 1 }).click();

  await eventually(invalidFields).toEqual(["Email", "Phone"]);
  await eventually(stored("WebsiteUrl")).toBe('"https://example.com/lena"');
  await eventually(stored("EmailAddress")).toBe("No value yet");
  if (process.env.SCREENSHOT) await page.screenshot({ path: process.env.SCREENSHOT, fullPage: true });
});
