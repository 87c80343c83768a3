// The scripting API of e, generated from its source.
declare module "e" {
  /**
   * A text being edited. It is empty or ends in "\n", whatever its file does; an empty one still
   * shows one line. Positions past the end of a line or of the text stand for that end.
   */
  export interface Buffer {
    /** Its number, as in `:ls`. */
    readonly id: number;
    /** Its undo and redo. */
    readonly history: History;
    /** Its own options. */
    readonly options: LocalOptions;
    /** It belongs to a plugin, like a help page: it never counts as modified, and has no journal. */
    readonly scratch: boolean;
    /** Whether it appears in `:ls` and the tab bar. */
    listed: boolean;
    /** The absolute path of its file, if it has one. Setting it makes the next save go there. */
    path: string | undefined;
    /** What to call it: its path as short as it can be said, its title, or `"[No Name]"`. */
    readonly name: string;
    /** Whether it has a path at which no file was when it was opened or named. */
    readonly isNew: boolean;
    /** Its text now. Later edits do not change the value that this returns. */
    readonly text: Text;
    /** A number that grows with every change, undo included. */
    readonly version: number;
    /**
     * For a scratch buffer that its plugin saves, by wrapping the command `save`: it can be modified,
     * and its unsaved changes are journalled as an unnamed buffer's.
     */
    savable: boolean;
    /** Whether it differs from what was last read or saved. Undoing to there clears it. */
    modified: boolean;
    /**
     * If its encoding was guessed when it was last read: that one, and then any that read nearly as
     * well. Otherwise it is empty.
     */
    readonly guessedEncodings: readonly string[];
    /** Whether its file was seen to have more than one kind of line ending, and keeps them. */
    readonly mixedEndings: boolean;
    /** Short for `text.line(index)`. */
    line(index: number): string;
    /** Where the cursor was when a window last left it, and so where the next will have it. */
    readonly lastPosition: Position;
    /** Short for `text.lineCount`. */
    readonly lineCount: number;
    /**
     * Replaces the text between two positions, and returns where the new text ends. The last line's
     * break is out of reach: `replaceLines` removes lines.
     */
    replace(from: Position, to: Position, content: string | Text): Position;
    /** Inserts text on a line, and returns where it ends. To add lines, use `replaceLines`. */
    insert(at: Position, content: string | Text): Position;
    /** Deletes the text between two positions. */
    delete(from: Position, to: Position): void;
    /** Replaces the lines from `start` up to `end`. With `start === end` it inserts before `start`. */
    replaceLines(start: number, end: number, lines: readonly string[] | Text): void;
    /** Replaces the whole text, touching only the lines that differ at the start and at the end. */
    setText(content: string | Text): void;
    /**
     * Passes the lines from `start` up to `end` through a function, many at a time: the fast way to
     * change a large range. It gets whole lines, each with its "\n", and the first one's original
     * index, and returns whole lines. Marks end up where line-by-line edits would have put them.
     */
    rewrite(start: number, end: number, edit: (lines: string, line: number) => string): void;
    /** Runs `edit`, which must not be async, as part of one undo step. If it throws, the changes it made are taken back. */
    transaction<T>(edit: () => T): T;
    /** Makes a position that follows edits: as `mapPosition` says, or as `follow` does. */
    mark(at: Position, follow?: Follow): Mark;
  }

  /** `e.buffers`: the open buffers. `e.window.show(buffer)` puts one on the screen. */
  export interface Buffers {
    /** Every buffer, oldest first, the unlisted ones too. */
    list(): Buffer[];
    /**
     * The buffers after one (`step` 1) or before it (-1), the nearest first; without one, all from
     * that end. Unlike `list`, it costs only as much as is taken from it.
     */
    walk(step: 1 | -1, from?: Buffer): Generator<Buffer, void, void>;
    /** The open buffer with this number. */
    get(id: number): Buffer | undefined;
    /** The buffer that holds a file, under this name or another. */
    find(path: string): Buffer | undefined;
    /** Makes a buffer without a file. */
    create({ name, text, scratch }?: CreateOptions): Buffer;
    /** The buffer for a file, which is read unless it is open already. It need not exist. */
    open(path: string, options?: ReadOptions): Buffer;
    /**
     * Reads a buffer's file again, dropping its changes. Unless it is huge, that can be undone.
     * Without options, those that it was last read with hold.
     */
    reload(buffer: Buffer, options?: ReadOptions): void;
    /** How a buffer's file differs from when it was last read or saved, if it does. */
    changedOnDisk(buffer: Buffer): "changed" | "deleted" | undefined;
    /** Saves a buffer, or throws a `Failure` and leaves the file as it was. */
    save(buffer: Buffer, options?: SaveOptions): void;
    /** Closes a buffer, dropping its changes. Windows that show it show another. */
    close(buffer: Buffer): void;
  }

  /** Describes a buffer that has no file yet. */
  export interface CreateOptions {
    /** What to call it. */
    readonly name?: string;
    /** Its first text, which cannot be undone and does not count as a modification. */
    readonly text?: string | Text;
    /** See `Buffer.scratch`. */
    readonly scratch?: boolean;
  }

  /** One edit. Undo, marks, the journal and every plugin learn of edits through these values. */
  export interface Change {
    /** Where it starts. */
    readonly from: Position;
    /** Where the removed text ended. */
    readonly to: Position;
    /** Where the inserted text ends. */
    readonly end: Position;
    /** The text taken out. */
    readonly removed: Text;
    /** The text put in. */
    readonly inserted: Text;
    /** Whether whole lines were replaced by whole lines. Then all three columns are 0. */
    readonly linewise: boolean;
  }

  /**
   * Where a position is after a change. Text inserted exactly there goes after it, unless `stick` is
   * `"after"`. Inside replaced text it keeps its line and column as far as the new text reaches,
   * but never lies inside a character.
   */
  export function mapPosition(at: Position, change: Change, stick?: "before" | "after"): Position;

  /** How a command was called. */
  export interface Call {
    /** The keys that called it; empty if none did. */
    readonly keys: readonly Key[];
    /** The arguments given to `e.commands.run` or to the binding. */
    readonly args: readonly unknown[];
  }

  /** A declared command. */
  export interface Command extends CommandSpec {
    /** Its name, such as `"save"` or `"vi.undo"`. */
    readonly name: string;
    /** The plugin that declared it. */
    readonly owner: string;
  }

  /** `e.commands`: the one registry behind keys, `:` commands, `--funcall` and the help. */
  export interface Commands {
    /** Declares a command. One that had the name before is replaced everywhere, until disposal. */
    define(name: string, { doc, run, around }: CommandSpec): Dispose;
    /** Puts a function around a command, to act before, after or instead of it. */
    wrap(name: string, wrapper: Wrapper): Dispose;
    /** Runs a command and returns its result. If it waits for keys, it goes on when they come. */
    run(name: string, ...args: unknown[]): unknown;
    /** Runs a command from a generator, and waits while it reads keys: `yield* e.commands.call()`. */
    call(name: string, { keys, args }?: Partial<Call>): Task<unknown>;
    /** The command with this name. */
    find(name: string): Command | undefined;
    /** Whether a wrapper is around this command, so that a shortcut past it would change something. */
    isWrapped(name: string): boolean;
    /** Every command. */
    list(): Command[];
  }

  /** Declares a command. */
  export interface CommandSpec {
    /** One or two sentences for the help. */
    readonly doc: string;
    /** What it does. */
    readonly run: Run;
    /** Is called instead, and given the command with all its wrappers: a way to run those many times. */
    readonly around?: (call: Call, run: Run) => unknown;
  }

  /** The command that a wrapper is around. Without a `call`, it gets the wrapper's own. */
  export interface Next {
    /** Runs it. Return the result, or a command that reads keys, as most of vi's do, never runs. */
    (call?: Call): unknown;
    /** Runs it to its end, for a generator that goes on afterwards: `yield* next.task()`. */
    task(call?: Call): Task<unknown>;
  }

  /**
   * The body of a command. A generator function can read more keys (see `Task`). An async function
   * lets typing go on meanwhile. Throw a `Failure` to refuse.
   */
  export type Run = (call: Call) => unknown;

  /** Runs instead of a command. */
  export type Wrapper = (call: Call, next: Next) => unknown;

  /**
   * A range of a buffer that moves with its changes, and what is drawn there. It goes when all of its
   * text is deleted, unless it `grows`.
   */
  export interface Decoration<T = unknown> extends Range {
    /** A face over its text. An empty range covers one cell. */
    readonly face?: string;
    /** A face under the whole rows of its lines. */
    readonly lineFace?: string;
    /**
     * One or two cells in the margin beside its lines, or beside a closed fold that hides them. Of
     * several, the highest layer's last shows.
     */
    readonly sign?: StyledPart;
    /** Text that is shown just before `from`, and is not part of the buffer. */
    readonly inline?: StyledText;
    /** Text that is shown after the end of its first line. */
    readonly after?: StyledText;
    /** Rows that are shown above its first line. For rows at the very end, start at `lineCount`. */
    readonly above?: readonly StyledText[];
    /** Its lines are not shown. A text is shown in their place, as one row. */
    readonly hides?: true | StyledText;
    /** Text that is inserted at either end becomes part of it, and it stays when it is emptied. */
    readonly grows?: boolean;
    /** Yours, to know it by. */
    readonly data?: T;
  }

  /** The decorations that one plugin keeps for one purpose, in any buffers. */
  export interface DecorationLayer<T = unknown> {
    /** Takes all of its decorations away for good. Unloading the plugin does the same. */
    readonly dispose: Dispose;
    /** Adds decorations to a buffer. */
    add(buffer: Buffer, decorations: Iterable<Decoration<T>>): void;
    /** Puts decorations in place of all that it has in a buffer, or of those that touch some lines. */
    replace(buffer: Buffer, decorations: Iterable<Decoration<T>>, lines?: LineRange): void;
    /** Its decorations in a buffer, or those that touch some lines, as they are now and in order. */
    list(buffer: Buffer, { start, end }?: LineRange): Decoration<T>[];
    /** Removes those that `test` picks, in a buffer or among those that touch some lines. */
    remove(buffer: Buffer, test: (decoration: Decoration<T>) => boolean, { start, end }?: LineRange): void;
    /** Removes all of its decorations from one buffer, or from every one. */
    clear(buffer?: Buffer): void;
  }

  /** How a layer is drawn. */
  export interface DecorationLayerOptions {
    /** Layers with higher numbers are drawn over the others. The default is 0. */
    readonly order?: number;
  }

  /** `e.decorations`: faces, signs and text that are tied to ranges of a buffer. */
  export interface Decorations {
    /** Makes a layer. A change costs it log n, and a frame only what is in view. */
    layer<T = unknown>(options?: DecorationLayerOptions): DecorationLayer<T>;
  }

  /** The lines from `start` up to `end`. */
  export interface LineRange {
    /** The first line's index. */
    readonly start: number;
    /** The index after the last line's. */
    readonly end: number;
  }

  /** What else makes deferred code run. */
  export interface DeferOptions {
    /** These events, or those of them that pass a test. Its own listeners hear the one that woke it. */
    readonly events?: { readonly [K in keyof Events]?: true | ((event: EditorEvent<K>) => unknown); };
    /** It also runs by itself, just after the first screen is drawn. That never happens in `--batch`. */
    readonly background?: boolean;
    /** It runs as soon as the plugin that provides this service has. */
    readonly follows?: keyof Services;
  }

  /**
   * The `e` that a plugin is given. Each plugin has its own, which remembers what the plugin
   * registers and undoes it when the plugin is unloaded.
   */
  export interface Editor extends Services {
    /** The current window. */
    readonly window: Window;
    /** The current window's buffer. */
    readonly buffer: Buffer;
    /** The current window's cursor. */
    cursor: Position;
    /** The current mode's name. Setting it switches modes. */
    mode: string;
    /** Opening, saving and closing buffers. */
    readonly buffers: Buffers;
    /** Splitting and closing windows. */
    readonly windows: Windows;
    /** Named commands. */
    readonly commands: Commands;
    /** Key bindings and maps. */
    readonly keys: Keys;
    /** Declaring modes. */
    readonly modes: Modes;
    /** Settings. */
    readonly options: Options;
    /** Drawing. */
    readonly screen: Screen;
    /** Faces, signs and text that are tied to ranges of a buffer. */
    readonly decorations: Decorations;
    /** Named styles. */
    readonly faces: Faces;
    /** The file system. */
    readonly files: Files;
    /** Other programs. */
    readonly shell: Shell;
    /** Getting back what was not saved. */
    readonly journal: Journal;
    /** Loading and unloading plugins. */
    readonly plugins: Plugins;
    /** Who defined or set what. */
    readonly origins: Origins;
    /** How the editor was started. */
    readonly launch: Launch;
    /** The latest messages, oldest first. */
    readonly messages: readonly Message[];
    /** Calls `listener` at each event of this type. What it throws is reported and ends nothing. */
    addEventListener<K extends keyof Events>(type: K, listener: Listener<K>, options?: ListenerOptions): Dispose;
    /** Stops calling a listener. */
    removeEventListener<K extends keyof Events>(type: K, listener: Listener<K>): void;
    /** Sends an event to its listeners, and returns it as they left it. */
    emit<K extends keyof Events>(type: K, detail: Events[K]): EditorEvent<K>;
    /** Says something to the user. */
    message(text: string, kind?: Message["kind"]): void;
    /** Drops all messages of these kinds until disposed, as `:silent` does. */
    mute(kinds: readonly Message["kind"][]): Dispose;
    /** Shows an error that you caught, the way an uncaught one is shown. */
    report(error: unknown): void;
    /** Calls `run` once, later. */
    after(milliseconds: number, run: () => unknown): Dispose;
    /** Calls `run` again and again, until disposed. */
    every(milliseconds: number, run: () => unknown): Dispose;
    /**
     * Call this often in long work. It throws `Interrupted` after Ctrl-C, and shows progress, with
     * the fraction done if you give it.
     */
    checkpoint(fraction?: number): void;
    /**
     * Ends the editor, unless a `beforequit` listener objects. Unsaved changes are dropped, unless
     * `e.journal.preserve()` came first. The listeners are told of `force`.
     */
    quit(status?: number, options?: { readonly force?: boolean; }): void;
    /** Calls `run` when this plugin is unloaded, or when the result is called. */
    onUnload(run: () => void): Dispose;
    /** Adds `e[name]` for all plugins. `make` gets the user's `e`, which should own what it registers. */
    provide<K extends keyof Services>(name: K, make: (user: Editor) => Services[K]): Dispose;
    /**
     * Puts off `register` until one of the commands, keys, options, modes, faces, services or
     * `table` entries that it registers is reached, or as `when` says. What it registers then ranks as
     * if it had run now. The build learns those names for the bundled plugins; a script's runs at once.
     */
    defer(name: string, register: () => void, when?: DeferOptions): void;
    /** A table for others to add to, whose entries may come from what `defer` has put off. */
    table<T>(kind: string): Table<T>;
    /** Whether a plugin provides `e[name]` now. */
    has(name: keyof Services): boolean;
  }

  /** What `~/.e.ts`, every script and every bundled plugin export as their default. */
  export type Plugin = (e: Editor) => unknown;

  /** `e.plugins`: what is loaded. */
  export interface Plugins {
    /**
     * Loads a plugin under a name, after unloading any of that name, and returns what it returns.
     * It is unloaded with the plugin that loaded it. With only a name, one that was unloaded comes back.
     */
    load(name: string, plugin?: Plugin): unknown;
    /** Turns a plugin off, undoing all that it registered. */
    unload(name: string): void;
    /** The plugins, and whether each is on. */
    list(): { name: string; loaded: boolean; }[];
  }

  /** What plugins add to `e`, such as `e.ex` and `e.vi`. Augment it, then call `e.provide`. */
  export interface Services {
    /** The kinds of file that the editor knows. */
    readonly languages: Languages;
    /** Language servers. */
    readonly lsp: Lsp;
    /** Syntax colours. */
    readonly syntax: Syntax;
    /** The menu of insert mode. */
    readonly completion: Completion;
    /** ex commands. */
    readonly ex: Ex;
    /** vi's named marks and the jump list. */
    readonly marks: Marks;
    /** Picking from a list. */
    readonly picker: Picker;
    /** Asking the user. */
    readonly prompt: Prompt;
    /** vi's registers. */
    readonly registers: Registers;
    /** Keyboard macros. */
    readonly macros: Macros;
    /** Vim's patterns, and the last search. */
    readonly search: Search;
    /** The status line. */
    readonly status: Status;
    /** The quickfix list. */
    readonly quickfix: Quickfix;
    /** Which projects may choose what runs. */
    readonly trust: Trust;
    /** Emacs's keys, while they are on. */
    readonly emacs: Emacs;
    /** The grammar of vi. */
    readonly vi: Vi;
    /** Viper, while it is on. */
    readonly viper: Viper;
    /** The folds of windows. */
    readonly folds: Folds;
    /** Colour schemes. */
    readonly themes: Themes;
  }

  /** What a listener receives: the event's own fields, and these. */
  export type EditorEvent<K extends keyof Events> = Events[K] & { /** The event's name. */ readonly type: K; /** Whether a listener has called `preventDefault`. */ readonly defaultPrevented: boolean; /** Cancels what would happen next, if the event allows that. */ preventDefault(): void; };

  /**
   * What each event carries. A plugin adds events of its own by augmenting this interface.
   * `preventDefault()` cancels `keypress`, `message` and those whose name starts with "before".
   */
  export interface Events {
    /** Plugins and scripts are loaded and the files are open. The command line's actions follow. */
    start: object;
    /** A key was typed, and is about to go to the keymaps. Keys from maps and macros do not count. */
    keypress: KeyInput;
    /** A typed key, and all that it set off, has been handled. */
    afterkey: KeyInput;
    /** Keys were typed that nothing is bound to. */
    unbound: { readonly keys: readonly Key[]; readonly mode: string; };
    /** The mode changed. */
    mode: { readonly mode: string; readonly previous: string; };
    /** A buffer's text changed. */
    change: { readonly buffer: Buffer; readonly change: Change; readonly cause: Cause; };
    /** The cursor is not where it was before the last key or timer. */
    cursormove: { readonly window: Window; readonly cursor: Position; };
    /** Another window, or another buffer in this window, is now the current one. Also at start-up. */
    focus: { readonly window: Window; readonly buffer: Buffer; readonly previous: Buffer; };
    /** A path is about to be opened. Set `buffer` to show that instead, as a folder browser does. */
    beforeopen: { readonly path: string; buffer?: Buffer; };
    /** A buffer was made for a file, which need not exist yet. It is not in a window yet. */
    open: { readonly buffer: Buffer; };
    /** A buffer was read from its file again. A huge one is replaced with no `change` event. */
    reload: { readonly buffer: Buffer; };
    /** The file of a buffer in a window may have changed: `e.buffers.changedOnDisk` tells. */
    diskchange: object;
    /** A buffer is about to be closed. */
    close: { readonly buffer: Buffer; };
    /** A buffer's `filetype` option was set. */
    filetype: { readonly buffer: Buffer; readonly filetype: string; };
    /** A whole buffer is about to be saved. Edits made now, before any `await`, are saved too. */
    beforesave: { readonly buffer: Buffer; readonly path: string; };
    /** A buffer, or some of its lines, was written to `path`. */
    save: { readonly buffer: Buffer; readonly path: string; readonly lines: number | undefined; readonly bytes: number; /** Whether it was added to the end of the file. */ readonly appended: boolean; };
    /** An option was set: globally, or for the `buffer` or `window` given. */
    option: { readonly name: string; readonly value: OptionValue; readonly buffer?: Buffer; readonly window?: Window; };
    /** Something is being said to the user. */
    message: Message;
    /** A command has been running for over half a second. A frame is drawn after each of these. */
    progress: { readonly fraction: number | undefined; };
    /** The terminal's size changed. */
    resize: { readonly width: number; readonly height: number; };
    /** No key has been typed for `updatetime` milliseconds. Fires once for each pause. */
    idle: object;
    /** The editor has the terminal again, after a shell command, a suspension or a change of focus. */
    resume: object;
    /** The editor is about to quit. With `force`, as after `:qa!`, the user wants no question. */
    beforequit: { readonly status: number; readonly force?: boolean; };
    /** The editor is quitting: the last chance to store something. */
    quit: { readonly status: number; };
    /** `:quit`, `:wq` or `:xit`, without `!`, is about to end the editor. Cancel it to object. */
    beforelastquit: object;
    /** The marks `A`-`Z` and `0`-`9` are needed for the first time: now bring in any with `setInFile`. */
    recallmarks: object;
    /** A picker has read a file into a scratch buffer to preview it. A listener sets its file type. */
    previewfile: { readonly buffer: Buffer; readonly path: string; };
    /** Ctrl-Q has closed a picker. These are the places of its matches, as `e.quickfix.set` takes them. */
    pickerlist: { readonly title: string; readonly entries: readonly { readonly text: string; readonly place: { readonly path: string; readonly line: number; readonly column?: number; }; }[]; };
    /** A picker is drawing a line of a buffer. A listener may give it `spans`. */
    previewline: { readonly buffer: Buffer; readonly line: number; spans: readonly Span[]; };
    /** `:bdelete` or its kin, without `!`, is about to close a buffer. Cancel it to object. */
    beforebdelete: { readonly buffer: Buffer; };
    /** The user has trusted a project, or taken that back. */
    trust: { readonly project: string; readonly trusted: boolean; };
    /** A change that `.` can repeat is complete. Repeating one does not count. */
    repeatable: { readonly change: Repeatable; };
    /** An insertion in vi's insert or replace mode has ended. */
    insertend: { readonly text: string; };
    /**
     * vi is about to indent a line to `width` columns, which a listener may change: a line that
     * autoindent opens, one whose first non-blank is the closing bracket `char` just typed, or
     * one that `=` covers. The line is already in the buffer. Cancelled, `=` leaves it as it is.
     */
    indent: { readonly buffer: Buffer; readonly line: number; readonly reason: "open" | "typed" | "reindent"; readonly char?: string; /** The text before `=` began. Only indents have changed since. */ readonly original?: Text; width: number; };
    /** Viper has entered a state. */
    viperstate: { readonly state: ViperState; readonly previous: ViperState | undefined; readonly buffer: Buffer; };
    /**
     * The help is gathering its pages. Add one by its name, with a function that gives its Markdown.
     * Its headings become topics.
     */
    helppages: { readonly pages: Map<string, () => string>; };
    /**
     * A command has moved the cursor. Any fold there opens if `foldopen` lists `by`: one of
     * its kinds, such as `"search"`, or the name of a motion. `"edit"` always opens it.
     */
    enterfold: { readonly by: string; };
  }

  /** Handles an event. It may be async, but can cancel only before its first `await`. */
  export type Listener<K extends keyof Events> = (event: EditorEvent<K>) => unknown;

  /** As in a browser. */
  export interface ListenerOptions {
    /** Remove the listener when it first runs. */
    readonly once?: boolean;
    /** Remove the listener when this aborts. */
    readonly signal?: AbortSignal;
  }

  /** Something said to the user. */
  export interface Message {
    /** What it says; it may have several lines. */
    readonly text: string;
    /** `"output"` is what the user asked to see, such as `:print`: in `--batch` it goes to stdout. */
    readonly kind: "info" | "warning" | "error" | "output";
  }

  /**
   * Thrown when a command cannot do what was asked. The user sees the message and no stack, and the
   * macro or mapping that was running stops. Without a message it is silent, like `h` in column one.
   */
  export class Failure extends Error {
    /** Always `"Failure"`. */
    name: string;
    /** Makes a failure that says `message`. */
    constructor(message?: string);
  }

  /**
   * Thrown by `e.checkpoint()` after Ctrl-C, or when memory is running out. Code that catches errors
   * must let this one through.
   */
  export class Interrupted extends Error {
    /** Always `"Interrupted"`. */
    name: string;
    /** Makes an interruption that says `message`. */
    constructor(message?: string);
  }

  /** The message of whatever was thrown. */
  export function messageOf(error: unknown): string;

  /** What `attempt` gives, or nothing if it throws a `Failure`. */
  export function unlessFailure<T>(attempt: () => T): T | undefined;

  /** A text, and how it is spelled as bytes. */
  export interface Decoded {
    /** Empty, or ending in "\n". */
    readonly text: Text;
    /** As the option `fileencoding`. */
    readonly encoding: string;
    /** Its usual line ending. Lines that had another keep theirs. */
    readonly fileformat: FileFormat;
    /** Whether it starts with a byte-order mark. */
    readonly bom: boolean;
    /** Whether its last line has a line ending. */
    readonly finalNewline: boolean;
  }

  /** Reads bytes as a buffer reads its file, but without regard to `fileencodings`. */
  export function decodeFile(bytes: Uint8Array, options?: ReadOptions): Decoded;

  /** The bytes that saving would write. Throws a `Failure` if the encoding lacks a character. */
  export function encodeFile({ text, ...format }: Decoded): Uint8Array;

  /** How lines end: `unix` is LF, `dos` is CRLF and `mac` is CR. */
  export type FileFormat = "unix" | "dos" | "mac";

  /** What to read a file as, instead of guessing. */
  export interface ReadOptions {
    /** An encoding's name, such as `"latin1"` or `"shift_jis"`. */
    readonly encoding?: string;
    /** The line ending that new lines get. Only `"mac"` makes a lone CR end a line. */
    readonly fileformat?: FileFormat;
  }

  /**
   * `e.files`: the file system, with the user's authority. Paths may be relative or start with `~/`.
   * What cannot be done throws a `Failure` that names the file and the cause.
   */
  export interface Files {
    /** The user's home folder. */
    readonly home: string;
    /** Where e keeps what it remembers: `$XDG_STATE_HOME/e`. It may not exist yet. */
    readonly stateFolder: string;
    /** The one folder that a script's own `Deno` calls may write to: `$XDG_DATA_HOME/e`. */
    readonly dataFolder: string;
    /** The working directory. Set it to change it. */
    cwd: string;
    /** The absolute form of a path. */
    resolve(path: string): string;
    /** The absolute path with every link followed, as far as they can be: one name for a file. */
    realPath(path: string): string;
    /** The short form of a path: from the working directory, or else from `~`. */
    shorten(path: string): string;
    /** What is at a path, or `undefined` if nothing is. */
    stat(path: string): FileInfo | undefined;
    /** The names in a folder, in no particular order. */
    list(path: string): FolderEntry[];
    /**
     * The files below a folder that git would not ignore, as paths from there, shallow ones first.
     * Between them comes `undefined`, often enough for a reader that must let keys through.
     */
    walk(folder: string): Generator<string | undefined>;
    /**
     * Finds lines in files, on another thread, and gives them in batches: to `for await` while
     * editing goes on, or to `for`, which waits. Binary files are skipped. A modified buffer of up to
     * 32 MB is searched in place of its file.
     */
    search({ paths, pattern: { source, flags }, clues, signal }: SearchOptions): Iterable<FoundLine[]> & AsyncIterable<FoundLine[]>;
    /** A file as a string, decoded as a buffer would be: no byte-order mark, and "\n" for CRLF. */
    read(path: string): string;
    /**
     * A file as lines to put in a buffer: empty, or ending in "\n". If its encoding has to be guessed,
     * `onGuess` gets what `Buffer.guessedEncodings` would hold.
     */
    readText(path: string, options?: ReadOptions, onGuess?: (encodings: readonly string[]) => void): Text;
    /** A file's bytes. */
    readBytes(path: string): Uint8Array;
    /** Writes a file as safely as a buffer is saved. A string is written as UTF-8. */
    write(path: string, content: string | Uint8Array, options?: WriteOptions): void;
    /** Deletes a file or an empty folder. */
    remove(path: string): void;
    /** Moves a file, a link or a folder to the user's trash. The result brings it back. */
    trash(path: string): () => void;
    /**
     * Renames a file or a folder, within one file system. It never replaces what has the new name,
     * unless you say so. The buffers of what it moves follow, with their unsaved changes.
     */
    rename(from: string, to: string, options?: { readonly overwrite?: boolean; }): void;
    /** Makes a folder, and those above it that are missing. It may exist already. */
    makeFolder(path: string): void;
  }

  /** Why a change is being made. */
  export type Cause = "edit" | "undo" | "redo";

  /**
   * A buffer's undo and redo. Changes gather in an open step until `commit`. The editor commits
   * around each typed key, except in modes that have `holdsUndo`. A change after an undo starts a
   * branch, and `goTo` reaches the steps on the others.
   */
  export interface History {
    /** The steps that can be undone, oldest first; the open one is last. */
    readonly done: readonly Step[];
    /** The steps that can be redone; the next is last. */
    readonly undone: readonly Step[];
    /** The step that is gathering changes, if there is one. */
    readonly open: Step | undefined;
    /** Every step on every branch, oldest first: the one numbered `n` is at index `n - 1`. */
    readonly states: readonly UndoState[];
    /** The number of the state that the text is in. */
    readonly current: number;
    /** For each time that the buffer was saved, oldest first, the number of the state it was in. */
    readonly saves: readonly number[];
    /** Opens a step now, even if no change follows. Does nothing while one is open. */
    begin(cursor?: Position): void;
    /** Closes the open step, so that the next change is undone separately. */
    commit(): void;
    /** Takes back the last step and returns it, if there is one. Placing the cursor is up to you. */
    undo(): Step | undefined;
    /** Makes the last undone step again and returns it, if there is one. */
    redo(): Step | undefined;
    /**
     * Undoes and redoes the way to a state, and returns the last step that it passed, if any.
     * `passed` is told of each, and can stop it there by throwing.
     */
    goTo(number: number, passed?: (step: Step, undone: boolean) => void): Step | undefined;
    /** Puts steps that led to the buffer's original text, such as an earlier run's, before the rest. */
    prepend(steps: readonly Step[]): void;
    /** The same for a tree of them, given as `states` and `saves` give it. The original text is state `original`. */
    graft(states: readonly UndoState[], original: number, saves?: readonly number[]): void;
    /** Forgets every step, as a buffer that a program keeps filling must. */
    clear(): void;
  }

  /** The changes that one undo takes back. */
  export interface Step {
    /** The changes in the order they were made. */
    readonly changes: readonly Change[];
    /** Where the cursor was when the step began. */
    readonly cursor: Position;
  }

  /** A step's place in the undo tree. It stands for the text that the step led to. */
  export interface UndoState extends Step {
    /** Steps are numbered from 1, in the order they were made. 0 is the text before all of them. */
    readonly number: number;
    /** The number of the state that it was made in. */
    readonly parent: number;
    /** When it began, in milliseconds since 1970. */
    readonly time: number;
  }

  /** Keys that run a command. */
  export interface Binding extends KeyEntry, BindOptions {
    /** A command's name, or a function. */
    readonly run: string | Run;
  }

  /** The details of a binding. */
  export interface BindOptions extends Layer {
    /** For the help, when the binding is to a function. */
    readonly doc?: string;
    /** Passed to the command. */
    readonly args?: readonly unknown[];
    /** Also runs while another command waits for a key. For single keys that type no character. */
    readonly always?: boolean;
  }

  /** Keys that stand for other keys. Maps apply before bindings. */
  export interface KeyMapping extends KeyEntry {
    /** The keys that it produces. */
    readonly to: readonly Key[];
    /** Whether maps apply to those. */
    readonly recursive: boolean;
    /** Gives the keys in place of `to`, if they are not always the same. */
    compute?(): readonly Key[];
  }

  /** The details of a map. */
  export interface MapOptions extends Layer {
    /** Maps apply to the keys that it produces, as with `:map`. The default is as with `:noremap`. */
    readonly recursive?: boolean;
    /** Gives the keys anew each time, as with `:map <expr>`. The others then only describe the map. */
    compute?(): readonly Key[];
  }

  /** A whole key sequence that has been read and not yet run. */
  export interface Stroke extends Call {
    /** What it is bound to, if anything. */
    readonly binding: Binding | undefined;
    /** Runs the binding, or else the mode's fallback, or else fails. Use `yield*`. */
    run(): Task<unknown>;
  }

  /** What bindings and maps have in common. */
  export interface KeyEntry extends Layer {
    /** The mode that it applies in; `"*"` is all of them. */
    readonly mode: string;
    /** The keys that set it off. */
    readonly keys: readonly Key[];
    /** The plugin that made it. */
    readonly owner: string;
  }

  /** Where a binding or a map applies. A buffer's come first, then a file type's, then the rest. */
  export interface Layer {
    /** Only in this buffer. */
    readonly buffer?: Buffer;
    /** Only in buffers of this file type. */
    readonly filetype?: string;
  }

  /** `e.keys`: what keys do, and ways to read and to send them. The mode `"*"` means every mode. */
  export interface Keys {
    /** Makes keys run a command or a function, hiding what they did before. */
    bind(modes: string | readonly string[], keys: KeySequence, run: string | Run, options?: BindOptions): Dispose;
    /** Makes keys stand for other keys, replacing any map of the same keys in the same layer. */
    map(modes: string | readonly string[], keys: KeySequence, to: KeySequence, { recursive, ...layer }?: MapOptions): Dispose;
    /** Removes a map, whoever made it. Returns whether there was one. */
    unmap(modes: string | readonly string[], keys: KeySequence, layer?: Layer): boolean;
    /** Every binding, hidden ones included, oldest first. */
    bindings(): Binding[];
    /** Every map, oldest first. */
    maps(): KeyMapping[];
    /** What exactly these keys do in a mode, in the current buffer. */
    lookup(mode: string, keys: KeySequence): { binding?: Binding; map?: KeyMapping; isPrefix: boolean; };
    /** The keys that can come next after a prefix, in the current buffer. `lookup` tells what each does. */
    following(mode: string, prefix: KeySequence): Key[];
    /** Sends keys as if the user typed them, once the current command and the keys before them are done. */
    type(keys: KeySequence): void;
    /**
     * Makes keys the next to be read, as a macro does. A command that fails drops the rest.
     * Maps apply to them, unless `remap` is false.
     */
    feed(keys: string | readonly (Key | KeyInput)[], { remap, times }?: { remap?: boolean; times?: number; }): void;
    /**
     * Runs keys now, apart from all other input, and returns false if a command failed. That drops
     * the keys after it. A command that still wants keys at the end is cancelled. Maps apply only
     * if `remap` is true.
     */
    run(keys: KeySequence, { remap }?: { remap?: boolean; }): boolean;
    /** Drops the keys that maps and macros have left to run. */
    flush(): void;
    /** Like `flush`, and also ends every command that waits for a key. */
    cancel(): void;
    /** Starts a task from ordinary code. Returns its result if it ends without waiting. */
    start<T>(task: Task<T>): T | undefined;
    /** Reads keys through a mode's maps and bindings, and returns them without running them. */
    stroke(mode: string): Task<Stroke>;
    /** Waits for a promise inside a task. Keys typed meanwhile wait too, and keep their order. */
    wait<T>(promise: Promise<T>): Task<T>;
    /** The key that was read last, with the text of a paste or the place of a click. */
    readonly last: QueuedKey;
    /** The keys that wait to be read: the start of a sequence, or the rest of a macro. */
    readonly pending: Key[];
    /** Whether more typed keys are waiting, so that no frame will show what this one does. */
    readonly typedAhead: boolean;
    /** Whether a command that the user began is still waiting, for a key or for a promise. */
    readonly midCommand: boolean;
  }

  /** Keys in Vim's notation, such as `"<C-w>v"`, or already parsed. Bindings and maps know `<Leader>`. */
  export type KeySequence = string | readonly Key[];

  /** A declared mode. */
  export interface Mode extends ModeSpec {
    /** Its name, as in `e.mode`. */
    readonly name: string;
    /** The plugin that declared it. */
    readonly owner: string;
  }

  /** `e.modes`: the declared modes. Switch with `e.mode = name`. */
  export interface Modes {
    /** Declares a mode. */
    define(name: string, spec: ModeSpec): Dispose;
    /** The mode with this name. */
    find(name: string): Mode | undefined;
    /** Every mode. */
    list(): Mode[];
  }

  /** Declares a mode: a name for a set of key bindings, and how the editor acts while it is on. */
  export interface ModeSpec {
    /** One or two sentences for the help. */
    readonly doc: string;
    /** What the status line shows; the default is the name in capitals. */
    readonly label?: string | (() => string);
    /** Modes whose bindings and maps apply where this one has none. */
    readonly parents?: readonly string[];
    /** The command for keys that have no binding, such as one that inserts them. */
    readonly fallback?: string;
    /** The cursor's shape. */
    readonly cursor?: CursorShape;
    /** On a tab, the cursor shows in its last cell, as in vi's normal mode. */
    readonly tabEnd?: boolean;
    /** Changes go on gathering in one undo step, until the mode ends or you commit. */
    readonly holdsUndo?: boolean;
    /** Meta keys arrive whole even where none is bound, not as Esc and a key. */
    readonly meta?: boolean;
    /** Ctrl-C is a key like any other, unless the editor has not answered it for seconds. */
    readonly takesInterrupt?: boolean;
  }

  /** The character that a key stands for, if there is one: `"<C-a>"` gives `"\x01"`. */
  export function charOfKey(key: Key): string | undefined;

  /** The notation that `parseKeys` reads back as these keys. */
  export function formatKeys(keys: readonly Key[]): string;

  /** Whether a key types itself. */
  export function isPrintable(key: Key): boolean;

  /**
   * One key: the character that it types (`"a"`, `" "`, `"<"`, `"é"`), or else its name in Vim's
   * notation, with modifiers in the order C, M, S: `"<Esc>"`, `"<C-a>"`, `"<M-x>"`, `"<C-S-Up>"`.
   * A paste is the key `"<Paste>"`, and the mouse has keys such as `"<LeftMouse>"`.
   */
  export type Key = string;

  /** A key with what came with it. */
  export interface KeyInput {
    /** The key. */
    readonly key: Key;
    /** For `<Paste>`: the text, with "\n" between lines. */
    readonly text?: string;
    /** For mouse keys: the screen cell, counted from 0. */
    readonly mouse?: { readonly row: number; readonly column: number; };
  }

  /** Keys as the text of a register, with control characters where there are some. */
  export function keysToText(keys: readonly Key[]): string;

  /** Reads Vim's notation: `"d<C-w><lt>"` is three keys. What names no key is taken as typed. */
  export function parseKeys(notation: string): Key[];

  /** The keys that type a text; the reverse of `keysToText`. */
  export function textToKeys(text: string): Key[];

  /** The key with Meta held. */
  export function withMeta(key: Key): Key;

  /** The key without Meta, if it had it. */
  export function withoutMeta(key: Key): Key | undefined;

  /** Whether a command's result is a task. */
  export function isTask(value: unknown): value is Task<unknown>;

  /** What a task waits for. Write it with `yield`; see `Task`. */
  export type KeyRequest = void | { /** Apply this mode's maps to the key first. */ readonly maps?: string; /** Take the key even if it has an `always` binding, as Ctrl-V does. */ readonly literal?: boolean; };

  /**
   * A generator that reads keys, so that a command of several keys reads from top to bottom.
   * `const key = yield` waits for the next key, as typed. Use `yield*` for other tasks, such as
   * `e.keys.stroke(mode)` and `e.keys.wait(promise)`. If it is cancelled, its `finally` blocks run.
   */
  export type Task<T = void> = Generator<KeyRequest, T, Key>;

  /** A key on its way to a command. */
  export interface QueuedKey extends KeyInput {
    /** Whether the user typed it, rather than a map or a macro. */
    readonly typed: boolean;
    /** Whether maps apply to it. */
    readonly remap: boolean;
  }

  /** `e.journal`: every change is logged until it is saved, so that a crash loses nothing. */
  export interface Journal {
    /** The journals of other runs, newest first: all of them, or one file's. */
    list(path?: string): JournalEntry[];
    /**
     * Reads a journal. If it is complete and you give a buffer that holds its file unchanged, or an
     * empty one for a journal without a file, the changes are made there, as one undo step.
     */
    recover(entry: JournalEntry, buffer?: Buffer): Recovered;
    /** Deletes a journal, once this run's own are safely on disk. */
    discard(entry: JournalEntry): void;
    /**
     * Waits until the unsaved changes of one buffer, or of all, are on disk, and keeps them there until
     * they are saved, even if the buffer is closed or the editor quits. Throws a `Failure` if they
     * cannot be written.
     */
    preserve(only?: Buffer): void;
    /** Takes back `preserve` for a buffer, and returns whether it was preserved. */
    release(buffer: Buffer): boolean;
    /** Copies of a file from before a save that was cut short, and may have left it damaged. */
    backups(path: string): string[];
    /** How many presses of Ctrl-C in a row end an editor that no longer answers. */
    setExitPresses(presses: number): void;
  }

  /** A journal that another run of the editor left, or is writing. */
  export interface JournalEntry {
    /** Its name in the state folder. */
    readonly name: string;
    /** The file that its buffer had, if any. */
    readonly path: string | undefined;
    /** When it was last written, in milliseconds since 1970. */
    readonly time: number;
    /** The process that wrote it. */
    readonly pid: number;
    /** Whether that editor is still running. Then it may hold no changes yet. */
    readonly live: boolean;
  }

  /** What a journal holds. */
  export interface Recovered {
    /** The text as it was left; or, if that is not to be had, only what was typed. */
    readonly text: Text;
    /** False if the changes need the file as it was, and so cannot be applied. */
    readonly complete: boolean;
    /** Whether the file has changed since. Even a complete text then lacks what changed in it. */
    readonly fileChanged: boolean;
    /** Whether its end is damaged or missing, or a change could not be written whole. */
    readonly torn: boolean;
  }

  /** How the editor was started. */
  export interface Launch {
    /** There is no screen, and the editor ends after the command line's actions. */
    readonly batch: boolean;
    /** The files named on the command line, as absolute paths. */
    readonly files: readonly string[];
    /** What follows `--run FILE` on the command line, for that script to read. */
    readonly args: readonly string[];
    /** Whether the command line says where the cursor goes, as `+12` and `file:12` do. */
    readonly positioned: boolean;
    /** Whether `--restricted` was given, so that no program can run. */
    readonly restricted: boolean;
    /** With `--trust`, the working folder and the named files. To ask about a path, use `e.trust`. */
    readonly trusted: readonly string[];
    /** The editor's version. */
    readonly version: string;
  }

  /** Says where a mark goes when a change is made; `undefined` unsets the mark. */
  export type Follow = (at: Position, change: Change) => Position | undefined;

  /** A position in a buffer that follows edits. Made by `buffer.mark()`. */
  export interface Mark {
    /** Where it is now. It may lie past the end of a line or of the text: see `text.clamp`. */
    position: Position | undefined;
    /** Stops following edits. Every live mark adds a little to the cost of each edit. */
    dispose(): void;
  }

  /** The options of one buffer or window. */
  export interface LocalOptions {
    /** Its own value if it has one, else the global one. */
    get<K extends string>(name: K): ValueOf<K>;
    /** Gives it a value of its own, as `:setlocal` does. */
    set<K extends string>(name: K, value: ValueOf<K>): void;
  }

  /** A declared option. */
  export interface Option extends OptionSpec {
    /** Its full name. */
    readonly name: string;
    /** The plugin that declared it. */
    readonly owner: string;
  }

  /** Declares an option. */
  export interface OptionSpec<T extends OptionValue = OptionValue> {
    /** One or two sentences for the help. */
    readonly doc: string;
    /** The value until it is set. It also fixes the option's type. */
    readonly default: T;
    /** A shorter name, such as `"ts"`. */
    readonly short?: string;
    /** What can have a value of its own. Without this, there is only the global value. */
    readonly local?: "buffer" | "window";
    /** It describes one buffer or window, so `e.options.set` leaves the global value alone. */
    readonly localOnly?: boolean;
    /** The only strings allowed. */
    readonly values?: readonly string[];
    /** The smallest number allowed. The default is 0. */
    readonly min?: number;
    /** The largest number allowed. */
    readonly max?: number;
    /** Returns the value to store, or throws a `Failure` to refuse it. */
    check?(value: T): T;
  }

  /** The type of each option. A plugin adds its own by augmenting this interface. */
  export interface OptionTypes {
    /** Screen columns between tab stops. */
    tabstop: number;
    /** Continue long lines on the next row. */
    wrap: boolean;
    /** Wrap between words. */
    linebreak: boolean;
    /** Indent the rows that continue a line as that line is. */
    breakindent: boolean;
    /** When the margin for signs shows. */
    signcolumn: "auto" | "yes" | "no";
    /** Rows kept in view above and below the cursor. */
    scrolloff: number;
    /** Columns kept in view beside the cursor, without `wrap`. */
    sidescrolloff: number;
    /** Give up waiting for the rest of an ambiguous key sequence. */
    timeout: boolean;
    /** Milliseconds to wait for the rest of an ambiguous key sequence. */
    timeoutlen: number;
    /** Milliseconds without a key before the `idle` event. */
    updatetime: number;
    /** What `<Leader>` stands for in the maps and bindings made from now on. */
    mapleader: string;
    /** The program that runs shell commands. */
    shell: string;
    /** The kind of text in a buffer, such as `"typescript"`. */
    filetype: string;
    /** Saving needs force. */
    readonly: boolean;
    /** The text can be changed. */
    modifiable: boolean;
    /** The encoding that a buffer is saved in. */
    fileencoding: string;
    /** The encodings that are tried in turn on a file, before guessing. */
    fileencodings: string;
    /** The line ending that a buffer is saved with. */
    fileformat: FileFormat;
    /** Whether a file is saved by writing into it, or by renaming a new one over it. */
    backupcopy: "auto" | "yes" | "no";
    /** The file starts with a byte-order mark. */
    bomb: boolean;
    /** The file's last line has a line ending. */
    endofline: boolean;
    /** A comment, with `%s` for its text. */
    commentstring: string;
    /** What starts a line of a comment, as `flags:marker` items. */
    comments: string;
    /** The pattern for the start of a list item. */
    formatlistpat: string;
    /** The shell command that `gq` passes lines through. */
    formatprg: string;
    /** The shell command that `=` passes lines through. */
    equalprg: string;
    /** In code, turn `autoindent` on and follow brackets and keywords. */
    smartindent: boolean;
    /** In code, indent with what the file already uses. */
    detectindent: boolean;
    /** A language server formats the buffer when it is saved. */
    formatonsave: boolean;
    /** Show the types and the names of parameters that a language server infers. */
    inlayhints: boolean;
    /** The milliseconds for which a language server's answer is awaited. */
    lsptimeout: number;
    /** Follow a file's own settings. */
    modeline: boolean;
    /** How many lines at either end of a file may hold one of Vim's modelines. */
    modelines: number;
    /** Typing an opening bracket or quote also puts in the closing one. */
    autopairs: boolean;
    /** Mark misspelt words. */
    spell: boolean;
    /** The languages that words may be in, such as `en_gb,de`. */
    spelllang: string;
    /** Colour the text by its syntax. */
    syntax: boolean;
    /** The completion menu opens as you type, where a language server or the like offers items. */
    autocomplete: boolean;
    /** `:substitute` replaces every match in a line, and its flag `g` turns that off. */
    gdefault: boolean;
    /** Write to any file without `!`. */
    writeany: boolean;
    /** A modified buffer may be left for another. */
    hidden: boolean;
    /** Save before leaving a buffer or running a shell command. */
    autowrite: boolean;
    /** A command that would lose changes asks, rather than fails. */
    confirm: boolean;
    /** The files that completion and wildcards leave out. */
    wildignore: string;
    /** How the result of `:substitute` shows while it is typed. */
    inccommand: "" | "nosplit" | "split";
    /** How many lines each prompt's history keeps. */
    history: number;
    /** What each Tab in a row does at a prompt. */
    wildmode: string;
    /** `unnamed` or `unnamedplus`: yanks, deletions and puts use the system's clipboard. */
    clipboard: string;
    /** Patterns ignore case. */
    ignorecase: boolean;
    /** With `ignorecase`, a pattern that has a capital letter keeps its case. */
    smartcase: boolean;
    /** Searches go on from the other end of the buffer. */
    wrapscan: boolean;
    /** `.`, `*`, `[` and `~` are special in a pattern without a backslash. */
    magic: boolean;
    /** The matches of the last search are highlighted. */
    hlsearch: boolean;
    /** Matches, and what `:substitute` would do, show while you type. */
    incsearch: boolean;
    /** The files that tags are looked up in. */
    tags: string;
    /** Only this many characters of a tag count; 0 is all. */
    taglength: number;
    /** Follow .editorconfig files. */
    editorconfig: boolean;
    /** What Ctrl-C does: exit, or cancel as in Vim. */
    ctrlc: "exit" | "cancel";
    /** Read a file again when it changes, unless its buffer is modified. */
    autoread: boolean;
    /** Keep the histories of commands and searches between runs. */
    savehistory: boolean;
    /** Open a file with the cursor where it last was. */
    saveposition: boolean;
    /** Keep the marks `A` to `Z` between runs. */
    savemarks: boolean;
    /** Keep the registers between runs. */
    saveregisters: boolean;
    /** Keep a file's undo history between runs. */
    undofile: boolean;
    /** The command that `:make` runs. */
    makeprg: string;
    /** The command that `:grep` runs. */
    grepprg: string;
    /** How `:make` and `:cfile` find places in a program's output. */
    errorformat: string;
    /** The same for the output of `grepprg`. */
    grepformat: string;
    /** The lines that the command-line window shows. */
    cmdwinheight: number;
    /** The column at which `M-q` breaks lines, unless `textwidth` is set. */
    fillcolumn: number;
    /** With Emacs's keys, a space or a line break typed past the fill column breaks the line. */
    autofill: boolean;
    /** With Emacs's keys, abbrevs expand as they are typed. */
    abbrevmode: boolean;
    /** How many kills `M-y` can go back through. */
    killring: number;
    /** Whose keys to use. */
    keymap: "vi" | "emacs" | "viper";
    /** The editor takes the mouse from the terminal. */
    mouse: boolean;
    /** Columns for one step of indent; 0 means `tabstop`. */
    shiftwidth: number;
    /** Indent, and insert tabs, as spaces. */
    expandtab: boolean;
    /** Columns that Tab and Backspace count for; 0 is off, and -1 means `shiftwidth`. */
    softtabstop: number;
    /** In an indent, Tab and Backspace go by `shiftwidth`. */
    smarttab: boolean;
    /** Shifting rounds the indent to a multiple of `shiftwidth`. */
    shiftround: boolean;
    /** A new line gets the indent of the one before. */
    autoindent: boolean;
    /** The longest line that typing and `gq` make; 0 is off. */
    textwidth: number;
    /** Without `textwidth`, typing breaks lines this far from the window's right edge. */
    wrapmargin: number;
    /** Letters that say how text is formatted. */
    formatoptions: string;
    /** Typing a closing bracket briefly shows the opening one. */
    showmatch: boolean;
    /** Tenths of a second for which `showmatch` shows it. */
    matchtime: number;
    /** Joining puts two spaces after a sentence. */
    joinspaces: boolean;
    /** Jumps to another line go to its first non-blank. */
    startofline: boolean;
    /** What Backspace may delete in insert mode. */
    backspace: string;
    /** The kinds of number that Ctrl-A and Ctrl-X know. */
    nrformats: string;
    /** The keys that move on to the next or the previous line. */
    whichwrap: string;
    /** The characters that words are made of. */
    iskeyword: string;
    /** The nroff macros that start a paragraph. */
    paragraphs: string;
    /** The nroff macros that start a section. */
    sections: string;
    /** The brackets that `%` knows. */
    matchpairs: string;
    /** Changes to more lines than this are reported. */
    report: number;
    /** The rows that Ctrl-D and Ctrl-U scroll; 0 is half the window. */
    scroll: number;
    /** The command that `g@` runs. */
    operatorfunc: string;
    /** Where the cursor may be in a tab or past a line's end. */
    virtualedit: string;
    /** `~` is an operator. */
    tildeop: boolean;
    /** Typed text is taken as it is. */
    paste: boolean;
    /** Errors ring the bell. */
    errorbells: boolean;
    /** Leaving insert mode moves the cursor back one character. */
    escapeback: boolean;
    /** `h` and `l` stay within the line. */
    exmotion: boolean;
    /** The state that each file type starts in, such as `"gitcommit:insert,org:emacs"`. */
    viperstates: string;
    /** Viper's expert level, from 1, with none of Emacs's keys, to 5, with those of `viperemacs`. */
    viperlevel: number;
    /** Which of Emacs's keys there are at level 5: a list of `vi`, `insert` and `editing`. */
    viperemacs: string;
    /** Viper's own keys in vi state hide Vim's. */
    viperkeys: boolean;
    /** The suffixes that are tried after a file's name that ends in a dot. */
    vipersuffixes: string;
    /** The files and buffers that `:RelatedFile` goes round. */
    relatedfiles: string;
    /** The longest pause, in milliseconds, between the keys of a quick macro. */
    vipertimeout: number;
    /** How many changes the command ring keeps. */
    commandring: number;
    /** How many insertions the insertion ring keeps. */
    insertring: number;
    /** `x`, `X` and Backspace stay within the line. */
    exediting: boolean;
    /** `/` and `?` search for plain text rather than a pattern. */
    plainsearch: boolean;
    /** A key that, followed by a motion, searches for the text moved over. */
    buffersearch: string;
    /** The window is compared with the others that have this. */
    diff: boolean;
    /** How windows are compared. */
    diffopt: string;
    /** How many lines a new terminal keeps above its screen. */
    scrollback: number;
    /** What makes the folds. */
    foldmethod: "manual" | "indent" | "marker" | "syntax" | "diff" | "expr";
    /** Closed folds hide their lines. */
    foldenable: boolean;
    /** Folds deeper than this are closed. */
    foldlevel: number;
    /** The `foldlevel` that a buffer starts with; -1 leaves it alone. */
    foldlevelstart: number;
    /** The width of the margin that shows the folds. */
    foldcolumn: number;
    /** The texts that start and end a fold, with a comma between. */
    foldmarker: string;
    /** Lines that start with one of these characters have no indent of their own for folding. */
    foldignore: string;
    /** A fold of no more rows than this is never shown closed. */
    foldminlines: number;
    /** How deep folds by indent and by syntax go. */
    foldnestmax: number;
    /** The kinds of command that open the fold they lead into. */
    foldopen: string;
    /** With `"all"`, folds close again when the cursor leaves them. */
    foldclose: string;
    /** Show line numbers. */
    number: boolean;
    /** Show each line's distance from the cursor. */
    relativenumber: boolean;
    /** The fewest columns that line numbers take. */
    numberwidth: number;
    /** Highlight the line that the cursor is on. */
    cursorline: boolean;
    /** Highlight the screen column that the cursor is in. */
    cursorcolumn: boolean;
    /** Columns to highlight, such as `"80,100"`. */
    colorcolumn: string;
    /** Show tabs, trailing spaces and the ends of lines. */
    list: boolean;
    /** What `list` shows, such as `"tab:> ,eol:$"`. */
    listchars: string;
    /** Highlight the bracket that matches the one at the cursor. */
    matchparen: boolean;
    /** When the tab bar shows: 0 never, 1 with several tab pages or buffers, 2 always. */
    showtabline: number;
    /** The most tab pages that `e -p` and `:tab ball` open. */
    tabpagemax: number;
    /** The terminal's background, if it is known. */
    background: ThemeContext["background"];
    /** `:split` puts the new window below the current one. */
    splitbelow: boolean;
    /** `:vsplit` puts the new window to the right of the current one. */
    splitright: boolean;
    /** Opening or closing a window makes all the same size. */
    equalalways: boolean;
    /** The commands that ask before they run, with commas between. */
    disabledcommands: string;
    /** After a pause on a prefix, list the keys that can follow. */
    keyhints: boolean;
  }

  /** What an option can hold. Lists are strings with commas, as in vi. */
  export type OptionValue = boolean | number | string;

  /** The type of the option with this name, where it is known. */
  export type ValueOf<K extends string> = K extends keyof OptionTypes ? OptionTypes[K] : OptionValue;

  /** `e.options`: typed settings, global and for each buffer or window. */
  export interface Options {
    /** Declares an option, which `:set` and the help then know. */
    define<T extends OptionValue>(name: string, spec: OptionSpec<T>): Dispose;
    /** The value in the current buffer and window. */
    get<K extends string>(name: K): ValueOf<K>;
    /** Sets it here, and wherever there is no value of its own, as `:set` does. */
    set<K extends string>(name: K, value: ValueOf<K>): void;
    /** Whether it has been given a global value, rather than left at its default. */
    isSet(name: string): boolean;
    /** The declaration with this full or short name. */
    find(name: string): Option | undefined;
    /** Every declaration. */
    list(): Option[];
  }

  /** Who defined or set something. */
  export interface Origin {
    /** The plugin. A script's name is its path. */
    readonly plugin: string;
    /** The script or other file that asked for it, if one did. */
    readonly path?: string;
    /** The line in that file, from 1. */
    readonly line?: number;
  }

  /** `e.origins`: where commands, keys and options come from. */
  export interface Origins {
    /** Who defined a command, a binding, a map or an option. */
    of(entry: { readonly owner: string; }): Origin;
    /** Who gave an option the value that it has here, unless that is its default. */
    lastSet(option: string): Origin | undefined;
    /**
     * Until disposed, what bundled plugins define and set counts as this plugin's doing, and as
     * coming from this line of a file if you give one.
     */
    credit(place?: Omit<Origin, "plugin">): Dispose;
  }

  /** The last part of a path. */
  export const basename: (path: string) => string;

  /** The folder part of a path. */
  export const dirname: (path: string) => string;

  /** A path's extension with its dot, or `""`. */
  export const extname: (path: string) => string;

  /** Whether `path` is `folder` or lies below it. Both must be absolute and normalised. */
  export function isInside(folder: string, path: string): boolean;

  /** Joins parts into one normalised path. */
  export const join: (first: string, ...rest: string[]) => string;

  /** Where text ends that starts at `start` and would end at `extent` had it started at 0:0. */
  export function advance(start: Position, extent: Position): Position;

  /** The range between two positions given in either order. */
  export function between(a: Position, b: Position): Range;

  /** Where a position is, once changes before it have pushed one near it from `old` to `now`. */
  export function carried({ line, col }: Position, old: Position, now: Position): Position;

  /** Negative if `a` comes before `b`, positive if after, 0 if they are the same place. */
  export function compare(a: Position, b: Position): number;

  /** Shorthand for `{ line, col }`. */
  export function pos(line: number, col?: number): Position;

  /** A place between two characters. Both numbers start at 0. */
  export interface Position {
    /** The line's index. */
    readonly line: number;
    /** An index into the line's string: UTF-16 units, not screen columns. */
    readonly col: number;
  }

  /** The text from `from` up to, but not including, `to`. */
  export interface Range {
    /** Where it starts. */
    readonly from: Position;
    /** Where it ends; never before `from`. */
    readonly to: Position;
  }

  /** A program that runs beside the editor. It ends with its plugin, and with e. */
  export interface Process {
    /** Its process id. */
    readonly pid: number;
    /** Its exit status, once it has ended: 128 plus a signal's number if it was killed. */
    readonly exited: Promise<number>;
    /** What it prints. Nothing is read until you ask, so a program that floods waits for you. */
    readonly stdout: AsyncIterable<Uint8Array>;
    /** The same for its errors, if `stderr` was asked for. */
    readonly stderr: AsyncIterable<Uint8Array>;
    /**
     * Sends it input, in order, and a string as UTF-8. The result says, once the program has taken it
     * all, that it did; or `false` if the program no longer reads.
     */
    write(input: string | Uint8Array): Promise<boolean>;
    /** Ends its input, after what has been written. On a terminal, write Ctrl-D instead. */
    closeInput(): void;
    /** Changes the size of its terminal. */
    resize(width: number, height: number): void;
    /** Asks it and its children to stop, and insists soon after. */
    kill(): void;
  }

  /** How to start a process. */
  export interface SpawnOptions {
    /** Its working directory. */
    readonly cwd?: string;
    /** Variables to add to its environment. */
    readonly env?: Readonly<Record<string, string>>;
    /** Keep what it prints as errors, which you must then read. Without this, that is dropped. */
    readonly stderr?: boolean;
    /** Run it on a pseudo-terminal of this size. All that it prints is then in `stdout`. */
    readonly terminal?: { readonly width: number; readonly height: number; };
  }

  /** How to save a buffer. Without any of these, all of it goes to its own file. */
  export interface SaveOptions extends ReadOptions {
    /** Write here instead. A buffer without a file takes this one as its own. */
    readonly path?: string;
    /** Take `path` as the buffer's own even if it has a file, once that has been written. */
    readonly rename?: boolean;
    /** Write only the lines from `start` up to `end`. */
    readonly lines?: { readonly start: number; readonly end: number; };
    /** Add to the end of the file. */
    readonly append?: boolean;
    /** Write although the file is read-only, has changed, or is another file that exists. */
    readonly force?: boolean;
  }

  /** A line that `e.files.search` found. */
  export interface FoundLine {
    /** Its file's absolute path. */
    readonly path: string;
    /** Its index. */
    readonly line: number;
    /** Its text, up to 2,000 characters. */
    readonly text: string;
    /** Where its first match starts. */
    readonly from: number;
    /** Where that ends. */
    readonly to: number;
  }

  /** What `e.files.search` looks for, and where. */
  export interface SearchOptions {
    /** Files, and folders to walk as `e.files.walk` does. Links in those are not followed. */
    readonly paths: readonly string[];
    /** What a line must match. It must not be able to match a line break. */
    readonly pattern: RegExp;
    /** Texts in ASCII, of which every match holds one, in either case. They make it much faster. */
    readonly clues?: readonly string[];
    /** Ends the search. So does leaving the loop that reads it. */
    readonly signal?: AbortSignal;
  }

  /** Undoes a registration. Unloading the plugin that made it does the same. */
  export type Dispose = () => void;

  /** What `e --remote` or `e --remote-wait` asks for. */
  export interface RemoteRequest {
    /** The files to open. */
    readonly files: readonly RemoteFile[];
    /** Whether the client wants to wait until they have been edited. */
    readonly waits: boolean;
    /** Lets the client exit with this status, after printing any complaint. */
    finish(status: number, complaint?: string): void;
  }

  /** A socket that clients reach this editor through. It is closed with its plugin, and with e. */
  export interface Server {
    /** Its path. A client uses the one in `$E_SERVER` before the shared one. */
    readonly socket: string;
    /** The program to run as a client. */
    readonly program: string;
    /** Closes it. */
    dispose(): void;
  }

  /** A buffer's encoding, byte-order mark and line endings, and what is to be otherwise. */
  export interface PipeFormat extends ReadOptions {
    /** The buffer. */
    readonly buffer: Buffer;
    /** `false` leaves its byte-order mark out. */
    readonly bom?: boolean;
    /** `true` ends the last line even if its file does not. */
    readonly finalNewline?: boolean;
  }

  /** How to run a command. */
  export interface RunOptions {
    /** Its standard input, sent as UTF-8 unless there is a `format`. Without this it reads nothing. */
    readonly input?: string | Text;
    /** Spells `input`, and reads `output`, as a buffer's file is spelled. */
    readonly format?: PipeFormat;
    /** Its working directory. */
    readonly cwd?: string;
  }

  /** What a command did. */
  export interface RunResult {
    /** Its exit status: 0 is success, and 128 plus a signal's number means that it was killed. */
    readonly status: number;
    /** What it printed. */
    readonly stdout: string;
    /** The same as a `Text`, which has no limit on its size. */
    readonly output: Text;
    /** What it printed as errors. */
    readonly stderr: string;
  }

  /** `e.shell`: other programs, run with the user's authority. `--restricted` refuses them all. */
  export interface Shell {
    /** The environment variables that e was started with. */
    readonly env: Readonly<Record<string, string | undefined>>;
    /** Runs a command and waits for it. Ctrl-C stops it. */
    run(command: ShellCommand, options?: RunOptions): RunResult;
    /** Runs a command while editing goes on. `signal`, or unloading the plugin, stops it. */
    start(command: ShellCommand, options?: RunOptions & { readonly signal?: AbortSignal; }): Promise<RunResult>;
    /** Starts a program, with no shell, to talk to while editing goes on. Throws a `Failure` if it cannot. */
    spawn(argv: readonly string[], options?: SpawnOptions): Process;
    /**
     * Hears what `e --remote` asks for: on a socket of this editor's own, or on the `shared` one that
     * clients look for. Throws a `Failure` if it cannot.
     */
    serve(handle: (request: RemoteRequest) => unknown, { shared }?: { shared?: boolean; }): Server;
    /**
     * Gives a command the terminal, and returns its exit status. With `pause`, its output stays
     * until a key is pressed. In `--batch` it shares the editor's standard streams.
     */
    interactive(command: ShellCommand, options?: RunOptions & { readonly pause?: boolean; }): number;
    /** Stops the editor as Ctrl-Z does, and returns when it is continued. */
    suspend(): void;
    /** A string as one word for the shell, whatever is in it. */
    quote(word: string): string;
  }

  /** A line for the user's shell, or a program and its arguments, which no shell sees. */
  export type ShellCommand = string | readonly string[];

  /** What is known about a path, after following symbolic links. */
  export interface FileInfo {
    /** What sort of thing it is. */
    readonly kind: "file" | "directory" | "fifo" | "socket" | "device";
    /** Its size in bytes. */
    readonly size: number;
    /** When it last changed, in milliseconds since 1970. */
    readonly mtime: number;
    /** When its content, name or permissions last changed, to the second. No program can set this back. */
    readonly ctime: number;
    /** The same for all names of one file, and different for a file that has replaced it. */
    readonly id: string;
    /** Whether the user may write to it. */
    readonly writable: boolean;
  }

  /** A name in a folder. */
  export interface FolderEntry {
    /** The name, without the folder. */
    readonly name: string;
    /** Symbolic links are not followed. */
    readonly kind: "file" | "directory" | "link" | "other";
  }

  /** A file that a client names. */
  export interface RemoteFile {
    /** Its absolute path. */
    readonly path: string;
    /** `"line"` or `"line:column"`, counted from 1, if the client says where to go. */
    readonly place?: string;
  }

  /** How to write a file. */
  export interface WriteOptions {
    /** Add to the end of the file. */
    readonly append?: boolean;
    /** Write even to a read-only file, if the user owns it. */
    readonly force?: boolean;
    /** Make a new file, and any missing folders, accessible to the user alone. */
    readonly private?: boolean;
    /** `false` does not wait for the disk. It is still atomic, but a power cut may lose it. */
    readonly sync?: boolean;
    /**
     * `true` writes into the file, behind a backup, and `false` replaces it by renaming where that
     * keeps it the same in all else. Otherwise it is written into if another program may hold it open.
     */
    readonly inPlace?: boolean;
  }

  /**
   * Named entries where a later definition hides an earlier one until it is disposed. For plugins
   * that offer others a table of their own: `e.onUnload(table.define(name, entry))`.
   */
  export class Table<T> {
    /** Adds an entry, hiding any other of that name. */
    define(name: string, entry: T): Dispose;
    /** The latest entry of that name. */
    get(name: string): T | undefined;
    /** The latest entry of every name, in the order the names were first defined. */
    values(): T[];
  }

  /** A run of whole lines, each with its "\n". */
  export interface Block {
    /** The lines. */
    readonly text: string;
    /** The index of the first. */
    readonly line: number;
    /** The index of the line after the last. */
    readonly end: number;
  }

  /** The number of line breaks in a string. */
  export function countBreaks(text: string): number;

  /**
   * Immutable text of any size. Slicing, joining and replacing share what they do not touch, so
   * keeping an old version costs almost nothing. Line breaks are always "\n". A byte that was not
   * valid in the file's encoding is the lone surrogate U+DC00 plus its value.
   *
   * Positions past the end of a line or of the text stand for that end.
   */
  export class Text {
    /** The text with nothing in it. */
    static readonly empty: Text;
    /** A string as a text. A text is returned as it is. */
    static of(content: string | Text): Text;
    /** The text that `toJSON` gave this for. Throws a `TypeError` if it is anything else. */
    static fromJSON(data: unknown): Text;
    /** Whether there is no character at all, not even a line break. */
    readonly isEmpty: boolean;
    /** About how many bytes it holds. Always instant; use it to choose a strategy. */
    readonly size: number;
    /**
     * The number of lines, at least 1. A final "\n" ends the last line and starts no other.
     * The first call reads all of a huge file, so prefer `hasLine` where that will do.
     */
    readonly lineCount: number;
    /** Whether the last character is "\n". */
    readonly endsWithBreak: boolean;
    /** The position after the last character. */
    readonly end: Position;
    /** Whether there is a line with this index. Reads no further than that line. */
    hasLine(line: number): boolean;
    /** A line without its break; `""` if there is no such line. */
    line(line: number): string;
    /** Part of a line, at a cost that does not grow with the line. */
    lineSlice(line: number, from: number, to: number): string;
    /** A line's length without its break, at a cost that does not grow with the line. */
    lineLength(line: number): number;
    /** The lines from `start` up to `end`, without their breaks. */
    lines(start?: number, end?: number): string[];
    /** The nearest position that lies on a line. */
    clamp(at: Position): Position;
    /** The text between two positions, as a string. */
    read(from: Position, to: Position): string;
    /** The text between two positions, without copying it. */
    slice(from: Position, to: Position): Text;
    /** This text followed by another. */
    concat(other: string | Text): Text;
    /** This text with what lies between two positions replaced. */
    replace(from: Position, to: Position, content: string | Text): Text;
    /**
     * The lines from `start` up to `end`, many at a time: the fast way through a large text.
     * Blocks start small and grow to about 64 KB. Each line ends in "\n", the last one too.
     */
    blocks(start?: number, end?: number): Generator<Block>;
    /** Like `blocks`, but the last block comes first. */
    blocksBackward(start?: number, end?: number): Generator<Block>;
    /** Its last characters, at most `length` of them. Unlike `end`, this reads no more than those. */
    tail(length: number): string;
    /** The whole text in pieces of any length, for text too large to be one string. */
    chunks(): Generator<string>;
    /** A form for storing that, unlike a string, keeps the line endings of a file that mixes them. */
    toJSON(): unknown;
    /** A 32-bit checksum, which stays the same from release to release. It reads the whole text. */
    hash(): number;
    /**
     * Reads into memory whatever part of it still lies in a huge file, so that it outlives a change
     * to that file. Throws a `Failure` if it is too late.
     */
    detach(): void;
    /** The whole text as one string. JavaScript's strings end at about 500 million characters. */
    toString(): string;
  }

  /** The index at which the character that covers `col` starts. */
  export function charStart(line: string, col: number): number;

  /** The cells that one character takes when it starts at `column`. */
  export function charWidth(char: string, column?: number, tabstop?: number): number;

  /** The index of the character that covers a screen column; the line's length if none does. */
  export function colAt(line: string, column: number, tabstop?: number): number;

  /** The screen column, from 0, at which the character at `col` starts. */
  export function columnOf(line: string, col: number, tabstop?: number): number;

  /** The cells that a string takes. */
  export function displayWidth(text: string, tabstop?: number): number;

  /** The index after the character at `col`, with its combining marks, or after a whole emoji. */
  export function nextChar(line: string, col: number): number;

  /** The index at which the character before `col` starts. */
  export function previousChar(line: string, col: number): number;

  /** A declared face. */
  export interface Face {
    /** Its name. */
    readonly name: string;
    /** The plugin that declared it. */
    readonly owner: string;
    /** Its style unless someone sets another. */
    readonly default: Style;
  }

  /**
   * `e.faces`: named styles. Plugins draw with names, and themes say what they look like. A name such
   * as `"syntax.string.escape"` without a style looks like `"syntax.string"`. `"normal"` lies under
   * all others.
   */
  export interface Faces {
    /** Gives a face the style that it has unless someone sets another. */
    define(face: string, style: Style): Dispose;
    /** Sets a face's style, as a theme or a user does. */
    set(face: string, style: Style): Dispose;
    /** A face's style now. */
    get(face: string): Style | undefined;
    /** The plugin that has set a face's style, if one has. */
    setBy(face: string): string | undefined;
    /** Every declared face. */
    list(): Face[];
  }

  /** A rectangle of screen cells, counted from 0. */
  export interface Area {
    /** Its first row. */
    readonly top: number;
    /** Its first column. */
    readonly left: number;
    /** Its width in cells. */
    readonly width: number;
    /** Its height in rows. */
    readonly height: number;
  }

  /** An index into the terminal's palette (0 to 255), or `"#rrggbb"`. */
  export type Color = number | `#${string}`;

  /** The shape of the terminal's cursor. `"block"` leaves it as the user has set it. */
  export type CursorShape = "block" | "bar" | "underline";

  /** How text looks. What is left out shows through from below. */
  export interface Style {
    /** The text's colour. */
    readonly fg?: Color;
    /** The colour behind it. */
    readonly bg?: Color;
    /** Bold. */
    readonly bold?: boolean;
    /** Faint. */
    readonly dim?: boolean;
    /** Italic. */
    readonly italic?: boolean;
    /** Underlined. */
    readonly underline?: boolean;
    /** Underlined with a wave where the terminal can, and else with a line. */
    readonly undercurl?: boolean;
    /** The colour of either, where the terminal can draw waves. */
    readonly underlineColor?: Color;
    /** With the two colours swapped. */
    readonly reverse?: boolean;
    /** Struck through. */
    readonly strike?: boolean;
  }

  /** Lines that a window does not show. */
  export interface Hidden {
    /** The first line's index. */
    readonly start: number;
    /** The index after the last line's. */
    readonly end: number;
    /** One row to show in their place, in the face `folded`. Without this they take no room. */
    readonly summary?: StyledText;
  }

  /** The part of a line that one screen row shows. */
  export interface Row {
    /** The line's index. */
    readonly line: number;
    /** Where in the line the row starts. It is -1, -2 and so on for a decoration's rows above it. */
    readonly from: number;
    /** The row's characters. */
    readonly text: string;
    /** Whether it reaches the end of the line. */
    readonly last: boolean;
    /** For a row that stands for hidden lines: the index after the last of them. Its `text` is empty. */
    readonly end?: number;
  }

  /** A piece of text in one face. */
  export interface StyledPart {
    /** The characters. Control characters are spelled out, never sent. */
    readonly text: string;
    /** The face's name. */
    readonly face?: string;
  }

  /** One line of text to draw: plain, or in parts with faces. */
  export type StyledText = string | readonly StyledPart[];

  /** A box of text over the windows. Made by `e.screen.addFloat`. */
  export interface Float {
    /** Takes it away. */
    readonly dispose: Dispose;
    /** Where the latest frame drew it, with its border. */
    readonly area: Area | undefined;
    /** Changes some of what it was declared with. New lines are shown from their start. */
    update(changes: Partial<FloatSpec>): void;
    /** Scrolls down by rows, or up if negative. */
    scroll(rows: number): void;
  }

  /** Declares a float. It has the faces `float`, `float.border` and `float.selected`. */
  export interface FloatSpec {
    /** What it shows. With no lines, it is not drawn. */
    readonly lines: readonly StyledText[];
    /**
     * What it is next to: a position in the window that was current when it opened, or a part of the
     * screen, such as another float's `area`. While that is out of view, so is the float.
     */
    readonly anchor: Position | (() => Area | undefined);
    /** Where it goes if there is room. The default is `"below"`, also where neither side has any. */
    readonly side?: "below" | "above" | "right";
    /** Shown in the border. */
    readonly title?: string;
    /** `false` leaves out the border. */
    readonly border?: boolean;
    /** A face instead of `float`. The selected line has this name with `.selected` after it. */
    readonly face?: string;
    /** The most cells that its text may take. The default is 80. */
    readonly maxWidth?: number;
    /** The most rows that its text may take. The default is 12. */
    readonly maxHeight?: number;
    /** `false` cuts long lines off, as a menu does. */
    readonly wrap?: boolean;
    /** The index of a line to mark and to keep in view, in a float that does not wrap. */
    readonly selected?: number;
  }

  /** One of a window's cursors. */
  export interface Cursor {
    /** Where it is. */
    readonly position: Position;
    /** What it has selected. */
    readonly selection?: Selection;
    /** See `Window.goal`. */
    readonly goal?: number;
    /** The same object for as long as the cursor lasts: a key for what you keep about it. */
    readonly id?: object;
  }

  /** The text between an anchor and the cursor. */
  export interface Selection {
    /** The end that is not the cursor. */
    readonly anchor: Position;
    /** Characters, whole lines, or a rectangle of screen columns. */
    readonly kind: "char" | "line" | "block";
    /** Whether the character at the later end belongs to it, as in vi. */
    readonly inclusive: boolean;
    /** The anchor's screen column, if ends may lie in a tab or past a line. `goal` is the cursor's. */
    readonly anchorColumn?: number;
  }

  /** Keeps windows level with one another, as a comparison does. Of several, the first to answer wins. */
  export interface Aligner extends Drawer {
    /** Rows to show above a line in one window, or at the end for `lineCount`. It is asked often. */
    above(window: Window, line: number): readonly StyledText[] | undefined;
    /**
     * Asked as each window is about to be drawn. With an answer, that is its `top`, even if its cursor
     * is then out of view.
     */
    top(window: Window): Position | undefined;
  }

  /** What everything that draws has in common. One that throws is reported and removed. */
  export interface Drawer {
    /** Lower numbers come first: nearer the edge, or further below. The default is 0. */
    readonly order?: number;
  }

  /**
   * Hides lines in windows, as folds do. It is asked only about lines near the view, so it suits what
   * is worked out on demand; a decoration that `hides` suits the rest. Of several, the longest wins.
   */
  export interface Hider extends Drawer {
    /** The hidden lines that a line is among, if it is. */
    hidden(window: Window, line: number): Hidden | undefined;
  }

  /** Gives faces to the text in windows. */
  export interface Highlighter extends Drawer {
    /** The spans of a line that is being drawn. Only the part from `from` up to `to` is in view. */
    spans(window: Window, line: number, from: number, to: number): readonly Span[] | undefined;
  }

  /** Columns on the left of each window, or rows under it, such as line numbers or a status line. */
  export interface Margin extends Drawer {
    /** Where it goes. */
    readonly side: "left" | "bottom";
    /** How many columns or rows it wants now; 0 hides it. It must not ask for the window's size. */
    size(window: Window): number;
    /** Draws it, beside or below the rows that the window shows. */
    draw(surface: Surface, window: Window, rows: readonly Row[]): void;
  }

  /** Something drawn last, anywhere on the screen, such as a menu. */
  export interface Overlay extends Drawer {
    /** Draws it. The surface is the whole screen. */
    draw(surface: Surface): void;
  }

  /** Rows across the top or the bottom of the screen, such as the message line. */
  export interface Panel extends Drawer {
    /** Where it goes. */
    readonly side: "top" | "bottom";
    /** How many rows it wants now; 0 hides it. */
    size(): number;
    /** Draws it. */
    draw(surface: Surface): void;
  }

  /** A face over part of a line. */
  export interface Span {
    /** The index at which it starts. */
    readonly from: number;
    /** Where it ends. Past the line's length it covers one more cell, and `Infinity` the whole row. */
    readonly to: number;
    /** The face's name. */
    readonly face: string;
  }

  /** `e.screen`: what is drawn besides the text. A frame follows every key, timer and handler. */
  export interface Screen {
    /** The terminal's width in cells. */
    readonly width: number;
    /** The terminal's height in rows. */
    readonly height: number;
    /** How many colours the terminal has: 0, 16, 256 or 16777216. Faces get the nearest. */
    readonly colors: number;
    /** Adds a panel. */
    addPanel(panel: Panel): Dispose;
    /** Adds a margin to every window. */
    addMargin(margin: Margin): Dispose;
    /** Adds an overlay. */
    addOverlay(overlay: Overlay): Dispose;
    /** Adds a highlighter. */
    addHighlighter(highlighter: Highlighter): Dispose;
    /** Adds a hider. */
    addHider(hider: Hider): Dispose;
    /** Adds an aligner. */
    addAligner(aligner: Aligner): Dispose;
    /** Shows a box of text over the windows, kept on the screen, until it is disposed. */
    addFloat(spec: FloatSpec): Float;
    /** Asks for a frame, after changing something of your own that is drawn. */
    invalidate(): void;
    /** Sends every cell again in the next frame, in case another program wrote on the terminal. */
    repaint(): void;
    /** Rings the terminal's bell. */
    bell(): void;
    /** Asks the terminal to put text on the clipboard (OSC 52). Not every terminal does. */
    copy(text: string): void;
    /** Has the terminal send mouse keys, until disposed. */
    captureMouse(): Dispose;
  }

  /**
   * A part of the screen to draw on. Rows and columns count from its own corner, and what falls
   * outside is cut off. Any string is safe: control characters are spelled out, never sent.
   * Where a method takes several faces, each is laid over the one before.
   */
  export interface Surface {
    /** Its width in cells. */
    readonly width: number;
    /** Its height in rows. */
    readonly height: number;
    /** Writes text on one row, and returns the column after it. */
    write(row: number, column: number, text: string, ...faces: string[]): number;
    /** Blanks all of it. */
    clear(...faces: string[]): void;
    /** Lays a face over cells that are already drawn. */
    paint(row: number, column: number, width: number, face: string): void;
    /** Writes characters of one cell each over drawn cells, laying a face over theirs. */
    stamp(row: number, column: number, text: string, face: string): void;
    /** Shows the terminal's cursor here instead of in the current window. */
    setCursor(row: number, column: number): void;
    /** A part of it, as a surface of its own. */
    part({ top, left, width, height }: Area): Surface;
  }

  /** A view of a buffer, with a cursor of its own. */
  export interface Window {
    /** Its own options. */
    readonly options: LocalOptions;
    /**
     * The screen column that moving up and down aims for; `Infinity` is the end of each line.
     * Moving the cursor clears it, so set it afterwards.
     */
    goal: number | undefined;
    /** The columns scrolled off to the left, without `wrap`. */
    left: number;
    /** The buffer that it shows. */
    readonly buffer: Buffer;
    /** The buffer that it showed before, if that is still open. */
    alternate: Buffer | undefined;
    /** The file of the buffer that it showed before, even if that has been closed. */
    readonly alternatePath: string | undefined;
    /** Shows another buffer, with the cursor where it last was in that. */
    show(buffer: Buffer): void;
    /** The cursor. It follows edits, and always lies on a line, at most just after its end. */
    cursor: Position;
    /** What is selected, if anything. The anchor follows edits. */
    selection: Selection | undefined;
    /** Whether it has more than one cursor. `cursor`, `selection` and `goal` are the main one's. */
    readonly hasOtherCursors: boolean;
    /** The `id` of the current cursor: the main one, or the one that `eachCursor` has reached. */
    readonly cursorId: object;
    /** Its cursors besides the main one, in order: all, or those that touch some lines. */
    otherCursors(lines?: LineRange): Cursor[];
    /** Replaces its cursors. The first is the main one. They follow edits, and those that meet merge. */
    setCursors([main, ...others]: readonly Cursor[]): void;
    /**
     * Makes each cursor in turn the only one, from the first, and gives its `id`:
     * `for (const id of e.window.eachCursor()) e.cursor = e.buffer.insert(e.cursor, "x")`.
     * When the loop ends, or the window shows another buffer, the main one is current again.
     */
    eachCursor(): Generator<object, void, void>;
    /** `false` if none of its lines is hidden, so that nobody need ask about each. */
    readonly hidesLines: boolean;
    /** The hidden lines that a line is among, such as a closed fold, if it is. */
    hiddenAt(line: number): Hidden | undefined;
    /**
     * Where the first row starts. The next frame scrolls again if the cursor is out of view. Set it to
     * a row's `line` and `from` to start with a row that a decoration puts above a line.
     */
    top: Position;
    /** Where it is on the screen, with its margins. */
    readonly area: Area;
    /** Where its text is on the screen. */
    readonly textArea: Area;
    /** The rows that it shows from `top`. Call `reveal` first if the cursor may have left them. */
    rows(): Row[];
    /**
     * The row `count` rows below the one that holds `at`, or above if negative; or the last there is.
     * The rows that decorations put between lines do not count.
     */
    rowAt(at: Position, count?: number): Row;
    /** The cell, counted from the text's left edge, at which a position in a row starts. */
    cellIn(row: Row, col: number): number;
    /** The position in a row that covers a cell, counted from the text's left edge. */
    positionIn(row: Row, cell: number): Position;
    /** Scrolls so that the cursor is in view. Every frame does this by itself. */
    reveal(): void;
    /** Scrolls down by rows, or up if negative, and moves the cursor only to keep it in view. */
    scroll(count: number): void;
  }

  /** How windows share a page: one window, or parts that stand side by side or above one another. */
  export type Arrangement = Window | { /** Whether the parts stand side by side. */ readonly vertical: boolean; /** The parts, from the top left. */ readonly parts: readonly Arrangement[]; /** Each part's share of the room, in any unit. */ readonly shares: readonly number[]; };

  /** A screenful of windows, such as a tab page of Vim's. */
  export interface Page {
    /** The window that is current while the page shows. */
    readonly current: Window;
    /** Its windows, from the top left. */
    readonly windows: readonly Window[];
    /** How they are split. */
    readonly arrangement: Arrangement;
  }

  /** A side of a window or of the screen. */
  export type Side = "top" | "bottom" | "left" | "right";

  /** `e.windows`: the windows on the screen, and on other pages. `e.window` is the current one. */
  export interface Windows {
    /** Every window on the screen, from the top left. */
    list(): Window[];
    /** Every window of every page. */
    all(): Window[];
    /** The pages, in order. There is always one. */
    readonly pages: readonly Page[];
    /** The page that is on the screen. Focusing a window on another brings that. */
    readonly page: Page;
    /** The window of this page that was current before this one, if it is still open. */
    readonly previous: Window | undefined;
    /** Makes a window the current one. */
    focus(window: Window): void;
    /** Opens a page after this one, with a copy of the current window, and returns that. The focus stays. */
    addPage(): Window;
    /** Gives a page another place in the order. */
    movePage(page: Page, index: number): void;
    /** Opens a copy of a window on one side of it, and returns that. The focus stays. */
    split(side: Side, window?: Window): Window;
    /** Closes a window, but not its buffer. A page goes with its last, and the very last cannot be closed. */
    close(window: Window): void;
    /**
     * Lays out a page anew. The windows named leave whatever page they are on, and the page's other
     * windows close. If the current window is among those that come, the page comes on the screen.
     */
    arrange(arrangement: Arrangement, page?: Page): void;
    /** Moves a window to one side of the screen, where it takes the whole width or height. */
    move(window: Window, side: Side): void;
    /** Exchanges the places of two windows. */
    swap(a: Window, b: Window): void;
    /** Gives a window's `area` a width or a height, as far as the others leave room. */
    resize(window: Window, { width, height }: { width?: number; height?: number; }): void;
    /** Makes all windows of a page about the same size, or `only` as wide or as high. */
    equalize(page?: Page, only?: "width" | "height"): void;
  }

  /** Where a language's lines go deeper or come back. Brackets always count. */
  export interface IndentRules {
    /** The line after one that matches goes a level deeper. Comments are left out of the match. */
    readonly opens?: RegExp;
    /** A line that matches goes a level back, as soon as it is typed. */
    readonly closes?: RegExp;
    /** The line after one that matches goes a level back, as after Python's `return`. */
    readonly ends?: RegExp;
    /** The line after one that matches goes on with its statement, a level deeper. */
    readonly continues?: RegExp;
    /** Lines that match line up with each other inside their braces, as `case` does. */
    readonly labels?: RegExp;
    /** A line lines up with what follows an open bracket in the line before, if anything does. */
    readonly aligns?: boolean;
    /** Indentation carries meaning, so `=` leaves it alone. */
    readonly significant?: boolean;
    /** The spaces in a level, for a file that shows no habit of its own; `"tab"` is always tabs. */
    readonly unit?: number | "tab";
  }

  /** Colours whatever matches a pattern. At each place, the first rule that matches wins. */
  export interface TokenRule {
    /** Matched within one line, so `^` and `$` are its ends. */
    readonly match: RegExp;
    /** What it is: `"keyword"` gets the face `"syntax.keyword"`. */
    readonly token: string;
    /** The token goes on, over lines if need be, up to and with the next match of this. */
    readonly end?: RegExp;
  }

  /** The line that a stream parser reads: CodeMirror's `StringStream`, of which this is a part. */
  export interface LineStream {
    /** The line. */
    readonly string: string;
    /** How far it has been read. */
    pos: number;
    /** Whether nothing has been read. */
    sol(): boolean;
    /** Whether all has been read. */
    eol(): boolean;
    /** Reads one character. */
    next(): string | void;
    /** Reads the rest. */
    skipToEnd(): void;
    /** Reads a string or a pattern, if that comes next. */
    match(pattern: string | RegExp): boolean | RegExpMatchArray | null;
  }

  /** A tokenizer that goes line by line, such as those of `@codemirror/legacy-modes`. */
  export interface StreamGrammar<State = unknown> {
    /** Reads one token, changes `state` as needed, and names the token as a rule does. */
    token(stream: LineStream, state: State): string | null;
    /** The state at the start of the text. */
    startState?(indentUnit: number): State;
    /** Copies a state. By default its fields are copied, and the arrays among them. */
    copyState?(state: State): State;
    /** Is told of an empty line. */
    blankLine?(state: State, indentUnit: number): void;
  }

  /** A Lezer grammar. */
  export interface LezerGrammar {
    /** The parser, such as that of `@lezer/python`. */
    readonly parser: object;
    /** From the copy of `@lezer/highlight` that the parser uses: no other can read its tags. */
    highlightTree(...args: never[]): void;
  }

  /** Any of the ways to colour a language. */
  export type Grammar = readonly TokenRule[] | StreamGrammar | LezerGrammar;

  /** A kind of file. Its name is the value of the `filetype` option. */
  export interface Language {
    /** How its files' names end, without the dot: `["ts", "mts"]`. */
    readonly extensions?: readonly string[];
    /** Whole file names, or patterns for the absolute path. These come before extensions. */
    readonly filenames?: readonly (string | RegExp)[];
    /** The programs that a `#!` line may name, without a version: `["python"]`. */
    readonly interpreters?: readonly string[];
    /** Matches the first line of a file that nothing else identifies. */
    readonly firstLine?: RegExp;
    /** A comment, with `%s` for its text: `"// %s"`. */
    readonly comment?: string;
    /** A comment that may run over lines, if `comment` is another kind: `"(* %s *)"`. */
    readonly blockComment?: string;
    /** It is text for people: all of it is spelt, and `gq` knows its lists and quotations. */
    readonly prose?: boolean;
    /** Makes it code: `autoindent` goes on, and follows brackets and these rules. */
    readonly indent?: IndentRules;
    /** The `textwidth` that its files get, unless the user has set one. */
    readonly textwidth?: number;
    /** Its colours, or a function that loads them when they are first shown. */
    readonly grammar?: Grammar | (() => Grammar | Promise<Grammar>);
  }

  /** `e.languages`: the kinds of file that the editor knows. */
  export interface Languages {
    /** Adds a language, or replaces one. Where two claim a file, the later one has it. */
    define(name: string, language: Language): Dispose;
    /** The language with this name. */
    find(name: string): Language | undefined;
    /** The names of all languages. */
    list(): string[];
    /** The name of the language that a file with this path and first line is in. */
    detect(path: string, firstLine?: string): string | undefined;
  }

  /** Declares a language server. */
  export interface ServerSpec {
    /** The program and its arguments, which no shell sees. It talks on its standard streams. */
    readonly command: readonly string[];
    /** The file types that it serves. With none, it is turned off. */
    readonly filetypes: readonly string[];
    /**
     * Names that mark the folder it runs in. The first that is found, at or above the file, decides;
     * without any, that is the project's folder.
     */
    readonly roots?: readonly string[];
    /** Where none of its `roots` is found, it starts only as the last resort of a `group`. */
    readonly needsRoot?: boolean;
    /** Of the servers in one group, one serves a file: that with the nearest root, else the first. */
    readonly group?: string;
    /** What it gets when it asks for its configuration, such as `{ python: { analysis: {} } }`. */
    readonly settings?: object;
    /** What it is given at its start. */
    readonly initializationOptions?: object;
    /** Variables to add to its environment. */
    readonly env?: Readonly<Record<string, string>>;
    /** How to install it, for `:health`. */
    readonly install?: string;
  }

  /** `e.lsp`: language servers. */
  export interface Lsp {
    /**
     * Adds a server, which needs a `command` and `filetypes`, or changes the given parts of one.
     * `settings` and `initializationOptions` are merged into those that it had.
     */
    define(name: string, spec: Partial<ServerSpec>): Dispose;
    /** Every server, running or not, with the path of its program if that is installed. */
    list(): (ServerSpec & { readonly name: string; readonly program: string | undefined; })[];
  }

  /** `e.syntax`: syntax colours. */
  export interface Syntax {
    /**
     * The colours that a line has now, in order. It never waits for a parser, so a line that was
     * just changed or has not been shown may have old colours or none. Asking has the line parsed, and
     * a frame follows: what draws a buffer that is in no window only has to ask at each frame.
     */
    spans(buffer: Buffer, line: number): readonly Span[];
    /** The colours of a line once it is parsed. This also works in `--batch`. */
    finalSpans(buffer: Buffer, line: number): Promise<readonly Span[]>;
  }

  /** Text to put in place of a range. */
  export interface CompletionEdit extends Range {
    /** The new text. */
    readonly text: string;
  }

  /** The parts of an item that can wait until it is selected. */
  export interface CompletionDetails {
    /** A few words beside the label, such as a type. */
    readonly detail?: string;
    /** Lines that are shown beside the menu while it is selected. */
    readonly documentation?: readonly StyledText[];
    /** Changes elsewhere in the buffer that go with it, such as an import. They must not overlap. */
    readonly edits?: readonly CompletionEdit[];
  }

  /** One thing that the menu offers. Its positions are in the text as it was at the request. */
  export interface CompletionItem extends CompletionDetails {
    /** What the menu shows. */
    readonly label: string;
    /** A word for what it is, such as `"function"`. */
    readonly kind?: string;
    /** What it inserts. The default is `label`. */
    readonly text?: string;
    /** A snippet in VS Code's syntax, which takes the place of `text` when Ctrl-Y accepts it. */
    readonly snippet?: string;
    /** What it replaces, on the cursor's line. The default is from the request's `start` to the cursor. */
    readonly range?: Range;
    /** What the typed part of its range is matched against. The default is `label`. */
    readonly filterText?: string;
    /** Orders the items that match equally well. The default is `label`. */
    readonly sortText?: string;
    /** Fetches more of it. Called at most once, when it is first selected. */
    resolve?(signal: AbortSignal): Promise<CompletionDetails | undefined>;
  }

  /** A source's answer. The menu narrows it as the user types. */
  export interface CompletionList {
    /** The items, which need not match what has been typed. */
    readonly items: readonly CompletionItem[];
    /** The source is to be asked again after each further character. */
    readonly incomplete?: boolean;
  }

  /** What a source is asked. */
  export interface CompletionRequest {
    /** The current buffer. */
    readonly buffer: Buffer;
    /** The cursor. */
    readonly cursor: Position;
    /** Where the word before the cursor starts; the cursor, if there is none. */
    readonly start: Position;
    /** Ctrl-X Ctrl-O, a word being typed, one of its `triggers`, or that its last list was incomplete. */
    readonly reason: "asked" | "word" | "trigger" | "incomplete";
    /** The character, if the reason is `"trigger"`. */
    readonly trigger?: string;
    /** Aborts when the answer is no longer wanted. */
    readonly signal: AbortSignal;
  }

  /** Declares a source of completions. */
  export interface CompletionSourceSpec {
    /** Whether it has anything for a buffer. The default is that it has for all. It must be quick. */
    serves?(buffer: Buffer): boolean;
    /** With `autocomplete`, it opens the menu as words are typed. Other sources only join in. */
    readonly automatic?: boolean;
    /** The characters besides those of words after which it opens the menu, such as `"."`. */
    triggers?(buffer: Buffer): readonly string[];
    /** Its items. A failure is shown only if the user asked. */
    complete(request: CompletionRequest): CompletionList | undefined | Promise<CompletionList | undefined>;
  }

  /** `e.completion`: the menu of insert mode. */
  export interface Completion {
    /** Adds a source, hiding any other of that name. */
    define(name: string, source: CompletionSourceSpec): Dispose;
    /** Whether the menu is on the screen. */
    readonly isOpen: boolean;
  }

  /** What an ex command is given. */
  export interface ExCall {
    /** The current buffer. */
    readonly buffer: Buffer;
    /** The addressed lines, from `start` up to `end`, counted from 0. Address 0 has `end` 0. */
    readonly range: { readonly start: number; readonly end: number; };
    /** How many addresses were written: 0, 1 or 2. */
    readonly addresses: number;
    /** Whether the last of them was an offset alone, such as `-2`. */
    readonly relative?: boolean;
    /** Whether a `!` followed the name. */
    readonly bang: boolean;
    /** The rest of the command. For `argument: "file"`, with escapes, `%` and `#` resolved. */
    readonly argument: string;
    /** The count, if the command takes one and it was given. With a range, `range` reflects it. */
    readonly count?: number;
    /** The register, if the command takes one and it was given. */
    readonly register?: string;
    /** Whether the user typed it at the prompt as a line's last command, so nothing relies on its end. */
    readonly typed?: boolean;
    /** The `e` of the script that ran it with `e.ex()`. What you register through that goes with it. */
    readonly caller?: Editor;
  }

  /** Declares an ex command. Parsing, completion and the help all follow from this. */
  export interface ExSpec {
    /** One or two sentences for the help. */
    readonly doc: string;
    /** The lines it works on when no address is given. Without this it takes no address. */
    readonly range?: "current" | "all";
    /**
     * Instead of `range`, where addresses number something other than lines, such as buffers: what
     * `.` and `$` are now.
     */
    numbering?(): { readonly current: number; readonly last: number; };
    /** Whether address 0 means "before the first line", rather than line 1. */
    readonly zero?: boolean;
    /** Whether it takes a `!`. */
    readonly bang?: boolean;
    /** Whether a register's name may follow, as in `:delete a`. */
    readonly register?: boolean;
    /** Whether a count may follow, as in `:delete 3`. Without `range` it may also come first. */
    readonly count?: boolean;
    /** Whether `p`, `l` or `#` may come last, to print the current line afterwards. */
    readonly flags?: boolean;
    /**
     * What may follow. `"text"` ends at a `|` or a `"` comment. `"keys"` ends only at a `|`, and
     * keeps its trailing spaces. `"file"` is one file's name, `"command"` another ex command, and
     * `"rest"` the rest of the line. A function is given that rest, and says how much to take.
     */
    readonly argument?: "text" | "keys" | "file" | "command" | "rest" | ((rest: string) => number);
    /** The completions of the argument so far. */
    complete?(argument: string): Completions | undefined;
    /** What it does. Like any command, it may be a generator or async: keys wait until it ends. */
    run(call: ExCall): unknown;
  }

  /**
   * `e.ex`: ex commands. Each is also in `e.commands`, as `"ex."` and its full name, where it takes
   * an `ExCall` or just its argument.
   */
  export interface Ex {
    /** Runs a command line, such as `"set number"`. Throws a `Failure` if it fails. */
    (line: string): void;
    /** The same from a generator, which waits while a command reads keys. */
    task(line: string): Task;
    /** Reads a command line at the `:` prompt, starting with `text`, and runs it. */
    prompt(text?: string): Task;
    /** Declares a command. In `"m[ove]"`, the letters in brackets may be left out. */
    define(name: string, spec: ExSpec): Dispose;
    /** Every ex command, with its name as it was declared. */
    list(): (ExSpec & { readonly name: string; readonly owner: string; })[];
  }

  /** A position in some buffer. */
  export interface Place {
    /** The buffer. */
    readonly buffer: Buffer;
    /** The position in it. */
    readonly position: Position;
  }

  /** A mark in a file that is not open. */
  export interface FileMark {
    /** A capital letter or a digit. */
    readonly name: string;
    /** The file. */
    readonly path: string;
    /** The position in it. */
    readonly position: Position;
  }

  /** `e.marks`: vi's named marks (`a`-`z`, `A`-`Z`, `0`-`9`, `' [ ] < > . ^`) and the jump list. */
  export interface Marks {
    /** Where a mark is, if it is set. A capital or a digit can be in another file, which this opens. */
    get(name: string): Place | undefined;
    /** Sets a mark in the current buffer, or unsets it. */
    set(name: string, position: Position | undefined): void;
    /** Sets a mark in a file without opening it. */
    setInFile(mark: FileMark): void;
    /** The names of the marks that are set in open buffers. */
    names(): string[];
    /** The marks whose files are not open. */
    inFiles(): FileMark[];
    /** Notes the start of a jump, for `''` and Ctrl-O. That is the cursor unless it is given. */
    noteJump(from?: Position): void;
    /** This window's jump list, oldest first, and the index that Ctrl-O and Ctrl-I have reached. */
    jumps(): { readonly places: readonly Place[]; readonly index: number; };
    /** The same for the current buffer's change list, which `g;` and `g,` go through. */
    changes(): { readonly places: readonly Place[]; readonly index: number; };
    /** Steps through the jump list, back if `count` is negative, and says where that leads. */
    stepJumps(count: number): Place | undefined;
    /** The same for the places where the current buffer was changed. */
    stepChanges(count: number): Place | undefined;
    /** Like `e.registers.separate`, for the current buffer's marks. Capitals and digits stay shared. */
    separate(): Dispose;
  }

  /** A file or a buffer to preview, in its syntax's colours. */
  export interface PreviewPlace {
    /** A buffer, or the path of a file, which is read but not opened. */
    readonly source: Buffer | string;
    /** The place to show and to mark. Without this, the start is shown. */
    readonly position?: Position;
    /** The text from `position` up to here is marked as a match. */
    readonly end?: Position;
  }

  /** Describes a list to pick from. */
  export interface Choices<T> {
    /** Shown before the query, such as `"File: "`. */
    readonly label: string;
    /**
     * What there is to pick. A generator is read a little at a time while the user types. It can
     * yield `undefined`, which is skipped, to let keys through while it finds nothing.
     */
    readonly items?: Iterable<T | undefined>;
    /**
     * Gets the items for each query from elsewhere. They take the place of the earlier ones, and are
     * matched as those were. `signal` aborts when the query changes. A `Failure` is shown above the list.
     */
    fetch?(query: string, signal: AbortSignal): Promise<Iterable<T>>;
    /**
     * Instead of `items`: finds the matches of each query by itself. They are listed as they come,
     * in batches, up to 500,000. `signal` aborts when the query changes.
     */
    search?(query: string, signal: AbortSignal): AsyncIterable<readonly T[]>;
    /** The query to start with. */
    readonly query?: string;
    /** What is shown and matched for an item. The default is `String(item)`. */
    text?(item: T): string;
    /** Shown faintly after that, and not matched. */
    detail?(item: T): string;
    /** Where an item is, for Ctrl-Q to list. The default is its preview, if that is a place. */
    place?(item: T): PreviewPlace | undefined;
    /**
     * What the quickfix list says of an item. The default is its text and detail. For a column in a
     * file that is given by its path, this must be the line: the column is counted in it.
     */
    listed?(item: T): string;
    /** What to show of the selected item, beside or above the list. A `Failure`'s message shows too. */
    preview?(item: T): readonly StyledText[] | Promise<readonly StyledText[]> | PreviewPlace | undefined;
  }

  /** `e.picker`: picking from a list by typing some of an item's letters. */
  export interface Picker {
    /** Gives the item that the user picks, or `undefined`. Use it with `yield*`. */
    pick<T>(choices: Choices<T>): Task<T | undefined>;
    /** `pick` for async functions. */
    pickAsync<T>(choices: Choices<T>): Promise<T | undefined>;
  }

  /** What Tab offers: each item replaces the text from `from` up to the cursor. */
  export interface Completions {
    /** Where the word being completed starts. */
    readonly from: number;
    /** The candidates. */
    readonly items: readonly string[];
  }

  /** Describes a question whose answer is a line of text. */
  export interface Question {
    /** Shown before the answer, such as `":"` or `"Name: "`. */
    readonly label: string;
    /** The answer to start with. */
    readonly text?: string;
    /** The name of the history that the arrows go through, and that the answer is added to. */
    readonly history?: string;
    /** The mode to read keys in, instead of `"prompt"`. Give it `"prompt"` as a parent. */
    readonly mode?: string;
    /** The completions of the text before the cursor. With `undefined`, Tab types a tab. */
    complete?(text: string): Completions | undefined;
    /** Called whenever the answer so far has changed. */
    onChange?(text: string): void;
  }

  /** The answer that is being typed, for commands bound in the mode `"prompt"`. */
  export interface PromptLine {
    /** What was asked. */
    readonly question: Question;
    /** Shown before the answer. You may change it. */
    label: string;
    /** The answer so far. */
    readonly text: string;
    /** The cursor's index in `text`. */
    cursor: number;
    /** Replaces part of the answer, and puts the cursor after the new text. */
    replace(from: number, to: number, text: string): void;
    /** Runs a task during which the prompt is out of sight, and is not `e.prompt.current`. */
    aside<T>(task: Task<T>): Task<T>;
    /** Ends the prompt with the answer so far. */
    submit(): void;
    /** Ends the prompt with no answer. */
    cancel(): void;
  }

  /** `e.prompt`: asking the user. Use the tasks with `yield*`, and the promises with `await`. */
  export interface Prompt {
    /** Reads a line in the mode `"prompt"`. Gives `undefined` if the user cancels. */
    read(question: Question): Task<string | undefined>;
    /** Shows a question and waits for one of these keys. Gives `undefined` if the user cancels. */
    choose(question: string, keys: string): Task<Key | undefined>;
    /** `read` for async functions. */
    readAsync(question: Question): Promise<string | undefined>;
    /** `choose` for async functions. */
    chooseAsync(question: string, keys: string): Promise<Key | undefined>;
    /** The innermost open prompt, if there is one. */
    readonly current: PromptLine | undefined;
    /** The rows that it covers at the bottom of the screen; 0 if none is open. */
    readonly height: number;
    /** A history, oldest first. You may change it. */
    history(name: string): string[];
    /** The names of the histories that there are. */
    histories(): string[];
  }

  /** What a register holds. */
  export interface Register {
    /** Whole lines each end in "\n". A block's rows have "\n" between them. */
    readonly text: Text;
    /** How it was taken, and so how it is put. */
    readonly kind: "char" | "line" | "block";
    /** A block's width in screen columns. */
    readonly width?: number;
  }

  /** A register whose content lives elsewhere, such as the clipboard. */
  export interface RegisterSource {
    /** Its content now. */
    get(): Register | undefined;
    /** Takes new content. Without this it is read-only. */
    set?(register: Register): void;
  }

  /** `e.registers`: vi's registers. `"` is the unnamed one. */
  export interface Registers {
    /** A register's content, if it has any. */
    get(name: string): Register | undefined;
    /** Fills one register; a capital letter appends. A string is whole lines if it ends in "\n". */
    set(name: string, content: Register | string): void;
    /**
     * Stores what was yanked or deleted as vi does: also in the unnamed and numbered registers.
     * With `numbered`, even a deletion within one line goes to register 1.
     */
    store(content: Register, how: "yank" | "delete", name?: string, numbered?: boolean): void;
    /** Whether there is a register with this name, empty or not. */
    has(name: string): boolean;
    /** Adds a register of your own, with a one-character name. */
    define(name: string, source: RegisterSource): Dispose;
    /** The names of the registers that there are. */
    names(): string[];
    /**
     * Until it is disposed of, each cursor that `eachCursor` reaches fills registers of its own, and
     * finds them again the next time. Those of the main cursor then become everyone's.
     */
    separate(): Dispose;
  }

  /** `e.macros`: recording typed keys, and playing them. */
  export interface Macros {
    /** The name given to `start`, while keys are being recorded. */
    readonly recording: string | undefined;
    /** Starts recording. The status line shows the name. */
    start(name?: string): void;
    /** Ends recording, and gives the keys without the last `drop`, which asked for the end. */
    stop(drop?: number): Key[];
    /** Makes recorded keys the next to be read. A command that fails drops the rest. */
    play(keys: readonly Key[], times?: number): void;
  }

  /** Where a search lands, after its offset. */
  export interface Landing {
    /** Where the cursor goes. */
    readonly position: Position;
    /** As a motion: a line offset is linewise, and an `e` offset inclusive. */
    readonly span: "exclusive" | "inclusive" | "linewise";
  }

  /** vi remembers the last pattern that was searched for apart from that of the last `:substitute`. */
  export type PatternKind = "search" | "substitute";

  /** `e.search`: Vim's patterns, and the last search. What finds nothing throws a `Failure`. */
  export interface Search {
    /** Compiles a pattern. Case follows the options unless you say. `""` is the last pattern. */
    compile(source: string, options?: { ignoreCase?: boolean; }): Pattern;
    /** Like `compile`, and makes it the last pattern, for `n` and for the kinds given. */
    use(source: string, kinds: readonly PatternKind[], options?: { ignoreCase?: boolean; }): Pattern;
    /** The last pattern of a kind. */
    recall(kind: PatternKind): Pattern;
    /** The last replacement of `:substitute`, which `~` stands for. */
    replacement: string | undefined;
    /** Finds a pattern in the current buffer as `/` does, without making it the last search. */
    locate(pattern: Pattern, from: Position, options?: { backward?: boolean; count?: number; }): Match;
    /** Highlights a pattern instead of the last search, and one match above all, until disposed. */
    show(pattern: Pattern | undefined, current?: Range): Dispose;
    /** The last search, which `n` repeats and `hlsearch` shows. */
    last: { readonly source: string; readonly backward: boolean; } | undefined;
    /** Reads what follows `/` or `?` at a prompt, showing matches as they are typed. */
    read(backward: boolean, count?: number): Task<string | undefined>;
    /** Searches for what follows `/` or `?`, offsets included, and makes that the last search. */
    find(query: string, from: Position, options?: { backward?: boolean; count?: number; smartcase?: boolean; }): Landing;
    /** Repeats the last search, as `n` does, or with `reverse` as `N` does. */
    again(from: Position, options?: { reverse?: boolean; count?: number; }): Landing;
  }

  /** A piece of each window's status line. */
  export interface Segment {
    /** The end of the line that it sits at. The default is `"right"`. */
    readonly side?: "left" | "right";
    /** Lower numbers are further left. The name is 10, and the position 90. The default is 50. */
    readonly order?: number;
    /** A face to lay over the line's own. */
    readonly face?: string;
    /** What it says now, if anything. This runs for every frame, so keep it quick. */
    text(window: Window): string | undefined;
  }

  /** `e.status`: the status line. */
  export interface Status {
    /** Adds a segment, or replaces one: `mode`, `name`, `flags`, `format`, `filetype`, `position`. */
    add(name: string, segment: Segment): Dispose;
  }

  /** An entry of the quickfix list. */
  export interface QuickfixEntry {
    /** What the list says of it, on one line. If that is its place's line, it can be edited there. */
    readonly text: string;
    /** Where it leads. As compilers do, it counts lines, and a line's characters, from 1. */
    readonly place?: { readonly path: string; readonly line: number; readonly column?: number; };
  }

  /** `e.quickfix`: the list of places that `:copen` shows and `:cnext` goes through. */
  export interface Quickfix {
    /** What filled the list. */
    readonly title: string;
    /** What it holds. */
    readonly entries: readonly QuickfixEntry[];
    /**
     * Replaces the list, and makes its first place the current one. The cursor stays. With `window`,
     * it is that window's location list that is replaced.
     */
    set(entries: readonly QuickfixEntry[], options?: { readonly title?: string; readonly window?: Window; }): void;
  }

  /**
   * `e.trust`: whether the user lets a project choose what runs. Ask before you start a program that
   * reads its files, as a language server or git does. Each method takes a file or a folder, by
   * default the current buffer's, and looks at the disk: keep the answer until a `trust` event.
   */
  export interface Trust {
    /**
     * The real path of the project that a path is in: its repository's root, else the working folder
     * if that holds it, else its own folder.
     */
    project(path?: string): string;
    /** Whether that project is trusted. Under `--restricted` none is. */
    allows(path?: string): boolean;
    /**
     * Says in a passing line what `:trust` would do, such as `"start clangd"`, unless the project is
     * trusted or has had such a line.
     */
    offer(gain: string, path?: string): void;
  }

  /** What was typed before a command to qualify it. */
  export interface Argument {
    /** Its value: 4 for `C-u`, 16 for `C-u C-u`, -1 for `M--`. */
    readonly count: number;
    /** Whether it was made of digits, of `C-u` alone, or of a minus sign alone. */
    readonly kind: "number" | "universal" | "minus";
  }

  /** `e.emacs`: there while `keymap` is `emacs` or `viper`. */
  export interface Emacs {
    /** The argument of the command that is running, if it was given one. */
    readonly argument: Argument | undefined;
    /** The current buffer's mark, if it has been set. */
    readonly mark: Position | undefined;
    /** The keyboard macro that was recorded last. You may set it. */
    macro: readonly Key[] | undefined;
    /** Reads one key sequence as in the mode `"emacs"`, and runs it. Use `yield*`. */
    dispatch(argument?: Argument): Task<unknown>;
  }

  /** What every motion, text object, operator and command declares. */
  export interface ViSpec {
    /** One or two sentences for the help. */
    readonly doc: string;
    /** The keys to bind it to, in Vim's notation; a list gives several ways to type it. */
    readonly keys?: string | readonly string[];
  }

  /** What was typed before a command. */
  export interface Prefix {
    /** The count; 1 if none was typed. */
    readonly count: number;
    /** Whether a count was typed. */
    readonly counted: boolean;
    /** The register named with `"`, if any. */
    readonly register: string | undefined;
  }

  /** What a motion or a text object is given. */
  export interface MotionContext extends Prefix {
    /** The current window, which knows what is folded. */
    readonly window: Window;
    /** The current buffer's text. */
    readonly text: Text;
    /** The cursor. */
    readonly from: Position;
    /** The options, to read. */
    readonly options: Pick<Options, "get">;
    /** The name of the operator that waits for it, if one does. */
    readonly operator: string | undefined;
    /** The selection, in visual mode. */
    readonly selection: Selection | undefined;
    /** The screen column that moving up and down aims for. */
    goal(): number;
    /** Call this often in a long search, so that Ctrl-C can stop it. */
    checkpoint(): void;
  }

  /** Whether an operator leaves out the last character, takes it too, or takes whole lines. */
  export type MotionSpan = "exclusive" | "inclusive" | "linewise";

  /** Where a motion ends, when a position alone does not say enough. */
  export interface Target {
    /** Where the cursor goes. */
    readonly position: Position;
    /** Replaces the motion's own span. */
    readonly span?: MotionSpan;
    /** The screen column that `j` and `k` then aim for. */
    readonly goal?: number;
    /** The motion went this far and then failed, which cancels its operator and any macro. */
    readonly failed?: boolean;
    /** An exclusive motion to the start of a line takes the break before it, which vi leaves out. */
    readonly exact?: boolean;
  }

  /** Declares a motion. */
  export interface MotionSpec extends ViSpec {
    /** The default is `"exclusive"`. */
    readonly span?: MotionSpan;
    /** It goes in the jump list. */
    readonly jump?: boolean;
    /** Where it leads; `undefined` if it fails. A generator can read more keys. */
    move(context: MotionContext): Position | Target | undefined | Task<Position | Target | undefined>;
  }

  /** The text that a text object covers. In visual mode, `from` becomes the anchor. */
  export interface Extent extends Range {
    /** It is the whole lines from that of `from` to that of `to`. */
    readonly linewise?: boolean;
    /** The character at `to` belongs to it too. */
    readonly inclusive?: boolean;
    /** If it ends at the start of a line it takes the break before that, which vi leaves out. */
    readonly exact?: boolean;
    /** There is no such object after all, and the cursor goes to `to`, where the search ended. */
    readonly failed?: boolean;
  }

  /** Declares a text object. */
  export interface TextObjectSpec extends ViSpec {
    /** It goes in the jump list. */
    readonly jump?: boolean;
    /** The text that it covers; `undefined` if there is none. A generator can read more keys. */
    select(context: MotionContext): Extent | undefined | Task<Extent | undefined>;
  }

  /** The text that an operator works on. Whole lines end at the last one's end, before its break. */
  export interface Region extends Range {
    /** Characters, whole lines, or a rectangle on the lines from `from` to `to`. */
    readonly kind: "char" | "line" | "block";
    /** A block's screen columns, from `left` up to `right`, which is `Infinity` after `$`. */
    readonly columns?: { readonly left: number; readonly right: number; };
  }

  /** What an operator is given. The cursor is at the start of the region. */
  export interface OperatorContext extends Prefix, Region {
    /** The current buffer. */
    readonly buffer: Buffer;
    /** Whether the region was selected in visual mode. Only then is the count the operator's own. */
    readonly visual: boolean;
    /** The region as ranges: one for each line of a block, and otherwise just one. */
    ranges(): Range[];
  }

  /** Declares an operator. Typing it twice, or its last key twice, takes the current line. */
  export interface OperatorSpec extends ViSpec {
    /** It always takes whole lines. */
    readonly linewise?: boolean;
    /** `false` keeps `.` from repeating it, as for `y`. */
    readonly repeat?: boolean;
    /** What it does. A generator can read more keys, and `.` gives it the same ones again. */
    run(context: OperatorContext): unknown;
  }

  /** Declares a command that takes a count and a register. */
  export interface ViCommandSpec extends ViSpec {
    /** The modes that its keys are bound in. The default is `"normal"`. */
    readonly modes?: string | readonly string[];
    /** `.` repeats it, with any keys that it read and any insertion that it began. */
    readonly repeat?: boolean;
    /** With several cursors it runs just once, at the main one, as undo and scrolling do. */
    readonly once?: boolean;
    /** What it does. A generator can read more keys. */
    run(context: Prefix): unknown;
  }

  /** A change that `.` can repeat. What it holds besides is private. */
  export interface Repeatable {
    /** What was typed for it, to show to the user. */
    readonly label: string;
  }

  /**
   * `e.vi`: the grammar of vi. Whatever you define is a command in `e.commands` under the name that
   * you give, and gets counts, registers, `.`, undo and visual mode. The built-in ones are `vi.*`.
   */
  export interface Vi {
    /** Adds a motion to normal, visual and operator mode. */
    defineMotion(name: string, spec: MotionSpec): Dispose;
    /** Adds a text object to visual and operator mode. */
    defineTextObject(name: string, spec: TextObjectSpec): Dispose;
    /** Adds an operator to normal and visual mode. Its command takes a motion's name as argument. */
    defineOperator(name: string, spec: OperatorSpec): Dispose;
    /** Adds any other command. */
    defineCommand(name: string, spec: ViCommandSpec): Dispose;
    /** The count typed before the command that is running, for one that is bound with `e.keys`. */
    readonly count: number | undefined;
    /** The same for the register. */
    readonly register: string | undefined;
    /** The kind of the current buffer's last selection, whose ends are the marks `<` and `>`. */
    readonly lastSelectionKind: Selection["kind"] | undefined;
    /** What `.` repeats. */
    lastChange: Repeatable | undefined;
    /** Makes a change again at the cursor. `lastChange` stays as it is. */
    repeat(change: Repeatable, count?: number): Task;
    /** Reads a motion or a text object as an operator does. Gives `undefined` if the user cancels. */
    readRegion(): Task<Region | undefined>;
    /** Reads and runs one command of normal mode, then returns to the current mode, like Ctrl-O. */
    once(): Task;
    /** Runs a task in normal mode, then returns to the mode, the selection and any waiting operator. */
    aside<T>(task: Task<T>): Task<T>;
    /** Inserts text at the cursor, as it is. In insert mode it becomes part of what `.` repeats. */
    insert(text: string): void;
  }

  /**
   * One of Viper's states. Its user keymap is the mode of the same name, or `"normal"` for vi:
   * `e.keys.bind("normal", ...)`.
   */
  export type ViperState = "vi" | "insert" | "replace" | "emacs";

  /** Where a quick macro applies. */
  export interface MacroOptions extends Layer {
    /** The default is `"vi"`. Those of insert state also apply in replace state. */
    readonly state?: "vi" | "insert" | "emacs";
  }

  /** `e.viper`: there while `keymap` is `viper`. */
  export interface Viper {
    /** The current buffer's state. Setting it switches. */
    state: ViperState;
    /** Makes keys stand for other keys, but only when they are typed quickly. */
    macro(keys: KeySequence, to: KeySequence, options?: MacroOptions): Dispose;
  }

  /** A fold as plain data. */
  export interface FoldRange extends LineRange {
    /** Whether it was closed or opened by hand. Without this, `foldlevel` decides. */
    readonly closed?: boolean;
  }

  /** `e.folds`: the folds that a window has in the buffer that it shows. */
  export interface Folds {
    /** Its folds, in order, each before those inside it. */
    list(window: Window): FoldRange[];
    /**
     * Gives it these folds, which then follow edits. One without `closed` takes that from the fold it
     * replaces. Where `foldmethod` finds the folds itself, they only say which of those are closed.
     */
    set(window: Window, folds: readonly FoldRange[]): void;
  }

  /** What a theme may want to know of the terminal. */
  export interface ThemeContext {
    /** The `background` option. */
    readonly background: "auto" | "dark" | "light";
    /** How many colours there are, as `e.screen.colors` says. */
    readonly colors: number;
  }

  /** Styles by the name of their face. Faces that it leaves out look as their plugins define them. */
  export type FaceStyles = Readonly<Record<string, Style>>;

  /** A colour scheme. */
  export interface Theme {
    /** What choosing it sets the `background` option to. */
    readonly background?: "dark" | "light";
    /** Its styles. A function is asked again when `background` changes. */
    readonly faces: FaceStyles | ((context: ThemeContext) => FaceStyles);
  }

  /** `e.themes`: colour schemes. */
  export interface Themes {
    /** Adds a theme, or replaces one. */
    define(name: string, theme: Theme): Dispose;
    /** The names of all themes. */
    list(): string[];
    /** The name of the theme in use. Set it to change themes, as `:colorscheme` does. */
    current: string;
  }

  /** The matched text, then the groups `\1` to `\9`. */
  export type Groups = readonly (string | undefined)[];

  /** What to put in place of a match: a text as it is, or a function that makes one. */
  export type Replacement = string | ((groups: Groups) => string);

  /** What `pattern.replace` did. */
  export interface Replaced {
    /** The lines afterwards. */
    readonly text: string;
    /** How many matches were replaced. */
    readonly count: number;
    /** How many lines had one. */
    readonly lines: number;
    /** Where in `text` the last replacement ends. */
    readonly end: number;
  }

  /** A match. */
  export interface Match extends Range {
    /** The matched text, then the groups `\1` to `\9`. */
    readonly groups: Groups;
  }

  /** A compiled pattern in Vim's language. */
  export interface Pattern {
    /** The pattern as it was written. */
    readonly source: string;
    /** Whether a match depends on nothing but the text of one line. */
    readonly isLocal: boolean;
    /** How many line breaks a match can cross: 0 for most patterns, and `Infinity` for `\_.*`. */
    readonly reach: number;
    /** The first match that starts at or after `from`, and before the line `endLine`. */
    next(text: Text, from: Position, endLine?: number): Match | undefined;
    /** The last match that starts before `from`. */
    previous(text: Text, from: Position): Match | undefined;
    /** The lines from `start` up to `end` in which a match starts. */
    lines(text: Text, start?: number, end?: number): Iterable<number>;
    /** The matches that start in a line, each after the one before, as `n` visits them. */
    inLine(text: Text, line: number): Iterable<Match>;
    /**
     * Replaces the first match in each line, or all, as `:substitute` does: the fast way, made for
     * `buffer.rewrite`. It takes whole lines, each with its "\n". The pattern must be `isLocal`.
     */
    replace(lines: string, replacement: Replacement, all: boolean): Replaced;
  }
}

/** Loads a file or a Node module, relative to the script that calls it. */
// deno-lint-ignore no-explicit-any no-var
declare var require: NodeJS.Require;
declare namespace NodeJS {
  interface Require {
    (id: string): any;
  }
}
