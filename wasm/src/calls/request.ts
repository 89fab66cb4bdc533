// From what a method was given to the message that starts its job.

import { type Jobs, KEYS } from "../generated/jobs.js";
import { inputError } from "./error.js";
import { type Input, sizeOf } from "./input.js";
import { requireSize } from "./limits.js";
import type { JobRequest } from "./protocol.js";

export type JobName = keyof Jobs;

export interface Given<Job extends JobName> {
  /** The method's own parameters. */
  given?: Jobs[Job]["arguments"];
  /** The user's objects. Keys that the job does not declare are ignored. */
  subject?: Jobs[Job]["subject"];
  options?: Jobs[Job]["options"];
}

function pick(source: object | undefined, keys: string[] = []): Record<string, unknown> {
  return Object.fromEntries(keys.map((key) => [key, Object(source)[key]]));
}

/** JSON would write a typed array or a set as an object. */
function asList(_key: string, value: unknown): unknown {
  const isList = value instanceof Object && !Array.isArray(value) && Symbol.iterator in value;
  return isList ? Array.from(value as Iterable<unknown>) : value;
}

function toJson(fields: Record<string, unknown>): string {
  try {
    return JSON.stringify(fields, asList);
  } catch (error) {
    throw inputError("bad-option", `an option is not plain data: ${error}`);
  }
}

export function requestFor<Job extends JobName>(
  job: Job,
  { given, subject, options }: Given<Job>,
): JobRequest {
  const keys = KEYS[job];
  const fields: Record<string, unknown> = {
    ...pick(subject, keys.subject),
    ...pick(options, keys.options),
    ...given,
  };
  if (keys.options?.includes("fileName")) fields.fileName ??= Object(fields.input).name;
  if (fields.assume instanceof Object)
    fields.assume = Array.from(fields.assume as number[]).join(" ");
  const attachments: JobRequest["attachments"] = {};
  for (const name of keys.inputs ?? []) {
    attachments[name] = fields[name] as Input;
    requireSize(name, sizeOf(attachments[name]));
  }
  for (const name of keys.ints ?? []) {
    if (fields[name]) attachments[name] = Int32Array.from(fields[name] as ArrayLike<number>);
  }
  for (const name of Object.keys(attachments)) delete fields[name];
  return { job, fields: toJson(fields), attachments, team: fields.team as number | undefined };
}
