// The files that the editor has open and those on disk, and which of them make a program.

import { readdirSync, readFileSync, statSync } from "node:fs";
import { dirname, join, relative, sep } from "node:path";
import { fileURLToPath, pathToFileURL } from "node:url";
import { getOrCreate } from "@bridgelang/core/internal";
import { decodeSource, FileService, Snapshot, type FileSetting } from "@bridgelang/parser/internal";
import { bridgeFilesIn, identityOf, isFolder } from "../files.js";
import type { Project } from "./projects.js";
import type { TextDocument, TextDocuments } from "./protocol.js";

export function pathOf(uri: string): string | undefined {
  try {
    return fileURLToPath(uri);
  } catch {
    return undefined;
  }
}

/** The same for every way to name a file. One that was never saved has only its URI. */
function filenameOf(uri: string): string {
  const path = pathOf(uri);
  return path === undefined ? uri : identityOf(path);
}

/** Changes when the file does. */
export function stampOf(path: string): string {
  try {
    const { ctimeMs, size } = statSync(path);
    return `${ctimeMs} ${size}`;
  } catch {
    return "";
  }
}

const isWithin = (folder: string, path: string): boolean => path.startsWith(join(folder, sep));

/** The same folder first, then those below it, then the rest by how far up and down the way leads. */
function byNearness(filename: string, others: string[]): string[] {
  const distanceTo = (other: string): number => {
    const steps = relative(dirname(filename), dirname(other)).split(sep).filter(Boolean);
    return steps.length + 1000 * steps.filter((step) => step === "..").length;
  };
  const distances = new Map(others.map((other) => [other, distanceTo(other)]));
  return others.toSorted((a, b) => distances.get(a)! - distances.get(b)!);
}

function bridgeFilesBeside(path: string): string[] {
  try {
    const names = readdirSync(dirname(path)).filter((name) => /^[^.].*\.bridge$/i.test(name));
    return names.sort().map((name) => join(dirname(path), name));
  } catch {
    return [];
  }
}

/** Listing a large workspace takes too long to do for each key that is typed. */
const LISTING_LIFE_MS = 3000;

interface Answering {
  service: FileService;
  /** All that it was made from. */
  sources: unknown[];
}

export class Workspace {
  folders: string[] = [];
  private listings = new Map<string, string[]>();
  private listedAt = -Infinity;
  /** By filename. The stamp of an open file is its text. */
  private readonly snapshots = new Map<string, { stamp: string; snapshot: Snapshot | undefined }>();
  /** By filename, the path under which it was found, which may lead through a link. */
  private readonly paths = new Map<string, string>();
  private readonly services = new WeakMap<TextDocument, Answering>();

  constructor(private readonly documents: TextDocuments<TextDocument>) {}

  /** For when files may have come or gone. */
  forgetListings(): void {
    this.listedAt = -Infinity;
  }

  uriOf(filename: string): string {
    const open = this.documents.keys().find((uri) => filenameOf(uri) === filename);
    return open ?? pathToFileURL(this.paths.get(filename) ?? filename).href;
  }

  serviceFor(document: TextDocument, project: Project): FileService {
    const open = new Map(this.documents.all().map((each) => [filenameOf(each.uri), each]));
    const filename = filenameOf(document.uri);
    const { filenames, areCertain } = this.programOf(document, project, [...open.keys()]);
    const own = this.snapshotOf(filename, document)!;
    const program = new Map([[filename, own]]);
    for (const name of filenames) {
      const snapshot = program.get(name) ?? this.snapshotOf(name, open.get(name));
      if (snapshot) program.set(name, snapshot);
    }

    const { tools, described, check } = project;
    const sources = [tools, described, check, areCertain, ...program.values()];
    const known = this.services.get(document);
    if (known?.sources.length === sources.length && known.sources.every((source, n) => source === sources[n]))
      return known.service;
    const settingOf = ({ filename: name }: Snapshot): FileSetting => {
      const others = [...program.keys()].filter((other) => other !== name);
      const siblings = byNearness(name!, others).map((other) => program.get(other)!);
      return { tools, described, check, siblings, areSiblingsCertain: areCertain };
    };
    const service = new FileService(own, settingOf);
    this.services.set(document, { service, sources });
    return service;
  }

  /** Nothing in a file says what it is merged with. A configuration does; without one, any file around it may be. */
  private programOf(
    { uri }: TextDocument,
    project: Project,
    open: string[],
  ): { filenames: string[]; areCertain: boolean } {
    if (performance.now() - this.listedAt > LISTING_LIFE_MS)
      [this.listings, this.listedAt] = [new Map(), performance.now()];
    const configured = project.files?.flatMap((path) => this.filenamesIn(path)) ?? [];
    if (configured.includes(filenameOf(uri))) return { filenames: configured, areCertain: true };
    const path = pathOf(uri);
    const isOutside = path !== undefined && !this.folders.some((folder) => isWithin(folder, path));
    const around = isOutside
      ? this.remember(bridgeFilesBeside(path))
      : this.folders.flatMap((folder) => this.filenamesIn(folder));
    // An editor also opens a file's earlier versions, under other schemes, and they are no part of the program.
    const unsaved = open.filter((name) => !/^(?!untitled:)[a-z][\w+.-]+:/i.test(name));
    return { filenames: [...around, ...unsaved], areCertain: false };
  }

  private filenamesIn(path: string): string[] {
    return getOrCreate(this.listings, path, () => this.remember(isFolder(path) ? bridgeFilesIn(path) : [path]));
  }

  private remember(paths: string[]): string[] {
    return paths.map((path) => {
      const filename = identityOf(path);
      this.paths.set(filename, path);
      return filename;
    });
  }

  private snapshotOf(filename: string, open: TextDocument | undefined): Snapshot | undefined {
    const stamp = open ? `open ${open.getText()}` : stampOf(filename);
    if (this.snapshots.get(filename)?.stamp !== stamp) {
      const text = open ? open.getText() : readText(filename);
      this.snapshots.set(filename, { stamp, snapshot: text === undefined ? undefined : new Snapshot(text, filename) });
    }
    return this.snapshots.get(filename)!.snapshot;
  }
}

/** Nothing for a file that has gone, or is not text: it declares nothing. */
function readText(path: string): string | undefined {
  try {
    const text = decodeSource(readFileSync(path));
    return typeof text === "string" ? text : undefined;
  } catch {
    return undefined;
  }
}
