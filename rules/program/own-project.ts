import { createProjectService } from "@typescript-eslint/project-service";
import path from "node:path";
import ts from "typescript";
import { isComponent, scriptOfComponent } from "./components.js";
import { DiskWatch } from "./disk-watch.js";
import { optionsNear } from "./nearby-options.js";

export interface TypedFile {
  readonly program: ts.Program;
  readonly file: ts.SourceFile;
}

const SCRIPT = /\.[cm]?[jt]sx?$/;

/** TypeScript's project service, the one behind `projectService: true`, kept in step with the disk. */
class OwnProjects {
  readonly #disk = new DiskWatch();
  readonly #service = createProjectService({
    host: {
      watchFile: this.#disk.watchFile,
      watchDirectory: this.#disk.watchDirectory,
      // Projects are brought up to date when a file is opened, never in the background.
      setTimeout: () => undefined,
      clearTimeout: () => undefined,
    },
  }).service;
  readonly #open = new Map<string, ts.FileWatcher>();
  readonly #seen = new Set<string>();
  #looseFile: string | undefined;
  #looseFolder: string | undefined;

  open(fileName: string, text: string): TypedFile {
    // A file in no project has a program to itself, and only one such program is kept.
    if (this.#looseFile !== fileName) this.#close(this.#looseFile);
    // A file that comes a second time is being edited, and so may others be.
    if (this.#seen.has(fileName)) this.#disk.poll();
    else this.#disk.pollIfDue();
    if (!this.#service.getScriptInfo(fileName)) this.#disk.announce(fileName);
    this.#seen.add(fileName);

    this.#service.openClientFile(fileName, text);
    if (!this.#open.has(fileName)) {
      // The linted text stands for the file until the file changes on disk.
      const watcher = this.#disk.watchFile(fileName, () => {
        this.#close(fileName);
      });
      this.#open.set(fileName, watcher);
    }

    const project = this.#service.getDefaultProjectForFile(ts.server.toNormalizedPath(fileName), true);
    const isLoose = project?.projectKind === ts.server.ProjectKind.Inferred;
    this.#looseFile = isLoose ? fileName : undefined;
    if (isLoose && this.#looseFolder !== path.dirname(fileName)) {
      this.#looseFolder = path.dirname(fileName);
      const options = optionsNear(fileName) as ts.server.protocol.InferredProjectCompilerOptions;
      this.#service.setCompilerOptionsForInferredProjects(options);
    }
    const program = project?.getLanguageService(true).getProgram();
    const file = program?.getSourceFile(fileName);
    return program && file?.text === text ? { program, file } : standalone(fileName, text);
  }

  #close(fileName: string | undefined): void {
    const watcher = fileName === undefined ? undefined : this.#open.get(fileName);
    if (fileName === undefined || !watcher) return;
    watcher.close();
    this.#open.delete(fileName);
    this.#service.closeClientFile(fileName);
  }
}

/** The last resort, for a project that the service declines, as it does one with too much JavaScript. */
function standalone(fileName: string, text: string): TypedFile {
  const options = optionsNear(fileName);
  const host = ts.createCompilerHost(options);
  const file = ts.createSourceFile(fileName, text, ts.ScriptTarget.Latest);
  const program = ts.createProgram([fileName], options, {
    ...host,
    getSourceFile: (name, ...rest) => (name === fileName ? file : host.getSourceFile(name, ...rest)),
  });
  return { program, file };
}

let projects: OwnProjects | undefined;

export function openInOwnProject(absolutePath: string, text: string): TypedFile {
  projects ??= new OwnProjects();
  const script = isComponent(absolutePath)
    ? scriptOfComponent(absolutePath, text)
    : { fileName: SCRIPT.test(absolutePath) ? absolutePath : `${absolutePath}.ts`, text };
  return projects.open(ts.server.toNormalizedPath(script.fileName), script.text);
}
