// npm run bench                      the runtime, then the rules on generated projects
// npm run bench -- FOLDER [GLOB]     the rules on that folder, which needs a tsconfig.json
const [folder, glob] = process.argv.slice(2);
if (folder === undefined) await import("./runtime.js");
const { benchmarkFolder, benchmarkGenerated } = await import("./lint.js");
if (folder === undefined) benchmarkGenerated();
else benchmarkFolder(folder, glob);
