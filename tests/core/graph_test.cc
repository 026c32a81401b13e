// The queries against their set definitions, on random directed acyclic graphs.
#include "core/graph/graph.h"

#include <bitset>
#include <random>

#include "gtest/gtest.h"

namespace limpid::graph {
namespace {

// More than two words of Bits.
constexpr uint32_t kMostPositions = 150;
using Set = std::bitset<kMostPositions>;

Selection Listed(const Set& set) {
  Selection selection;
  for (uint32_t i = 0; i < set.size(); ++i) {
    if (set[i]) selection.push_back(i);
  }
  return selection;
}

Set SetOf(const Selection& selection) {
  Set set;
  for (const uint32_t position : selection) set.set(position);
  return set;
}

Set Everything(uint32_t size) { return ~Set() >> (kMostPositions - size); }
bool Within(const Set& part, const Set& whole) { return (part & ~whole).none(); }

// A relation, as the members of one side that go with each member of the other.
struct Relation {
  std::vector<Set> rows;

  // Those that go with some member of `set`.
  [[nodiscard]] Set Touching(const Set& set) const {
    Set found;
    for (size_t i = 0; i < rows.size(); ++i) found[i] = (rows[i] & set).any();
    return found;
  }
  // Those that go with nothing outside `set`.
  [[nodiscard]] Set Inside(const Set& set) const {
    Set found;
    for (size_t i = 0; i < rows.size(); ++i) found[i] = Within(rows[i], set);
    return found;
  }
};

// A graph, and beside it the relation that it should hold, worked out without reading the tape.
class RandomGraph {
 public:
  explicit RandomGraph(uint32_t seed) : random_(seed), inputs_(Size()), tape_(inputs_) {
    std::vector<std::pair<Vertex, Set>> values = {{kConstant, Set()}};
    for (uint32_t i = 0; i < inputs_; ++i) values.emplace_back(InputVertex(i), Set().set(i));
    // Recent values make chains and diamonds; the others make wide graphs.
    const auto some_value = [&] {
      const uint32_t reach = Below(3) == 0 ? std::min<size_t>(4, values.size()) : values.size();
      return values[values.size() - 1 - Below(reach)];
    };
    for (uint32_t joins = 2 * Size(); joins > 0; --joins) {
      if (Below(10) == 0) {
        values.push_back(SomeFan());
        continue;
      }
      const auto [a, from_a] = some_value();
      const auto [b, from_b] = some_value();
      values.emplace_back(Below(8) == 0 ? tape_.Append(a, b) : tape_.Join(a, b), from_a | from_b);
    }

    // An output may be a constant, an input, the same as another, or a parent of another.
    std::vector<Vertex> outputs(Size());
    uses.rows.resize(inputs_);
    for (size_t y = 0; y < outputs.size(); ++y) {
      const auto [vertex, from] = some_value();
      outputs[y] = vertex;
      needs.rows.push_back(from);
      for (const uint32_t x : Listed(from)) uses.rows[x].set(y);
    }
    graph.emplace(tape_, outputs);
  }

  Set SomeInputs() { return Subset(uses.rows.size()); }
  Set SomeOutputs() { return Subset(needs.rows.size()); }

  std::optional<Graph> graph;
  Relation needs;  // Each output's inputs.
  Relation uses;   // Each input's outputs.

 private:
  uint32_t Below(size_t bound) { return random_() % bound; }
  uint32_t Size() { return Below(Below(3) == 0 ? kMostPositions + 1 : 9); }

  // In order or not, and perhaps with a repeat.
  std::pair<Vertex, Set> SomeFan() {
    const Set members = Subset(inputs_);
    std::vector<Vertex> inputs;
    for (const uint32_t input : Listed(members)) inputs.push_back(InputVertex(input));
    if (!inputs.empty() && Below(3) == 0) inputs.push_back(inputs[Below(inputs.size())]);
    return {tape_.AppendFan(inputs), members};
  }

  // Empty, sparse, dense or full, since a query may choose its method by the size.
  Set Subset(size_t size) {
    constexpr uint32_t kPercentages[] = {0, 2, 15, 50, 90, 100};
    const uint32_t percentage = kPercentages[Below(std::size(kPercentages))];
    Set set;
    for (size_t i = 0; i < size; ++i) set[i] = Below(100) < percentage;
    if (size > 0 && Below(4) == 0) set.flip(Below(size));
    return set;
  }

  std::mt19937 random_;
  uint32_t inputs_;
  Tape tape_;
};

// Calls `check(sample, some inputs, some outputs)` many times over.
template <typename Check>
void ForRandomGraphs(Check check) {
  for (uint32_t seed = 0; seed < 300 && !testing::Test::HasFailure(); ++seed) {
    SCOPED_TRACE(testing::Message() << "seed " << seed);
    RandomGraph sample(seed);
    for (int round = 0; round < 6; ++round) {
      const Set inputs = sample.SomeInputs();
      check(sample, inputs, sample.SomeOutputs());
    }
  }
}

class GraphQueries : public testing::TestWithParam<Algorithm> {};

INSTANTIATE_TEST_SUITE_P(, GraphQueries, testing::Values(Algorithm::kDirect, Algorithm::kDual),
                         [](const auto& info) { return info.index == 0 ? "Direct" : "Dual"; });

TEST_P(GraphQueries, MatchTheirSetDefinitions) {
  ForRandomGraphs([](const RandomGraph& g, const Set& x, const Set& y) {
    EXPECT_EQ(g.graph->DemandedBy(Listed(x), GetParam()), Listed(g.needs.Touching(x)));
    EXPECT_EQ(g.graph->Demands(Listed(y), GetParam()), Listed(g.uses.Touching(y)));
    EXPECT_EQ(g.graph->Suffices(Listed(x), GetParam()), Listed(g.needs.Inside(x)));
    EXPECT_EQ(g.graph->OnlyFor(Listed(y), GetParam()), Listed(g.uses.Inside(y)));
  });
}

TEST_P(GraphQueries, AreConjugate) {
  int outcomes[2] = {};
  ForRandomGraphs([&](const RandomGraph& g, const Set& x, const Set& y) {
    const bool apart = (SetOf(g.graph->DemandedBy(Listed(x), GetParam())) & y).none();
    EXPECT_EQ(apart, (x & SetOf(g.graph->Demands(Listed(y), GetParam()))).none());
    ++outcomes[static_cast<int>(apart)];

    // The duals are conjugate in the opposite order, where joins and the top replace meets and ⊥.
    EXPECT_EQ(
        (SetOf(g.graph->Suffices(Listed(x), GetParam())) | y) == Everything(g.graph->outputs()),
        (x | SetOf(g.graph->OnlyFor(Listed(y), GetParam()))) == Everything(g.graph->inputs()));
  });
  EXPECT_GT(std::min(outcomes[0], outcomes[1]), 300) << "both sides of the law should be tried";
}

TEST_P(GraphQueries, FormGaloisConnections) {
  ForRandomGraphs([](const RandomGraph& g, const Set& x, const Set& y) {
    const Selection demanded = g.graph->DemandedBy(Listed(x), GetParam());
    const Selection demands = g.graph->Demands(Listed(y), GetParam());
    EXPECT_EQ(Within(SetOf(demanded), y),
              Within(x, SetOf(g.graph->OnlyFor(Listed(y), GetParam()))));
    EXPECT_EQ(Within(SetOf(demands), x),
              Within(y, SetOf(g.graph->Suffices(Listed(x), GetParam()))));
    // A random pair is seldom on the boundary, but these are.
    EXPECT_TRUE(Within(x, SetOf(g.graph->OnlyFor(demanded, GetParam()))));
    EXPECT_TRUE(Within(y, SetOf(g.graph->Suffices(demands, GetParam()))));
  });
}

TEST(GraphAlgorithms, DirectAndDualAgree) {
  ForRandomGraphs([](const RandomGraph& g, const Set& x, const Set& y) {
    for (const auto& [query, selection] :
         {std::pair(&Graph::DemandedBy, Listed(x)), std::pair(&Graph::Suffices, Listed(x)),
          std::pair(&Graph::Demands, Listed(y)), std::pair(&Graph::OnlyFor, Listed(y))}) {
      EXPECT_EQ((*g.graph.*query)(selection, Algorithm::kDirect),
                (*g.graph.*query)(selection, Algorithm::kDual));
    }
  });
}

TEST(LinkedQueries, AreRoundTrips) {
  ForRandomGraphs([](const RandomGraph& g, const Set& x, const Set& y) {
    EXPECT_EQ(g.graph->LinkedInputs(Listed(x)), Listed(g.uses.Touching(g.needs.Touching(x))));
    EXPECT_EQ(g.graph->LinkedOutputs(Listed(y)), Listed(g.needs.Touching(g.uses.Touching(y))));
  });
}

TEST(LinkedQueries, PassOnlyThroughVia) {
  ForRandomGraphs([](const RandomGraph& g, const Set& x, const Set& y) {
    const Selection inputs = Listed(x);
    const Selection outputs = Listed(y);
    EXPECT_EQ(g.graph->LinkedInputs(inputs, &outputs),
              Listed(g.uses.Touching(g.needs.Touching(x) & y)));
    EXPECT_EQ(g.graph->LinkedOutputs(outputs, &inputs),
              Listed(g.needs.Touching(g.uses.Touching(y) & x)));
  });
}

TEST(LinkedQueries, KeepExactlyThePartOfTheSelectionThatIsInUse) {
  ForRandomGraphs([](const RandomGraph& g, const Set& x, const Set& y) {
    EXPECT_EQ(SetOf(g.graph->LinkedInputs(Listed(x))) & x, g.uses.Touching(~Set()) & x);
    EXPECT_EQ(SetOf(g.graph->LinkedOutputs(Listed(y))) & y, g.needs.Touching(~Set()) & y);
  });
}

TEST(Selections, AreABooleanAlgebra) {
  ForRandomGraphs([](const RandomGraph& g, const Set& x, const Set& y) {
    EXPECT_EQ(Union(Listed(x), Listed(y)), Listed(x | y));
    EXPECT_EQ(Intersection(Listed(x), Listed(y)), Listed(x & y));
    EXPECT_EQ(Complement(Listed(x), g.graph->inputs()), Listed(Everything(g.graph->inputs()) & ~x));
  });
}

TEST(GraphAlgorithms, FollowAChainTooLongToRecurseOn) {
  constexpr uint32_t kLength = 200000;
  Tape tape(kLength);
  Vertex total = kConstant;
  for (uint32_t i = 0; i < kLength; ++i) total = tape.Join(total, InputVertex(i));
  const Graph graph(tape, {total});
  EXPECT_EQ(graph.Demands({0}).size(), kLength);
  EXPECT_EQ(graph.DemandedBy({0}), Selection{0});
  EXPECT_EQ(graph.Suffices(Complement({7}, kLength)), Selection{});
}

}  // namespace
}  // namespace limpid::graph
