// The public API: all that a plugin may import from the core.
export type { Buffer } from "./buffer.ts";
export type { Buffers, CreateOptions } from "./buffers.ts";
export { type Change, mapPosition } from "./change.ts";
export type { Call, Command, Commands, CommandSpec, Next, Run, Wrapper } from "./commands.ts";
export type {
  Decoration,
  DecorationLayer,
  DecorationLayerOptions,
  Decorations,
  LineRange,
} from "./decorations.ts";
export type { DeferOptions, Editor, Plugin, Plugins, Services } from "./editor.ts";
export type { EditorEvent, Events, Listener, ListenerOptions, Message } from "./events.ts";
export { Failure, Interrupted, messageOf, unlessFailure } from "./failure.ts";
export { type Decoded, decodeFile, encodeFile } from "./file/decoded.ts";
export type { FileFormat } from "./file/format.ts";
export type { ReadOptions } from "./file/load.ts";
export type { Files } from "./files.ts";
export type { Cause, History, Step, UndoState } from "./history.ts";
export type { Binding, BindOptions, KeyMapping, MapOptions, Stroke } from "./input/bindings.ts";
export type { KeyEntry, Layer } from "./input/keymap.ts";
export type { Keys, KeySequence } from "./input/keys.ts";
export type { Mode, Modes, ModeSpec } from "./input/modes.ts";
export {
  charOfKey,
  formatKeys,
  isPrintable,
  type Key,
  type KeyInput,
  keysToText,
  parseKeys,
  textToKeys,
  withMeta,
  withoutMeta,
} from "./input/notation.ts";
export { isTask, type KeyRequest, type Task } from "./input/task.ts";
export type { QueuedKey } from "./input/typeahead.ts";
export type { Journal, JournalEntry } from "./journal/journal.ts";
export type { Recovered } from "./journal/recover.ts";
export type { Launch } from "./launch.ts";
export type { Follow, Mark } from "./mark.ts";
export type {
  LocalOptions,
  Option,
  OptionSpec,
  OptionTypes,
  OptionValue,
  ValueOf,
} from "./option-store.ts";
export type { Options } from "./options.ts";
export type { Origin, Origins } from "./origins.ts";
export { basename, dirname, extname, isInside, join } from "./path.ts";
export { advance, between, carried, compare, pos, type Position, type Range } from "./position.ts";
export type { Process, SpawnOptions } from "./process.ts";
export type { SaveOptions } from "./saving.ts";
export type { FoundLine, SearchOptions } from "./search/api.ts";
export type { Dispose } from "./scope.ts";
export type { RemoteRequest, Server } from "./server.ts";
export type { PipeFormat, RunOptions, RunResult, Shell, ShellCommand } from "./shell.ts";
export type { FileInfo, FolderEntry, RemoteFile, WriteOptions } from "./system.ts";
export { Table } from "./table.ts";
export type { Block } from "./text/blocks.ts";
export { countBreaks } from "./text/leaf.ts";
export { Text } from "./text/text.ts";
export {
  charStart,
  charWidth,
  colAt,
  columnOf,
  displayWidth,
  nextChar,
  previousChar,
} from "./view/columns.ts";
export type { Face, Faces } from "./view/faces.ts";
export type { Area, Color, CursorShape, Style } from "./view/grid.ts";
export type { Hidden, Row } from "./view/row.ts";
export type { StyledPart, StyledText } from "./view/styled.ts";
export type { Float, FloatSpec } from "./view/floats.ts";
export type { Cursor, Selection } from "./view/cursors.ts";
export type {
  Aligner,
  Drawer,
  Hider,
  Highlighter,
  Margin,
  Overlay,
  Panel,
  Span,
} from "./view/drawers.ts";
export type { Screen } from "./view/screen.ts";
export type { Surface } from "./view/surface.ts";
export type { Window } from "./view/window.ts";
export type { Arrangement, Page, Side, Windows } from "./view/windows.ts";
