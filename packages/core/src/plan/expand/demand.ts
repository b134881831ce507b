import { getOrCreate } from "../../collections.js";

/** Which parts of a value are wanted. Within one plan, equal demands have the same id. */
export interface Demand {
  readonly id: number;
  /** Absent when everything is wanted. */
  readonly fields?: Map<string, Demand> | undefined;
}

export const EVERYTHING: Demand = { id: 0 };
export const NOTHING: Demand = { id: 1, fields: new Map() };

// Clients choose the paths, so their length must not decide how deep this recurses.
const MAX_PATH_LENGTH = 256;

export class Demands {
  private readonly known = new Map([["[]", NOTHING]]);

  of(fields: [string, Demand][]): Demand {
    const key = JSON.stringify(fields.map(([name, { id }]) => [name, id]));
    return getOrCreate(this.known, key, () => ({ id: this.known.size + 1, fields: new Map(fields) }));
  }

  /** Wants `inner` of what is at `path`, and nothing else. */
  under(path: string[], inner: Demand): Demand {
    return path.reduceRight((demand, key) => this.of([[key, demand]]), inner);
  }

  fromRequestedFields(fields: readonly string[] = []): Demand {
    const paths = fields.map((field) => field.split(".", MAX_PATH_LENGTH));
    return paths.length === 0 ? EVERYTHING : this.fromPaths(paths, 0);
  }

  private fromPaths(paths: string[][], depth: number): Demand {
    const groups = new Map<string, string[][]>();
    for (const path of paths) {
      const key = path[depth];
      if (key === undefined || key === "*") return EVERYTHING;
      // `a.` wants the object `a` and none of its fields. An unknown name would still evaluate its spreads.
      if (key === "" && depth === path.length - 1) continue;
      getOrCreate(groups, key, () => []).push(path);
    }
    return this.of([...groups].map(([key, group]) => [key, this.fromPaths(group, depth + 1)]));
  }
}

export function demandAt(demand: Demand, path: string[]): Demand {
  return path.reduce((outer, key) => (outer.fields ? (outer.fields.get(key) ?? NOTHING) : outer), demand);
}

/** Most spreads never ask what is wanted of them, and working it out for each of many would take quadratic time. */
function deferred(find: () => Demand): Demand {
  let found: Demand | undefined;
  return {
    get id() {
      return (found ??= find()).id;
    },
    get fields() {
      return (found ??= find()).fields;
    },
  };
}

export interface Selected<Member> {
  member: Member;
  /** For one without a key: what no later field covers of the demand. */
  open: Demand;
  /**
   * For one without a key: the fields that follow it, up to the next such member, and are not demanded. They must still
   * hide their keys in all that came before, since they may be there to mask them.
   */
  hides: string[];
}

/** The members of an object that a demand needs, in order. A member without a key, such as a spread, may give any. */
export function selectMembers<Member extends { key?: string | undefined }>(
  members: Member[],
  demand: Demand,
  demands: Demands,
): Selected<Member>[] {
  const { fields } = demand;
  const selected: Selected<Member>[] = [];
  const covered = new Map<string, number>();
  let hides: string[] = [];
  for (const member of members.toReversed()) {
    const { key } = member;
    if (key === undefined) {
      const { size } = covered;
      if (size === fields?.size) continue;
      const uncovered = (): Demand => demands.of([...fields!].filter(([name]) => !(covered.get(name)! < size)));
      selected.push({ member, open: size === 0 ? demand : deferred(uncovered), hides });
      hides = [];
    } else if (fields && !fields.has(key)) {
      hides.push(key);
    } else {
      if (fields) getOrCreate(covered, key, () => covered.size);
      selected.push({ member, open: demand, hides: [] });
    }
  }
  return selected.reverse();
}
