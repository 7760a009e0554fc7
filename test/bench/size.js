// What the runtime adds to a user's bundle, minified and gzipped. Exits with 1 where that is over budget.
import { fileURLToPath } from "node:url";
import { gzipSync } from "node:zlib";
import { buildSync } from "esbuild";

const budgets = [
  { imports: "{ copy }", budget: 800 },
  { imports: "{ record }", budget: 6400 },
  { imports: "*", budget: 10_200 },
];

function bundle(imports) {
  const { outputFiles } = buildSync({
    stdin: {
      contents: `export ${imports} from "eslint-plugin-records/runtime";`,
      resolveDir: fileURLToPath(new URL(".", import.meta.url)),
    },
    bundle: true,
    minify: true,
    format: "esm",
    target: "es2022",
    write: false,
  });
  return outputFiles[0].contents;
}

const rows = budgets.map(({ imports, budget }) => {
  const code = bundle(imports);
  return { imports, minified: code.length, gzipped: gzipSync(code).length, budget };
});
console.table(rows);

for (const { imports, gzipped, budget } of rows.filter((row) => row.gzipped > row.budget)) {
  console.error(`import ${imports} is ${gzipped - budget} bytes over its budget`);
  process.exitCode = 1;
}
