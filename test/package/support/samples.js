import fs from "node:fs";

const HEADING_OR_BLOCK = /^#+ (?<heading>[^\n]+)|^```\w+\n(?<code>.*?)^```/gms;

/** The code block under a heading of a Markdown file, given by its path in the checkout. */
export function sample(page, wanted) {
  const text = fs.readFileSync(new URL(`../../../${page}`, import.meta.url), "utf8");
  const parts = [...text.matchAll(HEADING_OR_BLOCK)].map(({ groups }) => groups);
  const [heading, block, next] = parts.slice(parts.findIndex((part) => part.heading === wanted));
  if (heading?.heading !== wanted || !block?.code || next?.code) {
    throw new Error(`${page} should have one code block under the heading "${wanted}".`);
  }
  return block.code;
}

export const setupSample = (heading) => sample("docs/setup.md", heading);
export const ciSample = (heading) => sample("docs/ci.md", heading);

/** A variation on a sample or fixture. It throws where there is nothing to replace, as the test would prove nothing. */
export function vary(text, from, to) {
  if (!text.includes(from)) throw new Error(`Expected ${JSON.stringify(from)} in:\n${text}`);
  return text.replaceAll(from, to);
}

export const strictConfig = () => vary(setupSample("The config"), "records/recommended", "records/strict");
