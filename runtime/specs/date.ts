import { mismatch } from "../refusal.js";
import { kindOf } from "../values/kinds.js";
import { lock } from "../values/lock.js";

/** The day at the start of an ISO date. */
const isoDay = /^(?:[+-]\d\d)?\d{4}-\d\d-\d\d(?=T|$)/;

export function readDate(value: unknown): Date {
  // `Date` reads "1" as a date and rolls 30 February over into March, so the day must come back as it was written.
  const day = typeof value === "string" && isoDay.exec(value)?.[0];
  const wellFormed = day ? new Date(day).getUTCDate() === +day.slice(-2) : kindOf(value) === "date";
  const date = new Date(wellFormed ? (value as Date | string) : NaN);
  if (isNaN(+date)) mismatch("a valid Date or ISO date, such as 2024-03-01 or 2024-03-01T09:30:00Z", value);
  return lock(date);
}
