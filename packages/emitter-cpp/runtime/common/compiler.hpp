#pragma once

// PACKETSMITH_HOT is inlined when building for speed. PACKETSMITH_THIN is inlined when building for size too, because
// its arguments then fold away.
#if defined(__GNUC__) && defined(__OPTIMIZE__)
#define PACKETSMITH_THIN __attribute__((always_inline)) inline
#else
#define PACKETSMITH_THIN inline
#endif

#if defined(__OPTIMIZE_SIZE__)
#define PACKETSMITH_HOT inline
#else
#define PACKETSMITH_HOT PACKETSMITH_THIN
#endif

#if defined(__GNUC__)
#define PACKETSMITH_COLD __attribute__((cold, noinline))
#define PACKETSMITH_OUTLINED __attribute__((noinline))
#define PACKETSMITH_LIKELY(condition) __builtin_expect(!!(condition), 1)
#define PACKETSMITH_ALLOW_DEPRECATED \
    _Pragma("GCC diagnostic push") _Pragma("GCC diagnostic ignored \"-Wdeprecated-declarations\"")
#define PACKETSMITH_END_ALLOW_DEPRECATED _Pragma("GCC diagnostic pop")
#else
#define PACKETSMITH_COLD
#define PACKETSMITH_OUTLINED
#define PACKETSMITH_LIKELY(condition) (condition)
#define PACKETSMITH_ALLOW_DEPRECATED __pragma(warning(push)) __pragma(warning(disable : 4996))
#define PACKETSMITH_END_ALLOW_DEPRECATED __pragma(warning(pop))
#endif

namespace packetsmith::wire {

#if defined(__BYTE_ORDER__) && __BYTE_ORDER__ == __ORDER_BIG_ENDIAN__
inline constexpr bool kLittleEndian = false;
#else
inline constexpr bool kLittleEndian = true;
#endif

/// Whether to spend code on handling eight bytes at a time.
#if defined(__OPTIMIZE_SIZE__)
inline constexpr bool kWordAtATime = false;
#else
inline constexpr bool kWordAtATime = sizeof(void*) == 8;
#endif

}  // namespace packetsmith::wire
