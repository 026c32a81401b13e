/** A view's `encoding`: its fields, its constants, and the conditions that choose between them. */
import { type Code, no, same, yes } from "../code/code.js";
import { pathOf, type Table } from "../data/table.js";
import { predicate } from "../expressions/predicate.js";
import type { Scope } from "../expressions/scope.js";
import type { Part } from "../spec/part.js";
import { summarise } from "../transforms/aggregates.js";
import { type Channel, fieldCode, holdsData, readChannel, type Setting } from "./channel.js";
import type { MarkDefinition } from "./mark-definition.js";

const leaders = new Map([
  ["x2", "x"],
  ["y2", "y"],
]);
const lists = ["detail", "key", "order", "tooltip"];
const placing = "x y x2 y2 xOffset yOffset longitude latitude longitude2 latitude2".split(" ");
const painting = "color fill stroke opacity fillOpacity strokeOpacity strokeWidth".split(" ");

/** The marks that each further channel applies to. Vega-Lite ignores it on any other. */
const only = new Map(
  Object.entries({
    size: "point tick rule circle square bar text line trail boxes",
    strokeDash: "line point tick rule circle square bar geoshape",
    shape: "point geoshape",
    text: "text",
    angle: "point square text",
    theta: "arc text",
    radius: "arc text",
  }).map(([role, marks]) => [role, marks.split(" ")]),
);

/** One way that a channel can turn out. The last of a channel's has the test `True`. */
export interface Branch {
  test: Code;
  def: Part;
  channel?: Channel;
  /** A selection's inputs decide it. */
  isSelection?: boolean;
}

export class Encoding {
  /** Every field and datum, whether or not it ends up drawn. All but the aggregates make the groups. */
  readonly channels: Channel[] = [];
  private readonly branchesByRole = new Map<string, Branch[]>();
  /** A test looks at what the aggregates give. */
  testsTotals = false;

  constructor(
    part: Part | undefined,
    mark: MarkDefinition,
    private readonly setting: Setting,
    facets: readonly Channel[],
  ) {
    this.channels.push(...facets);
    const defs = new Map<string, Part>();
    for (const role of [...placing, ...painting, ...only.keys(), ...lists]) {
      const def = part?.given(role);
      if (def && only.get(role)?.includes(mark.type) === false) def.drop();
      else if (def && role === "tooltip" && !def.isWritten) def.whole();
      else if (def) defs.set(role, def);
    }
    const outcomes = new Map([...defs].map(([role, def]) => [role, this.read(role, def)]));
    for (const [role, all] of outcomes)
      this.branchesByRole.set(role, lists.includes(role) ? all : this.decide(all));
  }

  get isAggregated(): boolean {
    return this.channels.some(({ form }) => form === "aggregate");
  }

  /** The table with a row for each mark, and a column for each channel under its key. */
  summary(): Table {
    const drawn = this.channels.filter(({ form }) => form !== "datum");
    return summarise(
      this.setting.table,
      drawn.map((channel) => [channel.key, { ...channel.value, code: fieldCode(channel) }]),
    );
  }

  branches(role: string): Branch[] {
    return this.branchesByRole.get(role) ?? [];
  }

  /** The field or datum of a channel that has no live condition. */
  channel(role: string): Channel | undefined {
    const [first, second] = this.branches(role);
    if (second && first?.def !== second.def && (first?.channel ?? second.channel)) {
      first?.def.refuse(`a condition on a field is not supported for ${role}.`);
    }
    return first?.channel;
  }

  all(...roles: string[]): Channel[] {
    return roles.flatMap((role) => this.branches(role).flatMap(({ channel }) => channel ?? []));
  }

  private read(role: string, whole: Part): Branch[] {
    const conditions = whole.all("condition");
    const defs =
      role === "tooltip" && conditions.length ? [whole] : [...conditions, ...whole.items()];
    if (role === "tooltip") whole.given("condition")?.drop();
    return defs.map((def) => {
      if (!holdsData(def)) return { test: yes, def };
      const field = def.given("field");
      if (
        role === "tooltip" &&
        field &&
        !def.has("aggregate") &&
        !this.setting.table.find(pathOf(field), field)
      ) {
        def.whole();
        field.note("the data has no such field, so the tooltip leaves it out.");
        return { test: yes, def };
      }
      const leader = this.channels.find((other) => other.role === leaders.get(role));
      const channel = readChannel(def, role, this.setting, leader);
      this.channels.push(channel);
      return { test: yes, def, channel };
    });
  }

  /** Works out the tests, and keeps the branches that some row may take. */
  private decide(all: Branch[]): Branch[] {
    const { context, table } = this.setting;
    const datum: Scope["datum"] = (path, at) => {
      this.testsTotals ||= this.isAggregated;
      return context.scope(this.isAggregated ? this.summary() : table).datum(path, at);
    };
    const scope = context.parameters.scope(datum);
    const tested = all.map((branch, i) => {
      if (i === all.length - 1) return branch;
      const { def } = branch;
      const test = def.given("test");
      const isSelection = !test || test.has("param");
      return {
        ...branch,
        isSelection,
        test: test
          ? predicate(test, scope)
          : scope.selected(def.need("param").text(), def.given("empty")?.flag(), def),
      };
    });
    const certain = tested.findIndex(({ test }) => same(test, yes));
    const live = tested.slice(0, certain + 1).filter(({ test }) => !same(test, no));
    for (const { def } of tested.filter((branch) => !live.includes(branch))) def.whole();
    return live;
  }
}
