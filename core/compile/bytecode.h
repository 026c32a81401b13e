// The machine's instructions.
//
// The machine has registers, in one window per call. Register 0 holds the function being run, and
// its arguments follow.
//
// The paper's ambient set V is lexically scoped: it grows on entering a branch and is restored on
// leaving it. So it too lives in registers, as the vertex of whatever is there. A function starts
// with the vertex of its own closure, in register 0, which is the paper's rule for application.
// An instruction that builds a value reads V from register `v`, and one that inspects a value
// writes the grown V to register `w`.
#ifndef LIMPID_CORE_COMPILE_BYTECODE_H_
#define LIMPID_CORE_COMPILE_BYTECODE_H_

#include <cstdint>

#include "core/compile/primitives.h"

namespace limpid::compile {

// A register is named by its offset in bytes, which saves the machine a shift for each operand.
using Register = uint32_t;
inline constexpr Register kRegisterSize = 16;

// In the comments a, b and c are registers unless said otherwise, K[n] is a constant, and `list`
// means `count` registers named in Program::operands from index c on. An instruction that ends in
// K is its namesake with the constant K[c], built under V, as its right operand.
enum class Op : uint8_t {
  kMove,       // a = b
  kConstant,   // a = K[c], built under V. With kOperand, an explanation shows it as it stands.
  kGlobal,     // a = global c
  kSetGlobal,  // global c = b
  kCaptured,   // a = captured value c of the running closure
  kFunction,   // a = function c, which captures nothing and depends on nothing
  kSibling,    // a = function c, with the captured values and vertex of the closure in b
  kClosure,    // a = function b, capturing the list, built under V

  kData,    // a = constructor b applied to the list, built under V
  kTuple,   // a = the list as a tuple, built under V
  kRecord,  // a = the list as a record of shape b, built under V
  kCons,    // a = b : c, built under V
  kField,   // a = b.name, where c indexes Program::fields

  kAdd,  // a = b + c
  kAddK,
  kSubtract,
  kSubtractK,
  kMultiply,
  kMultiplyK,
  kDivide,
  kDivideK,
  kCompare,  // a = b `primitive` c, where `count` holds its Outcomes
  kCompareK,
  kChoose,  // a = b if b `primitive` c has the outcome in `count`, else c: `min` and `max`
  kChooseK,
  kCell,       // a = b!(c, w), where w is a register
  kPrimitive,  // a = `primitive` applied to the list

  // Tests. Each sets w = V + what it inspected, and goes to `target` on failure. With kFinal there
  // is no other branch: failure is an error, and `target` is the register being matched.
  kTest,         // b is True
  kTestCompare,  // b `primitive` c, as for kCompare
  kTestCompareK,
  kMatchConstant,  // b is K[c]
  kMatchCons,      // b is a : (a + 1)
  kMatchData,      // b is constructor c, and its `count` arguments go to a, a + 1, ...
  kMatchTuple,     // b is a tuple of `count` parts, which go to a, a + 1, ...
  kMatchRecord,    // b is a record with the `count` fields from Program::fields[c] on, likewise
  kLeave,          // The end of a branch whose result is in a. Goes to `target`.

  // A list is collected item by item. Register a holds the collection's state throughout.
  kCollect,    // Starts the collection in a.
  kYield,      // Adds b to it, in a cell built under V. Goes to `target`.
  kFinish,     // b = the list. With kLiteral, its end is built under V.
  kEach,       // Makes c a cursor over the list b, and clears w.
  kEachRange,  // Makes c and c + 1 a cursor over [a .. b], and clears w.
  kNext,       // b = the next item of cursor c, and w = V; at the end, goes to `target`.

  kMatrix,      // a = a matrix of size b, built under V, with a + 1, a + 2 = (1, 1). Goes to
                // `target` if it has no cells.
  kMatrixNext,  // Stores b at the indices after a and steps them. Goes to `target` until full.

  // Around an expression whose free variables are the list. Its last result is kept in memo b.
  kRecall,    // If that still holds, a = it, and goes to `target`. Otherwise sets w, the V inside.
  kRemember,  // Keeps a, and has the operands of its kRecall.

  // Calls. The new window starts at register w. The result goes to a.
  kCall,           // Applies b to the list, whatever its arity.
  kCallKnown,      // Calls function b with the list. With kSibling it shares the running closure.
  kTailCall,       // As kCall, in the running window. A kReturn follows, for when it cannot be.
  kTailCallKnown,  // As kCallKnown, in the running window.
  kEmit,           // The running call's result starts with b, in a cell built under V. This is
                   // how `x : f y` in tail position runs as a loop.
  kReturn,         // Returns b, after any emitted items.
  kFail,           // Raises Program::faults[c].
};

// The longest list of a kRecall.
inline constexpr uint32_t kMostKeys = 8;

constexpr bool TakesConstant(Op op) {
  return op == Op::kAddK || op == Op::kSubtractK || op == Op::kMultiplyK || op == Op::kDivideK ||
         op == Op::kCompareK || op == Op::kChooseK || op == Op::kTestCompareK;
}

enum Flag : uint8_t {
  kFinal = 1,
  kLiteral = 2,
  kSibling = 4,
  // On a constant that is a primitive's operand, and on that primitive.
  kOperand = 8,
  // On a tail call in an author's code: remember it, for errors that the library may raise.
  kAuthored = 16,
};

struct Instruction {
  Op op;
  uint8_t flags = 0;
  Primitive primitive = Primitive::kAdd;
  uint32_t count = 0;
  uint32_t a = 0;
  uint32_t b = 0;
  uint32_t c = 0;
  Register v = 0;
  Register w = 0;
  uint32_t target = 0;  // An index into Program::code.
};

}  // namespace limpid::compile

#endif  // LIMPID_CORE_COMPILE_BYTECODE_H_
