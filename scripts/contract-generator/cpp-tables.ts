// The tables through which the front ends reach the jobs: by name, and by flags.

import { cppFile, headerOf, inNamespace, struct } from "./cpp-types.js";
import { type Flag, type Subcommand, subcommandsOf } from "./flags.js";
import { type Contract, isRequired, type Job } from "./model.js";
import { pascalCase, quoted } from "./words.js";

function jobTable(contract: Contract): [string, string] {
  const row = ({ name }: Job): string =>
    `{${quoted(name)}, start_encoded<jobs::${pascalCase(name)}>},`;
  const rows = (lean: boolean): string =>
    contract.jobs
      .filter((job) => job.lean === lean)
      .map(row)
      .join("\n");
  const finder = (name: string, lean: boolean): string =>
    `std::unique_ptr<EncodedJob> ${name}(std::string_view name, Message& request) {
      static constexpr JobRow kRows[] = {
        ${rows(lean)}
      };
      for (const JobRow& row : kRows) {
        if (row.name == name) return row.start(request);
      }
      return nullptr;
    }`;
  return cppFile(
    "core/api/generated/job_table.cpp",
    ["api/edge/encoded_job.hpp", ...contract.subjects.map(headerOf)],
    inNamespace("clausal::api", [finder("start_lean_job", true), finder("start_other_job", false)]),
  );
}

function commandHeader(contract: Contract): [string, string] {
  const structs = contract.commands.map(({ options, help }) =>
    struct(
      contract,
      { ...options, help },
      {
        isRequest: true,
        scope: "contract::",
        more: "/// Returns the exit code.\nint run(Invocation& invocation) const;\n",
      },
    ),
  );
  return cppFile(
    "core/cli/generated/commands.hpp",
    ["cli/invocation.hpp", ...contract.subjects.map(headerOf)],
    inNamespace("clausal::cli::commands", structs),
  );
}

function flagRow(flag: Flag): string {
  const list = (words: string[]): string => `{${words.map(quoted).join(", ")}}`;
  const showsDefault = ["string", "number"].includes(typeof flag.default);
  const parts = [
    `.key = ${quoted(flag.name)}`,
    `.spelling = ${quoted(flag.spelling)}`,
    `.kind = Flag::Kind::${flag.kind}`,
    `.help = ${quoted(flag.help ?? "")}`,
    flag.placeholder && `.placeholder = ${quoted(flag.placeholder)}`,
    showsDefault && `.fallback = ${quoted(String(flag.default))}`,
    isRequired(flag) && ".is_required = true",
    flag.choices.length > 0 && `.choices = ${list(flag.choices)}`,
    flag.needs && `.needs = ${quoted(flag.needs)}`,
    flag.excludes.length > 0 && `.excludes = ${list(flag.excludes)}`,
  ];
  return `{${parts.filter(Boolean).join(", ")}}`;
}

function commandTable(contract: Contract): [string, string] {
  const subcommands = subcommandsOf(contract);
  // Many commands have the same flag, which is written once.
  const flags = [...new Set(subcommands.flatMap((subcommand) => subcommand.flags.map(flagRow)))];
  const row = ({ name, alias = "", help = "", command, flags: own }: Subcommand): string =>
    `{${[name, alias, help].map(quoted).join(", ")}, run_as<commands::${command.options.name}>,
      {${own.map((flag) => `&flags.at(${flags.indexOf(flagRow(flag))})`).join(", ")}}},`;
  return cppFile(
    "core/cli/generated/command_table.cpp",
    ["cli/generated/commands.hpp", "cli/subcommand.hpp"],
    inNamespace("clausal::cli", [
      `std::vector<Subcommand> subcommands() {
        static const std::vector<Flag> flags = {${flags.map((flag) => `${flag},`).join("\n")}};
        return {${subcommands.map(row).join("\n")}};
      }`,
    ]),
  );
}

export function cppTables(contract: Contract): [string, string][] {
  return [jobTable(contract), commandHeader(contract), commandTable(contract)];
}
