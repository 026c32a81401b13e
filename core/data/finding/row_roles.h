// Says what a row in or after the body of a table is, when that is not obvious.
#ifndef LIMPID_CORE_DATA_FINDING_ROW_ROLES_H_
#define LIMPID_CORE_DATA_FINDING_ROW_ROLES_H_

#include <cstdint>
#include <string_view>

#include "core/data/finding/layout.h"
#include "core/data/finding/row.h"
#include "core/data/options.h"

namespace limpid::data {

enum class Role : uint8_t {
  kData,
  kBlank,
  kComment,
  kHeading,
  kRepeatedHeader,
  kFooter,  // The table ends here, as it does at the next one.
  kNextTable,
  kRagged,
};

class RowJudge {
 public:
  RowJudge(std::string_view text, char delimiter, const Layout& layout, const Options& options);

  Role Judge(const Row& row);
  [[nodiscard]] bool Fits(const Row& row) const {
    return row.width() >= named_ && row.extent <= layout_.names.size();
  }

 private:
  [[nodiscard]] bool RepeatsHeader(const Row& row) const;
  [[nodiscard]] bool IsNote(const Row& row) const;
  [[nodiscard]] bool HeadsTable(const Row& row, const Row& next, bool titled) const;
  Role WhatFollows(const Row& row);

  std::string_view text_;
  char delimiter_;
  const Layout& layout_;
  const Options& options_;
  size_t named_;  // Columns up to the last that has a name.
  // The last answer of WhatFollows and how far it holds, which keeps the looking ahead linear.
  Role follows_ = Role::kData;
  uint32_t follows_until_ = 0;
  uint32_t notes_ahead_ = 0;
};

}  // namespace limpid::data

#endif  // LIMPID_CORE_DATA_FINDING_ROW_ROLES_H_
