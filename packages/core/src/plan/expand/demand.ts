import { getOrCreate } from "../../collections.js";

/** Which parts of a value are wanted. Within one plan, equal demands are the same object. */
export interface Demand {
  id: number;
  /** Absent when everything is wanted. */
  fields?: Map<string, Demand>;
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

export interface Selection<Member> {
  selected: {
    member: Member;
    /** For one without a key: what no later field covers of the demand. */
    open: Demand;
    hiddenCount: number;
  }[];
  /** A field that is not demanded must still hide its key in earlier members: it may be there to mask it. */
  hidden: (count: number) => string[];
}

/** The members of an object that a demand needs, in order. A member without a key, such as a spread, may give any. */
export function selectMembers<Member extends { key?: string | undefined }>(
  members: Member[],
  demand: Demand,
  demands: Demands,
): Selection<Member> {
  const selected: Selection<Member>["selected"] = [];
  const uncovered = demand.fields && new Map(demand.fields);
  const hiddenKeys: string[] = [];
  let open: Demand | undefined = demand;
  for (const member of members.toReversed()) {
    const { key } = member;
    if (key === undefined) {
      if (uncovered?.size === 0) continue;
      selected.push({ member, open: (open ??= demands.of([...uncovered!])), hiddenCount: hiddenKeys.length });
    } else if (demand.fields && !demand.fields.has(key)) {
      hiddenKeys.push(key);
    } else {
      if (uncovered?.delete(key)) open = undefined;
      selected.push({ member, open: demand, hiddenCount: 0 });
    }
  }
  const lists = new Map<number, string[]>();
  return {
    selected: selected.reverse(),
    hidden: (count) => getOrCreate(lists, count, () => hiddenKeys.slice(0, count)),
  };
}
