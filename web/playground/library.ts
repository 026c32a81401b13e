export interface LibraryName {
  name: string;
  /** Empty for a name that needs no import. */
  module: string;
  /** The file of core/library that defines it, without its ending. */
  file: string;
  /** The definition's head, such as `sortBy key xs`, and the comment above it. */
  usage: string;
  doc: string;
}

/** The site's build fills this in from core/library. */
declare const LIBRARY_NAMES: LibraryName[];

export const libraryNames = LIBRARY_NAMES;
