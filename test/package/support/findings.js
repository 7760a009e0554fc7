const MARK = /\/\/ (?<config>recommended|strict): (?<rule>[a-z-]+)/;

/** Messages as sorted lines of "file:line rule". One without a rule, such as a parse error, shows its text. */
export const findings = (messages) =>
  messages.map(({ file, line, ruleId, message }) => `${file}:${line} ${ruleId ?? message}`).sort();

/** The findings that files ask for, by ending a line in `// recommended: <rule>` or `// strict: <rule>`. */
export function marked(files, config = "recommended") {
  const sources = Object.entries(files).filter(([, text]) => typeof text === "string");
  return findings(
    sources.flatMap(([file, text]) =>
      text.split("\n").flatMap((code, index) => {
        const mark = MARK.exec(code)?.groups;
        const applies = mark && (config === "strict" || mark.config === "recommended");
        return applies ? { file, line: index + 1, ruleId: `records/${mark.rule}` } : [];
      }),
    ),
  );
}

/** Applies the `fix` of an ESLint message or suggestion. */
export const withFix = (text, { fix }) => text.slice(0, fix.range[0]) + fix.text + text.slice(fix.range[1]);
