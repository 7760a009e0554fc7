// The JSON form is a stored format. Every release must open `stored`, so never edit it: add to it.
import { field, lazy, list, optional, record, union } from "eslint-plugin-records/runtime";
import { describe, expect, test } from "vitest";
import { z } from "zod";
import { factories } from "./support.js";

const stored =
  '{"title":"Spring","opened":"2024-03-01T09:30:00.000Z","public":false,"limit":10,"featured":{"text":"Hi"},' +
  '"pinned":{"_tag":"Rule"},"blocks":[{"_tag":"Text","text":"One"},{"_tag":"Quote","text":"One"},' +
  '{"_tag":"Group","rows":[[{"_tag":"Rule"}],[]]}],"meta":{"tags":["a"],"toJSON":null}}';

describe.each(factories)("%s", (_, record) => {
  class Text extends record("Text", { text: String }) {}
  class Quote extends record("Quote", { text: String }) {}
  class Rule extends record("Rule", {}) {}
  class Group extends record("Group", { rows: list(list(lazy(() => Block))) }) {}
  const Block = union(Text, Quote, Rule, Group);
  class Page extends record("Page", {
    title: String,
    opened: Date,
    public: Boolean,
    note: optional(String),
    limit: optional(Number, 10),
    featured: Text,
    pinned: optional(Block),
    blocks: field(list(Block), (blocks) => blocks.slice(0, 50)),
    meta: z.json(),
  }) {}

  const page = Page.of({
    title: "Spring",
    opened: new Date(Date.UTC(2024, 2, 1, 9, 30)),
    public: false,
    featured: { text: "Hi" },
    pinned: Rule.of({}),
    blocks: [Text.of({ text: "One" }), Quote.of({ text: "One" }), Group.of({ rows: [[Rule.of({})], []] })],
    meta: { tags: ["a"], toJSON: null },
  });

  test("stored JSON opens", () => {
    expect(Page.parse(JSON.parse(stored))).toStrictEqual(page);
  });

  test("a record is written in the stored form", () => {
    expect(JSON.stringify(page)).toBe(stored);
    expect(page.toJSON()).toStrictEqual(JSON.parse(stored));
  });
});

test("JSON outlives the removal of a field and the arrival of an optional one", () => {
  const Page = record("Renamed", { title: String, language: optional(String, "en") });
  expect({ ...Page.parse(JSON.parse(stored)) }).toEqual({ title: "Spring", language: "en" });
});
