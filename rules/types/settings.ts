export interface Settings {
  /** Names of classes whose descendants are records. */
  readonly bases: readonly string[];
  /** Whether a class can be a record by its shape alone. */
  readonly infer: boolean;
}

const DEFAULTS: Settings = { bases: [], infer: true };
const VALID = 'The valid settings are "bases" (an array of class names) and "infer" (a boolean).';

function refuse(problem: string): never {
  throw new TypeError(`eslint-plugin-records: ${problem}. ${VALID}`);
}

const isNames = (value: unknown): value is string[] =>
  Array.isArray(value) && value.every((name) => typeof name === "string" && name !== "");

/** Reads `settings.records`. A mistake in it would silently change what is checked, so it is an error. */
export function readSettings(raw: unknown): Settings {
  if (raw === undefined) return DEFAULTS;
  if (typeof raw !== "object" || raw === null || Array.isArray(raw)) refuse("settings.records must be an object");
  const { bases = DEFAULTS.bases, infer = DEFAULTS.infer, ...others } = raw as Record<string, unknown>;
  const [unknown] = Object.keys(others);
  if (unknown !== undefined) refuse(`"${unknown}" is not a setting in settings.records`);
  if (!isNames(bases)) refuse("settings.records.bases must be an array of class names");
  if (typeof infer !== "boolean") refuse("settings.records.infer must be true or false");
  return { bases, infer };
}
