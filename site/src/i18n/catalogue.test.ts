import assert from "node:assert/strict";
import { test } from "node:test";
import { chooseLanguage, chosenLanguage, languages, loadCatalogue, texts } from "./catalogue";
import { pluralForms } from "./format";
import { language } from "./language";
import { choosePaperLanguage, onPaper } from "./paper";

type Message = (...values: unknown[]) => unknown;

/** Every text and function of a table, by its path. */
function entriesOf(table: object, prefix = ""): [path: string, entry: string | Message][] {
  return Object.entries(table).flatMap(([key, entry]) =>
    typeof entry === "object" ? entriesOf(entry, `${prefix}${key}.`) : [[prefix + key, entry]],
  );
}

const positions = ["1st", "2nd", "3rd", "4th", "5th", "6th"];
const findingParts = ["value", "field", "header", "values", "rows", "count"];

/** The values that a message shows, found by changing each in turn. Digits pass both as a number and as a text. */
function placeholdersOf(path: string, message: Message): string[] {
  const byName = path.startsWith("findings.");
  const names = byName ? findingParts : positions;
  const say = (changed?: string, blank?: string) => {
    const values = names.map((name, n) => (name === blank ? "" : `${n + 1}${name === changed ? 1 : 0}0`));
    const parts = Object.fromEntries(names.map((name, n) => [name, values[n]]));
    return JSON.stringify(byName ? message(parts) : message(...values));
  };
  // A blank value takes many messages down their other branch.
  return names.filter((name) => [undefined, ...names].some((blank) => say(name, blank) !== say(undefined, blank)));
}

/** What a translation must share with the English. */
function shapeOf([path, entry]: [string, string | Message]): string {
  if (typeof entry === "function") return `${path}(${placeholdersOf(path, entry)})`;
  // Bars stand round the words that the guide shows in colour.
  return entry.trim() === "" ? `${path} is empty` : path + entry.replace(/[^|]/g, "");
}

const shapesOf = (catalogue: object) => entriesOf(catalogue).map(shapeOf);

for (const code of languages) {
  test(`${code} has every key and placeholder, in the order of the English`, async () => {
    const [english, catalogue] = [await loadCatalogue("en"), await loadCatalogue(code)];
    const [wanted, found] = [shapesOf(english), shapesOf(catalogue)];
    const missing = wanted.filter((shape) => !found.includes(shape));
    const wrong = found.filter((shape) => !wanted.includes(shape) || shape.endsWith(" is empty"));
    assert.deepEqual({ missing, wrong }, { missing: [], wrong: [] });
    for (const [n, shape] of wanted.entries()) assert.equal(found[n], shape, `${found[n]} is out of order`);
  });
}

test("a section's keys are in alphabetical order, so that additions seldom meet in a merge", async () => {
  for (const [name, section] of Object.entries(await loadCatalogue("en"))) {
    Object.keys(section).reduce((before, key) => {
      assert.ok(before.toLowerCase() <= key.toLowerCase(), `${name}.${key} belongs before ${before}`);
      return key;
    });
  }
});

test("texts follow the language, and the last choice wins over one still on its way", async () => {
  const text = texts("fleet");
  await chooseLanguage("ko");
  assert.equal(text.vehicles(1200), "차량 1,200대");
  await chooseLanguage("en");
  assert.deepEqual([0, 1, 1200].map(text.vehicles), ["0 vehicles", "1 vehicle", "1,200 vehicles"]);
  await Promise.all([chooseLanguage("ko"), chooseLanguage("en")]);
  assert.deepEqual([language.value, chosenLanguage.value], ["en", "en"]);
});

test("a paper has a language of its own, and the screen keeps its", async () => {
  const text = texts("fleet");
  await chooseLanguage("en");
  await choosePaperLanguage("ko");
  assert.deepEqual([onPaper(() => text.vehicles(2)), text.vehicles(2)], ["차량 2대", "2 vehicles"]);
});

test("plural forms are those of the catalogue's own language", () => {
  const polish = pluralForms<"one" | "few" | "many">("pl");
  const forms = { one: "paczka", few: "paczki", many: "paczek", other: "paczki" };
  assert.deepEqual(
    [1, 3, 12, 22].map((count) => polish(count, forms)),
    ["paczka", "paczki", "paczek", "paczki"],
  );
  // French has a category for millions, which a catalogue may leave to "other".
  const french = pluralForms<"one">("fr");
  assert.deepEqual(
    [0, 2, 1e6].map((count) => french(count, { one: "sac", other: "sacs" })),
    ["sac", "sacs", "sacs"],
  );
});
