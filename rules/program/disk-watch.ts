import fs from "node:fs";
import path from "node:path";
import ts from "typescript";

/** Changes when the file does; `undefined` while there is no such file. */
export function stampOf(file: string): string | undefined {
  try {
    const stats = fs.statSync(file, { throwIfNoEntry: false });
    return stats && `${stats.mtimeMs}:${stats.size}`;
  } catch {
    return undefined; // A virtual file, such as a block of a Markdown file, has a file as its folder.
  }
}

/** Looking at the disk may take one part in this many of a run. */
const POLL_SHARE = 50;

/** Watchers that hold no handle, and so never keep ESLint from exiting: they fire when they are polled. */
export class DiskWatch {
  readonly #files = new Set<{ file: string; stamp: string | undefined; notify: ts.FileWatcherCallback }>();
  readonly #folders = new Set<{ folder: string; notify: ts.DirectoryWatcherCallback }>();
  #nextPoll = 0;

  readonly watchFile = (file: string, notify: ts.FileWatcherCallback): ts.FileWatcher => {
    const watch = { file, notify, stamp: stampOf(file) };
    this.#files.add(watch);
    return { close: () => this.#files.delete(watch) };
  };

  readonly watchDirectory = (folder: string, notify: ts.DirectoryWatcherCallback): ts.FileWatcher => {
    const watch = { folder, notify };
    this.#folders.add(watch);
    return { close: () => this.#folders.delete(watch) };
  };

  /** Tells the watchers of the folders above a file that it may be new. */
  announce(file: string): void {
    for (const { folder, notify } of [...this.#folders]) {
      if (!path.relative(folder, file).startsWith("..")) notify(file);
    }
  }

  pollIfDue(): void {
    if (performance.now() >= this.#nextPoll) this.poll();
  }

  poll(): void {
    const start = performance.now();
    for (const watch of [...this.#files]) {
      const stamp = stampOf(watch.file);
      if (stamp === watch.stamp) continue;
      const { Changed, Created, Deleted } = ts.FileWatcherEventKind;
      const event = stamp === undefined ? Deleted : watch.stamp === undefined ? Created : Changed;
      watch.stamp = stamp;
      watch.notify(watch.file, event);
    }
    this.#nextPoll = start + (performance.now() - start) * POLL_SHARE;
  }
}
