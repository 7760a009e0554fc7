export type Tag = "record" | "mutable" | "transient";

export interface Settings {
  /** Names of classes whose descendants are records. */
  readonly bases: readonly string[];
  /** Whether a class can be a record by its shape alone. */
  readonly infer: boolean;
  /** What each tag is called in the project, or `false` where it is turned off. */
  readonly tags: Readonly<Record<Tag, string | false>>;
}

const DEFAULTS: Settings = {
  bases: [],
  infer: true,
  tags: { record: "record", mutable: "mutable", transient: "transient" },
};
const VALID =
  'The valid settings are "bases" (an array of class names), "infer" (a boolean) and "tags" (false, or a name or false for "record", "mutable" or "transient").';

function refuse(problem: string): never {
  throw new TypeError(`eslint-plugin-records: ${problem}. ${VALID}`);
}

const isNames = (value: unknown): value is string[] =>
  Array.isArray(value) && value.every((name) => typeof name === "string" && name !== "");

function readTags(raw: unknown): Settings["tags"] {
  if (raw === false) return { record: false, mutable: false, transient: false };
  if (typeof raw !== "object" || raw === null || Array.isArray(raw))
    refuse("settings.records.tags must be false or an object");
  const given = Object.entries(raw).filter(([, name]) => name !== undefined);
  for (const [tag, name] of given) {
    if (!Object.hasOwn(DEFAULTS.tags, tag)) refuse(`"${tag}" is not a tag in settings.records.tags`);
    if (name !== false && !(typeof name === "string" && /^[\w-]+$/.test(name)))
      refuse(`settings.records.tags.${tag} must be false or a tag's name without the "@"`);
  }
  const tags = { ...DEFAULTS.tags, ...Object.fromEntries(given) };
  const names = Object.values(tags).filter((name) => name !== false);
  if (new Set(names).size < names.length) refuse("two tags in settings.records.tags have the same name");
  return tags;
}

/** Reads `settings.records`. A mistake in it would silently change what is checked, so it is an error. */
export function readSettings(raw: unknown): Settings {
  if (raw === undefined) return DEFAULTS;
  if (typeof raw !== "object" || raw === null || Array.isArray(raw)) refuse("settings.records must be an object");
  const { bases = DEFAULTS.bases, infer = DEFAULTS.infer, tags = {}, ...others } = raw as Record<string, unknown>;
  const [unknown] = Object.keys(others);
  if (unknown !== undefined) refuse(`"${unknown}" is not a setting in settings.records`);
  if (!isNames(bases)) refuse("settings.records.bases must be an array of class names");
  if (typeof infer !== "boolean") refuse("settings.records.infer must be true or false");
  return { bases, infer, tags: readTags(tags) };
}
