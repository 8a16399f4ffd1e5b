/** What `src/view/host.rs` asks of its surroundings. */
interface Host {
  isPage: boolean;
  ownsScrolling: boolean;
  linkTo(fragment: string): string | undefined;
  findScript(done: (exists: boolean, address: string | undefined) => void): void;
  isOutdated(): boolean;
  reload(): void;
  prefersStillness(): boolean;
  changed(fragment: string, continues: boolean, selectionMoved: boolean): void;
  deliver(kind: Delivery, stem: string, text: string, done: (outcome: Outcome) => void): void;
}

type Delivery = "copy" | "html" | "js" | "svg" | "png" | "tex";

type Outcome = "done" | "unconfirmed" | "forbidden" | "failed";

/** `src/web/mount.rs`. */
interface Mounted {
  configure(namesAndValues: string[]): void;
  located(): object;
  free(): void;
}

interface Mount {
  new (parent: HTMLElement, host: Host): Mounted;
  /** With spaces between them. */
  settingNames(): string;
}

/** What an element needs before it can draw. */
interface Loaded {
  Mounted: Mount;
  sheet: CSSStyleSheet;
}

/** The release's files. The Share dialog makes its own files and snippets from `embed.js`. */
interface Release {
  /** Whether a file of this release turned out to be gone from the site. */
  isOutdated(): boolean;
  /** Resolves to the address of `embed.js`, if it is known to have one. Rejects if its text cannot be had either. */
  findScript(): Promise<string | undefined>;
  scriptText(): Promise<string>;
}

/** Resolves to one piece of the wasm. The first is called `explorer`. */
type WasmSource = (piece: string) => Promise<BufferSource>;

// `scripts/build-page.js` supplies the rest.
declare module "explorer" {
  export const Mounted: Mount;
  export default function init(options: { module_or_path: BufferSource }): Promise<WebAssembly.Exports>;
}
/** Each piece: its file's name in `hosted.js`, and its bytes as base64 in `embed.js`. */
declare const WASM_PIECES: Record<string, string>;
/** The pieces that each later part needs. */
declare const WASM_PARTS: Record<string, string[]>;
declare const EXPLORER_CSS: string;
declare const PAGE_CSS: string;
declare function rationalTreesBundle(): void;
