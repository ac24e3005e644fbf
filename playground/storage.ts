import type { IWorkbookData } from "@univerjs/presets";
import type { SavedResult } from "./files/differences";

/** Raise it when a workbook saved by this version could be misread by an earlier one, or the reverse. */
const FORMAT = 1;
const STORE = "workbooks";
const SAVE_AFTER_MS = 400;
/** On a reload, the old page may hold the lock for a moment. */
const LOCK_WAIT_MS = 1500;

export interface Contents {
  readonly book: IWorkbookData;
  readonly activeSheet: string;
  /** Keys and their JSON. */
  readonly settings: readonly (readonly [string, string])[];
  /** Only from a file's opening until the next change. */
  readonly opening?: Opening;
}

/** What to tell the user once an opened file has been calculated. */
export interface Opening {
  readonly file: string;
  readonly results: readonly SavedResult[];
  readonly losses: readonly string[];
}

/** In the last three states nothing is written, or nothing could be. */
export type SaveState = "saved" | "pending" | "failed" | "elsewhere" | "unreadable";

/** Two sites on one host each keep their own workbook. */
const key = location.pathname.replace(/[^/]*$/, "");

function settled<Result>(request: IDBRequest<Result>): Promise<Result> {
  return new Promise((resolve, reject) => {
    request.onsuccess = () => resolve(request.result);
    request.onerror = () => reject(request.error);
  });
}

/** Held until the page closes, so that a second tab cannot overwrite the first one's work. */
function takeLock(): Promise<boolean> {
  if (!navigator.locks) return Promise.resolve(true);
  return new Promise((resolve) => {
    const hold = () => new Promise(() => resolve(true));
    const signal = AbortSignal.timeout(LOCK_WAIT_MS);
    navigator.locks.request(`permuta ${key}`, { signal }, hold).catch(() => resolve(false));
  });
}

/** Keeps the workbook in the browser's IndexedDB. */
export class WorkbookStorage {
  private database?: IDBDatabase;
  private writable = false;
  private contents?: () => Contents;
  private timer?: ReturnType<typeof setTimeout>;

  constructor(private readonly report: (state: SaveState) => void) {}

  /** What an earlier visit saved, if this version can read it. What it cannot read, it never overwrites. */
  async open(): Promise<Contents | undefined> {
    try {
      const opening = indexedDB.open("permuta");
      opening.onupgradeneeded = () => opening.result.createObjectStore(STORE);
      const [database, ours] = await Promise.all([settled(opening), takeLock()]);
      this.database = database;
      const saved = await settled(database.transaction(STORE).objectStore(STORE).get(key));
      const readable = saved === undefined || (saved?.format === FORMAT && saved.book?.sheets);
      this.writable = ours && Boolean(readable);
      this.report(!readable ? "unreadable" : ours ? "saved" : "elsewhere");
      return readable ? saved : undefined;
    } catch {
      this.report("failed");
      return undefined;
    }
  }

  /** From now on, `changed` saves what `contents` gives. */
  keep(contents: () => Contents): void {
    this.contents = contents;
    const saveIfPending = () => this.timer !== undefined && this.save();
    addEventListener("beforeunload", saveIfPending);
    document.addEventListener("visibilitychange", saveIfPending);
  }

  changed(): void {
    if (!this.writable || !this.contents) return;
    if (this.timer === undefined) this.report("pending");
    clearTimeout(this.timer);
    this.timer = setTimeout(() => this.save(), SAVE_AFTER_MS);
  }

  /** Deletes the saved workbook, and saves no more. */
  async clear(): Promise<void> {
    this.writable = false;
    await this.write((store) => store.delete(key)).catch(() => this.report("failed"));
  }

  /** Stores another workbook in the place of this one, and saves no more. False, with nothing lost, if it cannot. */
  async replace(contents: Contents): Promise<boolean> {
    if (!this.writable) return false;
    this.writable = false;
    try {
      await this.write((store) => store.put({ format: FORMAT, ...contents }, key));
      return true;
    } catch {
      this.writable = true;
      this.changed();
      return false;
    }
  }

  private save(): void {
    this.write((store) => store.put({ format: FORMAT, ...this.contents!() }, key)).then(
      () => this.timer === undefined && this.report("saved"),
      () => this.report("failed"),
    );
  }

  private write(change: (store: IDBObjectStore) => void): Promise<unknown> {
    clearTimeout(this.timer);
    this.timer = undefined;
    return new Promise((resolve, reject) => {
      const transaction = this.database!.transaction(STORE, "readwrite");
      Object.assign(transaction, { oncomplete: resolve, onabort: reject });
      change(transaction.objectStore(STORE));
      // Without this, a page that is closing would drop the write.
      transaction.commit();
    });
  }
}
